package org.pbfj.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;

/**
 * A ratio or a difference with its interval, as printed. The print checks itself, since the
 * estimate must lie midway between the ends: for a ratio, on the log scale.
 *
 * @param measure "OR", "RR" or "HR", or null for a difference
 * @hidden
 */
@Internal
public record ConfidenceInterval(
    @Nullable String measure, Rounded estimate, Rounded low, Rounded high, double level) {
  /**
   * Exact and profile intervals are this many standard errors off the middle, and misprints more.
   */
  private static final double SKEWED = 0.1;

  private static final double MISPRINTED = 0.5;

  /** A number, and how far rounding may have moved it. */
  public record Rounded(double value, double halfUnit) {}

  /** Takes all three numbers as rounded to the decimals of the longest. */
  public static ConfidenceInterval of(
      @Nullable String measure, double estimate, double low, double high, double level) {
    Require.finite(measure == null ? "estimate" : "ratio", estimate);
    Require.finite("low", low);
    Require.finite("high", high);
    int decimals =
        DoubleStream.of(estimate, low, high)
            .mapToInt(value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
            .reduce(0, Math::max);
    double half = 0.5 * Math.pow(10, -decimals);
    return new ConfidenceInterval(
        measure,
        new Rounded(estimate, half),
        new Rounded(low, half),
        new Rounded(high, half),
        level);
  }

  /** Returns how many standard errors an interval of this level reaches to each side. */
  public static double reach(double level) {
    Require.properProbability("level", level);
    return Math.sqrt(2) * Erf.erfInv(level);
  }

  /**
   * Returns the test, with a remark if the interval is skewed.
   *
   * @throws IllegalArgumentException with the cause, if the three numbers cannot belong together
   */
  public TestResult test() {
    if (measure != null && !(low.value > 0)) {
      throw refusal("a ratio's interval must lie above 0 to show its standard error");
    }
    if (!(low.value < high.value)) {
      throw refusal(
          low.value == high.value
              ? "the interval has no width"
              : "the ends of the interval are reversed");
    }
    if (estimate.value < low.value || estimate.value > high.value) {
      throw refusal("the estimate lies outside its interval");
    }
    double error = error(0);
    double offCentre =
        Math.max(0, Math.max(scaled(estimate, -1) - middle(1), middle(-1) - scaled(estimate, 1)))
            / error;
    if (offCentre > MISPRINTED) {
      throw refusal(
          "the estimate is far from the middle of its interval, so a number may be misprinted");
    }
    TestResult test = TestResult.of(kind(scaled(estimate, 0), error));
    return offCentre < SKEWED
        ? test
        : test.with(Code.SKEWED_INTERVAL.of(Decimals.fixed(offCentre, 1)));
  }

  /** Returns the extremes that rounding allows, between which a p value or a Bayes factor lies. */
  public List<Statistic> extremes() {
    if (!(error(-1) > 1e-9 * error(0))) {
      throw refusal("it is rounded so much that its width is unknown");
    }
    double least = scaled(estimate, -1);
    double most = scaled(estimate, 1);
    return DoubleStream.of(least, most, Math.max(least, Math.min(0, most)), scaled(estimate, 0))
        .boxed()
        .flatMap(value -> Stream.of(-1, 0, 1).map(width -> kind(value, error(width))))
        .distinct()
        .toList();
  }

  /** Returns whether the print is clearly a rate's or a difference's. */
  public boolean isAdditive() {
    return leaning() > 1;
  }

  /** Returns whether the print is clearly a ratio's. A narrow interval is neither. */
  public boolean isMultiplicative() {
    return leaning() < -1;
  }

  /** Returns the test against 0 that the same numbers would give, however skewed they are. */
  public TestResult asDifference() {
    return TestResult.estimate(
        estimate.value, new ConfidenceInterval(null, estimate, low, high, level).error(0));
  }

  /**
   * A ratio is the geometric mean of its ends, and a rate or a difference their arithmetic mean.
   * This returns how much nearer the estimate is to the second, in units of the rounding.
   */
  private double leaning() {
    double offGeometric = Math.abs(Math.sqrt(Math.max(0, low.value * high.value)) - estimate.value);
    double offArithmetic = Math.abs((low.value + high.value) / 2 - estimate.value);
    return (offGeometric - offArithmetic) / (estimate.halfUnit + high.halfUnit);
  }

  private Statistic kind(double value, double error) {
    return measure == null
        ? new Estimate(value + 0.0, error, null)
        : new Ratio(value, error, measure);
  }

  /**
   * Returns the standard error of the printed interval, or with its ends moved out (1) or in (−1).
   */
  private double error(int outwards) {
    return (scaled(high, outwards) - scaled(low, -outwards)) / (2 * reach(level));
  }

  private double middle(int side) {
    return (scaled(low, side) + scaled(high, side)) / 2;
  }

  private double scaled(Rounded number, int side) {
    double value = number.value + side * number.halfUnit;
    return measure == null ? value : Math.log(value);
  }

  private IllegalArgumentException refusal(String cause) {
    return Fault.INCONSISTENT.because(
        "%s = %s with the interval %s to %s cannot be used: %s",
        measure == null ? "estimate" : measure, estimate.value, low.value, high.value, cause);
  }
}
