package org.pbfj.sample;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.method.Hypotheses;
import org.pbfj.model.Code;
import org.pbfj.model.Design;
import org.pbfj.model.TestResult;

/**
 * One-way ANOVA and the t tests, from {@link GroupSummary group summaries}. Each throws {@link
 * IllegalArgumentException} with the cause when the data allow no test: too few groups or
 * observations, no variance, or a value that is not finite.
 */
public final class SampleTests {
  /** Below this, squared deviations have lost digits to underflow. */
  private static final double LEAST_SQUARES = 1e-290;

  private SampleTests() {}

  /** Returns the F test of equal means, for balanced groups or not. Empty groups are left out. */
  public static TestResult anova(Collection<GroupSummary> groups) {
    GroupSummary means = GroupSummary.EMPTY;
    double within = 0;
    List<Double> sizes = new ArrayList<>();
    for (GroupSummary group : groups) {
      if (group.count() > 0) {
        requireFinite(group);
        // Each group as copies of its mean: their squares are those between the groups.
        means = means.merge(new GroupSummary(group.count(), group.origin(), group.offset(), 0));
        within += group.squares();
        sizes.add(group.size());
      }
    }
    int present = sizes.size();
    if (present < 2) {
      throw Fault.UNUSABLE_DATA.because(
          "%s observations: at least two groups are needed",
          present == 0 ? "no group has" : "only one group has");
    }
    requireFinite(means);
    double df2 = means.size() - present;
    requireVariance(within, df2);
    requireBeyondRounding(groups, df2);
    boolean balanced = Collections.frequency(sizes, sizes.get(0)) == present;
    return TestResult.ss(means.squares(), within, present - 1, df2)
        .with(
            present == 2
                ? Design.twoSample(sizes.get(0), sizes.get(1))
                : new Design(
                    Design.Type.ONE_WAY, balanced ? sizes.get(0) : Double.NaN, Double.NaN));
  }

  /** Returns the {@link #anova}, or the t of two groups if the hypotheses need its sign. */
  public static TestResult ofGroups(Collection<GroupSummary> groups, Hypotheses hypotheses) {
    List<GroupSummary> observed = groups.stream().filter(group -> group.count() > 0).toList();
    return observed.size() == 2 && hypotheses.isSigned()
        ? twoSampleT(observed.get(0), observed.get(1))
        : anova(groups);
  }

  /** Returns the t test of a mean against {@code mu}. */
  public static TestResult oneSampleT(GroupSummary sample, double mu) {
    Require.finite("mu", mu);
    requireObserved(sample);
    double df = sample.size() - 1;
    requireVariance(sample.squares(), df);
    requireBeyondRounding(List.of(sample), df);
    double t = sample.meanAbove(GroupSummary.of(mu)) / (sample.sd() / Math.sqrt(sample.size()));
    TestResult test = TestResult.t(t, df).with(Design.of(Design.Type.ONE_SAMPLE));
    return mu == 0 ? test : test.with(Code.NULL_VALUE.of(Decimals.exact(mu)));
  }

  /** Returns the t test of the differences {@code first[i] − second[i]}. */
  public static TestResult pairedT(double[] first, double[] second) {
    if (first.length != second.length) {
      throw Fault.UNUSABLE_DATA.because(
          "paired samples have %s and %s values: they must be equally long",
          first.length, second.length);
    }
    GroupSummary differences = GroupSummary.EMPTY;
    double largest = 0;
    for (int i = 0; i < first.length; i++) {
      differences = differences.add(first[i] - second[i]);
      largest = Math.max(largest, Math.max(Math.abs(first[i]), Math.abs(second[i])));
    }
    if (differences.sd() <= Math.ulp(largest)) {
      throw Fault.UNUSABLE_DATA.because(
          "the differences have no variance beyond rounding, so there is no error term");
    }
    return oneSampleT(differences, 0).with(Design.of(Design.Type.PAIRED));
  }

  /** Returns Student's t test with a pooled variance; t is positive if the first mean is larger. */
  public static TestResult twoSampleT(GroupSummary first, GroupSummary second) {
    requireObserved(first);
    requireObserved(second);
    double df = designOf(first, second).errorDf();
    double squares = first.squares() + second.squares();
    requireVariance(squares, df);
    requireBeyondRounding(List.of(first, second), df);
    double error = Math.sqrt(squares / df) * Math.sqrt(1 / first.size() + 1 / second.size());
    return TestResult.t(first.meanAbove(second) / error, designOf(first, second));
  }

  /** Returns Welch's t test, with a remark that it is an approximation. */
  public static TestResult welchT(GroupSummary first, GroupSummary second) {
    requireObserved(first);
    requireObserved(second);
    requireVariance(first.squares() + second.squares(), Math.min(first.size(), second.size()) - 1);
    requireBeyondRounding(List.of(first, second), designOf(first, second).errorDf());
    double firstError = first.sd() / Math.sqrt(first.size());
    double secondError = second.sd() / Math.sqrt(second.size());
    double error = Math.hypot(firstError, secondError);
    double df =
        1
            / (Math.pow(firstError / error, 4) / (first.size() - 1)
                + Math.pow(secondError / error, 4) / (second.size() - 1));
    TestResult test =
        TestResult.t(first.meanAbove(second) / error, df)
            .with(Code.WELCH.of())
            .with(designOf(first, second));
    boolean lopsided =
        Math.max(first.size(), second.size()) >= 20 * Math.min(first.size(), second.size());
    return lopsided ? test.with(Code.LOPSIDED.of()) : test;
  }

  /**
   * Returns Student's t test with the larger of the pooled and Welch's standard errors. With
   * unequal groups and a skewed metric, either one alone can be far too small.
   */
  public static TestResult robustT(GroupSummary first, GroupSummary second) {
    TestResult pooled = twoSampleT(first, second);
    double t = welchT(first, second).statistic();
    return Math.abs(t) < Math.abs(pooled.statistic()) ? pooled.withStatistic(t) : pooled;
  }

  private static Design designOf(GroupSummary first, GroupSummary second) {
    return Design.twoSample(first.size(), second.size());
  }

  private static void requireObserved(GroupSummary group) {
    if (group.count() == 0) {
      throw Fault.UNUSABLE_DATA.because("a group has no observations");
    }
    requireFinite(group);
  }

  private static void requireFinite(GroupSummary group) {
    if (!Double.isFinite(group.mean()) || !Double.isFinite(group.squares())) {
      throw Fault.UNUSABLE_DATA.because(
          "a value is NaN, infinite or too large to square: remove it or rescale the data");
    }
  }

  /**
   * Values that are equal but for the last bits, as differences of decimals are, would give a ratio
   * to rounding error.
   */
  private static void requireBeyondRounding(Collection<GroupSummary> groups, double df) {
    double within = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (GroupSummary group : groups) {
      if (group.count() > 0) {
        within += group.squares();
        least = Math.min(least, group.mean());
        most = Math.max(most, group.mean());
      }
    }
    double rounding = Math.max(2 * Math.ulp(Math.max(most, -least)), 1e-9 * (most - least));
    if (Math.sqrt(within / df) <= rounding) {
      throw Fault.UNUSABLE_DATA.because(
          "there is no variance within any group beyond rounding, so there is no error term");
    }
  }

  private static void requireVariance(double squares, double df) {
    if (df < 1) {
      throw Fault.UNUSABLE_DATA.because(
          "there are too few observations to estimate the variance within a group");
    }
    if (squares == 0) {
      throw Fault.UNUSABLE_DATA.because(
          "there is no variance within any group, so there is no error term");
    }
    if (squares < LEAST_SQUARES || Double.isInfinite(squares)) {
      throw Fault.UNUSABLE_DATA.because(
          "the variance is beyond the range of doubles: rescale the data");
    }
  }
}
