package org.pbfj.method;

import java.util.List;
import org.pbfj.base.Decimals;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;

/** {@link Zellner} as a prior: a fixed g, or else the sample size. */
final class ZellnerPrior extends Prior {
  private static final long serialVersionUID = 1;

  /** NaN for the sample size. */
  private final double fixed;

  ZellnerPrior(double fixed) {
    if (!Double.isNaN(fixed)) {
      Require.positive("g", fixed);
    }
    this.fixed = fixed;
  }

  static Prior read(Spelling.Arguments given) {
    return new ZellnerPrior(given.onlyOr(Double.NaN));
  }

  @Override
  public String name() {
    return "Zellner";
  }

  @Override
  public String setting(TestResult test) {
    return "g = " + (needsSize() ? Decimals.upTo(g(test), 2) : Decimals.exact(fixed));
  }

  @Override
  public String toString() {
    return needsSize() ? "zellner" : Spelling.write("zellner", fixed);
  }

  @Override
  BayesFactor bayesFactor(TestResult test, Alternative alternative) {
    return kernel(test, alternative).at(Math.log(g(test)));
  }

  @Override
  List<Remark> remarks(TestResult test) {
    return needsSize() ? Sizes.assumedForTotal(test) : List.of();
  }

  @Override
  boolean needsSize() {
    return Double.isNaN(fixed);
  }

  @Override
  Width width(TestResult test) {
    return new Width("g", g(test), g(test) / 100, g(test) * 100, true, ZellnerPrior::new);
  }

  @Override
  EffectDensity density(TestResult test) {
    double scale = Math.sqrt(g(test) / Sizes.effective(test));
    return EffectDensity.ofStudent(0, scale, Double.POSITIVE_INFINITY);
  }

  private double g(TestResult test) {
    return needsSize() ? Sizes.total(test) : fixed;
  }
}
