package org.pbfj.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertQuantiles;
import static org.pbfj.Fixtures.assertRefused;
import static org.pbfj.Fixtures.assertWithin;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.Weighed;
import org.pbfj.model.Alternative;
import org.pbfj.model.Code;
import org.pbfj.model.Counts;
import org.pbfj.model.Fields;
import org.pbfj.model.TestResult;

class CountsTest {
  private static final Prior COCHRANE = Prior.parse("cochrane");

  @Test
  void twoByTwoTablesHoldTheReferenceValues() {
    for (Fixtures.Row row : Fixtures.reference("two_by_two.csv")) {
      BayesResult result =
          row.weigh(
              counts(
                  row.text("a") + " " + row.text("b") + ";" + row.text("c") + " " + row.text("d")),
              row.effectPrior());
      assertWithin(1e-8, row.number("log_bf10"), result.logBf10(), row);
      assertWithin(
          1e-8,
          row.number("log_bf10_interval"),
          result.withNull(Math.exp(-0.1), Math.exp(0.1)).logBf10(),
          row);
      EffectEstimate effect = result.effect();
      assertArrayEquals(
          Stream.of("low", "median", "high").mapToDouble(row::number).toArray(),
          DoubleStream.of(effect.low(), effect.median(), effect.high()).map(Math::log).toArray(),
          1e-6 * (row.number("high") - row.number("low")),
          row::toString);
    }
  }

  @Test
  void anyTableHoldsTheReferenceValues() {
    for (Fixtures.Row row : Fixtures.reference("contingency.csv")) {
      for (String type : List.of("rows.fixed", "total.fixed")) {
        BayesResult result =
            Weighed.of(
                Counts.sampled(counts(row.text("counts")), type),
                Prior.parse("dirichlet(" + row.text("concentration") + ")"));
        assertWithin(1e-8, row.number("log_bf10_" + type.replace('.', '_')), result.logBf10(), row);
      }
    }
  }

  @Test
  void sharesHoldTheReferenceValues() {
    for (Fixtures.Row row : Fixtures.reference("proportion.csv")) {
      long x = (long) row.number("x");
      TestResult test =
          TestResult.counts(new long[] {x, (long) row.number("n") - x}, row.number("expected"));
      BayesResult result =
          row.weigh(test, Prior.parse("beta(" + row.text("a") + "," + row.text("b") + ")"));
      assertWithin(1e-8, row.number("log_bf10"), result.logBf10(), row);
      assertQuantiles(row, "", result.effect());
      assertWithin(
          1e-8,
          Weighed.of(test, Prior.parse("beta(3, 3)")).logBf10(),
          Weighed.of(test, Prior.parse("dirichlet(3)")).logBf10(),
          row);
    }
  }

  @Test
  void aTwoByTwoBayesFactorHasMeanOneUnderH0() {
    SplittableRandom random = new SplittableRandom(24);
    for (int trial = 0; trial < 12; trial++) {
      int first = random.nextInt(1, 25);
      int second = random.nextInt(1, 25);
      int events = random.nextInt(first + second + 1);
      Prior prior = List.of(COCHRANE, Prior.cauchy(0, 1), Prior.normal(0.4, 2)).get(trial % 3);
      Hypotheses hypotheses =
          Hypotheses.of(prior).withAlternative(List.of(Alternative.values()).get(trial / 4));
      HypergeometricDistribution chances =
          new HypergeometricDistribution(null, first + second, events, first);
      double mean = 0;
      for (int a = Math.max(0, events - second); a <= Math.min(first, events); a++) {
        mean +=
            chances.probability(a)
                * BayesResult.of(
                        TestResult.counts(
                            new long[][] {{a, first - a}, {events - a, second - events + a}}),
                        hypotheses)
                    .bf10();
      }
      assertEquals(1, mean, 1e-8, hypotheses + ", " + first + ", " + second + ", " + events);
    }
  }

  @Test
  void aHugeTableMeetsItsLargeSampleLimit() {
    TestResult table =
        TestResult.counts(new long[][] {{500_030_000, 499_970_000}, {500_000_000, 500_000_000}});
    TestResult limit =
        TestResult.estimate(Math.log(500_030_000.0 / 499_970_000), Math.sqrt(4 / 5e8));
    assertEquals(
        Weighed.of(limit, Prior.t(0, 0.58, 4)).logBf10(),
        Weighed.of(table, COCHRANE).logBf10(),
        1e-6);
  }

  @Test
  void impossibleCountsAreRefused() {
    assertRefused("whole number", () -> TestResult.counts(new long[][] {{3, -1}, {2, 2}}));
    assertRefused("whole number", () -> counts("3 1.5;2 2"));
    assertRefused("equally long", () -> TestResult.counts(new long[][] {{3, 1}, {2}}));
    assertRefused("total count", () -> TestResult.counts(new long[] {0, 0}));
    assertRefused("one for each", () -> TestResult.counts(new long[] {1, 2, 3}, 0.5));
    assertRefused(
        "counts themselves",
        () -> Weighed.of(TestResult.chisq(3, 1, 50), Prior.parse("dirichlet")));
  }

  @Test
  void aRatioIsAnEstimateThatPeopleSeeAsARatio() {
    TestResult ratio = TestResult.ratio("HR", 0.8, 0.67, 0.96, 0.95);
    BayesResult plain =
        Weighed.of(
            TestResult.estimate(Math.log(0.8), Math.log(0.96 / 0.67) / 2 / 1.959963984540054),
            Prior.t(0, 0.13, 2));
    BayesResult result = Weighed.of(ratio, COCHRANE);
    assertEquals(plain.logBf10(), result.logBf10(), 1e-12);
    assertEquals(
        plain.withNull(Math.log(0.9), Double.POSITIVE_INFINITY).logBf10(),
        result.withNull(0.9, Double.POSITIVE_INFINITY).logBf10(),
        1e-9);
    assertEquals(Math.exp(plain.effect().median()), result.effect().median(), 1e-9);
    assertTrue(
        result
            .withAlternative(Alternative.LESS)
            .toString()
            .matches("HR = 0.80, 95% CI \\[0.67, 0.96].*less.*Cochrane Database.*"));
    assertRefused("scale of a ratio", () -> result.withNull(-0.1, 0.1));
    assertRefused("cochrane", () -> result.under(Prior.pearson()));
  }

  @Test
  void anIntervalChecksItsPrint() {
    assertRefused("reversed", () -> TestResult.ratio("OR", 0.7, 0.5, 0.1, 0.95));
    assertRefused("outside", () -> TestResult.ratio("HR", 0.29, 0.38, 0.53, 0.95));
    assertRefused("misprinted", () -> TestResult.ratio("RR", 0.78, 0.67, 2.64, 0.95));
    assertRefused("above 0", () -> TestResult.ratio("OR", 0.05, 0, 0.32, 0.95));
    assertRefused("misprinted", () -> TestResult.estimate(1.1, 0.4, 5.8, 0.95));
    assertTrue(TestResult.ratio("OR", 2.31, 1.2, 5.31, 0.95).has(Code.SKEWED_INTERVAL));
    assertFalse(TestResult.ratio("OR", 0.1, 0.1, 0.3, 0.95).has(Code.SKEWED_INTERVAL));
  }

  private static TestResult counts(String written) {
    return Counts.KIND.reader().apply(Fields.NONE.with("counts", written));
  }
}
