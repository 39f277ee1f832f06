package org.pbfj.numeric;

/** The regularised incomplete gamma functions on the log scale, where the library's underflow. */
public final class GammaTail {
  private static final int MAX_TERMS = 20_000_000;
  private static final double CONVERGED = 5e-16;

  private GammaTail() {}

  /** Returns log P(a, x). */
  public static double logLower(double a, double x) {
    return x < a + 1
        ? Math.min(0, logPower(a, x) - x + Math.log(series(a, x)))
        : Logs.log1mExp(logUpper(a, x));
  }

  /** Returns log Q(a, x) = log(1 − P(a, x)). */
  public static double logUpper(double a, double x) {
    if (x == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    return x < a + 1
        ? Logs.log1mExp(logLower(a, x))
        : logPower(a, x) - x - Math.log(fraction(a, x));
  }

  /** Returns the log of the chance that a standard normal exceeds z. */
  public static double logNormalAbove(double z) {
    double logFar = logUpper(0.5, z * z / 2) - Logs.LOG_2;
    return z >= 0 ? logFar : Logs.log1mExp(logFar);
  }

  /**
   * Returns log(2·Φ(±z)·exp(z²/2)). Against the data both factors are extreme, and are cancelled
   * here exactly.
   */
  public static double logScaledSide(double halfSquare, boolean withTheData) {
    if (withTheData) {
      return halfSquare + Math.log(2 - Math.exp(logUpper(0.5, halfSquare)));
    }
    return halfSquare < 1.5
        ? halfSquare + logUpper(0.5, halfSquare)
        : logPower(0.5, halfSquare) - Math.log(fraction(0.5, halfSquare));
  }

  private static double logPower(double a, double x) {
    return a * Math.log(x) - GammaRatio.logGamma(a);
  }

  private static double series(double a, double x) {
    double term = 1 / a;
    double sum = term;
    for (int n = 1; n <= MAX_TERMS; n++) {
      term *= x / (a + n);
      sum += term;
      if (term < sum * 1e-17) {
        return sum;
      }
    }
    throw failure();
  }

  /** Legendre's continued fraction, by Lentz's rule. */
  private static double fraction(double a, double x) {
    double value = x + 1 - a;
    double upper = value;
    double lower = 0;
    for (int n = 1; n <= MAX_TERMS; n++) {
      double numerator = n * (a - n);
      double denominator = x + (2.0 * n + 1 - a);
      lower = 1 / (denominator + numerator * lower);
      upper = denominator + numerator / upper;
      value *= upper * lower;
      if (Math.abs(upper * lower - 1) < CONVERGED) {
        return value;
      }
    }
    throw failure();
  }

  private static ArithmeticException failure() {
    return new ArithmeticException(
        "the tail probability did not converge: the statistic or its degrees of freedom are too large");
  }
}
