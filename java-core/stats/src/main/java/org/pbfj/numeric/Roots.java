package org.pbfj.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Roots and minima. */
public final class Roots {
  private Roots() {}

  /**
   * Returns where a function that is at most 0 at 0 first rises to 0, or infinity if not by {@code
   * reach}.
   */
  public static double within(DoubleUnaryOperator function, double reach) {
    for (double near = 0, far; near < reach; near = far) {
      far = Math.min(reach, Math.max(1, 2 * near));
      if (function.applyAsDouble(far) >= 0) {
        return new BrentSolver(1e-13, 1e-13, 0).solve(10_000, function::applyAsDouble, near, far);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns where a function that falls and then rises is least, looking outwards from {@code
   * start}.
   */
  public static double leastOf(
      DoubleUnaryOperator function, double low, double start, double high) {
    return new BrentOptimizer(1e-8, 1e-9 * (high - low))
        .optimize(
            new MaxEval(1000),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(low, high, start))
        .getPoint();
  }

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
