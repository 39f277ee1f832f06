package org.pbfj.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;

/**
 * The integral of exp(curve) between two bounds, and its quantiles. {@link Quadrature} needs the
 * whole line; this rule serves priors that are cut down to an interval.
 *
 * <p>It lays knots that are close near each feature, closes in on every peak among them, and then
 * halves each panel that matters until Clenshaw and Curtis's rules of 9 and 17 points agree.
 */
public final class Panels {
  /** A place where the curve may peak or bend, and the distance over which it does. */
  public record Feature(double centre, double width) {}

  private static final int INTERVALS = 16;
  private static final double[] NODES = new double[INTERVALS + 1];
  private static final double[] FINE = weights(INTERVALS);
  private static final double[] COARSE = weights(INTERVALS / 2);

  /**
   * The coarse rule may err by this much. The fine one, which is used, errs by about its square.
   */
  private static final double TOLERANCE = 2e-7;

  private static final double NEGLIGIBLE_DROP = 27;
  private static final double RESOLVED_DROP = 4;
  private static final double ROUNDING = 1e-14;
  private static final double REACH = 60;
  private static final int MAX_PANELS = 5000;

  static {
    for (int i = 0; i <= INTERVALS; i++) {
      NODES[i] = (1 - StrictMath.cos(Math.PI * i / INTERVALS)) / 2;
    }
  }

  private record Knot(double at, double height) {}

  /** The mass and its doubt are in units of exp(top). */
  private record Panel(Knot from, Knot middle, Knot to, double mass, double doubt) {}

  private final DoubleUnaryOperator curve;
  private final List<Panel> panels = new ArrayList<>();
  private double top = Double.NEGATIVE_INFINITY;
  private double total;

  private Panels(DoubleUnaryOperator curve) {
    this.curve = curve;
  }

  /**
   * Integrates from {@code low} to {@code high}. An infinite bound needs a curve that falls at
   * least exponentially beyond its features.
   *
   * @throws ArithmeticException if the rule does not converge
   */
  public static Panels of(
      DoubleUnaryOperator curve, double low, double high, List<Feature> features) {
    double limit = 0;
    for (Feature feature : features) {
      limit = Math.max(limit, REACH * (Math.abs(feature.centre()) + feature.width()));
    }
    double from = Double.isInfinite(low) ? Math.min(high, 0) - limit : low;
    double to = Double.isInfinite(high) ? Math.max(low, 0) + limit : high;
    Panels integral = new Panels(curve);
    List<Knot> knots = integral.lay(from, to, features);
    integral.resolvePeaks(knots);
    integral.sum(knots);
    return integral;
  }

  /** Returns the logarithm of the integral. */
  public double logMass() {
    return top + Math.log(total);
  }

  /** Gives each point of the rule with its share of the integral, for averages over the curve. */
  public void forEachNode(BiConsumer<Double, Double> action) {
    for (Panel panel : panels) {
      double width = panel.to().at() - panel.from().at();
      for (int i = 0; i <= INTERVALS; i++) {
        double at = panel.from().at() + width * NODES[i];
        action.accept(at, FINE[i] * width * Exponential.of(height(at) - top) / total);
      }
    }
  }

  /** Returns the point below which the given share of the integral lies. */
  public double quantile(double share) {
    double rest = share * total;
    int index = 0;
    for (; index < panels.size() - 1 && rest > panels.get(index).mass(); index++) {
      rest -= panels.get(index).mass();
    }
    Panel panel = panels.get(index);
    double low = panel.from().at();
    double high = panel.to().at();
    double settled = 1e-7 * (high - low);
    double at = low + (high - low) * Math.min(1, rest / panel.mass());
    for (int tries = 0; tries < 200; tries++) { // Newton's rule, kept within a bracket
      Knot knot = knot(at);
      double excess = panel(panel.from(), knot).mass() - rest;
      low = excess < 0 ? at : low;
      high = excess < 0 ? high : at;
      double step = excess / Math.exp(knot.height() - top);
      if (Math.abs(step) <= settled || high - low <= 1e-4 * settled) {
        return Math.abs(step) <= settled ? at - step : at;
      }
      at = at - step > low && at - step < high ? at - step : (low + high) / 2;
    }
    throw failure("a quantile was not found");
  }

  private List<Knot> lay(double from, double to, List<Feature> features) {
    List<Knot> knots = new ArrayList<>();
    for (double at = from; at < to; ) {
      knots.add(knot(at));
      double next = to;
      for (Feature feature : features) {
        double ahead = feature.centre() - at;
        double near = 2.5 * feature.width();
        next =
            Math.min(
                next,
                ahead <= 0
                    ? at + Math.max(near, -ahead)
                    : ahead <= 1.2 * near ? feature.centre() : at + Math.max(near, 0.6 * ahead));
      }
      if (!(next > at) || knots.size() > MAX_PANELS) {
        throw failure("its peak is too narrow");
      }
      at = next;
    }
    knots.add(knot(to));
    return knots;
  }

  /**
   * A peak can lie far above the knots on either side, as where the prior and the data conflict.
   */
  private void resolvePeaks(List<Knot> knots) {
    for (int i = 0; i < knots.size(); i++) {
      Knot here = knots.get(i);
      Knot before = knots.get(Math.max(0, i - 1));
      Knot after = knots.get(Math.min(knots.size() - 1, i + 1));
      Knot lower = before.height() < after.height() ? before : after;
      boolean steep = here.height() - lower.height() > RESOLVED_DROP + noise(here.height());
      if (steep && here.height() >= Math.max(before.height(), after.height())) {
        double between = (here.at() + lower.at()) / 2;
        if (between == here.at() || between == lower.at() || knots.size() > MAX_PANELS) {
          throw failure("its peak is too narrow");
        }
        knots.add(lower.at() < here.at() ? i : i + 1, knot(between));
        i--;
      }
    }
    for (Knot knot : knots) {
      top = Math.max(top, knot.height());
    }
    if (!(noise(top) < 0.01)) {
      throw failure("the integrand is beyond the precision of doubles");
    }
  }

  private void sum(List<Knot> knots) {
    double least = Double.NEGATIVE_INFINITY;
    double[] logWidths = new double[knots.size()];
    for (int i = 1; i < knots.size(); i++) {
      logWidths[i] = Math.log(knots.get(i).at() - knots.get(i - 1).at());
      double floor = Math.min(knots.get(i - 1).height(), knots.get(i).height());
      least = Math.max(least, floor + logWidths[i]);
    }
    for (int i = 1; i < knots.size(); i++) {
      double ceiling = Math.max(knots.get(i - 1).height(), knots.get(i).height());
      if (ceiling + logWidths[i] > least - NEGLIGIBLE_DROP) {
        panels.add(panel(knots.get(i - 1), knots.get(i)));
      }
    }
    total = totalOfPanels();
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      // A panel that is not yet resolved may err by all its doubt, so less is allowed it.
      double share = panel.doubt() < 1e-3 * panel.mass() ? TOLERANCE : 1e-4 * TOLERANCE;
      if (panel.doubt() > (share + noise(top)) * total) {
        if (panels.size() > MAX_PANELS) {
          throw failure("the integrand is not smooth");
        }
        panels.set(i, panel(panel.middle(), panel.to()));
        panels.add(i--, panel(panel.from(), panel.middle()));
        total = totalOfPanels();
      }
    }
    if (!(total > 0 && total < Double.POSITIVE_INFINITY)) {
      throw failure("the integrand is not a finite number");
    }
  }

  private double totalOfPanels() {
    double sum = 0;
    for (Panel panel : panels) {
      sum += panel.mass();
    }
    return sum;
  }

  private Panel panel(Knot from, Knot to) {
    double width = to.at() - from.at();
    Knot middle = knot(from.at() + width / 2);
    double fine = 0;
    double coarse = 0;
    for (int i = 0; i <= INTERVALS; i++) {
      double height =
          i % (INTERVALS / 2) != 0
              ? height(from.at() + width * NODES[i])
              : (i == 0 ? from : i == INTERVALS ? to : middle).height();
      double value = Exponential.of(height - top);
      fine += FINE[i] * value;
      coarse += i % 2 == 0 ? COARSE[i / 2] * value : 0;
    }
    return new Panel(from, middle, to, fine * width, Math.abs(fine - coarse) * width);
  }

  private Knot knot(double at) {
    return new Knot(at, height(at));
  }

  private double height(double at) {
    double height = curve.applyAsDouble(at);
    if (!(height < Double.POSITIVE_INFINITY)) {
      throw failure("the integrand is not a finite number");
    }
    return height;
  }

  private static double noise(double height) {
    return ROUNDING * Math.abs(height);
  }

  /** Clenshaw and Curtis's weights on 0 to 1. */
  private static double[] weights(int intervals) {
    double[] weights = new double[intervals + 1];
    for (int i = 0; i <= intervals; i++) {
      double sum = 1;
      for (int j = 1; j <= intervals / 2; j++) {
        double cosine = StrictMath.cos(2 * Math.PI * i * j / intervals);
        sum -= (j == intervals / 2 ? 1 : 2) * cosine / (4.0 * j * j - 1);
      }
      weights[i] = sum / intervals / (i % intervals == 0 ? 2 : 1);
    }
    return weights;
  }

  private static ArithmeticException failure(String cause) {
    return new ArithmeticException("the integral over the effect did not converge: " + cause);
  }
}
