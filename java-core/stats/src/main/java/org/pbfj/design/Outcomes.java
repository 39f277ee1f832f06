package org.pbfj.design;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.Alternative;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.Noncentral;

/** The chances of a design of one size: tails of F or t beyond the critical points. */
final class Outcomes {
  private final StudyDesign design;
  private final double n;
  private final double df1;
  private final double df2;

  /** Null under the Pearson prior, whose critical points have closed forms. */
  private final @Nullable Crossings crossings;

  private final Map<Double, double[]> found = new HashMap<>();

  Outcomes(Planner planner, double n) {
    design = planner.design();
    this.n = n;
    df1 = Math.max(1, design.groups() - 1);
    df2 = design.groups() * (n - 1);
    crossings = planner.prior().alpha().isPresent() ? null : new Crossings(planner.resultAtZero(n));
  }

  Chances chances(Effect effect) {
    double forH1 = forH1(effect);
    double forH0 = tail(-Math.log(design.threshold()), effect, false);
    return new Chances(forH1, forH0, design.threshold() == 1 ? 0 : Math.max(0, 1 - forH1 - forH0));
  }

  double forH1(Effect effect) {
    return tail(Math.log(design.threshold()), effect, true);
  }

  double favouredSign() {
    return crossings != null
        ? crossings.favouredSign()
        : design.alternative() == Alternative.LESS ? -1 : 1;
  }

  /** The chance of a log BF₁₀ above, or below, the given one. */
  private double tail(double logBf10, Effect effect, boolean upper) {
    double[] ends = found.computeIfAbsent(logBf10, this::below);
    if (crossings == null ? design.alternative() != Alternative.TWO_SIDED : crossings.isSigned()) {
      double outside = above(ends[1], shift(effect)) + above(-ends[0], -shift(effect));
      return Math.max(0, Math.min(1, upper ? outside : 1 - outside));
    }
    double point = ends[1];
    if (point <= 0 || Double.isInfinite(point)) {
      return upper == (point <= 0) ? 1 : 0;
    }
    if (effect.kind() == Effect.Kind.TAU) { // F is (1 + nτ) times a central F
      double logOdds = point + Logs.log1mExp(-point) - Math.log1p(n * effect.size());
      return Noncentral.tailOfF(Logs.log1pExp(logOdds), df1, df2, 0, upper);
    }
    double shift = shift(effect);
    return Noncentral.tailOfF(point, df1, df2, shift * shift, upper);
  }

  /** Works like {@link Crossings#below}. */
  private double[] below(double logBf10) {
    if (crossings != null) {
      return crossings.below(logBf10);
    }
    if (design.alternative() == Alternative.TWO_SIDED) {
      double point = CriticalValues.logInflation(logBf10, df1, df2, design.alpha());
      return new double[] {-point, point};
    }
    double point = CriticalValues.signedLogInflation(logBf10, df2, design.alpha());
    return design.alternative() == Alternative.GREATER
        ? new double[] {Double.NEGATIVE_INFINITY, point}
        : new double[] {-point, Double.POSITIVE_INFINITY};
  }

  private double above(double point, double shift) {
    return Double.isInfinite(point)
        ? (point < 0 ? 1 : 0)
        : Noncentral.upperTailOfT(point, df2, shift);
  }

  /** The noncentrality of t, which is the root of that of F. */
  private double shift(Effect effect) {
    return effect.size()
        * Math.sqrt(effect.kind() == Effect.Kind.F ? n * design.groups() : n / design.groups());
  }
}
