package org.pbfj.numeric;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * The one quadrature: a trapezoid rule over the real line, on the logarithm of the integrand.
 *
 * <p>It lays a grid over the peaks, walks outwards until each tail is negligible or geometric, then
 * halves the step, dropping negligible ends, until every peak is resolved and the rule agrees with
 * that of twice the step. Commons Math's integrators work on the linear scale, where these
 * integrands overflow.
 */
public final class Quadrature {
  /**
   * This tolerance is for analytic integrands, whose error is far below the square of the gap
   * between two rules.
   */
  public static final double ANALYTIC = 2e-4;

  /**
   * This tolerance is for integrands of unknown smoothness, whose error may be as large as that
   * gap.
   */
  public static final double STRICT = 1e-10;

  private static final double FIRST_STEP = 0.28;
  private static final double NEGLIGIBLE_DROP = 27;
  private static final double SHOULDER_DROP = 22;
  private static final double TAIL_ERROR = 1e-11;
  private static final double ROUNDING = 1e-15;

  /**
   * The second difference of a peak whose standard deviation is 1.6 steps. At the first step, that
   * alone holds the error of a log-gamma peak to 2e-10, even where two rules agree by chance.
   */
  private static final double RESOLVED_BEND = 0.4;

  private static final int MAX_NODES = 1 << 20;
  private static final int MAX_HALVINGS = 45;

  private final DoubleUnaryOperator logIntegrand;
  private double[] heights = new double[128];
  private int first = 24;
  private int last = first - 1;
  private double start;
  private double step = FIRST_STEP;
  private double top = Double.NEGATIVE_INFINITY;

  private Quadrature(DoubleUnaryOperator logIntegrand, double start) {
    this.logIntegrand = logIntegrand;
    this.start = start;
  }

  /**
   * Returns the logarithm of the integral of exp(logIntegrand), which may rise to at most one
   * further peak outside {@code from} to {@code to}.
   *
   * @throws ArithmeticException if the rule does not converge
   */
  public static double logIntegral(
      DoubleUnaryOperator logIntegrand, double from, double to, double tolerance) {
    Quadrature grid = new Quadrature(logIntegrand, from);
    grid.cover(to);
    for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
      OptionalDouble estimate =
          grid.trimAndCheckPeaks() ? grid.sum(tolerance) : OptionalDouble.empty();
      if (estimate.isPresent()) {
        return estimate.getAsDouble();
      }
      grid.halve();
    }
    throw failure("its peak is too narrow");
  }

  private void cover(double to) {
    while (last - first < 3 || position(last) < to) {
      append();
    }
    if (top == Double.NEGATIVE_INFINITY) {
      throw failure("the integrand is zero wherever it was tried");
    }
    while (!tailIsKnown(first, 1)) {
      prepend();
    }
    while (!tailIsKnown(last, -1)) {
      append();
    }
  }

  private void append() {
    if (last + 1 == heights.length) {
      heights = Arrays.copyOf(heights, checkedSize(2 * heights.length));
    }
    last++;
    heights[last] = height(position(last));
  }

  private void prepend() {
    if (first == 0) {
      double[] wider = new double[checkedSize(2 * heights.length)];
      System.arraycopy(heights, 0, wider, heights.length, heights.length);
      first += heights.length;
      last += heights.length;
      heights = wider;
    }
    start -= step;
    heights[--first] = height(start);
  }

  private double position(int node) {
    return start + (node - first) * step;
  }

  private double height(double position) {
    double height = logIntegrand.applyAsDouble(position);
    if (!(height < Double.POSITIVE_INFINITY)) {
      throw failure("the integrand is not a finite number");
    }
    if (height > top) {
      top = height;
    }
    return height;
  }

  /**
   * Whether what lies beyond an end is negligible, or so straight in logs that it can be summed.
   */
  private boolean tailIsKnown(int end, int inward) {
    if (tailIsNegligible(end, inward)) {
      return true;
    }
    double fall = heights[end + inward] - heights[end];
    double bend = Math.abs(bend(end + inward));
    if (!(fall > 0 && bend < 1e-4)) {
      return false;
    }
    // Two bends, because one alone vanishes at a point of inflection.
    double doubt = bend + Math.abs(bend(end + 2 * inward)) + ROUNDING * Math.abs(heights[end]);
    return Exponential.of(heights[end] - top) * doubt < TAIL_ERROR * fall * step;
  }

  private boolean tailIsNegligible(int end, int inward) {
    double drop = top - heights[end];
    if (drop < NEGLIGIBLE_DROP) {
      return false;
    }
    double fall = heights[end + inward] - heights[end];
    return drop == Double.POSITIVE_INFINITY
        || fall > 0.1
        || (fall > 0 && drop + Math.log(fall) > NEGLIGIBLE_DROP);
  }

  private double bend(int node) {
    return (heights[node] - heights[node - 1]) + (heights[node] - heights[node + 1]);
  }

  /** Drops negligible ends, and tells whether every peak that matters spans enough nodes. */
  private boolean trimAndCheckPeaks() {
    double noise = noise();
    double floor = top - NEGLIGIBLE_DROP - noise;
    int lowest = tailIsNegligible(first, 1) ? last : first;
    int highest = tailIsNegligible(last, -1) ? first : last;
    boolean resolved = true;
    for (int i = first + 1; i < last; i++) {
      double reach = heights[i];
      double bend = bend(i);
      boolean sharp = bend > RESOLVED_BEND + noise;
      if (reach >= heights[i - 1] && reach >= heights[i + 1]) {
        // A narrow peak may hide beside this node, higher by at most the bend.
        reach += bend;
        resolved &= !(sharp && reach >= floor);
      } else if (sharp) {
        // A shoulder errs as a normal curve of its height and bend would: by exp(−2π² / bend).
        resolved &= top - reach + 2 * Math.PI * Math.PI / (bend - noise) > SHOULDER_DROP;
      }
      if (reach >= floor) {
        lowest = Math.min(lowest, i - 1);
        highest = Math.max(highest, i + 1);
      }
    }
    start = position(lowest);
    first = lowest;
    last = highest;
    return resolved;
  }

  /** The integral, unless the even and the odd nodes disagree about it. */
  private OptionalDouble sum(double tolerance) {
    double total = 0;
    double alternating = 0;
    for (int i = first; i <= last; i++) {
      double weight = Exponential.of(heights[i] - top);
      total += weight;
      alternating = weight - alternating;
    }
    total += tail(first, 1, 1) + tail(last, -1, 1);
    alternating += tail(last, -1, -1) + tail(first, 1, -1) * ((last - first) % 2 == 0 ? 1 : -1);
    return Math.abs(alternating) <= (tolerance + noise()) * total
        ? OptionalDouble.of(top + Math.log(total * step))
        : OptionalDouble.empty();
  }

  /** The geometric series beyond an end, with all terms positive or (sign −1) alternating. */
  private double tail(int end, int inward, int sign) {
    double fall = heights[end + inward] - heights[end];
    if (!(fall > 0) || tailIsNegligible(end, inward)) {
      return 0;
    }
    return sign * Math.exp(heights[end] - top) / (Math.expm1(fall) + (1 - sign));
  }

  /** Returns what rounding leaves uncertain in heights as large as the top. */
  private double noise() {
    return 100 * ROUNDING * Math.abs(top);
  }

  private void halve() {
    double[] finer = new double[checkedSize(2 * (last - first) + 1)];
    step /= 2;
    for (int i = 0; i < finer.length; i++) {
      finer[i] = i % 2 == 0 ? heights[first + i / 2] : height(start + i * step);
    }
    heights = finer;
    first = 0;
    last = finer.length - 1;
  }

  private static int checkedSize(int nodes) {
    if (nodes > MAX_NODES) {
      throw failure("it diverges, or the prior is too flat or not smooth");
    }
    return nodes;
  }

  private static ArithmeticException failure(String cause) {
    return new ArithmeticException("the integral over the prior did not converge: " + cause);
  }
}
