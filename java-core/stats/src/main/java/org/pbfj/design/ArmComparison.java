package org.pbfj.design;

import org.pbfj.base.Require;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Hypotheses;
import org.pbfj.model.Code;
import org.pbfj.model.TestResult;
import org.pbfj.sample.GroupSummary;
import org.pbfj.sample.SampleTests;

/**
 * An arm of an experiment against its control, at one of any number of looks. Under a prior that is
 * fixed in advance, BF₁₀ ever reaches 1/a without an effect with chance at most a.
 *
 * @param result the Bayes factor of {@link SampleTests#robustT}
 * @param difference the arm's mean less the control's
 * @param lift the difference as a share of the control's mean; NaN unless that is positive
 * @param low the lower end of an interval for the difference that holds at every look. It is
 *     infinite while the data are too few, and NaN under a prior that depends on n
 * @param high its upper end
 */
public record ArmComparison(
    BayesResult result, double difference, double lift, double low, double high) {
  /**
   * Compares two groups. The interval holds the differences against which the two-sided BF₁₀ stays
   * below 1/(1 − level).
   *
   * @throws IllegalArgumentException if the data allow no test
   */
  public static ArmComparison of(
      GroupSummary arm, GroupSummary control, Hypotheses hypotheses, double level) {
    Require.properProbability("level", level);
    TestResult test = SampleTests.robustT(arm, control);
    double difference = arm.meanAbove(control);
    double lift = arm.liftOver(control);
    if (!hypotheses.prior().isFixedOnEffect()) {
      return new ArmComparison(
          BayesResult.of(test.with(Code.MOVING_PRIOR.of()), hypotheses),
          difference,
          lift,
          Double.NaN,
          Double.NaN);
    }
    // At equal means t shows no error, so it is taken from a copy of the arm that is moved away.
    double shift = Math.max(arm.sd(), control.sd());
    double error = shift / SampleTests.robustT(moved(arm, shift), moved(control, 0)).statistic();
    double[] ends =
        new Crossings(BayesResult.of(test, Hypotheses.of(hypotheses.prior())))
            .below(-Math.log1p(-level));
    return new ArmComparison(
        BayesResult.of(test, hypotheses),
        difference,
        lift,
        difference - error * t(ends[1], test),
        difference - error * t(ends[0], test));
  }

  private static GroupSummary moved(GroupSummary group, double mean) {
    return new GroupSummary(group.count(), mean, 0, group.squares());
  }

  private static double t(double signedLogInflation, TestResult test) {
    return Math.copySign(
        Math.sqrt(test.df2() * Math.expm1(Math.abs(signedLogInflation))), signedLogInflation);
  }
}
