package org.pbfj.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;

/**
 * Tails of the noncentral F and t distributions, which Commons Math lacks, as Poisson mixtures of
 * beta tails. A point is given as its log inflation, log(1 + df1·F/df2), so it cannot overflow.
 */
public final class Noncentral {
  /** Poisson weights beyond this many standard deviations sum to less than 1e-18. */
  private static final double REACH = 9;

  /** Beyond this mean the weights are too narrow to resolve in doubles, and act as one point. */
  private static final double POINT_MASS_FROM = 1e17;

  private Noncentral() {}

  /** Returns P(F &gt; point) or P(F ≤ point) at the given noncentrality λ. */
  public static double tailOfF(
      double logInflation, double df1, double df2, double noncentrality, boolean upper) {
    return mixture(logInflation, df1 / 2, df2 / 2, noncentrality / 2, 0, upper);
  }

  /** Returns P(t &gt; point) at shift δ, where {@code signedLogInflation} has the sign of t. */
  public static double upperTailOfT(double signedLogInflation, double df, double shift) {
    if (signedLogInflation < 0) {
      return 1 - upperTailOfT(-signedLogInflation, df, -shift);
    }
    double mean = shift * shift / 2;
    double even = mixture(signedLogInflation, 0.5, df / 2, mean, 0, false);
    double odd = shift == 0 ? 0 : mixture(signedLogInflation, 0.5, df / 2, mean, 0.5, false);
    double aboveZero = Erf.erfc(-shift / Math.sqrt(2)) / 2;
    return Math.max(0, Math.min(1, aboveZero - (even + Math.signum(shift) * odd) / 2));
  }

  private static double mixture(
      double logInflation, double a, double b, double mean, double offset, boolean upper) {
    double logX = Logs.log1mExp(-logInflation);
    DoubleUnaryOperator logTail =
        j ->
            upper
                ? BetaTail.logLower(b, a + j, -logInflation, logX)
                : BetaTail.logLower(a + j, b, logX, -logInflation);
    if (mean == 0 || mean > POINT_MASS_FROM) {
      return Math.exp(logTail.applyAsDouble(Math.min(mean, 1e300)));
    }
    double deviation = Math.sqrt(mean);
    double first = Math.max(0, Math.floor(mean - REACH * deviation)) + offset;
    double last = mean + REACH * deviation + 15;
    // The terms are smooth on the scale of the deviation, so sparse ones sum to the same value.
    double stride = first < 1 ? 1 : Math.floor(deviation / 3);
    double sum = 0;
    for (int i = 0; first + i * stride <= last; i++) {
      double j = first + i * stride;
      sum += Math.exp(logPoisson(j, mean) + logTail.applyAsDouble(j));
    }
    return Math.min(1, sum * stride);
  }

  private static double logPoisson(double count, double mean) {
    double excess = count - mean;
    if (count < GammaRatio.STIRLING_FROM || Math.abs(excess) > mean / 2) {
      return count * Math.log(mean) - mean - GammaRatio.logRising(1, count);
    }
    return excess
        - count * Math.log1p(excess / mean)
        - 0.5 * Math.log(count)
        - GammaRatio.HALF_LOG_2_PI
        - GammaRatio.stirlingRemainder(count);
  }
}
