package org.pbfj.method;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Likelihood;
import org.pbfj.model.Parameter;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.Panels;

/**
 * Studies whose true effects are normal around a mean, with the standard deviation τ (Gronau and
 * others 2021). Both the random and the averaged model are one more likelihood of that mean.
 */
final class RandomEffects {
  /** The model after a study, with what it says of τ. */
  record Step(EffectModel model, BayesFactor bayesFactor, Combination.Spread spread) {}

  private final StudyEstimates studies;
  private final Hypotheses hypotheses;
  private final TauPrior tau;
  private final TauGrid grid;
  private final Parameter parameter;
  private final EffectDensity density;

  /** Only a prior on g has another scale than the studies' estimates: the sinh of Fisher's z. */
  private final boolean onSlope;

  RandomEffects(StudyEstimates studies, TestResult first, Hypotheses hypotheses, TauPrior tau) {
    this.studies = studies;
    this.hypotheses = hypotheses;
    this.tau = tau;
    grid = new TauGrid(studies, tau);
    parameter = hypotheses.prior().likelihood(first).parameter();
    density = hypotheses.prior().density(first);
    onSlope = parameter.equals(Parameter.RHO_OF_SLOPE);
  }

  Step step(boolean averaged) {
    DoubleStream ends =
        hypotheses.hasInterval()
            ? DoubleStream.of(hypotheses.nullLow(), hypotheses.nullHigh()).map(parameter::toScale)
            : DoubleStream.empty();
    NormalMixture mixture =
        grid.rule(
            DoubleStream.concat(DoubleStream.of(0, density.feature().centre()), ends)
                .filter(Double::isFinite)
                .map(this::meanAt)
                .toArray());
    StudyEstimates.Sums sums = studies.common();
    double mean = sums.mean;
    double precision = sums.precision;
    Panels.Feature narrow = onScale(new Panels.Feature(mean, 1 / Math.sqrt(precision)));
    Panels.Feature wide = onScale(mixture.feature());
    double logRandomAtNone = mixture.logAt(0);
    // Every weight below is relative to f₀, the likelihood of no effect and no heterogeneity.
    double logR0 = logRandomAtNone - (sums.logProfile() - precision * mean * mean / 2);
    DoubleUnaryOperator common = at -> precision * meanAt(at) * (mean - meanAt(at) / 2);
    Map<Double, Double> known = new HashMap<>();
    DoubleUnaryOperator random = at -> mixture.logAt(meanAt(at)) - logRandomAtNone;
    // The integrals of one step share most of their points.
    DoubleUnaryOperator remembered = at -> known.computeIfAbsent(at, random::applyAsDouble);

    EffectModel fixed = model(common, narrow, narrow);
    EffectModel varied = model(remembered, wide, narrow);
    double f0 = fixed.logUnderH0(hypotheses);
    double f1 = fixed.logUnderH1(hypotheses);
    double r0 = logR0 + varied.logUnderH0(hypotheses);
    double r1 = logR0 + varied.logUnderH1(hypotheses);
    double tauMedian =
        mixture.tauMedian(
            varied.posterior(
                hypotheses.hasInterval() ? Alternative.TWO_SIDED : hypotheses.alternative()),
            this::meanAt);
    Combination.Spread spread =
        new Combination.Spread(
            tau.spelling(), tauMedian, new BayesFactor(Logs.logSum(r0, r1) - Logs.logSum(f0, f1)));
    if (!averaged) {
      return new Step(model(random, wide, narrow), new BayesFactor(r1 - r0), spread);
    }
    double logFixedShare = -Logs.log1pExp(logR0);
    double logRandomShare = -Logs.log1pExp(-logR0);
    return new Step(
        model(
            at ->
                Logs.logSum(
                    logFixedShare + common.applyAsDouble(at),
                    logRandomShare + random.applyAsDouble(at)),
            wide,
            narrow),
        new BayesFactor(Logs.logSum(f1, r1) - Logs.logSum(f0, r0)),
        spread);
  }

  private EffectModel model(
      DoubleUnaryOperator logRatio, Panels.Feature feature, Panels.Feature bend) {
    return new EffectModel(
            new Likelihood(parameter, logRatio, feature, true), hypotheses.prior(), density)
        .alsoNear(bend);
  }

  private double meanAt(double at) {
    return onSlope ? FastMath.asinh(at) : at;
  }

  private Panels.Feature onScale(Panels.Feature feature) {
    return onSlope
        ? new Panels.Feature(
            Math.sinh(feature.centre()), Math.cosh(feature.centre()) * feature.width())
        : feature;
  }
}
