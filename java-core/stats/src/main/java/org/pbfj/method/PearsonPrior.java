package org.pbfj.method;

import java.util.List;
import java.util.OptionalDouble;
import org.pbfj.base.Decimals;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.ClosedForm;
import org.pbfj.numeric.GammaRatio;
import org.pbfj.numeric.GammaTail;
import org.pbfj.numeric.Logs;

/** {@link Pearson} as a prior, with its limit for χ² and z. */
final class PearsonPrior extends Prior {
  private static final long serialVersionUID = 1;

  private final double alpha;

  PearsonPrior(double alpha) {
    Require.above("alpha", alpha, -1);
    this.alpha = alpha + 0.0;
  }

  static Prior read(Spelling.Arguments given) {
    return new PearsonPrior(given.onlyOr(Pearson.DEFAULT_ALPHA));
  }

  @Override
  public String name() {
    return "Pearson";
  }

  @Override
  public String title() {
    return "Pearson Type VI prior";
  }

  @Override
  public String setting(TestResult test) {
    return "alpha = " + Decimals.exact(alpha);
  }

  @Override
  public OptionalDouble alpha() {
    return OptionalDouble.of(alpha);
  }

  @Override
  public String toString() {
    return alpha == Pearson.DEFAULT_ALPHA ? "pearson" : Spelling.write("pearson", alpha);
  }

  @Override
  BayesFactor bayesFactor(TestResult test, Alternative alternative) {
    if (!test.family().isLargeSample()) {
      return Pearson.bayesFactor(test, alpha, alternative);
    }
    Kernel kernel = kernel(test, alternative);
    Limit limit = Limit.of(alpha + 1, Sizes.total(test) / 2);
    return alternative == Alternative.TWO_SIDED
        ? limit.closedForm(test.chisq() / 2, test.df1() / 2)
        : kernel.averageOver(limit);
  }

  @Override
  List<Remark> remarks(TestResult test) {
    return alpha < Pearson.PAPER_ALPHA_LOW || alpha > Pearson.PAPER_ALPHA_HIGH
        ? List.of(Code.ALPHA_OUTSIDE.of(Decimals.exact(alpha)))
        : List.of();
  }

  @Override
  boolean needsSize() {
    return true;
  }

  @Override
  Width width(TestResult test) {
    return new Width(
        "alpha",
        alpha,
        Pearson.PAPER_ALPHA_LOW,
        Pearson.PAPER_ALPHA_HIGH,
        false,
        PearsonPrior::new);
  }

  @Override
  EffectDensity density(TestResult test) {
    Pearson.bayesFactor(test, alpha, Alternative.TWO_SIDED); // refuses an improper prior
    return EffectDensity.ofBetaPrime(
        ClosedForm.exponent(test.df2(), alpha), alpha + 1, Sizes.effective(test));
  }

  /**
   * The prior for a known variance has the density (1 + g)^(−a − 1)·exp(−b/(1 + g)), with a its
   * tail index.
   */
  private record Limit(double tailIndex, double rate, double logMass) implements GPrior {
    static Limit of(double a, double b) {
      return new Limit(a, b, GammaRatio.logGamma(a) + GammaTail.logLower(a, b) - a * Math.log(b));
    }

    BayesFactor closedForm(double halfChisq, double halfDf) {
      return new BayesFactor(
          halfChisq
              + GammaRatio.logRising(tailIndex, halfDf)
              - halfDf * Math.log(rate)
              - (tailIndex + halfDf) * Math.log1p(halfChisq / rate)
              + GammaTail.logLower(tailIndex + halfDf, rate + halfChisq)
              - GammaTail.logLower(tailIndex, rate));
    }

    @Override
    public double logDensityOfLogG(double logG, double g) {
      return logG - (tailIndex + 1) * Logs.log1pExp(logG) - rate * Logs.logistic(-logG) - logMass;
    }

    @Override
    public double searchFrom() {
      return Math.min(0, -Math.log(tailIndex));
    }

    @Override
    public double searchTo() {
      return Math.log((1 + rate) / tailIndex);
    }

    @Override
    public double tolerance() {
      return 1e-8;
    }
  }
}
