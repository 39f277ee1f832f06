package org.pbfj.numeric;

/**
 * The regularised incomplete beta function I_x(a, b) on the log scale. Library versions underflow
 * long before a Bayes factor does and take x alone, which loses 1 − x when it is small.
 */
public final class BetaTail {
  private static final int MAX_TERMS = 2_000_000;
  private static final double TINY = 1e-300;

  private BetaTail() {}

  /** Returns log I_x(a, b), given log x and log(1 − x). Swap both pairs for the upper tail. */
  public static double logLower(double a, double b, double logX, double logY) {
    double x = Math.exp(logX);
    double y = Math.exp(logY);
    return convergesFast(a, b, x, y)
        ? logPowers(a, b, x, y, logX, logY) - Math.log(fraction(a, b, x, y))
        : Logs.log1mExp(
            Math.min(0, logPowers(a, b, x, y, logX, logY) - Math.log(fraction(b, a, y, x))));
  }

  /** Returns log I_x(a, b), given log(x / (1 − x)). */
  public static double logLowerAtLogOdds(double a, double b, double logOdds) {
    return logLower(a, b, -Logs.log1pExp(-logOdds), -Logs.log1pExp(logOdds));
  }

  /** Returns the log odds at which log I_x(a, b) is {@code logP}. */
  public static double logOddsAtLogLower(double a, double b, double logP) {
    if (logP == Double.NEGATIVE_INFINITY) {
      return logP;
    }
    if (logP > -Logs.LOG_2) {
      return -logOddsAtLogLower(b, a, Logs.log1mExp(logP));
    }
    return Roots.ofIncreasing(u -> logLowerAtLogOdds(a, b, u) - logP, Math.log(a) - Math.log(b));
  }

  /** Returns log(xᵃ (1 − x)ᵇ / B(a, b)): the density of the log odds. */
  public static double logDensityOfLogOdds(double a, double b, double logOdds) {
    double logX = -Logs.log1pExp(-logOdds);
    double logY = -Logs.log1pExp(logOdds);
    return logPowers(a, b, Math.exp(logX), Math.exp(logY), logX, logY);
  }

  /**
   * Returns log(2 T / qᵃ), where T is the Student t probability, on 2a degrees of freedom, of the
   * chosen side and −log q = log(1 + t²/2a) is {@code logInflation}. A one-sided Bayes factor holds
   * this quotient; against the data both its parts are extreme and are cancelled here exactly.
   */
  public static double logScaledSide(double a, double logInflation, boolean withTheData) {
    double logX = -logInflation;
    double logY = Logs.log1mExp(logX);
    if (withTheData) {
      return a * logInflation + Math.log(2 - Math.exp(logLower(a, 0.5, logX, logY)));
    }
    double x = Math.exp(logX);
    double y = Math.exp(logY);
    return convergesFast(a, 0.5, x, y)
        ? 0.5 * logY - GammaRatio.logBeta(a, 0.5) - Math.log(fraction(a, 0.5, x, y))
        : a * logInflation + logLower(a, 0.5, logX, logY);
  }

  private static boolean convergesFast(double a, double b, double x, double y) {
    return x * (b + 1) < y * (a + 1);
  }

  private static double logPowers(
      double a, double b, double x, double y, double logX, double logY) {
    if (Math.min(a, b) < GammaRatio.STIRLING_FROM) {
      return a * logX + b * logY - GammaRatio.logBeta(a, b);
    }
    // Measured from the mean, so that the large terms cancel before they are formed.
    double excess = b * x - a * y;
    double total = a + b;
    return a * logOverMean(excess / a, logX, total / a)
        + b * logOverMean(-excess / b, logY, total / b)
        + 0.5 * Math.log(a / total * b)
        - GammaRatio.HALF_LOG_2_PI
        + GammaRatio.stirlingRemainder(total)
        - GammaRatio.stirlingRemainder(a)
        - GammaRatio.stirlingRemainder(b);
  }

  private static double logOverMean(double relativeExcess, double logValue, double inverseMean) {
    return Math.abs(relativeExcess) < 0.5
        ? Math.log1p(relativeExcess)
        : logValue + Math.log(inverseMean);
  }

  /**
   * DiDonato and Morris's continued fraction, which stays accurate for x near 1, by Lentz's rule.
   */
  private static double fraction(double a, double b, double x, double y) {
    double shortfall = a * y - b * x + 1;
    double value = Math.max(a / (a + 1) * shortfall, TINY);
    double upper = value;
    double lower = 0;
    for (int m = 1; m <= MAX_TERMS; m++) {
      double middle = a + (2.0 * m - 1);
      double shared = m * ((b - m) * x);
      double numerator = (a + (m - 1)) / middle * ((a + b + (m - 1)) * x / middle) * shared;
      double denominator = m + shared / middle + (a + m) / (middle + 2) * (shortfall + m * (1 + y));
      lower = 1 / (denominator + numerator * lower);
      upper = denominator + numerator / upper;
      double change = upper * lower;
      value *= change;
      if (Math.abs(change - 1) < 5e-16) {
        return value;
      }
    }
    throw new ArithmeticException(
        "the tail probability did not converge: the degrees of freedom are too large");
  }
}
