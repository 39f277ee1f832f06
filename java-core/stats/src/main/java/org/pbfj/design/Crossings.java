package org.pbfj.design;

import org.pbfj.method.BayesResult;
import org.pbfj.method.Hypotheses;
import org.pbfj.model.Alternative;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Roots;

/**
 * Where a Bayes factor crosses a level, for priors without a closed form. As a mixture of monotone
 * likelihood ratios it falls and then rises with the statistic, so it crosses at most twice.
 */
final class Crossings {
  /** The statistic is sinh u, or its square for an F. Beyond this, it counts as infinite. */
  private static final double FARTHEST = 20;

  private final TestResult test;
  private final Hypotheses hypotheses;
  private final double trough;

  Crossings(BayesResult any) {
    test = any.test();
    hypotheses = any.hypotheses();
    if (hypotheses.alternative() != Alternative.TWO_SIDED) {
      trough = Double.NaN;
    } else {
      trough = isSigned() ? Roots.leastOf(this::logBf10, -FARTHEST, 0, FARTHEST) : 0;
    }
  }

  /** Returns whether the two tails of t have critical values of their own. */
  boolean isSigned() {
    return test.family().isSigned() && hypotheses.isSigned();
  }

  double favouredSign() {
    return hypotheses.alternative() == Alternative.LESS || trough > 0 ? -1 : 1;
  }

  /**
   * The ends of the statistics whose log BF₁₀ is below the level, each as log(1 + df1·F/df2) with
   * the sign of t. They are equal if there is none.
   */
  double[] below(double level) {
    if (hypotheses.alternative() != Alternative.TWO_SIDED) {
      double sign = favouredSign();
      double end = logBf10(0) < level ? crossing(level, 0, sign, 1) : crossing(level, 0, -sign, -1);
      return sign > 0
          ? new double[] {Double.NEGATIVE_INFINITY, end}
          : new double[] {end, Double.POSITIVE_INFINITY};
    }
    if (logBf10(trough) >= level) {
      return new double[] {0, 0};
    }
    double high = crossing(level, trough, 1, 1);
    return new double[] {isSigned() ? crossing(level, trough, -1, 1) : -high, high};
  }

  /** Walks from a start in one direction, in which the Bayes factor rises (1) or falls (−1). */
  private double crossing(double level, double start, double direction, double rises) {
    double reach = FARTHEST - direction * start;
    double distance =
        Roots.within(step -> rises * (logBf10(start + direction * step) - level), reach);
    return Double.isInfinite(distance)
        ? direction * distance
        : Math.copySign(
            at(start + direction * distance).logInflation(), start + direction * distance);
  }

  private double logBf10(double u) {
    return BayesResult.of(at(u), hypotheses).logBf10();
  }

  private TestResult at(double u) {
    double t = Math.sinh(u);
    return test.withStatistic(test.family().isSigned() ? t : t * t);
  }
}
