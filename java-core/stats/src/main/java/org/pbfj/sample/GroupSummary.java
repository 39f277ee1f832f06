package org.pbfj.sample;

import java.io.Serializable;
import org.pbfj.base.Require;
import org.pbfj.numeric.Moments;

/**
 * The size, mean and spread of one group. Summaries of parts merge into that of the whole, in any
 * order. The mean is held in two parts so that constant leading digits cost no accuracy. A value
 * that is not finite is carried along, and refused by the test that meets it.
 *
 * @param count the number of observations
 * @param origin a value near the data, such as the first observation
 * @param offset the mean less the origin
 * @param squares the sum of squared deviations from the mean
 */
public record GroupSummary(long count, double origin, double offset, double squares)
    implements Serializable {
  /** The summary of no observations. */
  public static final GroupSummary EMPTY = new GroupSummary(0, 0, 0, 0);

  /** Refuses a negative count or sum of squares. */
  public GroupSummary {
    Require.nonNegative("n", (double) count);
    if (squares < 0) {
      throw Require.refusal("squares", squares, "0 or more");
    }
  }

  /** Summarises observations in one pass. */
  public static GroupSummary of(double... values) {
    GroupSummary summary = EMPTY;
    for (double value : values) {
      summary = summary.add(value);
    }
    return summary;
  }

  /** Returns the group that a paper describes by its n, mean and sample standard deviation. */
  public static GroupSummary ofMeanAndSd(long n, double mean, double sd) {
    Require.whole("n", (double) n, 1);
    Require.finite("mean", mean);
    Require.finiteNonNegative("sd", sd);
    return new GroupSummary(n, mean, 0, sd * sd * (double) (n - 1));
  }

  /** Returns the summary with one more observation. */
  public GroupSummary add(double value) {
    return merge(new GroupSummary(1, value, 0, 0));
  }

  /** Returns the summary of both groups' observations. */
  public GroupSummary merge(GroupSummary other) {
    if (count == 0 || other.count == 0) {
      return count == 0 ? other : this;
    }
    double gap = other.meanAbove(this);
    return new GroupSummary(
        count + other.count,
        origin,
        Moments.mergedOffset(size(), offset, other.size(), gap),
        Moments.mergedSquares(size(), squares, other.size(), other.squares, gap));
  }

  /** Returns the mean, or NaN for no observations. */
  public double mean() {
    return count == 0 ? Double.NaN : origin + offset;
  }

  /** Returns the sample standard deviation, or NaN for fewer than two observations. */
  public double sd() {
    return count < 2 ? Double.NaN : Math.sqrt(squares / (size() - 1));
  }

  double size() {
    return (double) count;
  }

  /** Returns this mean less the other's, with all its digits, or NaN if a group is empty. */
  public double meanAbove(GroupSummary other) {
    return count == 0 || other.count == 0
        ? Double.NaN
        : Moments.gap(other.origin, other.offset, origin, offset);
  }

  /** Returns {@link #meanAbove} as a share of the other's mean, or NaN unless that is positive. */
  public double liftOver(GroupSummary other) {
    return other.mean() > 0 ? meanAbove(other) / other.mean() : Double.NaN;
  }
}
