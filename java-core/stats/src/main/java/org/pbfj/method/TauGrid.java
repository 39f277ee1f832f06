package org.pbfj.method;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The integral over τ, by the trapezoid rule on log τ, whose error falls exponentially as its step
 * is halved. A node keeps its running sums from one study to the next, so all the cumulative
 * results together take linear time.
 */
final class TauGrid {
  private static final double COARSE_STEP = 0.5;
  private static final int MOST_NODES = 200_000;
  private static final double NEGLIGIBLE = 30;

  /** How closely two rules must agree. The finer one is used, and errs by about the square. */
  private static final double AGREEMENT = 1e-5;

  private final class Node {
    final StudyEstimates.Sums sums;
    final double logPrior;

    Node(double logTau) {
      sums = studies.new Sums(Math.exp(logTau));
      logPrior = prior.logDensity().applyAsDouble(logTau);
    }
  }

  private final StudyEstimates studies;
  private final TauPrior prior;
  private final Map<Double, Node> nodes = new HashMap<>();

  TauGrid(StudyEstimates studies, TauPrior prior) {
    this.studies = studies;
    this.prior = prior;
  }

  /**
   * Returns a rule for the studies so far that holds at their own mean, at each of the given ones,
   * and between them.
   *
   * @throws ArithmeticException if the integral does not converge
   */
  NormalMixture rule(double... means) {
    double largest =
        DoubleStream.of(means)
            .map(Math::abs)
            .reduce(Math.max(prior.scale(), studies.largest()), Math::max);
    double least = Math.min(prior.scale(), 1 / Math.sqrt(studies.common().precision));
    NormalMixture coarse =
        mixture(
            Math.floor(Math.log(least) - NEGLIGIBLE),
            Math.ceil(Math.log(largest) + NEGLIGIBLE),
            COARSE_STEP);
    double[] probes =
        DoubleStream.concat(DoubleStream.of(Double.NaN), DoubleStream.of(means).distinct())
            .toArray();
    while (true) {
      IntSummaryStatistics used = new IntSummaryStatistics();
      for (double mean : probes) {
        coarse.nodesThatMatter(mean, NEGLIGIBLE, used);
      }
      NormalMixture fine =
          mixture(
              coarse.logTau(used.getMin() - 1),
              coarse.logTau(used.getMax() + 1),
              coarse.step() / 2);
      if (agree(coarse, fine, probes)) {
        return fine;
      }
      coarse = fine;
    }
  }

  private static boolean agree(NormalMixture coarse, NormalMixture fine, double[] probes) {
    return DoubleStream.of(probes)
        .allMatch(
            mean ->
                fine.isResolved(mean)
                    && Math.abs(fine.logAt(mean) - coarse.logAt(mean)) < AGREEMENT);
  }

  private NormalMixture mixture(double from, double to, double step) {
    if (!((to - from) / step < MOST_NODES && step > 1e-6)) {
      throw new ArithmeticException(
          "the integral over tau did not converge: its prior is too far from what the studies show");
    }
    int count = (int) Math.round((to - from) / step) + 1;
    NormalMixture mixture = new NormalMixture(from, step, count);
    for (int i = 0; i < count; i++) {
      Node node = nodes.computeIfAbsent(from + i * step, Node::new);
      StudyEstimates.Sums sums = node.sums.updated();
      mixture.set(i, node.logPrior + sums.logProfile() + Math.log(step), sums.mean, sums.precision);
    }
    return mixture;
  }
}
