package org.pbfj.method;

import java.util.OptionalDouble;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Logs;

/**
 * The Jeffreys-Zellner-Siow Bayes factor: the kernel's average over an inverse gamma prior with
 * shape ½ and scale N·rscale²/2. {@link JzsScale} has the usual scales. A function throws {@link
 * ArithmeticException} if its integral does not converge.
 *
 * <p>See Rouder, Speckman, Sun, Morey and Iverson (2009) for the t test, Rouder, Morey, Speckman
 * and Province (2012) for the ANOVA, and Liang and others (2008) for regression.
 *
 * @see Prior#jzs()
 */
public final class Jzs {
  private Jzs() {}

  /** Returns the Bayes factor of a one-sample t test of n values, or a paired one of n pairs. */
  public static BayesFactor oneSampleT(double t, double n, double rscale, Alternative alternative) {
    Require.above("n1", n, 1);
    return average(TestResult.t(t, n - 1), n, rscale, alternative);
  }

  /** Returns the Bayes factor of a t test of two independent groups. */
  public static BayesFactor twoSampleT(
      double t, double n1, double n2, double rscale, Alternative alternative) {
    TwoGroups groups = new TwoGroups(n1, n2);
    return average(groups.test(t), groups.effectiveSize(), rscale, alternative);
  }

  /** Returns the Bayes factor of a balanced one-way ANOVA of df1 + 1 groups. */
  public static BayesFactor anova(TestResult test, double rscale) {
    return average(test, Sizes.replicates(test), rscale, Alternative.TWO_SIDED);
  }

  /** Returns the Bayes factor of a regression on df1 predictors, or of a correlation. */
  public static BayesFactor regression(TestResult test, double rscale) {
    return average(test, test.df1() + test.df2() + 1, rscale, Alternative.TWO_SIDED);
  }

  static BayesFactor average(TestResult test, double size, double rscale, Alternative alternative) {
    return average(test, size, rscale, alternative, false);
  }

  static BayesFactor average(
      TestResult test, double size, double rscale, Alternative alternative, boolean roughly) {
    Require.between("rscale", rscale, 1e-50, 1e50);
    double scale = size * rscale * rscale / 2;
    if (alternative == Alternative.TWO_SIDED && !test.family().isLargeSample()) {
      OptionalDouble quick =
          JzsRule.logBf10(test.df1(), test.df2(), test.logInflation(), scale, roughly);
      if (quick.isPresent()) {
        return new BayesFactor(quick.getAsDouble());
      }
    }
    return byQuadrature(test, size, rscale, alternative);
  }

  static BayesFactor byQuadrature(
      TestResult test, double size, double rscale, Alternative alternative) {
    double scale = size * rscale * rscale / 2;
    return new Kernel(test, alternative)
        .averageOver(new InverseGamma(scale, Math.log(size / 2) + 2 * Math.log(rscale)));
  }

  private record InverseGamma(double scale, double logScale) implements GPrior {
    private static final double LOG_PI = Math.log(Math.PI);

    @Override
    public double logDensityOfLogG(double logG, double g) {
      double ratio = g < 1e300 && scale < 1e300 ? scale / g : Math.exp(logScale - logG);
      return (logScale - LOG_PI - logG) / 2 - ratio;
    }

    @Override
    public double searchFrom() {
      return logScale + Logs.LOG_2;
    }

    @Override
    public double searchTo() {
      return searchFrom();
    }

    @Override
    public double tailIndex() {
      return 0.5;
    }
  }
}
