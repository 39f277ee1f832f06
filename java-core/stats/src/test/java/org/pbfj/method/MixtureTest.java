package org.pbfj.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;
import static org.pbfj.Fixtures.assertWithin;
import static org.pbfj.Fixtures.spread;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.Weighed;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;

/** The methods that integrate the kernel over a prior. */
class MixtureTest {
  private static final double BUDGET = 1e-9;
  private static final TestResult EXAMPLE = TestResult.f(7.16, 2, 15);

  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void jzsTMatchesTheReference() {
    for (Fixtures.Row row : Fixtures.reference("jzs_t.csv")) {
      BayesFactor actual =
          row.text("n2").isEmpty()
              ? Jzs.oneSampleT(
                  row.number("t"), row.number("n1"), row.number("rscale"), row.alternative())
              : Jzs.twoSampleT(
                  row.number("t"),
                  row.number("n1"),
                  row.number("n2"),
                  row.number("rscale"),
                  row.alternative());
      assertWithin(BUDGET, row.number("log_bf10"), actual.logBf10(), row);
    }
  }

  @Test
  void jzsAnovaRegressionAndHyperGMatchTheReference() {
    for (Fixtures.Row row : Fixtures.reference("jzs_f.csv")) {
      assertWithin(
          BUDGET, row.number("log_bf10"), Jzs.anova(row.f(), row.number("rscale")).logBf10(), row);
    }
    for (Fixtures.Row row : Fixtures.reference("jzs_r2.csv")) {
      TestResult test = TestResult.r2(row.number("r2"), row.number("n"), row.number("predictors"));
      assertWithin(
          BUDGET,
          row.number("log_bf10"),
          Jzs.regression(test, row.number("rscale")).logBf10(),
          row);
    }
    for (Fixtures.Row row : Fixtures.reference("hyper_g.csv")) {
      assertWithin(
          BUDGET,
          row.number("log_bf10"),
          HyperG.bayesFactor(row.f(), row.number("a")).logBf10(),
          row);
    }
  }

  @Test
  void garciaDonatoSunUnderThePapersPriorIsTheClosedForm() {
    for (int i = 0; i < 5000; i++) {
      double alpha = random.nextDouble(-0.99, 1);
      double df1 = spread(random, 0.5, i % 2 == 0 ? 10 : 1e6);
      double df2 = 2 * alpha + 2 + spread(random, 0.01, i % 3 == 0 ? 1e10 : 500);
      TestResult test = TestResult.f(spread(random, 1e-4, i % 5 == 0 ? 1e200 : 100), df1, df2);
      PearsonTypeVi prior =
          new PearsonTypeVi(alpha, df2 / 2 - alpha - 2, (df1 + df2 + 1) / (df1 + 1));
      assertWithin(
          BUDGET,
          Pearson.bayesFactor(test, alpha, Alternative.TWO_SIDED).logBf10(),
          GarciaDonatoSun.bayesFactor(test, prior).logBf10(),
          List.of(test, alpha));
    }
  }

  @Test
  void jzsMatchesABruteForceSumIncludingTwoPeaks() {
    // The kernel's narrow peak as a shoulder on the prior's broad one.
    assertMatchesBruteForce(
        TestResult.f(1.2920271723061647, 283.72991483686724, 288.735849678359),
        0.002271893902088214);
    for (int i = 0; i < 600; i++) {
      assertMatchesBruteForce(
          TestResult.f(spread(random, 0.01, 1e3), spread(random, 1, 200), spread(random, 1, 1e4)),
          spread(random, 1e-4, 10));
    }
  }

  private static void assertMatchesBruteForce(TestResult test, double rscale) {
    double x = test.df1();
    double y = test.df2();
    double q = y / (y + x * test.statistic());
    double scale = (x + y + 1) * rscale * rscale / 2;
    double[] heights =
        IntStream.range(-1500, 3500)
            .mapToDouble(k -> Math.exp(k / 50.0))
            .map(
                g ->
                    y / 2 * Math.log1p(g)
                        - (x + y) / 2 * Math.log1p(g * q)
                        + Math.log(scale / Math.PI / g) / 2
                        - scale / g)
            .toArray();
    double top = Arrays.stream(heights).max().orElseThrow();
    double expected = top + Math.log(Arrays.stream(heights).map(h -> Math.exp(h - top)).sum() / 50);
    assertWithin(
        BUDGET / 5, expected, Jzs.regression(test, rscale).logBf10(), List.of(test, rscale));
  }

  @Test
  void jzsDirectionsAverageToTwoSided() {
    for (int i = 0; i < 1000; i++) {
      double t = spread(random, 1e-3, i % 4 == 0 ? 1e200 : 50);
      double n = Math.rint(spread(random, 2, 1e10));
      double rscale = spread(random, 0.01, 3);
      double with = Jzs.oneSampleT(t, n, rscale, Alternative.GREATER).logBf10();
      double against = Jzs.oneSampleT(t, n, rscale, Alternative.LESS).logBf10();
      assertWithin(
          BUDGET,
          Jzs.oneSampleT(t, n, rscale, Alternative.TWO_SIDED).logBf10(),
          with + Math.log1p(Math.exp(against - with)) - Math.log(2),
          List.of(t, n, rscale));
      assertTrue(against < 0);
    }
  }

  @Test
  void extremeInputsConverge() {
    for (int i = 0; i < 3000; i++) {
      TestResult test =
          TestResult.f(
              spread(random, 1e-300, 1e308), spread(random, 0.1, 1e9), spread(random, 0.1, 1e15));
      assertTrue(
          Double.isFinite(Jzs.anova(test, spread(random, 1e-6, 1e3)).logBf10()), test::toString);
      assertTrue(
          Double.isFinite(HyperG.bayesFactor(test, 2 + spread(random, 1e-6, 100)).logBf10()),
          test::toString);
    }
  }

  @Test
  void aPerfectFitIsInfiniteOnlyWhereTheIntegralDiverges() {
    double infinity = Double.POSITIVE_INFINITY;
    assertEquals(infinity, Jzs.anova(TestResult.f(infinity, 2, 15), 0.5).logBf10());
    assertEquals(8.0 / 5, HyperG.bayesFactor(TestResult.f(infinity, 2, 3), 10).bf10(), 1e-9);
    assertEquals(
        Jzs.oneSampleT(1e30, 9, 1, Alternative.LESS).logBf10(),
        Jzs.oneSampleT(infinity, 9, 1, Alternative.LESS).logBf10(),
        1e-9);
  }

  @Test
  void anyPriorDensityCanBeIntegrated() {
    PearsonTypeVi pearson = new PearsonTypeVi(-0.5, 6, 6);
    assertEquals(
        Weighed.of(EXAMPLE).logBf10(),
        GarciaDonatoSun.bayesFactor(EXAMPLE, pearson::logDensity).logBf10(),
        BUDGET);
    double uniform =
        IntStream.range(0, 100_000)
            .mapToDouble(k -> Zellner.bayesFactor(EXAMPLE, 6 * (1 + (k + 0.5) / 50_000)).bf10())
            .average()
            .orElseThrow();
    assertEquals(
        uniform, GarciaDonatoSun.bayesFactor(EXAMPLE, tau -> -Math.log(2), 1, 3).bf10(), 1e-8);
    DoubleUnaryOperator spike =
        tau -> -Math.pow((tau - 2) / 1e-5, 2) / 2 - Math.log(1e-5 * Math.sqrt(2 * Math.PI));
    assertEquals(
        Zellner.bayesFactor(EXAMPLE, 12).logBf10(),
        GarciaDonatoSun.bayesFactor(EXAMPLE, spike).logBf10(),
        1e-8);
  }

  @Test
  void aPriorThatIsNoDensityIsRefused() {
    assertRefused(
        "integrates to 2.000", () -> GarciaDonatoSun.bayesFactor(EXAMPLE, tau -> -tau / 2));
    assertThrows(ArithmeticException.class, () -> GarciaDonatoSun.bayesFactor(EXAMPLE, tau -> 0));
    assertThrows(
        ArithmeticException.class,
        () -> GarciaDonatoSun.bayesFactor(EXAMPLE, tau -> Math.log(tau < 1 ? 1 : 0)));
  }
}
