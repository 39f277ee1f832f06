package org.pbfj.method;

import java.util.function.DoubleUnaryOperator;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.NoncentralRatio;
import org.pbfj.numeric.Panels;

/**
 * What a test says of its one effect.
 *
 * @param logRatio the log likelihood ratio of an effect to none, on the parameter's unbounded scale
 * @param feature the usual estimate and its standard error, on that scale
 */
record Likelihood(Parameter parameter, DoubleUnaryOperator logRatio, Panels.Feature feature) {
  private static final int MAX_TERMS = 1_000_000;

  /**
   * Of d, or of a correlation's standardised slope. An F is taken as the square of a positive t.
   */
  static Likelihood ofStandardised(TestResult test) {
    if (test.family().isLargeSample() || test.df1() != 1) {
      throw new IllegalArgumentException(
          test.df1() != 1
              ? test + " has no single effect: test a contrast or a pair of groups"
              : test
                  + " does not show the effect's scale: give the estimate and its standard error");
    }
    boolean isR = test.family() == TestResult.Family.R;
    if (!isR && Sizes.isRegression(test)) {
      throw new IllegalArgumentException(
          test
              + " tests a slope, which has no Cohen's d: give r, or the estimate and its standard error");
    }
    requireImperfect(test);
    double df = test.df2();
    double t = Math.copySign(Math.sqrt(df * Math.expm1(test.logInflation())), test.statistic());
    double root = Math.sqrt(Sizes.effective(test));
    NoncentralRatio ratio = new NoncentralRatio(t, df);
    double error = Math.sqrt(1 + t * t / (2 * df)) / root;
    return new Likelihood(
        isR ? Parameter.RHO_OF_SLOPE : Parameter.D,
        effect -> ratio.logAt(effect * root),
        new Panels.Feature(t / root, error));
  }

  static Likelihood ofEstimate(TestResult test) {
    double error = test.standardError();
    double z = test.statistic() / error;
    return new Likelihood(
        Parameter.ESTIMATE,
        effect -> effect / error * (z - effect / error / 2),
        new Panels.Feature(test.statistic(), error));
  }

  /**
   * Of bivariate normal data. With u = atanh ρ and v = atanh r, 1 − ρr = cosh(u − v)/(cosh u·cosh
   * v).
   */
  static Likelihood ofCorrelation(TestResult test) {
    requireImperfect(test);
    double r = test.statistic();
    double n = test.df2() + 2;
    double v = Parameter.RHO.toScale(r);
    double logCoshV = Logs.logCosh(v);
    double atZero = hypergeometric(n, 0.5);
    return new Likelihood(
        Parameter.RHO,
        u ->
            (n - 1.5) * (logCoshV - Logs.logCosh(u - v))
                - Logs.logCosh(u) / 2
                + Math.log(hypergeometric(n, (1 + r * Math.tanh(u)) / 2) / atZero),
        new Panels.Feature(v, 1 / Math.sqrt(n)));
  }

  /** The likelihood of the statistic's square, which is all that an F holds. */
  Likelihood unsigned() {
    return new Likelihood(
        parameter,
        at -> Logs.logSum(logRatio.applyAsDouble(at), logRatio.applyAsDouble(-at)) - Logs.LOG_2,
        feature);
  }

  /** ₂F₁(½, ½; n − ½; x). */
  private static double hypergeometric(double n, double x) {
    double term = 1;
    double sum = 1;
    for (int j = 0; j < MAX_TERMS; j++) {
      term *= (j + 0.5) * (j + 0.5) * x / ((j + n - 0.5) * (j + 1));
      sum += term;
      if (term < 1e-14 * (1 - x)) {
        return sum;
      }
    }
    throw new ArithmeticException(
        "the likelihood of the correlation did not converge: r is too near 1 for so few pairs");
  }

  private static void requireImperfect(TestResult test) {
    if (test.logInflation() > 200) {
      throw new IllegalArgumentException(
          test + " is a perfect fit, which leaves the effect unbounded");
    }
  }
}
