package org.pbfj.numeric;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A polynomial that stands in for a costly, smooth function on 0 to 1. */
public final class Chebyshev {
  private static final int NODES = 14;
  private static final double[][] COSINES = new double[NODES][NODES];

  static {
    for (int order = 0; order < NODES; order++) {
      for (int node = 0; node < NODES; node++) {
        COSINES[order][node] = StrictMath.cos(Math.PI * order * (node + 0.5) / NODES);
      }
    }
  }

  private Chebyshev() {}

  /** Returns the polynomial, unless its last two coefficients exceed the tolerance. */
  public static Optional<DoubleUnaryOperator> fit(DoubleUnaryOperator function, double tolerance) {
    double[] coefficients = new double[NODES];
    for (int node = 0; node < NODES; node++) {
      double value = function.applyAsDouble((1 + COSINES[1][node]) / 2);
      for (int order = 0; order < NODES; order++) {
        coefficients[order] += 2 * value * COSINES[order][node] / NODES;
      }
    }
    return Math.abs(coefficients[NODES - 1]) + Math.abs(coefficients[NODES - 2]) < tolerance
        ? Optional.of(at -> sum(coefficients, 2 * at - 1))
        : Optional.empty();
  }

  /** Clenshaw's recurrence. */
  private static double sum(double[] coefficients, double x) {
    double next = 0;
    double afterNext = 0;
    for (int order = NODES - 1; order > 0; order--) {
      double here = 2 * x * next + (coefficients[order] - afterNext);
      afterNext = next;
      next = here;
    }
    return x * next - afterNext + coefficients[0] / 2;
  }
}
