package org.pbfj.method;

import org.pbfj.base.Decimals;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Counts;
import org.pbfj.model.Likelihood;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.BetaTail;
import org.pbfj.numeric.Panels;

/** A beta prior on the share of the first of two counts, as in JASP's binomial test. */
final class BetaPrior extends Prior {
  private static final long serialVersionUID = 1;

  private final double a;
  private final double b;

  BetaPrior(double a, double b) {
    Require.between("a", a, 1e-3, 1e9);
    Require.between("b", b, 1e-3, 1e9);
    this.a = a;
    this.b = b;
  }

  @Override
  public String name() {
    return "Beta";
  }

  @Override
  public String setting(TestResult test) {
    return "a = " + Decimals.roughly(a, 6) + ", b = " + Decimals.roughly(b, 6);
  }

  @Override
  public String toString() {
    return Spelling.write("beta", a, b);
  }

  @Override
  BayesFactor bayesFactor(TestResult test, Alternative alternative) {
    return EffectModel.of(test, this).againstPoint(alternative);
  }

  @Internal
  @Override
  public boolean takesCounts() {
    return true;
  }

  @Override
  public boolean isFixedOnEffect() {
    return true;
  }

  /** The prior keeps its mean, and is worth more or fewer observations. */
  @Override
  Width width(TestResult test) {
    return new Width(
        "a + b",
        a + b,
        (a + b) / 2,
        (a + b) * 100,
        true,
        sum -> new BetaPrior(sum * a / (a + b), sum * b / (a + b)));
  }

  @Override
  Likelihood likelihood(TestResult test) {
    return twoCounts(test).likelihood();
  }

  /** The density is that of the log odds, less those of the expected share. */
  @Override
  EffectDensity density(TestResult test) {
    double[] shares = twoCounts(test).shares();
    double none = Math.log(shares[0] / shares[1]);
    return new EffectDensity(
        new Panels.Feature(Math.log(a / b) - none, Math.sqrt((1 + 1 / a) / a + (1 + 1 / b) / b)),
        at -> BetaTail.logDensityOfLogOdds(a, b, at + none),
        at -> BetaTail.logLowerAtLogOdds(b, a, -at - none),
        at -> BetaTail.logLowerAtLogOdds(a, b, at + none));
  }

  private Counts twoCounts(TestResult test) {
    requireApplies(
        test.numbers() instanceof Counts counts && counts.isRow() && counts.isSigned(),
        test,
        "two counts");
    return (Counts) test.numbers();
  }
}
