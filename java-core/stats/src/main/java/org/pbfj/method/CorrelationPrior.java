package org.pbfj.method;

import java.util.Optional;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Likelihood;
import org.pbfj.model.Parameter;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.BetaTail;
import org.pbfj.numeric.GammaRatio;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.Panels;

/** The stretched beta prior on the ρ of bivariate normal data: (ρ + 1)/2 is beta(1/κ, 1/κ). */
final class CorrelationPrior extends Prior {
  private static final long serialVersionUID = 1;
  private static final int MAX_TERMS = 1_000_000;

  private final double kappa;

  CorrelationPrior(double kappa) {
    Require.positive("kappa", kappa);
    Require.between("kappa", kappa, 1e-12, 1e6);
    this.kappa = kappa;
  }

  @Override
  public String name() {
    return "Stretched beta";
  }

  @Override
  public String setting(TestResult test) {
    return "kappa = " + Decimals.roughly(kappa, 4);
  }

  @Override
  public String toString() {
    return kappa == 1 ? "correlation" : Spelling.write("correlation", kappa);
  }

  @Override
  BayesFactor bayesFactor(TestResult test, Alternative alternative) {
    return EffectModel.of(test, this).againstPoint(alternative);
  }

  @Override
  public boolean isFixedOnEffect() {
    return true;
  }

  @Override
  Width width(TestResult test) {
    return new Width("kappa", kappa, 0.02, 2, false, CorrelationPrior::new);
  }

  /** With u = atanh ρ and v = atanh r, 1 − ρr = cosh(u − v)/(cosh u·cosh v). */
  @Override
  Likelihood likelihood(TestResult test) {
    if (test.numbers().effect().equals(Optional.of(Parameter.RHO))) {
      return Sizes.likelihood(test);
    }
    requireApplies(test.family() == TestResult.Family.R, test, "a correlation");
    if (test.logInflation() > 200) {
      throw Fault.NO_SINGLE_EFFECT.because(
          "%s is a perfect fit, which leaves the effect unbounded", test);
    }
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

  /** Returns the density on atanh ρ, which is half the log odds of (ρ + 1)/2. */
  @Override
  EffectDensity density(TestResult test) {
    double shape = 1 / kappa;
    double logPeak = -GammaRatio.logBeta(shape, 0.5);
    return EffectDensity.symmetric(
        new Panels.Feature(0, Math.min(1, Math.sqrt(kappa / 2))),
        u -> logPeak - 2 * shape * Logs.logCosh(u),
        u -> BetaTail.logLowerAtLogOdds(shape, shape, -2 * u));
  }

  /** Returns ₂F₁(½, ½; n − ½; x). */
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
}
