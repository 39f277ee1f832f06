package org.pbfj.numeric;

/**
 * The steps that merge two groups' means and sums of squares (Chan, Golub and LeVeque). A mean is
 * held as an origin, which is one of the observations, plus an offset, so that constant leading
 * digits cost no accuracy. One observation is a group of 1 with no offset and no squares. The steps
 * stand apart so that Spark can run them on its own buffers.
 */
public final class Moments {
  private Moments() {}

  /** The second mean less the first. */
  public static double gap(double origin, double offset, double otherOrigin, double otherOffset) {
    return (otherOrigin - origin) + (otherOffset - offset);
  }

  /** The merged mean's offset from the first origin. The first count must be positive. */
  public static double mergedOffset(double count, double offset, double otherCount, double gap) {
    return offset + gap * (otherCount / (count + otherCount));
  }

  /** The merged sum of squared deviations. The first count must be positive. */
  public static double mergedSquares(
      double count, double squares, double otherCount, double otherSquares, double gap) {
    return squares + (otherSquares + gap * gap * (count * (otherCount / (count + otherCount))));
  }
}
