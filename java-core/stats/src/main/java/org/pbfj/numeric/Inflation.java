package org.pbfj.numeric;

import org.pbfj.base.Fault;
import org.pbfj.base.Require;

/**
 * The log inflation of a test: log(1 + df1·F/df2) = −log(1 − R²), the factor by which leaving the
 * effect out inflates the residual sum of squares. It is all that any method needs of a statistic.
 * Each function checks its arguments, so these are also the domains of the statistics.
 */
public final class Inflation {
  private Inflation() {}

  public static double ofF(double f, double df1, double df2) {
    Require.nonNegative("f", f);
    Require.positive("df1", df1);
    Require.positive("df2", df2);
    return ofProduct(df1, f, df2);
  }

  public static double ofT(double t, double df) {
    Require.number("t", t);
    Require.positive("df", df);
    return ofProduct(Math.abs(t), Math.abs(t), df);
  }

  public static double ofR(double r, double n) {
    Require.between("r", r, -1, 1);
    Require.above("n", n, 2);
    return Logs.log1pQuotient(r * r, (1 - r) * (1 + r));
  }

  public static double ofR2(double r2, double n, double predictors) {
    Require.between("r2", r2, 0, 1);
    Require.whole("predictors", predictors, 1);
    Require.above("n", n, predictors + 1);
    return Logs.log1pQuotient(r2, 1 - r2);
  }

  public static double ofSumsOfSquares(double ssEffect, double ssError, double df1, double df2) {
    Require.finiteNonNegative("ss_effect", ssEffect);
    Require.finiteNonNegative("ss_error", ssError);
    Require.positive("df1", df1);
    Require.positive("df2", df2);
    if (ssEffect == 0 && ssError == 0) {
      throw Fault.UNUSABLE_DATA.because("ss_effect and ss_error are both 0: the data must vary");
    }
    return Logs.log1pQuotient(ssEffect, Math.abs(ssError)); // −0.0 would flip the quotient
  }

  private static double ofProduct(double a, double b, double divisor) {
    double ratio = a * b / divisor;
    return ratio <= Double.MAX_VALUE
        ? Logs.log1pPositive(ratio)
        : Logs.log1pExp(Math.log(a) + Math.log(b) - Math.log(divisor));
  }
}
