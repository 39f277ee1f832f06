package org.pbfj.numeric;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A polynomial that stands in for a costly, smooth function on 0 to 1. */
public final class Chebyshev {
  private static final double[][][] RULES = {cosines(10), cosines(18), cosines(40)};

  private Chebyshev() {}

  /** Returns the first polynomial whose last two coefficients are within the tolerance, if any. */
  public static Optional<DoubleUnaryOperator> fit(DoubleUnaryOperator function, double tolerance) {
    for (double[][] cosines : RULES) {
      int nodes = cosines.length;
      double[] coefficients = new double[nodes];
      for (int node = 0; node < nodes; node++) {
        double value = 2 * function.applyAsDouble((1 + cosines[node][1]) / 2) / nodes;
        for (int order = 0; order < nodes; order++) {
          coefficients[order] += value * cosines[node][order];
        }
      }
      if (Math.abs(coefficients[nodes - 1]) + Math.abs(coefficients[nodes - 2]) < tolerance) {
        return Optional.of(at -> sum(coefficients, 2 * at - 1));
      }
    }
    return Optional.empty();
  }

  private static double[][] cosines(int nodes) {
    double[][] cosines = new double[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      for (int order = 0; order < nodes; order++) {
        cosines[node][order] = StrictMath.cos(Math.PI * order * (node + 0.5) / nodes);
      }
    }
    return cosines;
  }

  /** Clenshaw's recurrence. */
  private static double sum(double[] coefficients, double x) {
    double next = 0;
    double afterNext = 0;
    for (int order = coefficients.length - 1; order > 0; order--) {
      double here = 2 * x * next + (coefficients[order] - afterNext);
      afterNext = next;
      next = here;
    }
    return x * next - afterNext + coefficients[0] / 2;
  }
}
