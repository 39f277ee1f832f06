package org.pbfj.method;

import org.pbfj.base.Require;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;

/**
 * The BIC approximation of Wagenmakers (2007), log BF₁₀ = (n/2)·log(1 + df1·F/df2) − (df1/2)·log n.
 * For sums of squares, pass {@link TestResult#ss}.
 */
public final class Bic {
  private Bic() {}

  /** Returns the approximation for independent observations, with n = df1 + df2 + 1. */
  public static BayesFactor betweenSubjects(TestResult test) {
    return withSize(test, test.df1() + test.df2() + 1);
  }

  /** Returns the approximation for repeated measures, with n = df1 + df2. */
  public static BayesFactor repeatedMeasures(TestResult test) {
    return withSize(test, test.df1() + test.df2());
  }

  /** Returns the approximation from the BIC of each model. */
  public static BayesFactor ofCriteria(double bicH0, double bicH1) {
    Require.finite("bic_h0", bicH0);
    Require.finite("bic_h1", bicH1);
    return new BayesFactor(bicH0 / 2 - bicH1 / 2);
  }

  static BayesFactor withSize(TestResult test, double n) {
    double gain = test.family().isLargeSample() ? test.chisq() / 2 : n / 2 * test.logInflation();
    return new BayesFactor(gain - test.df1() / 2 * Math.log(n));
  }
}
