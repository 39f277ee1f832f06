package org.pbfj.design;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pbfj.base.Require;
import org.pbfj.method.Bic;
import org.pbfj.method.Jzs;
import org.pbfj.method.JzsScale;
import org.pbfj.method.Pearson;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;
import org.pbfj.sample.GroupSummary;
import org.pbfj.sample.SampleTests;

/**
 * One cell of the paper's simulation study: data sets drawn from Y = a + ε, with a group effect a ~
 * N(0, τ) and an error ε ~ N(0, 1). A data set depends only on the cell, the seed and its index, so
 * the results are the same for any number of threads.
 *
 * @param groups the number of groups, at least 2
 * @param replicates the observations in each group, at least 2
 * @param tau the variance of the group effects; 0 makes H0 true
 * @param seed any number
 */
public record Simulation(int groups, int replicates, double tau, long seed) {
  /** Refuses a cell that cannot be drawn. */
  public Simulation {
    Require.whole("groups", groups, 2);
    Require.whole("replicates", replicates, 2);
    Require.between("tau", tau, 0, 1e12);
  }

  /** Draws the data set with the given index and returns its ANOVA. */
  public TestResult draw(long index) {
    long key = seed;
    for (long part : new long[] {groups, replicates, Double.doubleToLongBits(tau + 0.0), index}) {
      key = new SplittableRandom(key).nextLong() ^ part;
    }
    SplittableRandom random = new SplittableRandom(new SplittableRandom(key).nextLong());
    List<GroupSummary> summaries = new ArrayList<>(groups);
    for (int group = 0; group < groups; group++) {
      double effect = Math.sqrt(tau) * normal(random);
      GroupSummary summary = GroupSummary.EMPTY;
      for (int i = 0; i < replicates; i++) {
        summary = summary.add(effect + normal(random));
      }
      summaries.add(summary);
    }
    return SampleTests.anova(summaries);
  }

  /**
   * Runs the data sets {@code first} to {@code first + datasets − 1} on all cores.
   *
   * @return the outcome of the Pearson Bayes factor at each α, then of JZS (medium scale) and BIC
   */
  public List<SimulationOutcome> run(long first, int datasets, double... alphas) {
    Require.whole("datasets", datasets, 1);
    for (double alpha : alphas) { // fails on this thread, where the message stays as it is
      CriticalValues.strongestForH0(groups - 1, groups * (replicates - 1.0), alpha);
    }
    List<TestResult> tests =
        IntStream.range(0, datasets).parallel().mapToObj(i -> draw(first + i)).toList();
    List<BayesFactor> jzs =
        tests.parallelStream().map(test -> Jzs.anova(test, JzsScale.MEDIUM.forAnova())).toList();
    List<SimulationOutcome> outcomes = new ArrayList<>();
    for (double alpha : alphas) {
      List<BayesFactor> pearson =
          tests.stream()
              .map(test -> Pearson.bayesFactor(test, alpha, Alternative.TWO_SIDED))
              .toList();
      outcomes.add(outcome("Pearson", OptionalDouble.of(alpha), pearson, jzs));
    }
    outcomes.add(outcome("JZS", OptionalDouble.empty(), jzs, jzs));
    outcomes.add(
        outcome(
            "BIC", OptionalDouble.empty(), tests.stream().map(Bic::betweenSubjects).toList(), jzs));
    return List.copyOf(outcomes);
  }

  private SimulationOutcome outcome(
      String method, OptionalDouble alpha, List<BayesFactor> factors, List<BayesFactor> jzs) {
    double correct = 0;
    double agreeing = 0;
    for (int i = 0; i < factors.size(); i++) {
      boolean choosesH1 = choosesH1(factors.get(i));
      correct += choosesH1 == (tau > 0) ? 1 : 0;
      agreeing += choosesH1 == choosesH1(jzs.get(i)) ? 1 : 0;
    }
    return new SimulationOutcome(
        method, alpha, correct / factors.size(), agreeing / factors.size(), factors);
  }

  private static boolean choosesH1(BayesFactor factor) {
    return factor.logBf10() > 0;
  }

  /** Box and Muller's rule, because the stream of {@code nextGaussian} may change with the JDK. */
  private static double normal(SplittableRandom random) {
    return Math.sqrt(-2 * Math.log(1 - random.nextDouble()))
        * Math.cos(2 * Math.PI * random.nextDouble());
  }
}
