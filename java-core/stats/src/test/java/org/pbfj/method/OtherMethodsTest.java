package org.pbfj.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pbfj.Fixtures.assertRefused;
import static org.pbfj.Fixtures.assertWithin;
import static org.pbfj.Fixtures.spread;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.Weighed;
import org.pbfj.model.Alternative;
import org.pbfj.model.TestResult;

class OtherMethodsTest {
  private static final TestResult EXAMPLE = TestResult.f(7.16, 2, 15);

  @Test
  void bicReproducesThePapers() {
    assertEquals(0.04324, Bic.betweenSubjects(TestResult.ss(84, 88, 2, 15)).bf01(), 5e-6);
    assertEquals(0.04324, Bic.ofCriteria(2.890, -3.392).bf01(), 5e-6);
    assertEquals(2.435, Bic.repeatedMeasures(TestResult.f(1.336, 1, 22)).bf01(), 5e-4);
  }

  @Test
  void sellkeSurvivesTinyP() {
    assertEquals(11.10, Sellke.bound(0.0066).bf10(), 5e-3);
    assertEquals(11.155, Sellke.bound(EXAMPLE).bf10(), 5e-4);
    assertEquals(1, Sellke.bound(0.5).bf10());
    // With df1 = 2, p is (1 + 2F/df2)^(−df2/2).
    double minusLogP = 1000 * Math.log(11);
    assertWithin(
        1e-13,
        minusLogP - 1 - Math.log(minusLogP),
        Sellke.bound(TestResult.f(1e4, 2, 2000)).logBf10(),
        "p = 1e-1041");
  }

  @Test
  void gonenGivesTheBartlettTable() {
    double[] printed = {8.99, 6.01, 2.08, 0.67, 0.21};
    for (int i = 0; i < printed.length; i++) {
      assertEquals(printed[i], Gonen.twoSampleT(3, 10, 10, Math.pow(10, i)).bf10(), 0.005);
    }
  }

  @Test
  void zellnerIsTheKernelEvenWhereItsLogarithmsCancel() {
    assertEquals(
        Math.pow(19, 7.5) * Math.pow(1 + 18 * 88.0 / 172, -8.5),
        Zellner.bayesFactor(TestResult.ss(84, 88, 2, 15)).bf10(),
        1e-12);
    // As df2 grows, log K tends to −(df1/2)·log(1 + g) + (df1·F/2)·g/(1 + g).
    assertEquals(
        -Math.log(4) + 3.75, Zellner.bayesFactor(TestResult.f(5, 2, 1e16), 3).logBf10(), 1e-13);
  }

  @Test
  void posteriorMatchesTheReference() {
    for (Fixtures.Row row : Fixtures.reference("posterior.csv")) {
      Posterior posterior = Posterior.of(Weighed.of(row.f()).withAlpha(row.number("alpha")));
      Posterior.Interval tau = posterior.tau(0.95);
      assertEquals(1, tau.low() / row.number("tau_low"), 1e-9);
      assertEquals(1, tau.median() / row.number("tau_median"), 1e-9);
      assertEquals(1, tau.high() / row.number("tau_high"), 1e-9);
      assertEquals(tau.low() / (1 + tau.low()), posterior.icc(0.95).low(), 1e-15);
      assertEquals(Posterior.CAUTION, posterior.notes().get(0));
    }
    assertRefused(
        "two-sided", () -> Posterior.of(Weighed.t(2, 9).withAlternative(Alternative.LESS)));
  }

  @Test
  void pearsonSixQuantilesInvertBothTails() {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 3000; i++) {
      PearsonTypeVi distribution =
          new PearsonTypeVi(
              spread(random, 0.3, 1e5) - 1,
              spread(random, 0.3, 1e9) - 1,
              spread(random, 0.01, 100));
      double logP = -spread(random, 1e-9, 100);
      boolean lower = random.nextBoolean();
      assertEquals(
          1,
          distribution.logTail(distribution.quantileAtLogTail(logP, lower), lower) / logP,
          1e-9,
          distribution::toString);
    }
  }

  @Test
  void pearsonSixMatchesItsElementaryCase() {
    PearsonTypeVi lomax = new PearsonTypeVi(2, 0, 2);
    assertEquals(6 * Math.pow(4, -4), lomax.density(1.5), 1e-15);
    assertEquals(6, lomax.density(0), 1e-14);
    assertEquals(0, lomax.density(-1));
    assertEquals(1 - Math.pow(4, -3), lomax.cdf(1.5), 1e-15);
    assertEquals(
        List.of(0.0, Double.POSITIVE_INFINITY), List.of(lomax.quantile(0), lomax.quantile(1)));
    SplittableRandom random = new SplittableRandom(5);
    assertEquals(
        0.25,
        IntStream.range(0, 20_000).mapToDouble(i -> lomax.sample(random)).average().orElseThrow(),
        0.013);
  }

  @Test
  void comparisonStatesWhatItAssumed() {
    Comparison.Entry assumed = Comparison.of(Weighed.t(3, 38)).entries().get(1);
    assertEquals(
        Jzs.twoSampleT(3, 20, 20, Math.sqrt(0.5), Alternative.TWO_SIDED), assumed.bayesFactor());
    assertEquals(List.of("assumed two independent groups of 20"), assumed.notes());
    assertEquals(
        List.of(), Comparison.ofTwoSample(Weighed.t(3, 38), 10, 30).entries().get(1).notes());
    assertRefused("do not fit", () -> Comparison.ofTwoSample(Weighed.t(3, 38), 10, 10));
    assertEquals(
        List.of("Pearson", "JZS", "Garcia-Donato-Sun", "Hyper-g", "Zellner", "BIC", "Sellke"),
        methods(Comparison.of(Weighed.of(EXAMPLE))));
    assertEquals(
        List.of("Pearson", "JZS"),
        methods(Comparison.ofOneSample(Weighed.t(3, 38).withAlternative(Alternative.LESS))));
  }

  private static List<String> methods(Comparison comparison) {
    return comparison.entries().stream().map(Comparison.Entry::method).toList();
  }
}
