package org.pbfj.many;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.pbfj.method.Hypotheses;
import org.pbfj.read.Options;
import org.pbfj.sample.GroupSummary;
import org.pbfj.text.Finding;
import org.pbfj.text.Weighing;

/**
 * The t tests of pairs of groups, each on its own two groups. Their Bayes factors are not
 * corrected; their prior odds are, by Westfall, Johnson and Utts's (1997) rule.
 */
public final class Pairs {
  /**
   * One pair. Its t is positive if the first group has the larger mean.
   *
   * @param first the first group's name
   * @param second the second group's name, which is any control's
   * @param finding its Bayes factor, or why it has none
   * @param groups how many groups there are in all
   */
  public record Pair(String first, String second, Finding finding, int groups) {
    /** Returns its prior probability of H1, given the prior probability that any groups differ. */
    public double priorH1(double anyDiffer) {
      return PairReading.priorH1(anyDiffer, groups);
    }

    /** Returns P(H1 | data), given the prior probability that any groups differ. */
    public OptionalDouble posteriorH1(double anyDiffer) {
      return finding.outcome().stream()
          .mapToDouble(result -> result.bayesFactor().posteriorH1(priorH1(anyDiffer)))
          .findAny();
    }

    /** Returns its name, such as "drug - placebo". */
    public String term() {
      return PairReading.term(first, second);
    }
  }

  private Pairs() {}

  /** Tests every pair, in the order of the map. Empty groups are left out. */
  public static List<Pair> of(Map<String, GroupSummary> groups, Hypotheses hypotheses) {
    return weigh(PairReading.of(groups, null), hypotheses);
  }

  /** Tests each other group against the control. */
  public static List<Pair> against(
      String control, Map<String, GroupSummary> groups, Hypotheses hypotheses) {
    return weigh(PairReading.of(groups, control), hypotheses);
  }

  /**
   * Tests every pair of conditions within subjects. Each array has one value a subject, in the same
   * order, and NaN where one is missing.
   */
  public static List<Pair> within(Map<String, double[]> conditions, Hypotheses hypotheses) {
    return weigh(PairReading.within(conditions, null), hypotheses);
  }

  private static List<Pair> weigh(List<PairReading> pairs, Hypotheses hypotheses) {
    Options given = Options.of(hypotheses);
    return pairs.stream()
        .map(
            pair ->
                new Pair(
                    pair.first(), pair.second(), Weighing.of(pair.reading(), given), pair.groups()))
        .toList();
  }
}
