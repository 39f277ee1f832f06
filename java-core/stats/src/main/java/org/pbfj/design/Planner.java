package org.pbfj.design;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Pearson;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.Code;
import org.pbfj.model.Design;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Roots;

/** A {@link StudyDesign} to be analysed under any prior, for exact planning without simulation. */
public final class Planner implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * What a study of a given size can be expected to show.
   *
   * @param planner the design, threshold and prior
   * @param n the observations in each group, or the pairs
   * @param effect the effect under H1
   * @param underH0 the chances when there is no effect
   * @param underH1 the chances when there is this effect
   */
  public record Plan(Planner planner, long n, Effect effect, Chances underH0, Chances underH1)
      implements Serializable {
    /** Returns the chance of evidence for H1 when H1 is true. */
    public double power() {
      return underH1.forH1();
    }

    /** Returns what the study's results will warn of; usually nothing. */
    public List<String> notes() {
      List<String> notes = new ArrayList<>(planner.resultAtZero((double) n).notes());
      if (effect.size() != 0 && underH1.forH0() > underH1.forH1()) {
        notes.add(Code.MISLEADING_PLAN.of().words());
      }
      return List.copyOf(notes);
    }

    @Override
    public String toString() {
      return planner + ", n = " + n + ", " + effect + ": power = " + Decimals.fixed(power(), 3);
    }
  }

  private final StudyDesign design;
  private final Prior prior;

  Planner(StudyDesign design, Prior prior) {
    this.design = design.withAlpha(prior.alpha().orElse(Pearson.DEFAULT_ALPHA));
    this.prior = prior;
  }

  /** Returns the kind of study, its threshold and its direction. */
  public StudyDesign design() {
    return design;
  }

  /** Returns the prior, which replaces the design's α. */
  public Prior prior() {
    return prior;
  }

  /** Returns the least n that can be planned for. */
  public long leastN() {
    return prior.alpha().isPresent() ? design.leastN() : 2;
  }

  /** Returns the exact chances with n observations in each group. */
  public Plan plan(long n, Effect effect) {
    requireFits(effect.kind());
    Outcomes outcomes = outcomes(n);
    return new Plan(
        this, n, effect, outcomes.chances(new Effect(effect.kind(), 0)), outcomes.chances(effect));
  }

  /** Returns the plan with the smallest n that reaches the power; empty if none does. */
  public Optional<Plan> solveN(Effect effect, double power) {
    requireFits(effect.kind());
    Require.properProbability("power", power);
    return SampleSizeSearch.smallest(
            n -> outcomes(n).forH1(effect), power, leastN(), StudyDesign.MAX_N)
        .map(n -> plan(n, effect));
  }

  /**
   * Returns the plan with the smallest effect that reaches the power, on the side that H1 favours;
   * empty if none does.
   */
  public Optional<Plan> solveEffect(long n, Effect.Kind kind, double power) {
    requireFits(kind);
    Require.properProbability("power", power);
    Outcomes outcomes = outcomes(n);
    double sign = kind == Effect.Kind.D ? outcomes.favouredSign() : 1;
    DoubleUnaryOperator shortfall = size -> outcomes.forH1(new Effect(kind, sign * size)) - power;
    double largest = 1e100;
    if (shortfall.applyAsDouble(largest) < 0) {
      return Optional.empty();
    }
    double size =
        shortfall.applyAsDouble(0) >= 0
            ? 0
            : Math.exp(
                Roots.ofIncreasing(
                    logSize -> shortfall.applyAsDouble(Math.min(largest, Math.exp(logSize))), 0));
    return Optional.of(plan(n, new Effect(kind, sign * size + 0.0)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Planner that && design.equals(that.design) && prior.equals(that.prior);
  }

  @Override
  public int hashCode() {
    return Objects.hash(design, prior);
  }

  @Override
  public String toString() {
    String name =
        design.type() == StudyDesign.Type.ONE_WAY
            ? "one-way ANOVA of " + design.groups() + " groups"
            : design.type().label().replace('.', '-') + " t test";
    return name
        + " (threshold = "
        + Decimals.exact(design.threshold())
        + (prior.alpha().isPresent()
            ? ", alpha = " + Decimals.exact(design.alpha())
            : ", prior = " + prior)
        + (design.alternative() == Alternative.TWO_SIDED
            ? ""
            : ", alternative = " + design.alternative().label())
        + ")";
  }

  BayesResult resultAtZero(double n) {
    Design.Type type = Design.Type.fromLabel(design.type().label());
    double df = design.groups() * (n - 1);
    TestResult test =
        type == Design.Type.ONE_WAY
            ? TestResult.f(0, design.groups() - 1, df)
            : TestResult.t(0, df);
    return BayesResult.of(
        test.with(new Design(type, n, type == Design.Type.TWO_SAMPLE ? n : Double.NaN)),
        Hypotheses.of(prior).withAlternative(design.alternative()));
  }

  private Outcomes outcomes(long n) {
    Require.between("n", (double) n, (double) leastN(), (double) StudyDesign.MAX_N);
    return new Outcomes(this, (double) n);
  }

  private void requireFits(Effect.Kind kind) {
    boolean oneWay = design.type() == StudyDesign.Type.ONE_WAY;
    if ((kind == Effect.Kind.D) == oneWay) {
      throw Fault.DOES_NOT_APPLY.because(
          oneWay
              ? "Cohen's d belongs to a t test: a one-way design takes Cohen's f or tau"
              : "a t test takes Cohen's d, not " + kind.label());
    }
  }
}
