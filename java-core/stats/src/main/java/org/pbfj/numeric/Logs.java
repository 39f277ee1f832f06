package org.pbfj.numeric;

/** Logarithms of sums and differences that keep their digits. */
public final class Logs {
  public static final double LOG_2 = StrictMath.log(2);

  private static final int TABLE_BITS = 9;
  private static final int DROPPED_BITS = 52 - TABLE_BITS;
  private static final double[] LOG_OF_MANTISSA = new double[1 << TABLE_BITS];

  static {
    for (int i = 0; i < LOG_OF_MANTISSA.length; i++) {
      LOG_OF_MANTISSA[i] = StrictMath.log1p((double) i / LOG_OF_MANTISSA.length);
    }
  }

  private Logs() {}

  /**
   * Returns log(1 + z) for finite z ≥ 0, within 3 ulp. It is most of the work in every Bayes
   * factor, and {@code Math.log1p} is a slow native call (see docs/performance.md).
   */
  public static double log1pPositive(double z) {
    // 1 + z = anchor·(1 + r), where the anchor is 1 + z cut to a table entry, so r < 2^-9.
    long leading = Double.doubleToRawLongBits(1 + z) >>> DROPPED_BITS;
    double anchor = Double.longBitsToDouble(leading << DROPPED_BITS);
    double r = (z - (anchor - 1)) / anchor;
    double r2 = r * r;
    double series = r + r2 * ((r * (1.0 / 3) - 0.5) + r2 * ((r * 0.2 - 0.25) - r2 * (1.0 / 6)));
    int exponent = (int) (leading >>> TABLE_BITS) - Double.MAX_EXPONENT;
    return (exponent * LOG_2 + LOG_OF_MANTISSA[(int) leading & (LOG_OF_MANTISSA.length - 1)])
        + series;
  }

  /** Returns log(1 + eᵘ). */
  public static double log1pExp(double u) {
    return Double.isNaN(u) ? u : Math.max(u, 0) + log1pPositive(Math.exp(-Math.abs(u)));
  }

  /** Returns log(1 − eᵘ) for u ≤ 0. */
  public static double log1mExp(double u) {
    return u > -LOG_2 ? Math.log(-Math.expm1(u)) : Math.log1p(-Math.exp(u));
  }

  /** Returns log(1 + a/b) for a, b ≥ 0, also where the quotient overflows. */
  public static double log1pQuotient(double a, double b) {
    double quotient = a / b;
    return quotient <= Double.MAX_VALUE ? log1pPositive(quotient) : Math.log(a) - Math.log(b);
  }

  /** Returns log cosh u. */
  public static double logCosh(double u) {
    if (Math.abs(u) > 20) {
      return Math.abs(u) - LOG_2;
    }
    double growth = Math.expm1(Math.abs(u));
    return log1pPositive(growth * growth / (2 + 2 * growth));
  }

  /** Returns log(eᵃ + eᵇ). */
  public static double logSum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger) ? larger : larger + log1pExp(Math.min(a, b) - larger);
  }

  /** Returns the probability whose log odds are u. */
  public static double logistic(double u) {
    double odds = Math.exp(-Math.abs(u));
    return (u < 0 ? odds : 1) / (1 + odds);
  }
}
