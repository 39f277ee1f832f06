package org.pbfj.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Root finding on the whole real line. */
public final class Roots {
  private Roots() {}

  /** Returns where an increasing function crosses zero, or an infinity if it never does. */
  public static double ofIncreasing(DoubleUnaryOperator function, double guess) {
    double direction = function.applyAsDouble(guess) < 0 ? 1 : -1;
    double near = guess;
    for (double step = direction; Double.isFinite(near + step); step *= 2) {
      double far = near + step;
      if (function.applyAsDouble(far) * direction >= 0) {
        return new BrentSolver(1e-15, 1e-15, 0)
            .solve(10_000, function::applyAsDouble, Math.min(near, far), Math.max(near, far));
      }
      near = far;
    }
    return direction * Double.POSITIVE_INFINITY;
  }
}
