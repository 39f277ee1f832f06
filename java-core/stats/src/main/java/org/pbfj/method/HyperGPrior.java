package org.pbfj.method;

import org.pbfj.base.Decimals;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;

/** {@link HyperG} as a prior. */
final class HyperGPrior extends Prior {
  private static final long serialVersionUID = 1;

  private final double a;

  HyperGPrior(double a) {
    Require.above("a", a, 2);
    this.a = a;
  }

  static Prior read(Spelling.Arguments given) {
    return new HyperGPrior(given.onlyOr(HyperG.DEFAULT_A));
  }

  @Override
  public String name() {
    return "Hyper-g";
  }

  @Override
  public String setting(TestResult test) {
    return "a = " + Decimals.exact(a);
  }

  @Override
  public String toString() {
    return Spelling.write("hyper-g", a);
  }

  @Override
  BayesFactor bayesFactor(TestResult test, Alternative alternative) {
    return kernel(test, alternative).averageOver(new BetaPrimePrior(1, a / 2 - 1, 0));
  }

  /** Liang and colleagues advise 2 &lt; a ≤ 4. */
  @Override
  Width width(TestResult test) {
    return new Width("a", a, 2.02, 4, false, HyperGPrior::new);
  }

  @Override
  EffectDensity density(TestResult test) {
    return EffectDensity.ofBetaPrime(1, a / 2 - 1, Sizes.effective(test));
  }
}
