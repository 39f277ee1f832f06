package org.pbfj.method;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.pbfj.base.Decimals;
import org.pbfj.numeric.Roots;

/** One test across the width of its prior, or across α for the Pearson prior. */
public final class Robustness {
  /**
   * The result at one value of the parameter.
   *
   * @param value the parameter's value
   * @param result the test under the prior with that value
   */
  public record Point(double value, BayesResult result) {}

  private final Prior.Width width;
  private final Point chosen;
  private final Point maximum;
  private final List<Point> points;

  Robustness(BayesResult result) {
    width = result.prior().width(result.test());
    chosen = new Point(width.value(), result);
    TreeMap<Double, Point> curve = new TreeMap<>();
    for (double value : width.values()) {
      at(value).ifPresent(point -> curve.put(value, point));
    }
    curve.put(chosen.value(), chosen);
    maximum = summit(curve);
    curve.put(maximum.value(), maximum);
    points = List.copyOf(curve.values());
  }

  /** Returns the name of what is varied, such as "rscale". */
  public String parameter() {
    return width.name();
  }

  /** Returns whether its values are spread evenly over their logarithm. */
  public boolean isLogarithmic() {
    return width.logarithmic();
  }

  /** Returns the curve, with the two points below. It ends where the prior becomes improper. */
  public List<Point> points() {
    return points;
  }

  /** Returns the result that was checked. */
  public Point chosen() {
    return chosen;
  }

  /** Returns the point of the curve with the most evidence for H1. */
  public Point maximum() {
    return maximum;
  }

  /**
   * Returns the test under JZS, if the prior is Pearson's and JZS applies. No α comes near its
   * width.
   */
  public Optional<BayesResult> jzs() {
    return chosen.result().prior().alpha().isPresent()
        ? chosen.result().ifApplies(Prior.jzs())
        : Optional.empty();
  }

  @Override
  public String toString() {
    String other = jzs().map(result -> "; under JZS, " + result.bayesFactor()).orElse("");
    String place = parameter() + " = " + Decimals.roughly(maximum.value(), 4);
    return "%s\n  at most %s, at %s%s"
        .formatted(chosen.result(), maximum.result().bayesFactor(), place, other);
  }

  private Optional<Point> at(double value) {
    return chosen
        .result()
        .ifApplies(width.at().apply(value))
        .map(result -> new Point(value, result));
  }

  private Point summit(NavigableMap<Double, Point> curve) {
    Point best = Collections.max(curve.values(), Comparator.comparing(Point::result));
    Double before = curve.lowerKey(best.value());
    Double after = curve.higherKey(best.value());
    if (before == null || after == null || Double.isInfinite(best.result().logBf10())) {
      return best;
    }
    double value =
        Roots.leastOf(at -> -at(at).orElseThrow().result().logBf10(), before, best.value(), after);
    return value == best.value() ? best : at(value).orElseThrow();
  }
}
