package org.pbfj.method;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.Code;
import org.pbfj.model.Parameter;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Panels;

/**
 * How large an effect is: its posterior median and an interval with equal tails, under H1's prior.
 * A direction cuts that prior down to one side; an interval null leaves it whole.
 */
public final class EffectEstimate {
  private final EffectModel model;
  private final Hypotheses hypotheses;
  private final Alternative side;
  private final double level;
  private final List<Remark> remarks;
  private final double logEvidence;
  private final double logPriorMass;
  private final double low;
  private final double median;
  private final double high;

  EffectEstimate(EffectModel model, Hypotheses hypotheses, double level, List<Remark> remarks) {
    Require.properProbability("level", level);
    this.model = model;
    this.hypotheses = hypotheses;
    this.level = level;
    side = hypotheses.hasInterval() ? Alternative.TWO_SIDED : hypotheses.alternative();
    List<Remark> all = new ArrayList<>(remarks);
    if (side != Alternative.TWO_SIDED) {
      all.add(
          scale().none() == 0
              ? Code.ONE_SIDED_ESTIMATE.of(side.label())
              : Code.ONE_SIDED_VALUES.of(side.label(), Decimals.roughly(scale().none(), 4)));
    }
    this.remarks = List.copyOf(all);
    Panels posterior = model.posterior(side);
    logEvidence = posterior.logMass();
    logPriorMass = model.density().logMass(EffectModel.low(side), EffectModel.high(side));
    low = model.parameter().fromScale(posterior.quantile((1 - level) / 2));
    median = model.parameter().fromScale(posterior.quantile(0.5));
    high = model.parameter().fromScale(posterior.quantile((1 + level) / 2));
  }

  static EffectEstimate of(BayesResult result, double level) {
    TestResult test = result.test();
    Prior prior = result.prior();
    EffectModel model = new EffectModel(prior.likelihood(test), prior, prior.density(test));
    List<Remark> remarks = new ArrayList<>(result.withEffectRemarks(result.remarks()));
    if (!test.numbers().isSigned()) {
      if (prior.isSigned()) {
        throw Fault.NO_DIRECTION.because(
            "%s has no sign, which prior = \"%s\" needs for an estimate: give t", test, prior);
      }
      remarks.add(Code.TAKEN_AS_POSITIVE.of());
    }
    return new EffectEstimate(model, result.hypotheses(), level, remarks);
  }

  /**
   * Returns the scale of the effect.
   *
   * @hidden
   */
  @Internal
  public Parameter scale() {
    return model.parameter();
  }

  /**
   * Returns what is estimated: "d", "rho", "OR", "RR", "HR", "share", or "estimate" for an
   * estimate's own scale.
   */
  public String parameter() {
    return model.parameter().label();
  }

  /** Returns the lower end of the interval. */
  public double low() {
    return low;
  }

  /** Returns the posterior median. */
  public double median() {
    return median;
  }

  /** Returns the upper end of the interval. */
  public double high() {
    return high;
  }

  /** Returns the mass of the interval. */
  public double level() {
    return level;
  }

  /** Returns the prior, the direction and the null. */
  public Hypotheses hypotheses() {
    return hypotheses;
  }

  /** Returns the density of the effect before the data. */
  public double priorDensity(double effect) {
    return density(model.density().logDensity(), logPriorMass, effect);
  }

  /** Returns the density of the effect after the data. */
  public double posteriorDensity(double effect) {
    return density(model::logJoint, logEvidence, effect);
  }

  /** Returns effects, ascending, at which to draw both densities with the null in view. */
  public double[] grid() {
    Parameter parameter = model.parameter();
    Panels.Feature prior = model.density().feature();
    double reach = parameter.toScale(high) - parameter.toScale(low);
    double near = parameter.toScale(low) - reach / 2;
    double far = parameter.toScale(high) + reach / 2;
    double spread = Math.min(2 * prior.width(), 3 * reach);
    DoubleSummaryStatistics view =
        DoubleStream.of(
                near,
                far,
                prior.centre() - spread,
                prior.centre() + spread,
                1.2 * parameter.toScale(hypotheses.nullLow()),
                1.2 * parameter.toScale(hypotheses.nullHigh()))
            .filter(Double::isFinite)
            .summaryStatistics();
    DoubleStream even = DoubleStream.concat(steps(view.getMin(), view.getMax()), steps(near, far));
    return DoubleStream.concat(
            even.map(parameter::fromScale), DoubleStream.of(low, high, scale().none()))
        .filter(effect -> effect == scale().none() || side.agreesWith(effect - scale().none()))
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns the caveats of the result, and those of the estimate. */
  public List<Remark> remarks() {
    return remarks;
  }

  /** Returns the {@link #remarks} in words. */
  public List<String> notes() {
    return Remark.inWords(remarks);
  }

  /** Returns the median and the interval, such as "d = 0.45, 95% CrI [0.02, 0.91]". */
  public String summary() {
    // Enough decimals to tell the ends apart, and never fewer than two.
    double finest = scale().isRatio() ? Math.min(high - low, 10 * low) : high - low;
    int decimals = (int) Math.max(2, Math.min(300, 1 - Math.floor(Math.log10(finest))));
    String name = parameter().equals("estimate") ? "effect" : parameter();
    DoubleFunction<String> fixed = value -> Decimals.fixed(value, decimals);
    return "%s = %s, %s%% CrI [%s, %s]"
        .formatted(
            name,
            fixed.apply(median),
            Decimals.upTo(100 * level, 4),
            fixed.apply(low),
            fixed.apply(high));
  }

  @Override
  public String toString() {
    return summary() + (notes().isEmpty() ? "" : " (" + String.join("; ", notes()) + ")");
  }

  EffectModel model() {
    return model;
  }

  private double density(DoubleUnaryOperator logCurve, double logMass, double effect) {
    if (effect <= model.parameter().fromScale(-Double.MAX_VALUE)
        || effect >= model.parameter().fromScale(Double.MAX_VALUE)) {
      return 0;
    }
    double at = model.parameter().toScale(effect);
    return Double.isInfinite(at) || at < EffectModel.low(side) || at > EffectModel.high(side)
        ? 0
        : Math.exp(logCurve.applyAsDouble(at) - logMass) * model.parameter().stretch(effect);
  }

  private static DoubleStream steps(double from, double to) {
    return IntStream.rangeClosed(0, 200).mapToDouble(i -> from + (to - from) * i / 200);
  }
}
