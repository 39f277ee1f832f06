package org.pbfj.sample;

import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;

/**
 * One group's units, each with a value and what it is per, such as a user's clicks and visits. The
 * group's metric is the ratio of the two sums. Summaries of parts merge in any order.
 *
 * @param value the summary of the numerators
 * @param per the summary of the same units' denominators
 * @param products the sum of the products of their deviations from their means
 * @hidden
 */
@Internal
public record RatioSummary(GroupSummary value, GroupSummary per, double products) {
  public static final RatioSummary EMPTY =
      new RatioSummary(GroupSummary.EMPTY, GroupSummary.EMPTY, 0);

  /** A variance that is a smaller share of the terms that cancel in it is rounding error. */
  private static final double ROUNDING = 1e-10;

  /** With fewer effective units, the variance is far less certain than the t test's df say. */
  private static final double FEWEST_EFFECTIVE = 10;

  /** Returns the summary with one more unit. */
  public RatioSummary add(double x, double y) {
    return merge(new RatioSummary(GroupSummary.of(x), GroupSummary.of(y), 0));
  }

  /** Returns the summary of both groups' units. */
  public RatioSummary merge(RatioSummary other) {
    if (value.count() == 0 || other.value.count() == 0) {
      return value.count() == 0 ? other : this;
    }
    return new RatioSummary(
        value.merge(other.value),
        per.merge(other.per),
        mergedProducts(
            value.size(),
            products,
            other.value.size(),
            other.products,
            other.value.meanAbove(value),
            other.per.meanAbove(per)));
  }

  /** Merges two sums of products. The step stands apart so that Spark can run it on its buffers. */
  public static double mergedProducts(
      double count,
      double products,
      double otherCount,
      double otherProducts,
      double valueGap,
      double perGap) {
    return products
        + (otherProducts + valueGap * perGap * (count * (otherCount / (count + otherCount))));
  }

  /**
   * Returns the summary of R + (x − R·y)/ȳ, where R = x̄/ȳ. By the delta method, a test of its mean
   * is a test of the ratio. The mean is NaN unless ȳ is positive.
   */
  public GroupSummary linearised() {
    if (value.count() == 0) {
      return GroupSummary.EMPTY;
    }
    double ratio = per.mean() > 0 ? value.mean() / per.mean() : Double.NaN;
    double spread = value.squares() + ratio * ratio * per.squares();
    double squares = spread - 2 * ratio * products;
    return new GroupSummary(
        value.count(),
        ratio,
        0,
        squares < ROUNDING * spread ? 0 : squares / per.mean() / per.mean());
  }

  /**
   * Throws {@link IllegalArgumentException} if the delta method cannot be trusted. Units count by
   * their share of the denominator, so their effective number is (Σy)²/Σy².
   */
  public void requireSteady() {
    if (per.mean() <= 0) {
      throw Fault.UNUSABLE_DATA.because(
          "the sum of per is not positive in a group, so there is no ratio");
    }
    double effective = per.size() / (1 + per.squares() / per.size() / per.mean() / per.mean());
    // A small group of like units is spared, because its df already allow for their number.
    if (effective < Math.min(FEWEST_EFFECTIVE, per.size() / 2)) {
      throw Fault.UNUSABLE_DATA.because(
          "in effect only %s of a group's %s units make up the sum of per, too few to show the ratio's variance: wait for more data, or look for a unit that outweighs the rest",
          Decimals.fixed(effective, 1), per.count());
    }
  }
}
