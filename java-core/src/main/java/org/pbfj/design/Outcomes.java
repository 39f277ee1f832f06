package org.pbfj.design;

import org.pbfj.model.Alternative;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.Noncentral;

/** The chances of a design of one size: tails of F or t beyond the critical points. */
final class Outcomes {
  private final StudyDesign design;
  private final double n;
  private final double df1;
  private final double df2;

  Outcomes(StudyDesign design, double n) {
    this.design = design;
    this.n = n;
    df1 = Math.max(1, design.groups() - 1);
    df2 = design.groups() * (n - 1);
  }

  Chances chances(Effect effect) {
    double forH1 = forH1(effect);
    double forH0 = tail(-Math.log(design.threshold()), effect, false);
    return new Chances(forH1, forH0, design.threshold() == 1 ? 0 : Math.max(0, 1 - forH1 - forH0));
  }

  double forH1(Effect effect) {
    return tail(Math.log(design.threshold()), effect, true);
  }

  /** The chance of a log BF₁₀ above, or below, the given one. */
  private double tail(double logBf10, Effect effect, boolean upper) {
    if (design.alternative() != Alternative.TWO_SIDED) {
      double point = CriticalValues.signedLogInflation(logBf10, df2, design.alpha());
      double shift = design.alternative() == Alternative.GREATER ? shift(effect) : -shift(effect);
      double above =
          point == Double.NEGATIVE_INFINITY ? 1 : Noncentral.upperTailOfT(point, df2, shift);
      return upper ? above : 1 - above;
    }
    double point = CriticalValues.logInflation(logBf10, df1, df2, design.alpha());
    if (point <= 0) {
      return upper ? 1 : 0;
    }
    if (effect.kind() == Effect.Kind.TAU) { // F is (1 + nτ) times a central F
      double logOdds = point + Logs.log1mExp(-point) - Math.log1p(n * effect.size());
      return Noncentral.tailOfF(Logs.log1pExp(logOdds), df1, df2, 0, upper);
    }
    double shift = shift(effect);
    return Noncentral.tailOfF(point, df1, df2, shift * shift, upper);
  }

  /** The noncentrality of t, which is the root of that of F. */
  private double shift(Effect effect) {
    return effect.size()
        * Math.sqrt(effect.kind() == Effect.Kind.F ? n * design.groups() : n / design.groups());
  }
}
