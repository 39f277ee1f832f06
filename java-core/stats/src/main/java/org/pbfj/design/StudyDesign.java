package org.pbfj.design;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import org.pbfj.base.Require;
import org.pbfj.method.Pearson;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.TestResult;

/**
 * A study to be analysed with the Pearson Bayes factor, for exact planning without simulation.
 *
 * <pre>StudyDesign.oneWay(3).withThreshold(10).solveN(Effect.cohensF(0.25), 0.8)</pre>
 *
 * @param type the kind of study
 * @param groups the number of equal groups: 1 for one-sample and paired designs
 * @param threshold the Bayes factor, at least 1, that counts as evidence for either hypothesis
 * @param alpha the shape of the prior
 * @param alternative the direction that H1 claims; only a t test has one
 */
public record StudyDesign(
    Type type, int groups, double threshold, double alpha, Alternative alternative)
    implements Serializable {
  /** The threshold of a new design. */
  public static final double DEFAULT_THRESHOLD = 10;

  /** The largest n that is planned for. */
  public static final long MAX_N = 1_000_000_000_000_000L;

  /** The kinds of study. */
  public enum Type {
    ONE_WAY,
    TWO_SAMPLE,
    ONE_SAMPLE,
    PAIRED;

    /** Returns the type named "one.way", "two.sample", "one.sample" or "paired". */
    public static Type fromLabel(String label) {
      return Require.oneOf("type", label, values(), Type::label);
    }

    /** Returns the name that R uses. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }
  }

  /** Refuses a design that cannot be. */
  public StudyDesign {
    if (type == Type.ONE_WAY) {
      Require.whole("groups", groups, 2);
      TestResult.f(0, 1, 1).requireSupports(alternative);
    } else if (groups != groupsOfTTest(type)) {
      throw Require.refusal(
          "groups", groups, groupsOfTTest(type) + " for a " + type.label() + " t test");
    }
    Require.between("bf", threshold, 1, 1e300);
    Require.above("alpha", alpha, -1);
  }

  /** Returns a one-way ANOVA of equal groups, which takes Cohen's f or τ. */
  public static StudyDesign oneWay(int groups) {
    return withDefaults(Type.ONE_WAY, groups);
  }

  /** Returns a t test of two equal groups, which takes Cohen's d. */
  public static StudyDesign twoSampleT() {
    return withDefaults(Type.TWO_SAMPLE, 2);
  }

  /** Returns a one-sample t test, which takes Cohen's d. */
  public static StudyDesign oneSampleT() {
    return withDefaults(Type.ONE_SAMPLE, 1);
  }

  /** Returns a paired t test, which takes Cohen's d of the differences. */
  public static StudyDesign pairedT() {
    return withDefaults(Type.PAIRED, 1);
  }

  /** Returns the design with another threshold. */
  public StudyDesign withThreshold(double threshold) {
    return new StudyDesign(type, groups, threshold, alpha, alternative);
  }

  /** Returns the design with another α. */
  public StudyDesign withAlpha(double alpha) {
    return new StudyDesign(type, groups, threshold, alpha, alternative);
  }

  /** Returns the design with another alternative. */
  public StudyDesign withAlternative(Alternative alternative) {
    return new StudyDesign(type, groups, threshold, alpha, alternative);
  }

  /** Returns the design as analysed under another prior. */
  public Planner under(Prior prior) {
    return new Planner(this, prior);
  }

  /** Returns the least n for which the prior is proper. */
  public long leastN() {
    return (long) Math.floor(2 * (alpha + 1) / groups) + 2;
  }

  /** Returns the exact chances with n observations in each group. */
  public StudyPlan plan(long n, Effect effect) {
    return ofThis(planner().plan(n, effect));
  }

  /**
   * Returns the plan with the smallest n that reaches the power; empty if none to {@link #MAX_N}
   * does.
   */
  public Optional<StudyPlan> solveN(Effect effect, double power) {
    return planner().solveN(effect, power).map(this::ofThis);
  }

  /** Returns the plan with the smallest effect that reaches the power; empty if none does. */
  public Optional<StudyPlan> solveEffect(long n, Effect.Kind kind, double power) {
    return planner().solveEffect(n, kind, power).map(this::ofThis);
  }

  @Override
  public String toString() {
    return planner().toString();
  }

  private Planner planner() {
    return under(Prior.pearson(alpha));
  }

  private StudyPlan ofThis(Planner.Plan plan) {
    return new StudyPlan(this, plan.n(), plan.effect(), plan.underH0(), plan.underH1());
  }

  private static int groupsOfTTest(Type type) {
    return type == Type.TWO_SAMPLE ? 2 : 1;
  }

  private static StudyDesign withDefaults(Type type, int groups) {
    return new StudyDesign(
        type, groups, DEFAULT_THRESHOLD, Pearson.DEFAULT_ALPHA, Alternative.TWO_SIDED);
  }
}
