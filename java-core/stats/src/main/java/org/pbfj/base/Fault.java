package org.pbfj.base;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The code of a {@link Refusal}. Code that treats refusals differently asks for this, and never
 * searches their words, which may change and may quote a user's text.
 */
public enum Fault {
  /** A number lies outside its domain. */
  OUT_OF_RANGE,
  /** A word is none of the accepted ones, or a prior is misspelt. */
  UNKNOWN_NAME,
  /** The numbers contradict each other, or the design that was stated. */
  INCONSISTENT,
  /** The observations are too few, or do not vary. */
  UNUSABLE_DATA,
  /** A direction was asked of a test or a prior that has none. */
  NO_DIRECTION,
  /** An effect on an unknown scale was given no prior on that scale. */
  NO_DEFAULT_PRIOR,
  /** The prior or the analysis is for other kinds of test. */
  DOES_NOT_APPLY,
  /** The test does not show one bounded effect on a known scale. */
  NO_SINGLE_EFFECT,
  /** The prior needs a sample size that the test does not show. */
  LACKS_SIZE,
  /** The hypotheses need the statistic's value, and only a bound is known. */
  ONLY_A_BOUND,
  /** The prior has no mass in a hypothesis. This is a fault of the whole call, and not of a row. */
  EMPTY_HYPOTHESIS,
  /** An integral or a series did not converge. */
  NOT_CONVERGED,
  /** A text does not show one result for certain. */
  UNREADABLE_TEXT,
  /** A table's headers or cells do not show a test for certain. */
  UNREADABLE_TABLE,
  /** A file is absent, damaged, locked, too large, or of another format. */
  UNREADABLE_FILE,
  /** The source itself gave the cause, as a fitted model or a saved row does. */
  STATED;

  /** Returns the exception that refuses with this code. The words name the cause and the remedy. */
  public IllegalArgumentException because(String words) {
    return new Refusal(this, words).asException();
  }

  /** Returns the same with a value at each "%s". A number is written with all its digits. */
  public IllegalArgumentException because(String template, @Nullable Object... values) {
    return because(
        template.formatted(
            Stream.of(values)
                .map(value -> value instanceof Double number ? Decimals.exact(number) : value)
                .toArray()));
  }

  /** Returns the same for a failure that a library reported. */
  public IllegalArgumentException because(String words, Throwable failure) {
    return new Refusal.Thrown(new Refusal(this, words), failure);
  }
}
