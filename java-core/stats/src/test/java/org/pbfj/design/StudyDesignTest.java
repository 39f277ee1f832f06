package org.pbfj.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;
import static org.pbfj.Fixtures.spread;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Pearson;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.sample.GroupSummary;
import org.pbfj.sample.SampleTests;

class StudyDesignTest {
  private final SplittableRandom random = new SplittableRandom(7);

  @Test
  void aPlanUnderAnyPriorMatchesSimulatedStudies() {
    SplittableRandom random = new SplittableRandom(6);
    for (String prior : List.of("jzs(wide)", "t(0.35, 0.102, 3)", "normal(-0.3, 0.5)")) {
      for (Alternative side : Alternative.values()) {
        Planner planner =
            StudyDesign.pairedT().withThreshold(3).withAlternative(side).under(Prior.parse(prior));
        Chances exact = planner.plan(12, Effect.cohensD(-0.6)).underH1();
        int[] outcomes = new int[2];
        for (int run = 0; run < 1500; run++) {
          GroupSummary sample =
              GroupSummary.of(
                  DoubleStream.generate(() -> Fixtures.normal(random) - 0.6).limit(12).toArray());
          double bf10 =
              BayesResult.of(
                      SampleTests.oneSampleT(sample, 0),
                      Hypotheses.of(planner.prior()).withAlternative(side))
                  .bf10();
          outcomes[0] += bf10 >= 3 ? 1 : 0;
          outcomes[1] += bf10 <= 1 / 3.0 ? 1 : 0;
        }
        assertEquals(exact.forH1(), outcomes[0] / 1500.0, 0.045, planner::toString);
        assertEquals(exact.forH0(), outcomes[1] / 1500.0, 0.045, planner::toString);
      }
    }
  }

  @Test
  void theCriticalFGivesBackItsBayesFactor() {
    for (int i = 0; i < 10_000; i++) {
      double df1 = spread(random, 1, 30);
      double df2 = spread(random, 4, 1e9);
      double alpha = random.nextDouble(-0.9, 0);
      BayesFactor least = CriticalValues.strongestForH0(df1, df2, alpha);
      double bf10 = least.bf10() * (i % 10 == 0 ? 1 : spread(random, 1, 1e30));
      assertEquals(
          Math.log(bf10),
          Pearson.logBf10F(CriticalValues.f(bf10, df1, df2, alpha), df1, df2, alpha),
          1e-12);
    }
    assertRefused("BF01 = 15.00", () -> CriticalValues.f(0.01, 2, 15, -0.5));
  }

  @Test
  void exactChancesMatchTheReference() {
    for (Fixtures.Row row : Fixtures.reference("study_accuracy.csv")) {
      for (double alpha : new double[] {-0.5, 0}) {
        double tau = row.number("tau");
        StudyPlan plan =
            StudyDesign.oneWay(3)
                .withThreshold(1)
                .withAlpha(alpha)
                .plan((long) row.number("replicates"), Effect.tau(tau));
        double expected = row.number(alpha == 0 ? "pbf_alpha_zero" : "pbf_alpha_minus_half");
        assertEquals(1, (tau == 0 ? plan.underH0().forH0() : plan.power()) / expected, 1e-9);
      }
    }
  }

  @Test
  void simulatedAccuraciesLieWithinFourStandardErrors() {
    List<String> columns = List.of("pbf_alpha_minus_half", "pbf_alpha_zero", "jzs", "bic");
    for (Fixtures.Row row : Fixtures.reference("study_accuracy.csv")) {
      List<SimulationOutcome> outcomes =
          new Simulation(3, (int) row.number("replicates"), row.number("tau"), 1)
              .run(0, 5000, -0.5, 0);
      for (int i = 0; i < columns.size(); i++) {
        assertShare(row.number(columns.get(i)), outcomes.get(i).accuracy(), 5000);
      }
    }
  }

  @Test
  void exactChancesMatchTheSimulationAtAThreshold() {
    Chances exact = StudyDesign.oneWay(4).withThreshold(3).plan(12, Effect.tau(0.2)).underH1();
    List<BayesFactor> factors =
        new Simulation(4, 12, 0.2, 8).run(0, 20_000, -0.5).get(0).bayesFactors();
    assertShare(
        exact.forH1(),
        factors.stream().filter(factor -> factor.bf10() >= 3).count() / 20_000.0,
        20_000);
    assertShare(
        exact.forH0(),
        factors.stream().filter(factor -> factor.bf01() >= 3).count() / 20_000.0,
        20_000);
  }

  @Test
  void aSimulationDoesNotDependOnHowItIsCut() {
    Simulation cell = new Simulation(3, 5, 0.5, 42);
    assertEquals(
        cell.run(0, 100, 0).get(0).bayesFactors().subList(60, 100),
        cell.run(60, 40, 0).get(0).bayesFactors());
    assertNotEquals(cell.draw(0), new Simulation(3, 5, 0.5, 43).draw(0));
  }

  @Test
  void solvesForTheSmallestN() {
    for (double f : new double[] {1e-5, 1e-3, 0.02, 0.25, 3}) {
      StudyDesign design = StudyDesign.oneWay(3);
      StudyPlan plan = design.solveN(Effect.cohensF(f), 0.8).orElseThrow();
      assertTrue(plan.power() >= 0.8);
      assertTrue(plan.n() == 2 || design.plan(plan.n() - 1, Effect.cohensF(f)).power() < 0.8);
      assertEquals(f <= 1e-3, plan.n() > 1_000_000);
    }
    assertEquals(Optional.empty(), StudyDesign.oneWay(3).solveN(Effect.cohensF(0), 0.8));
  }

  @Test
  void findsAnEarlyHumpInThePower() {
    for (double threshold : new double[] {3, 10, 1e3, 1e12}) {
      StudyDesign design = StudyDesign.pairedT().withThreshold(threshold);
      double[] powers =
          IntStream.range(3, 300)
              .mapToDouble(n -> design.plan(n, Effect.cohensD(0.001)).power())
              .toArray();
      double wanted = Arrays.stream(powers).max().orElseThrow();
      int first =
          IntStream.range(0, powers.length)
              .filter(i -> powers[i] >= wanted)
              .findFirst()
              .orElseThrow();
      assertEquals(first + 3, design.solveN(Effect.cohensD(0.001), wanted).orElseThrow().n());
    }
  }

  @Test
  void solvesForTheSmallestEffect() {
    for (long n : new long[] {3, 40, 10_000_000}) {
      assertEquals(
          0.8,
          StudyDesign.oneWay(4).solveEffect(n, Effect.Kind.F, 0.8).orElseThrow().power(),
          1e-10);
      assertEquals(
          0.8,
          StudyDesign.oneWay(4).solveEffect(n, Effect.Kind.TAU, 0.8).orElseThrow().power(),
          1e-10);
      StudyPlan less =
          StudyDesign.oneSampleT()
              .withAlternative(Alternative.LESS)
              .solveEffect(n, Effect.Kind.D, 0.8)
              .orElseThrow();
      assertEquals(0.8, less.power(), 1e-10);
      assertTrue(less.effect().size() < 0);
    }
  }

  @Test
  void aTwoSampleTIsAOneWayDesignOfTwoGroups() {
    assertEquals(
        StudyDesign.oneWay(2).plan(50, Effect.cohensF(0.25)).power(),
        StudyDesign.twoSampleT().plan(50, Effect.cohensD(0.5)).power(),
        1e-13);
    assertRefused("Cohen's d", () -> StudyDesign.twoSampleT().plan(50, Effect.cohensF(0.25)));
    assertRefused("no direction", () -> StudyDesign.oneWay(2).withAlternative(Alternative.LESS));
    assertRefused("n = 2", () -> StudyDesign.pairedT().plan(2, Effect.cohensD(1)));
  }

  private static void assertShare(double exact, double simulated, int draws) {
    assertEquals(exact, simulated, 4 * Math.sqrt(exact * (1 - exact) / draws));
  }
}
