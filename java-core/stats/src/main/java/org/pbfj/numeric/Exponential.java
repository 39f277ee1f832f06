package org.pbfj.numeric;

/**
 * eˣ within 2 ulp, for the quadrature's two exponentials a node. Unlike {@code Math.exp}, it is
 * inlined, so the work of neighbouring nodes overlaps.
 */
public final class Exponential {
  private static final int TABLE_BITS = 8;
  private static final int STEPS = 1 << TABLE_BITS;
  private static final double[] POWERS_OF_TWO = new double[STEPS];

  /** log 2 in two parts, the first so short that its multiples are exact. */
  private static final double LOG_2_HIGH = 0x1.62e42feep-1;

  private static final double LOG_2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds to a whole number, which then stands in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  static {
    for (int i = 0; i < STEPS; i++) {
      POWERS_OF_TWO[i] = StrictMath.pow(2, (double) i / STEPS);
    }
  }

  private Exponential() {}

  public static double of(double x) {
    if (!(Math.abs(x) < 700)) {
      return Math.exp(x);
    }
    double rounded = x * (STEPS / Logs.LOG_2) + ROUNDER;
    int steps = (int) Double.doubleToRawLongBits(rounded);
    double whole = rounded - ROUNDER;
    double r = (x - whole * (LOG_2_HIGH / STEPS)) - whole * (LOG_2_LOW / STEPS);
    double r2 = r * r;
    double series = r + r2 * ((0.5 + r * (1.0 / 6)) + r2 * (1.0 / 24));
    double power =
        POWERS_OF_TWO[steps & (STEPS - 1)]
            * Double.longBitsToDouble((long) ((steps >> TABLE_BITS) + Double.MAX_EXPONENT) << 52);
    return power + power * series;
  }
}
