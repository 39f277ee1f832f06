package org.pbfj.method;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Logs;

/** What is compared: a prior and a direction for H1, and a point or an interval for H0. */
public final class Hypotheses implements Serializable {
  private static final long serialVersionUID = 1;

  private final Prior prior;
  private final Alternative alternative;
  private final double nullLow;
  private final double nullHigh;

  private final boolean statesAlternative;
  private final boolean statesNull;

  private Hypotheses(
      Prior prior,
      Alternative alternative,
      double nullLow,
      double nullHigh,
      boolean statesAlternative,
      boolean statesNull) {
    this.statesAlternative = statesAlternative;
    this.statesNull = statesNull;
    this.prior = Objects.requireNonNull(prior, "prior");
    this.alternative = Objects.requireNonNull(alternative, "alternative");
    this.nullLow = nullLow + 0.0;
    this.nullHigh = nullHigh + 0.0;
    if (hasInterval() && !(nullLow < nullHigh)) {
      throw Fault.OUT_OF_RANGE.because(
          "null = %s%s: its lower end must come first and be below its upper end",
          interval(), nullLow > nullHigh ? " is reversed" : " is no interval");
    }
    boolean below = alternative != Alternative.GREATER && nullLow > Double.NEGATIVE_INFINITY;
    boolean above = alternative != Alternative.LESS && nullHigh < Double.POSITIVE_INFINITY;
    if (!below && !above) {
      throw Fault.INCONSISTENT.because(
          "null = %s leaves H1 no mass under alternative = \"%s\": give it a finite end on that side",
          interval(), alternative.label());
    }
  }

  /** Returns an effect in either direction, under the prior, against none. */
  public static Hypotheses of(Prior prior) {
    return new Hypotheses(prior, Alternative.TWO_SIDED, 0, 0, false, false);
  }

  /**
   * Returns the hypotheses with every part stated.
   *
   * @hidden
   */
  @Internal
  public static Hypotheses of(Prior prior, Alternative alternative, double low, double high) {
    return new Hypotheses(prior, alternative, low, high, true, true);
  }

  /** Returns the same under another prior. */
  public Hypotheses withPrior(Prior prior) {
    return new Hypotheses(prior, alternative, nullLow, nullHigh, statesAlternative, statesNull);
  }

  /** Returns the same with the prior cut down to one side of the null, or to neither. */
  public Hypotheses withAlternative(Alternative alternative) {
    return new Hypotheses(prior, alternative, nullLow, nullHigh, true, statesNull);
  }

  /**
   * Returns the same with H0 the prior inside an interval of the effect, and H1 the prior outside
   * it. One end may be infinite, and two zeros are the point null.
   */
  public Hypotheses withNull(double low, double high) {
    return new Hypotheses(prior, alternative, low, high, statesAlternative, true);
  }

  /**
   * Returns whether the caller chose the direction, which then wins over a sheet's own.
   *
   * @hidden
   */
  @Internal
  public boolean statesAlternative() {
    return statesAlternative || alternative != Alternative.TWO_SIDED;
  }

  /**
   * Returns whether the caller chose the null, which then wins over a sheet's own.
   *
   * @hidden
   */
  @Internal
  public boolean statesNull() {
    return statesNull || hasInterval();
  }

  /** Returns what H1 expects. */
  public Prior prior() {
    return prior;
  }

  /** Returns the direction that H1 claims. */
  public Alternative alternative() {
    return alternative;
  }

  /** Returns the lower end of H0. */
  public double nullLow() {
    return nullLow;
  }

  /** Returns the upper end of H0. */
  public double nullHigh() {
    return nullHigh;
  }

  /** Returns whether H0 is an interval and not a point. */
  public boolean hasInterval() {
    return nullLow != 0 || nullHigh != 0;
  }

  /** Returns whether a t would say more than its square does. */
  public boolean isSigned() {
    return alternative != Alternative.TWO_SIDED || prior.isSigned() || nullLow != -nullHigh;
  }

  /**
   * For a χ² or z that lacks the n which the prior needs, returns the most that any prior on g
   * gives.
   */
  public Optional<BayesFactor> boundWithoutSize(TestResult test) {
    boolean lacksSize =
        test.family().isLargeSample()
            && !test.numbers().hasOwnScale()
            && Double.isNaN(test.design().n1());
    if (!lacksSize || !prior.needsSize() || hasInterval()) {
      return Optional.empty();
    }
    test.requireSupports(alternative);
    double ratio = Math.max(1, test.chisq() / test.df1());
    double log = test.df1() / 2 * (ratio - 1 - Math.log(ratio));
    // A direction at most doubles it, and one against the data can only lose.
    double sided = alternative.agreesWith(test.statistic()) ? log + Logs.LOG_2 : 0;
    return Optional.of(new BayesFactor(alternative == Alternative.TWO_SIDED ? log : sided));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hypotheses && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return "prior = " + prior + sides("; ");
  }

  /** The direction and the null, where they are not the default. */
  String sides(String separator) {
    return (alternative == Alternative.TWO_SIDED
            ? ""
            : separator + "alternative = " + alternative.label())
        + (hasInterval() ? separator + "null = " + interval() : "");
  }

  /**
   * Returns the ends of H0 to four digits, as a report gives them.
   *
   * @hidden
   */
  @Internal
  public String roundedInterval() {
    return DoubleStream.of(nullLow, nullHigh)
        .mapToObj(end -> Double.isFinite(end) ? Decimals.roughly(end, 4) : end > 0 ? "Inf" : "-Inf")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Returns the ends of H0, such as "[-0.1, 0.1]". */
  public String interval() {
    return ("[" + Decimals.exact(nullLow) + ", " + Decimals.exact(nullHigh) + "]")
        .replace("Infinity", "Inf");
  }
}
