package org.pbfj.design;

import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.method.Pearson;
import org.pbfj.model.BayesFactor;
import org.pbfj.numeric.BetaTail;
import org.pbfj.numeric.ClosedForm;
import org.pbfj.numeric.Roots;

/** The Pearson Bayes factor turned round: what a design needs to show, and the most that it can. */
public final class CriticalValues {
  /** Lets the exponential of the least log BF₁₀ come back as F = 0. */
  private static final double ROUNDING = 4e-16;

  private CriticalValues() {}

  /** Returns the Bayes factor at F = 0: the most evidence for H0 that the design can give. */
  public static BayesFactor strongestForH0(double df1, double df2, double alpha) {
    return new BayesFactor(Pearson.logBf10F(0, df1, df2, alpha));
  }

  /**
   * Returns the F at which BF₁₀ is {@code bf10}.
   *
   * @throws IllegalArgumentException if no F gives it, naming the least BF₁₀ that one does
   */
  public static double f(double bf10, double df1, double df2, double alpha) {
    Require.nonNegative("bf", bf10);
    BayesFactor least = strongestForH0(df1, df2, alpha);
    double logBf10 = Math.log(bf10);
    if (logBf10 < least.logBf10() - ROUNDING * (1 + Math.abs(least.logBf10()))) {
      throw Fault.OUT_OF_RANGE.because(
          "no F gives bf = %s: the most evidence for H0 that this design can give, at F = 0, is %s (BF01 = %s)",
          bf10, least, least.formatBf01());
    }
    double f = df2 * Math.expm1(Math.max(0, logInflation(logBf10, df1, df2, alpha))) / df1;
    if (Double.isInfinite(f) && Double.isFinite(bf10)) {
      throw Fault.OUT_OF_RANGE.because("no F below 1e308 gives bf = %s: df2 is too small", bf10);
    }
    return f;
  }

  /** The critical point as log(1 + df1·F/df2); negative when every F gives more. */
  static double logInflation(double logBf10, double df1, double df2, double alpha) {
    return (logBf10 - Pearson.logBf10F(0, df1, df2, alpha)) / ClosedForm.exponent(df2, alpha);
  }

  /** The critical point of "greater" as log(1 + t²/df) with the sign of t; −∞ if none is so low. */
  static double signedLogInflation(double logBf10, double df, double alpha) {
    double logRatio = logBf10 - Pearson.logBf10F(0, 1, df, alpha);
    double exponent = ClosedForm.exponent(df, alpha);
    if (logRatio <= BetaTail.logScaledSide(exponent, Double.POSITIVE_INFINITY, false)) {
      return Double.NEGATIVE_INFINITY;
    }
    // In these units the root is of order 1 however large df is.
    return Roots.ofIncreasing(
            u -> BetaTail.logScaledSide(exponent, Math.abs(u) / exponent, u > 0) - logRatio, 0)
        / exponent;
  }
}
