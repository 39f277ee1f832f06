package org.pbfj.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pbfj.base.Internal;

/**
 * What is known of a kind of test before its numbers are. Its {@link Statistic} knows the rest.
 *
 * @param tag its name in the column "test" of a row
 * @param family the released family under which results show it
 * @param defaultPrior the spelling of its prior if none is given; empty if the user must choose
 * @param columns those of its columns that not every result has, and that may else be a user's own
 * @param reader makes the test from the fields that {@link Statistic#write} wrote
 * @hidden
 */
@Internal
public record Kind(
    String tag,
    TestResult.Family family,
    Optional<String> defaultPrior,
    List<String> columns,
    Function<Fields, TestResult> reader) {
  /** Returns the kind that is just its family: a statistic with its degrees of freedom. */
  static Kind plain(TestResult.Family family, Function<Fields, TestResult> reader) {
    return new Kind(family.symbol(), family, Optional.of("pearson"), List.of(), reader);
  }
}
