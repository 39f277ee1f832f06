package org.pbfj.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pbfj.base.Decimals;
import org.pbfj.base.Significance;
import org.pbfj.model.Code;
import org.pbfj.model.Parameter;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.GammaTail;
import org.pbfj.numeric.Panels;

/**
 * The usual estimate of each study so far, with its variance: d for a t test, Fisher's z for a
 * correlation, and else the kind's own.
 */
final class StudyEstimates {
  /**
   * The studies at one τ, as four running sums. The mean and Cochran's Q are updated so that they
   * lose no digits.
   */
  final class Sums {
    final double tau;
    double precision;
    double mean;
    double q;
    double logVariances;
    private int studies;

    Sums(double tau) {
      this.tau = tau;
    }

    /** Takes in the studies that were added since the last call. */
    Sums updated() {
      for (; studies < all.size(); studies++) {
        Panels.Feature study = all.get(studies);
        double variance = study.width() * study.width() + tau * tau;
        double gap = study.centre() - mean;
        q += gap * gap * precision / (precision * variance + 1);
        precision += 1 / variance;
        mean += gap / (precision * variance);
        logVariances += Math.log(variance);
      }
      return this;
    }

    /** Returns the log likelihood at the best mean, less a constant. */
    double logProfile() {
      return -(logVariances + q) / 2;
    }
  }

  private final List<Panels.Feature> all = new ArrayList<>();
  private final Sums common = new Sums(0);
  private double largest;

  /** Returns a study's estimate and its standard error. */
  static Panels.Feature of(TestResult test) {
    if (test.family().isLargeSample()) {
      return Sizes.likelihood(test).feature();
    }
    if (test.family() == TestResult.Family.R) {
      return new Panels.Feature(
          Parameter.RHO.toScale(test.statistic()), 1 / Math.sqrt(Math.max(test.df2() - 1, 1e-9)));
    }
    double total = Sizes.pooled(test).df2() + (test.design().hasOneGroup() ? 1 : 2);
    double d = test.statistic() / Math.sqrt(Sizes.effective(test));
    return new Panels.Feature(d, Math.sqrt(1 / Sizes.effective(test) + d * d / (2 * total)));
  }

  void add(TestResult test) {
    Panels.Feature study = of(test);
    all.add(study);
    largest = Math.max(largest, Math.abs(study.centre()) + study.width());
  }

  Sums common() {
    return common.updated();
  }

  /** Returns the size of the largest effect that a study allows. */
  double largest() {
    return largest;
  }

  /** Returns a remark if Cochran's Q makes one common effect implausible. */
  Optional<Remark> disagreement() {
    int df = all.size() - 1;
    double q = common().q;
    if (df < 1 || GammaTail.logUpper(df / 2.0, q / 2) >= Math.log(Significance.LEVEL)) {
      return Optional.empty();
    }
    return Optional.of(
        Code.DISAGREE.of(
            String.valueOf(df), Decimals.fixed(q, 2), Decimals.fixed(100 * (1 - df / q), 0)));
  }
}
