package org.pbfj.many;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;
import static org.pbfj.Fixtures.assertWithin;
import static org.pbfj.Fixtures.spread;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.Pbf;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Combination;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.TestResult;
import org.pbfj.sample.GroupSummary;
import org.pbfj.sample.SampleTests;

class ManyTest {
  private final SplittableRandom random = new SplittableRandom(15);

  @Test
  void combinedStudiesMatchTheReference() {
    for (List<Fixtures.Row> set :
        Fixtures.reference("meta_t.csv").stream()
            .collect(Collectors.groupingBy(row -> row.text("set")))
            .values()) {
      Hypotheses hypotheses =
          Hypotheses.of(set.get(0).effectPrior()).withAlternative(set.get(0).alternative());
      Combination combination =
          Combination.of(set.stream().map(Fixtures.Row::t).toList(), hypotheses, 0.95);
      for (int i = 0; i < set.size(); i++) {
        Combination.Step step = combination.steps().get(i);
        assertWithin(1e-8, set.get(i).number("log_bf10"), step.bayesFactor().logBf10(), set.get(i));
        Fixtures.assertQuantiles(set.get(i), "d_", step.effect());
        assertWithin(
            1e-8,
            step.bayesFactor().logBf10(),
            Math.log(step.effect().priorDensity(0) / step.effect().posteriorDensity(0)),
            i);
      }
    }
  }

  @Test
  void aThousandEstimatesAreTheirWeightedMean() {
    List<TestResult> studies = new ArrayList<>();
    double precision = 0;
    double sum = 0;
    for (int i = 0; i < 1000; i++) {
      double se = spread(random, 0.01, 1);
      double estimate = 0.02 + se * normal();
      studies.add(TestResult.estimate(estimate, se));
      precision += 1 / (se * se);
      sum += estimate / (se * se);
    }
    Prior prior = Prior.t(0.1, 0.3, 3);
    BayesResult pooled =
        Pbf.of(TestResult.estimate(sum / precision, 1 / Math.sqrt(precision)), prior);
    Combination combination = Combination.of(studies, prior);
    assertWithin(1e-9, pooled.logBf10(), combination.bayesFactor().logBf10(), pooled);
    assertEquals(pooled.effect().high(), combination.effect().high(), 1e-9);
  }

  @Test
  void theOrderOfCorrelationsDoesNotChangeTheWhole() {
    List<TestResult> studies =
        List.of(TestResult.r(0.995, 400), TestResult.r(0.99, 30), TestResult.r(0.996, 9));
    for (Prior prior : List.of(Prior.correlation(1), Prior.jzs())) {
      Combination forward = Combination.of(studies, prior);
      Combination backward =
          Combination.of(List.of(studies.get(2), studies.get(1), studies.get(0)), prior);
      assertWithin(1e-9, forward.bayesFactor().logBf10(), backward.bayesFactor().logBf10(), prior);
      assertWithin(
          1e-8,
          Pbf.of(studies.get(0), prior).logBf10(),
          forward.steps().get(0).added().logBf10(),
          prior);
    }
    assertTrue(
        Combination.of(Arrays.asList(studies.get(0), null), Prior.jzs())
            .toString()
            .contains("1 missing row"));
    assertRefused("depends on n", () -> Combination.of(studies, Prior.parse("hyper-g")));
  }

  @Test
  void pairsHaveWestfallsOdds() {
    Map<String, GroupSummary> groups = new LinkedHashMap<>();
    for (String name : List.of("a", "b", "c", "d")) {
      groups.put(name, GroupSummary.ofMeanAndSd(10, groups.size(), 1));
    }
    List<Pairs.Pair> pairs = Pairs.of(groups, Hypotheses.of(Prior.jzs()));
    assertEquals(
        List.of("a - b", "a - c", "a - d", "b - c", "b - d", "c - d"),
        pairs.stream().map(Pairs.Pair::term).toList());
    double posterior = pairs.get(0).posteriorH1(0.5).orElseThrow();
    assertEquals(
        0.414214,
        posterior / (1 - posterior) / Pbf.t(-Math.sqrt(5), 10, 10).under(Prior.jzs()).bf10(),
        1e-6);
    assertEquals(3, Pairs.against("b", groups, Hypotheses.of(Prior.jzs())).size());
  }

  /** Fifty outcomes of the same 40 people, correlated at 0.7 or at -0.7; ten have an effect. */
  @Test
  void qValuesControlFalseDiscoveriesAmongCorrelatedTests() {
    int runs = 400;
    double falseShare = 0;
    double found = 0;
    for (int run = 0; run < runs; run++) {
      GroupSummary[] outcomes = new GroupSummary[50];
      Arrays.fill(outcomes, GroupSummary.EMPTY);
      for (int person = 0; person < 40; person++) {
        double shared = Math.sqrt(0.7) * normal();
        Arrays.setAll(
            outcomes,
            i ->
                outcomes[i].add(
                    (i < 10 ? 0.8 : 0)
                        + (i % 2 == 0 ? shared : -shared)
                        + Math.sqrt(0.3) * normal()));
      }
      double[] q =
          FalseDiscoveries.qValues(
              Stream.of(outcomes)
                  .map(each -> Pbf.of(SampleTests.oneSampleT(each, 0), Prior.jzs()))
                  .toList());
      long all = Arrays.stream(q).filter(value -> value <= 0.1).count();
      long real = Arrays.stream(q, 0, 10).filter(value -> value <= 0.1).count();
      falseShare += (double) (all - real) / (double) Math.max(1, all) / runs;
      found += (double) real / 10 / runs;
    }
    assertTrue(falseShare <= 0.1 && found > 0.7, falseShare + " false, " + found + " found");
  }

  @Test
  void qValuesSurviveOverflowAndRefuseWhatIsNoEValue() {
    assertArrayEquals(
        new double[] {0, 1, Double.NaN, 0.015},
        FalseDiscoveries.qValues(1e5, -1e5, Double.NaN, Math.log(100)),
        1e-15);
    assertRefused(
        "BIC", () -> FalseDiscoveries.qValues(List.of(Pbf.t(2, 9).under(Prior.parse("bic")))));
    assertRefused(
        "interval", () -> FalseDiscoveries.qValues(List.of(Pbf.t(2, 9).general().withNull(-1, 1))));
  }

  private double normal() {
    return Fixtures.normal(random);
  }

  @Test
  void pairsWithinSubjectsUseThoseWhoHaveBoth() {
    Map<String, double[]> conditions =
        new TreeMap<>(
            Map.of("a", new double[] {1, 2, 4, 7}, "b", new double[] {2, 4, 5, Double.NaN}));
    BayesResult pair =
        Pairs.within(conditions, Hypotheses.of(Prior.jzs()))
            .get(0)
            .finding()
            .outcome()
            .orElseThrow();
    assertEquals(-4, pair.test().statistic(), 1e-12);
    assertEquals(List.of("subjects dropped as incomplete: 1"), pair.notes());
  }
}
