package org.pbfj.method;

import java.util.function.DoubleUnaryOperator;
import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.Quadrature;

/**
 * García-Donato and Sun's (2007) Bayes factor for a balanced one-way design with random effects:
 * the kernel's average over g = τ · (replicates a group), for any proper prior on the variance
 * ratio τ. A function throws {@link ArithmeticException} if its integral does not converge.
 */
public final class GarciaDonatoSun {
  /** An unknown prior is searched for peaks from τ = e⁻⁴⁰ to e⁴⁰, and beyond while it has mass. */
  private static final double SEARCHED = 40;

  private static final double MASS_TOLERANCE = 1e-7;

  private GarciaDonatoSun() {}

  /** Returns the Bayes factor under a Pearson Type VI prior. */
  public static BayesFactor bayesFactor(TestResult test, PearsonTypeVi prior) {
    return new Kernel(test).averageOver(prior.onMultiple(Sizes.replicates(test)));
  }

  /** Returns the Bayes factor under a prior whose density is smooth for all τ &gt; 0. */
  public static BayesFactor bayesFactor(TestResult test, DoubleUnaryOperator logDensity) {
    return bayesFactor(test, logDensity, 0, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the Bayes factor under a prior whose density is smooth from {@code lower} to {@code
   * upper}, which may be infinite, and zero outside.
   *
   * @param logDensity the natural logarithm of the density of τ
   * @throws IllegalArgumentException if the density does not integrate to 1
   */
  public static BayesFactor bayesFactor(
      TestResult test, DoubleUnaryOperator logDensity, double lower, double upper) {
    Require.finiteNonNegative("lower", lower);
    if (!(upper > lower)) {
      throw Require.refusal("upper", upper, "greater than lower");
    }
    Support support = new Support(lower, upper);
    DoubleUnaryOperator logPrior =
        u -> logDensity.applyAsDouble(support.tau(u)) + support.logJacobian(u);
    double logMass = Quadrature.logIntegral(logPrior, -SEARCHED, SEARCHED, Quadrature.STRICT);
    if (Math.abs(logMass) > MASS_TOLERANCE) {
      throw Fault.OUT_OF_RANGE.because(
          "the prior integrates to %s, not 1: pass the logarithm of a proper density, with the bounds of its support",
          new BayesFactor(logMass).formatBf10());
    }
    Kernel kernel = new Kernel(test);
    double replicates = Sizes.replicates(test);
    DoubleUnaryOperator logIntegrand =
        u -> {
          double g = replicates * support.tau(u);
          return kernel.logRatio(Math.log(g), g) + logPrior.applyAsDouble(u);
        };
    return new BayesFactor(
        Quadrature.logIntegral(
            logIntegrand, -SEARCHED, Math.max(SEARCHED, kernel.logPeak()), Quadrature.STRICT));
  }

  /** Stretches the support over the real line, so that the density's edges are no jumps. */
  private record Support(double lower, double upper) {
    double tau(double u) {
      return lower + (Double.isInfinite(upper) ? Math.exp(u) : (upper - lower) * Logs.logistic(u));
    }

    double logJacobian(double u) {
      return Double.isInfinite(upper)
          ? u
          : Math.log(upper - lower) - Logs.log1pExp(u) - Logs.log1pExp(-u);
    }
  }
}
