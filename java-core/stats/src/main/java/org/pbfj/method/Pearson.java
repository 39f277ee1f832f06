package org.pbfj.method;

import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.BetaTail;
import org.pbfj.numeric.ClosedForm;
import org.pbfj.numeric.Inflation;

/**
 * Faulkenberry's (2021) Pearson Bayes factor: the kernel's average over a beta prime prior, in
 * closed form.
 *
 * <pre>log BF₁₀ = lnB(x/2, y/2) − lnB(x/2, α + 1) + (y/2 − α − 1)·log(1 + xF/y)</pre>
 *
 * <p>Here x is df1 and y is df2. The domain is α &gt; −1 and y &gt; 2α + 2; outside it each
 * function throws {@link IllegalArgumentException}. The functions on numbers return log BF₁₀,
 * allocate nothing and are safe from any thread. {@link BayesResult} adds the words and notes.
 */
public final class Pearson {
  /** The default α: the lower end of the paper's range, −½ to 0. */
  public static final double DEFAULT_ALPHA = -0.5;

  /** The least α that the paper recommends. */
  public static final double PAPER_ALPHA_LOW = -0.5;

  /** The greatest α that the paper recommends. */
  public static final double PAPER_ALPHA_HIGH = 0;

  private Pearson() {}

  /** Returns log BF₁₀ for F(df1, df2) = f. */
  public static double logBf10F(double f, double df1, double df2, double alpha) {
    double logInflation = Inflation.ofF(f, df1, df2);
    requireProperPrior("df2", df2, 0, alpha);
    return ClosedForm.ofThisThread().logBf10(logInflation, df1, df2, alpha);
  }

  /** Returns log BF₁₀ for t(df) = t. */
  public static double logBf10T(double t, double df, double alpha, Alternative alternative) {
    double logInflation = Inflation.ofT(t, df);
    requireProperPrior("df", df, 0, alpha);
    return signed(t, logInflation, df, alpha, alternative);
  }

  /** Returns log BF₁₀ for Pearson's correlation r of n pairs. */
  public static double logBf10R(double r, double n, double alpha, Alternative alternative) {
    double logInflation = Inflation.ofR(r, n);
    requireProperPrior("n", n, 2, alpha);
    return signed(r, logInflation, n - 2, alpha, alternative);
  }

  /** Returns log BF₁₀ for a regression's R² against the model with only an intercept. */
  public static double logBf10R2(double r2, double n, double predictors, double alpha) {
    double logInflation = Inflation.ofR2(r2, n, predictors);
    requireProperPrior("n", n, predictors + 1, alpha);
    return ClosedForm.ofThisThread().logBf10(logInflation, predictors, n - predictors - 1, alpha);
  }

  /** Returns log BF₁₀ for an effect's sum of squares against the error's. */
  public static double logBf10Ss(
      double ssEffect, double ssError, double df1, double df2, double alpha) {
    double logInflation = Inflation.ofSumsOfSquares(ssEffect, ssError, df1, df2);
    requireProperPrior("df2", df2, 0, alpha);
    return ClosedForm.ofThisThread().logBf10(logInflation, df1, df2, alpha);
  }

  /** Returns the Bayes factor of any test result. An F test has no direction. */
  public static BayesFactor bayesFactor(TestResult test, double alpha, Alternative alternative) {
    test.requireSupports(alternative);
    double logInflation = test.logInflation();
    if (test.family() == TestResult.Family.R) {
      return new BayesFactor(logBf10R(test.statistic(), test.df2() + 2, alpha, alternative));
    }
    requireProperPrior(test.family() == TestResult.Family.F ? "df2" : "df", test.df2(), 0, alpha);
    return new BayesFactor(
        test.family() == TestResult.Family.F
            ? ClosedForm.ofThisThread().logBf10(logInflation, test.df1(), test.df2(), alpha)
            : signed(test.statistic(), logInflation, test.df2(), alpha, alternative));
  }

  /** BF₊₀ = 2·BF₁₀·T_m(t·√(m/df)), with m twice the exponent. */
  private static double signed(
      double statistic, double logInflation, double df, double alpha, Alternative alternative) {
    return alternative == Alternative.TWO_SIDED
        ? ClosedForm.ofThisThread().logBf10(logInflation, 1, df, alpha)
        : ClosedForm.ofThisThread().logBf10AtZero(1, df, alpha)
            + BetaTail.logScaledSide(
                ClosedForm.exponent(df, alpha), logInflation, alternative.agreesWith(statistic));
  }

  /** Under an improper prior the formula would ignore F, or fall as F rises. */
  private static void requireProperPrior(String name, double size, double spent, double alpha) {
    Require.above("alpha", alpha, -1);
    if (!(ClosedForm.exponent(size - spent, alpha) > 0)) {
      throw improperPrior(name, size, spent + 2 * (alpha + 1), alpha);
    }
  }

  private static IllegalArgumentException improperPrior(
      String name, double size, double least, double alpha) {
    return Fault.OUT_OF_RANGE.because(
        "%s = %s is too small for alpha = %s: it must exceed %s, or the prior is improper",
        name, size, alpha, Decimals.upTo(least, 12));
  }
}
