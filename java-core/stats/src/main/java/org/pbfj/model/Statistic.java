package org.pbfj.model;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.pbfj.base.Decimals;
import org.pbfj.base.Internal;

/**
 * The numbers of one kind of test. A kind gives its p value, its likelihood, its notation and its
 * fields, and {@link TestResult#of(Statistic)} makes it a test that every prior and report takes.
 *
 * @hidden
 */
@Internal
public sealed interface Statistic extends Serializable
    permits LinearStatistic, LargeSampleStatistic {
  Kind kind();

  double value();

  /** Returns the number of effects that are tested at once. */
  default double df1() {
    return 1;
  }

  /** Returns the same test had it given another value. */
  Statistic at(double value);

  /** Returns the logarithm of the two-sided p value. */
  double logPValue();

  /** Returns the test as papers print it. */
  String notation(Design design);

  /** Writes the fields from which the {@link Kind#reader} makes the same test. */
  void write(FieldWriter row);

  /** Returns the scale of the effect, unless the test shows none. */
  Optional<Parameter> effect();

  /** Returns the largest size that the value can have. */
  double limit();

  /** Returns whether the effect has a scale of its own, which a normal, t or Cauchy prior is on. */
  default boolean hasOwnScale() {
    return false;
  }

  /** Returns whether the test has a direction. */
  default boolean isSigned() {
    return kind().family().isSigned();
  }

  /** Returns a number whose sign is the direction of the effect. */
  default double direction() {
    return value();
  }

  /** Returns the {@link Kind#defaultPrior}, unless these numbers call for another. */
  default Optional<String> defaultPrior() {
    return kind().defaultPrior();
  }

  /** Returns the design as a row shows it. */
  default StatedDesign stated(Design design) {
    return StatedDesign.of(design);
  }

  /** Returns what holds of every test of this kind, such as that it is an approximation. */
  default List<Remark> remarks() {
    return List.of();
  }

  /** Writes a value with two decimals, or more where it has just three or would look like 0. */
  static String printed(double value) {
    if (value != 0 && Math.abs(value) < 0.01) {
      return Decimals.roughly(value, 2);
    }
    String exact = Decimals.exact(value);
    return exact.indexOf('.') == exact.length() - 4 && exact.contains(".")
        ? exact
        : Decimals.fixed(value, 2);
  }
}
