package org.pbfj.method;

import java.util.List;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;

/** {@link Bic} in the place of a prior. */
final class BicPrior extends Prior {
  private static final long serialVersionUID = 1;

  static Prior read(Spelling.Arguments given) {
    given.requireNone();
    return new BicPrior();
  }

  @Override
  public String name() {
    return "BIC";
  }

  @Override
  public String title() {
    return "BIC approximation";
  }

  @Override
  public String setting(TestResult test) {
    return "n = " + Decimals.upTo(Sizes.total(test), 2);
  }

  @Override
  public String toString() {
    return "bic";
  }

  @Override
  BayesFactor bayesFactor(TestResult test, Alternative alternative) {
    requireApplies(test.family() != TestResult.Family.ESTIMATE, test, "F, t, r, chi-square and z");
    if (alternative != Alternative.TWO_SIDED) {
      throw Fault.NO_DIRECTION.because(
          "prior = \"bic\" has no direction: use \"two.sided\", or another prior");
    }
    return Bic.withSize(test, Sizes.total(test));
  }

  @Override
  List<Remark> remarks(TestResult test) {
    return Sizes.assumedForTotal(test);
  }

  @Override
  boolean needsSize() {
    return true;
  }
}
