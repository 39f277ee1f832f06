package org.pbfj.many;

import java.util.Arrays;
import java.util.List;
import org.pbfj.base.Fault;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;

/**
 * q values that control the false discovery rate under any dependence. Under a point null a Bayes
 * factor has mean 1, so Benjamini and Hochberg's rule applies to 1/BF₁₀ (Wang and Ramdas 2022).
 */
public final class FalseDiscoveries {
  private FalseDiscoveries() {}

  /**
   * Returns the q value of each result, in order.
   *
   * @throws IllegalArgumentException as {@link #requireControlled} does
   */
  public static double[] qValues(List<BayesResult> results) {
    results.forEach(result -> requireControlled(result.hypotheses()));
    return qValues(results.stream().mapToDouble(BayesResult::logBf10).toArray());
  }

  /** Returns the q value of each log BF₁₀. A NaN stays NaN, and is not counted among the tests. */
  public static double[] qValues(double... logBf10) {
    double[] sorted = Arrays.stream(logBf10).filter(log -> !Double.isNaN(log)).sorted().toArray();
    double[] least = new double[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      least[i] =
          Math.min(i == 0 ? 1 : least[i - 1], ratio(sorted[i], sorted.length - i, sorted.length));
    }
    return Arrays.stream(logBf10)
        .map(log -> Double.isNaN(log) ? log : least[Arrays.binarySearch(sorted, log)])
        .toArray();
  }

  /**
   * Returns tests / (rank · BF₁₀), at most 1, where rank 1 is the strongest. A q value is the least
   * of these over its own test and every weaker one.
   */
  public static double ratio(double logBf10, long rank, long tests) {
    return Math.min(1, Math.exp(Math.log((double) tests / (double) rank) - logBf10));
  }

  /** Throws {@link IllegalArgumentException} for BIC or an interval null, which lack that mean. */
  public static void requireControlled(Hypotheses hypotheses) {
    if (hypotheses.hasInterval() || hypotheses.prior().equals(Prior.parse("bic"))) {
      throw Fault.DOES_NOT_APPLY.because(
          "%s does not control false discoveries: use a proper prior and the point null",
          hypotheses.hasInterval()
              ? "a Bayes factor against an interval null"
              : "the BIC approximation");
    }
  }
}
