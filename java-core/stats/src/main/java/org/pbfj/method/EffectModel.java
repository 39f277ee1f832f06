package org.pbfj.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.pbfj.base.Fault;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Likelihood;
import org.pbfj.model.Parameter;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.Panels;

/** A likelihood and a prior on one effect: their Bayes factors and their posterior. */
final class EffectModel {
  /** A prior with less than 1e-600 of its mass in a hypothesis says nothing of that hypothesis. */
  private static final double LOG_NO_MASS = -600 * Math.log(10);

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Likelihood likelihood;
  private final Prior prior;
  private final EffectDensity density;
  private final List<Panels.Feature> features = new ArrayList<>();
  private Panels.Feature bend;

  EffectModel(Likelihood likelihood, Prior prior, EffectDensity density) {
    this.likelihood = likelihood;
    this.prior = prior;
    this.density = density;
    bend = likelihood.feature();
    features.add(bend);
    features.add(density.feature());
    if (likelihood.levelsOff()) {
      features.add(new Panels.Feature(0, reachOfPrior()));
    }
  }

  /** Returns where the likelihood levels off, only the prior's own tail ends the integral. */
  private double reachOfPrior() {
    double near =
        features.stream().mapToDouble(each -> Math.abs(each.centre()) + 10 * each.width()).sum();
    double negligible = density.logAbove().applyAsDouble(near) - 26;
    for (double reach = near; reach < 1e140; reach *= 4) {
      if (density.logAbove().applyAsDouble(reach) <= negligible) {
        return reach;
      }
    }
    throw new ArithmeticException(
        "the integral over the effect did not converge: these data need a prior with lighter tails");
  }

  static EffectModel of(TestResult test, Prior prior) {
    Likelihood signed = prior.likelihood(test);
    if (test.numbers().isSigned()) {
      return new EffectModel(signed, prior, prior.density(test));
    }
    EffectModel model = new EffectModel(signed.unsigned(), prior, prior.density(test));
    return model.alsoNear(new Panels.Feature(-signed.feature().centre(), signed.feature().width()));
  }

  Parameter parameter() {
    return likelihood.parameter();
  }

  EffectDensity density() {
    return density;
  }

  BayesFactor againstPoint(Alternative alternative) {
    return new BayesFactor(logAverage(() -> "H1", low(alternative), high(alternative)));
  }

  BayesFactor against(Hypotheses hypotheses) {
    return new BayesFactor(logUnderH1(hypotheses) - logUnderH0(hypotheses));
  }

  /** Each hypothesis is integrated itself: one minus the other would lose the smaller. */
  double logUnderH1(Hypotheses hypotheses) {
    Alternative side = hypotheses.alternative();
    if (!hypotheses.hasInterval()) {
      return againstPoint(side).logBf10();
    }
    double below =
        side == Alternative.GREATER ? -INFINITY : parameter().toScale(hypotheses.nullLow());
    double above = side == Alternative.LESS ? INFINITY : parameter().toScale(hypotheses.nullHigh());
    return logAverage(
        () -> "H1, beyond null = " + hypotheses.interval(), -INFINITY, below, above, INFINITY);
  }

  double logUnderH0(Hypotheses hypotheses) {
    return !hypotheses.hasInterval()
        ? 0
        : logAverage(
            () -> "null = " + hypotheses.interval(),
            parameter().toScale(hypotheses.nullLow()),
            parameter().toScale(hypotheses.nullHigh()));
  }

  /** Returns the same likelihood under another prior. */
  EffectModel under(Prior other, EffectDensity its) {
    return new EffectModel(likelihood, other, its).alsoNear(bend);
  }

  /** Adds a place where the likelihood bends. */
  EffectModel alsoNear(Panels.Feature feature) {
    bend = feature;
    features.add(feature);
    return this;
  }

  Panels posterior(Alternative side) {
    return Panels.of(this::logJoint, low(side), high(side), features);
  }

  double logJoint(double at) {
    return likelihood.logRatio().applyAsDouble(at) + density.logDensity().applyAsDouble(at);
  }

  static double low(Alternative side) {
    return side == Alternative.GREATER ? 0 : -INFINITY;
  }

  static double high(Alternative side) {
    return side == Alternative.LESS ? 0 : INFINITY;
  }

  /** The likelihood ratio's average over the prior, cut down to the intervals with these ends. */
  private double logAverage(Supplier<String> hypothesis, double... ends) {
    double logPrior = -INFINITY;
    double logJoint = -INFINITY;
    for (int i = 0; i < ends.length; i += 2) {
      if (ends[i] < ends[i + 1]) {
        logPrior = Logs.logSum(logPrior, density.logMass(ends[i], ends[i + 1]));
      }
    }
    if (logPrior < LOG_NO_MASS) {
      throw Fault.EMPTY_HYPOTHESIS.because(
          "prior = \"%s\" has no mass in %s: widen the one or move the other",
          prior, hypothesis.get());
    }
    for (int i = 0; i < ends.length; i += 2) {
      if (ends[i] < ends[i + 1]) {
        Panels part = Panels.of(this::logJoint, ends[i], ends[i + 1], features);
        logJoint = Logs.logSum(logJoint, part.logMass());
      }
    }
    return logJoint - logPrior;
  }
}
