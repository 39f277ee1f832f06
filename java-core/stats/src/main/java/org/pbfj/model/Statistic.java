package org.pbfj.model;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Internal;

/**
 * One kind of test, holding its numbers. A kind gives its p value, its likelihood and its notation,
 * and {@link TestResult#of(Statistic)} makes it a test that every prior and report takes.
 *
 * @hidden
 */
@Internal
public interface Statistic extends Serializable {
  /** Returns the released family under which results show this kind. */
  TestResult.Family family();

  double value();

  /** Returns the same test had it given another value. */
  Statistic at(double value);

  /** Returns the logarithm of the two-sided p value. */
  double logPValue();

  /** Returns the test as papers print it. */
  String notation(Design design);

  /**
   * Returns what the test says of its one effect.
   *
   * @param size the N that ties a standardised effect δ to the noncentrality δ√N
   * @throws IllegalArgumentException if the test shows no single effect
   */
  Likelihood likelihood(double size);

  /** Returns whether the test has a direction. */
  default boolean isSigned() {
    return family().isSigned();
  }

  /** Returns a number whose sign is the direction of the effect. */
  default double direction() {
    return value();
  }

  /** Returns the measure of an effect that has a named one, such as "OR", or else null. */
  default @Nullable String measure() {
    return null;
  }

  /**
   * Returns the spelling of the prior that the kind takes if none is given, or null for Pearson's.
   */
  default @Nullable String defaultPrior() {
    return null;
  }

  /** Returns whether the effect has a scale of its own, which a normal, t or Cauchy prior is on. */
  default boolean hasOwnScale() {
    return false;
  }

  /** Returns whether the likelihood is a normal curve around the value. */
  default boolean isNormalEstimate() {
    return false;
  }

  /** Returns the largest size that the value can have. */
  default double limit() {
    return 1e150;
  }

  default double df1() {
    return 1;
  }

  default double df2() {
    return Double.NaN;
  }

  default double standardError() {
    return 1;
  }

  /** Returns the χ² of a large-sample test, or NaN. */
  default double chisq() {
    return Double.NaN;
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
