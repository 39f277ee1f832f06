package org.pbfj.method;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.Likelihood;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;

/** {@link Jzs} as a prior. The design decides its N, and what a named scale is worth. */
final class JzsPrior extends Prior {
  private static final long serialVersionUID = 1;

  private final @Nullable JzsScale named;
  private final double fixed;

  private JzsPrior(@Nullable JzsScale named, double fixed) {
    this.named = named;
    this.fixed = fixed;
  }

  static JzsPrior named(JzsScale scale) {
    return new JzsPrior(scale, Double.NaN);
  }

  static Prior at(double rscale) {
    Require.positive("rscale", rscale);
    Require.between("rscale", rscale, 1e-50, 1e50);
    return new JzsPrior(null, rscale);
  }

  static Prior read(Spelling.Arguments given) {
    for (JzsScale scale : JzsScale.values()) {
      if (given.words().equals(List.of(label(scale)))) {
        return named(scale);
      }
    }
    return given.words().isEmpty() ? named(JzsScale.MEDIUM) : at(given.of(0, 1));
  }

  @Override
  public String name() {
    return "JZS";
  }

  @Override
  public String setting(TestResult test) {
    return "rscale = " + Decimals.roughly(rscale(test), named == null ? 4 : 3);
  }

  @Override
  public String toString() {
    if (named == null) {
      return Spelling.write("jzs", fixed);
    }
    return named == JzsScale.MEDIUM ? "jzs" : "jzs(" + label(named) + ")";
  }

  @Override
  BayesFactor bayesFactor(TestResult test, Alternative alternative) {
    if (test.family().isLargeSample()) {
      return EffectModel.of(test, this).againstPoint(alternative);
    }
    return Jzs.average(Sizes.pooled(test), size(test), rscale(test), alternative);
  }

  /** Returns the Bayes factor of an F, t or r to the few digits that a note needs. */
  BayesFactor roughly(TestResult test, Alternative alternative) {
    return Jzs.average(Sizes.pooled(test), size(test), rscale(test), alternative, true);
  }

  @Override
  List<Remark> remarks(TestResult test) {
    if (Sizes.isRegression(test)) {
      boolean amongSeveral =
          test.has(Code.ADDED_LAST) || test.has(Code.SEQUENTIAL) || test.has(Code.POOLED_ERROR);
      return amongSeveral ? List.of(Code.NOT_REGRESSIONBF.of()) : List.of();
    }
    if (!isAnova(test) || Sizes.hasTwoSizes(test)) {
      return Sizes.assumedForPooled(test);
    }
    List<Remark> assumed = Sizes.assumedForReplicates(test);
    return assumed.stream().anyMatch(Code.NO_GROUPS::marks)
        ? List.of(Code.NEAR_ANOVABF.of())
        : assumed;
  }

  @Override
  public boolean isFixedOnEffect() {
    return true;
  }

  /** JASP's range, and its counterpart on the scales of an ANOVA and a regression. */
  @Override
  Width width(TestResult test) {
    double unit = worth(JzsScale.WIDE, test);
    return new Width("rscale", rscale(test), 0.015 * unit, 1.5 * unit, false, JzsPrior::at);
  }

  @Override
  Likelihood likelihood(TestResult test) {
    if (!test.family().isLargeSample()) {
      return super.likelihood(Sizes.pooled(test));
    }
    requireApplies(Sizes.comparesMeans(test), test, "F, t and r");
    return Sizes.likelihood(test);
  }

  @Override
  EffectDensity density(TestResult test) {
    return EffectDensity.ofStudent(0, rscale(test) * (isAnova(test) ? Math.sqrt(2) : 1), 1);
  }

  /** An F on two groups has the scale of an ANOVA, whether or not their sizes are known. */
  private static boolean isAnova(TestResult test) {
    return test.family() == TestResult.Family.F
        && !Sizes.isRegression(test)
        && !test.design().hasOneGroup();
  }

  private static double size(TestResult test) {
    if (!isAnova(test)) {
      return Sizes.effective(test);
    }
    return Sizes.hasTwoSizes(test) ? 2 * Sizes.effective(test) : Sizes.replicates(test);
  }

  private double rscale(TestResult test) {
    return named == null ? fixed : worth(named, test);
  }

  private static double worth(JzsScale scale, TestResult test) {
    return Sizes.isRegression(test)
        ? scale.forRegression()
        : isAnova(test) ? scale.forAnova() : scale.forT();
  }

  private static String label(JzsScale scale) {
    return scale.name().toLowerCase(Locale.ROOT);
  }
}
