package org.pbfj.numeric;

/**
 * Ratios of gamma functions, taken as a whole because a difference of log gammas loses five digits
 * at 1e12. Commons Math's {@code logBeta} is as accurate, but it allocates on each call and is
 * slower (see docs/performance.md).
 */
public final class GammaRatio {
  /** From here up, the Stirling series below is exact to 3e-17. */
  static final double STIRLING_FROM = 10;

  static final double HALF_LOG_2_PI = 0.5 * StrictMath.log(2 * Math.PI);

  private GammaRatio() {}

  /** Returns log Γ(start + step) − log Γ(start) for start &gt; 0 and step ≥ 0. */
  public static double logRising(double start, double step) {
    return start < STIRLING_FROM
        ? logRisingFromSmall(start, step)
        : logRisingByStirling(start, step);
  }

  /** Returns log Γ(a) for a &gt; 0. */
  public static double logGamma(double a) {
    return logRising(1, a) - Math.log(a);
  }

  /** Returns log B(a, b). */
  public static double logBeta(double a, double b) {
    double smaller = Math.min(a, b);
    return logGamma(smaller) - logRising(Math.max(a, b), smaller);
  }

  /** Returns a·log a − a − log Γ(a): the log density at its mode of the log of a gamma variable. */
  public static double logPeakOfLogGamma(double a) {
    return a < STIRLING_FROM
        ? a * Math.log(a) - a - logGamma(a)
        : 0.5 * Math.log(a) - HALF_LOG_2_PI - stirlingRemainder(a);
  }

  /** Returns what log Γ(a) exceeds (a − ½) log a − a + ½ log 2π by. */
  static double stirlingRemainder(double a) {
    double inverse = 1 / a;
    double s = inverse * inverse;
    double high = 1.0 / 1188 - s * (691.0 / 360360 - s * (1.0 / 156));
    return inverse * (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s * high))));
  }

  private static double logRisingByStirling(double start, double step) {
    double end = start + step;
    return ((start - 0.5) * Logs.log1pPositive(step / start) - step)
        + step * Logs.log1pPositive(end - 1)
        + (stirlingRemainder(end) - stirlingRemainder(start));
  }

  /** Walks up to where Stirling's series holds, by Γ(a + 1) = a·Γ(a). */
  private static double logRisingFromSmall(double start, double step) {
    if (start < 1e-20 || step > 1e20) { // the products below would leave the range of doubles
      return logRising(start + 1, step) - Logs.log1pQuotient(step, start);
    }
    double shifted = start;
    double starts = 1;
    double ends = 1;
    for (; shifted < STIRLING_FROM; shifted++) {
      starts *= shifted;
      ends *= shifted + step;
    }
    return logRisingByStirling(shifted, step) - Logs.log1pPositive(ends / starts - 1);
  }
}
