package org.pbfj.numeric;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Ratios of gamma functions, taken as a whole because a difference of log gammas loses five digits
 * at 1e12. Commons Math's {@code logBeta} is as accurate, but it allocates on each call and is
 * slower (see docs/performance.md).
 */
public final class GammaRatio {
  /** From here up, the Stirling series below is exact to 3e-17. */
  static final double STIRLING_FROM = 10;

  static final double HALF_LOG_2_PI = 0.5 * StrictMath.log(2 * Math.PI);

  /** The largest step that {@link #logRisingHalves} remembers. */
  public static final int REMEMBERED_STEPS = 16;

  private static final int REMEMBERED_STARTS = 4096;

  /** 512 KiB, filled on demand. Racing threads write the same bits; zero means not yet known. */
  private static final AtomicLongArray REMEMBERED =
      new AtomicLongArray(REMEMBERED_STEPS * REMEMBERED_STARTS);

  private GammaRatio() {}

  /** Returns {@code logRising(start / 2, step / 2)}, remembered for common degrees of freedom. */
  public static double logRisingHalves(double start, double step) {
    int row = (int) step;
    int column = (int) start;
    if (row != step
        || column != start
        || row < 1
        || row > REMEMBERED_STEPS
        || column >= REMEMBERED_STARTS) {
      return logRising(start / 2, step / 2);
    }
    int slot = column * REMEMBERED_STEPS + row - 1;
    long bits = REMEMBERED.getOpaque(slot);
    if (bits == 0) {
      bits = Double.doubleToRawLongBits(logRising(start / 2, step / 2));
      REMEMBERED.setOpaque(slot, bits);
    }
    return Double.longBitsToDouble(bits);
  }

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

  /** What log Γ(a) exceeds (a − ½) log a − a + ½ log 2π by. */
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

  private static double logRisingFromSmall(double start, double step) {
    double shifted = start;
    double logFactors = 0;
    double product = 1;
    for (; shifted < STIRLING_FROM; shifted++) {
      double factor = 1 + step / shifted;
      if (factor < 1e30) {
        product *= factor;
      } else { // ten such factors would overflow
        logFactors += Logs.log1pQuotient(step, shifted);
      }
    }
    return logRisingByStirling(shifted, step) - (logFactors + Logs.log1pPositive(product - 1));
  }
}
