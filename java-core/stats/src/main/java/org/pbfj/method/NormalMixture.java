package org.pbfj.method;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.pbfj.numeric.Exponential;
import org.pbfj.numeric.Panels;

/**
 * The likelihood of the mean effect, averaged over τ: a normal curve for each node of an even grid
 * on log τ. A mean of NaN stands for each node's own best one.
 */
final class NormalMixture {
  private static final double UNDERFLOW = 36;
  private static final int INTERPOLATED = 8;

  private final double from;
  private final double step;
  private final double[] logWeights;
  private final double[] means;
  private final double[] precisions;

  NormalMixture(double from, double step, int count) {
    this.from = from;
    this.step = step;
    logWeights = new double[count];
    means = new double[count];
    precisions = new double[count];
  }

  void set(int node, double logWeight, double mean, double precision) {
    logWeights[node] = logWeight;
    means[node] = mean;
    precisions[node] = precision;
  }

  double step() {
    return step;
  }

  double logTau(int node) {
    return from + node * step;
  }

  double logAt(double mean) {
    double top = logTerm(highest(mean), mean);
    double sum = 0;
    for (int node = 0; node < means.length; node++) {
      double below = logTerm(node, mean) - top;
      sum += below > -UNDERFLOW ? Exponential.of(below) : 0;
    }
    return top + Math.log(sum);
  }

  /** Returns the estimate of the mean and its standard error at the likeliest τ. */
  Panels.Feature feature() {
    int node = highest(Double.NaN);
    return new Panels.Feature(means[node], 1 / Math.sqrt(precisions[node]));
  }

  /** Adds the nodes near the highest, and every peak, since one may rise far between two nodes. */
  void nodesThatMatter(double mean, double negligible, IntSummaryStatistics nodes) {
    double top = logTerm(highest(mean), mean);
    for (int node = 0; node < means.length; node++) {
      double here = logTerm(node, mean);
      boolean isPeak =
          node > 0
              && node + 1 < means.length
              && here > logTerm(node - 1, mean)
              && here > logTerm(node + 1, mean);
      if (here > top - negligible || (isPeak && here - bend(node, mean) > top - negligible)) {
        nodes.accept(node);
      }
    }
  }

  /**
   * Returns whether the highest peak is wider than a step, so that two rules cannot agree by
   * chance.
   */
  boolean isResolved(double mean) {
    int node = highest(mean);
    return node > 0 && node + 1 < means.length && bend(node, mean) > -0.7;
  }

  /**
   * Returns the posterior median of τ.
   *
   * @param posterior the posterior of the effect under this likelihood
   * @param meanAt turns an effect into the mean of the studies' estimates
   */
  double tauMedian(Panels posterior, DoubleUnaryOperator meanAt) {
    double[] masses = new double[means.length];
    double[] terms = new double[means.length];
    posterior.forEachNode(
        (at, share) -> {
          double mean = meanAt.applyAsDouble(at);
          double top = logTerm(highest(mean), mean);
          double sum = 0;
          for (int node = 0; node < terms.length; node++) {
            double below = logTerm(node, mean) - top;
            terms[node] = below > -2 * UNDERFLOW ? Exponential.of(below) : 0;
            sum += terms[node];
          }
          for (int node = 0; node < terms.length; node++) {
            masses[node] += share / sum * terms[node];
          }
        });
    return Math.exp(from + step * medianOf(masses));
  }

  /**
   * The logarithms of the masses are smooth, so the density between the nodes is interpolated from
   * them.
   */
  private static double medianOf(double[] masses) {
    int peak =
        IntStream.range(0, masses.length)
            .reduce((best, node) -> masses[node] > masses[best] ? node : best)
            .orElseThrow();
    IntSummaryStatistics used =
        IntStream.range(0, masses.length)
            .filter(node -> masses[node] > 1e-11 * masses[peak])
            .summaryStatistics();
    double[] logs = DoubleStream.of(masses).map(mass -> Math.log(Math.max(mass, 1e-30))).toArray();
    int count = Math.min(INTERPOLATED, used.getMax() - used.getMin() + 1);
    double[] places = IntStream.range(0, count).asDoubleStream().toArray();
    DoubleUnaryOperator logDensity =
        at -> {
          int first =
              Math.max(
                  used.getMin(), Math.min(used.getMax() + 1 - count, (int) at + 1 - count / 2));
          return PolynomialFunctionLagrangeForm.evaluate(
              places, Arrays.copyOfRange(logs, first, first + count), at - first);
        };
    return Panels.of(
            logDensity,
            used.getMin(),
            used.getMax(),
            List.of(new Panels.Feature(peak, 0.4 / masses[peak])))
        .quantile(0.5);
  }

  private double bend(int node, double mean) {
    return logTerm(node - 1, mean) - 2 * logTerm(node, mean) + logTerm(node + 1, mean);
  }

  private int highest(double mean) {
    int highest = 0;
    double top = Double.NEGATIVE_INFINITY;
    for (int node = 0; node < means.length; node++) {
      double term = logTerm(node, mean);
      if (term > top) {
        top = term;
        highest = node;
      }
    }
    return highest;
  }

  private double logTerm(int node, double mean) {
    double gap = Double.isNaN(mean) ? 0 : mean - means[node];
    return logWeights[node] - precisions[node] * gap * gap / 2;
  }
}
