package org.pbfj.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;
import static org.pbfj.Fixtures.assertWithin;
import static org.pbfj.Fixtures.spread;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.Weighed;
import org.pbfj.model.Alternative;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Logs;

class EffectsTest {
  private static final double BUDGET = 1e-8;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final SplittableRandom random = new SplittableRandom(14);

  @Test
  void informedPriorsMatchTheReference() {
    for (Fixtures.Row row : Fixtures.reference("informed_t.csv")) {
      BayesResult result = row.weigh(row.t(), row.effectPrior());
      assertWithin(BUDGET, row.number("log_bf10"), result.logBf10(), row);
      Fixtures.assertQuantiles(row, "d_", result.effect());
    }
  }

  @Test
  void intervalNullsMatchTheReference() {
    for (Fixtures.Row row : Fixtures.reference("interval_t.csv")) {
      BayesResult result =
          row.weigh(row.t(), row.effectPrior())
              .withNull(row.number("null_low"), row.number("null_high"));
      assertWithin(BUDGET, row.number("log_bf10"), result.logBf10(), row);
    }
  }

  @Test
  void thePearsonPriorOnTheEffectMatchesTheReference() {
    for (Fixtures.Row row : Fixtures.reference("pearson_effect.csv")) {
      BayesResult result = row.weigh(row.t(), Prior.pearson(row.number("alpha")));
      assertWithin(BUDGET, row.number("log_bf10"), result.logBf10(), row);
      Fixtures.assertQuantiles(row, "d_", result.effect());
      BayesResult interval = result.withNull(row.number("null_low"), row.number("null_high"));
      assertWithin(BUDGET, row.number("log_bf10_interval"), interval.logBf10(), row);
    }
  }

  @Test
  void correlationsMatchTheReference() {
    for (Fixtures.Row row : Fixtures.reference("correlation.csv")) {
      BayesResult result =
          row.weigh(
              TestResult.r(row.number("r"), row.number("n")),
              Prior.correlation(row.number("kappa")));
      assertWithin(BUDGET, row.number("log_bf10"), result.logBf10(), row);
      Fixtures.assertQuantiles(row, "rho_", result.effect());
    }
  }

  @Test
  void estimatesMatchTheReference() {
    for (Fixtures.Row row : Fixtures.reference("estimate.csv")) {
      BayesResult result =
          row.weigh(
              TestResult.estimate(row.number("estimate"), row.number("se")), row.effectPrior());
      assertWithin(BUDGET, row.number("log_bf10"), result.logBf10(), row);
      Fixtures.assertQuantiles(row, "", result.effect());
    }
  }

  @Test
  void theDirectionsAverageWithThePriorsOwnWeights() {
    for (int i = 0; i < 300; i++) {
      double location = random.nextDouble(-1, 1);
      double scale = spread(random, 0.05, 2);
      double df = spread(random, 0.5, 50);
      BayesResult both = anyT().under(Prior.t(location, scale, df));
      double positive = new TDistribution(df).cumulativeProbability(location / scale);
      double negative = new TDistribution(df).cumulativeProbability(-location / scale);
      double mixed =
          Logs.logSum(
              Math.log(positive) + both.withAlternative(Alternative.GREATER).logBf10(),
              Math.log(negative) + both.withAlternative(Alternative.LESS).logBf10());
      assertWithin(BUDGET, both.logBf10(), mixed, both);
    }
  }

  @Test
  void aShrinkingIntervalTendsToThePointNull() {
    for (int i = 0; i < 200; i++) {
      BayesResult point = anyT().under(anyPrior());
      assertWithin(1e-6, point.logBf10(), point.withNull(-1e-9, 1e-9).logBf10(), point);
    }
  }

  @Test
  void aCauchyAtZeroIsJzsByEitherRoute() {
    for (int i = 0; i < 300; i++) {
      double scale = spread(random, 0.01, 10);
      BayesResult jzs =
          anyT().withAlternative(List.of(Alternative.values()).get(i % 3)).under(Prior.jzs(scale));
      assertWithin(BUDGET, jzs.logBf10(), jzs.under(Prior.cauchy(0, scale)).logBf10(), jzs);
      assertWithin(BUDGET, jzs.logBf10(), jzs.under(Prior.cauchy(1e-14, scale)).logBf10(), jzs);
    }
  }

  @Test
  void priorOverPosteriorDensityAtZeroIsTheBayesFactor() {
    for (int i = 0; i < 300; i++) {
      BayesResult result =
          i % 4 == 0
              ? Weighed.r(random.nextDouble(-0.6, 0.6), random.nextInt(5, 200))
                  .under(i % 8 == 0 ? Prior.correlation(0.5) : Prior.jzs())
              : anyT().under(anyPrior());
      result = result.withAlternative(List.of(Alternative.values()).get(i % 3));
      EffectEstimate effect = result.effect();
      assertWithin(
          BUDGET,
          result.logBf10(),
          Math.log(effect.priorDensity(0) / effect.posteriorDensity(0)),
          result);
    }
  }

  @Test
  void anFHoldsBothSignsOfItsT() {
    Prior informed = Prior.normal(0.5, 0.2);
    double average =
        (Weighed.t(2, 20, 20).under(informed).bf10() + Weighed.t(-2, 20, 20).under(informed).bf10())
            / 2;
    assertWithin(BUDGET, average, Weighed.f(4, 1, 38).under(informed).bf10(), "F(1, 38)");
    assertRefused("has no sign", () -> Weighed.f(4, 1, 38).under(informed).effect());
    EffectEstimate size = Weighed.f(4, 1, 38).under(Prior.jzs()).effect();
    assertEquals(Weighed.t(2, 20, 20).under(Prior.jzs()).effect().median(), size.median(), 1e-9);
    assertTrue(size.toString().contains("taken as positive"));
  }

  @Test
  void whatHasNoAnswerIsRefusedByName() {
    BayesResult jzs = Weighed.t(2, 20, 20).under(Prior.jzs());
    assertRefused("scale = 0", () -> Prior.normal(0, 0));
    assertRefused("is reversed", () -> jzs.withNull(0.1, -0.1));
    assertRefused("no mass", () -> jzs.withNull(-INFINITY, INFINITY));
    assertRefused("no mass", () -> jzs.withAlternative(Alternative.GREATER).withNull(0, INFINITY));
    assertRefused(
        "no mass in null = [-0.1, 0.1]",
        () -> jzs.withNull(-0.1, 0.1).under(Prior.normal(5, 0.01)));
    assertRefused("no mass", () -> Weighed.r(0.3, 40).under(Prior.correlation(1)).withNull(2, 3));
    assertRefused("no single effect", () -> Weighed.f(4, 3, 40).general().effect());
    assertRefused("says nothing", () -> jzs.under(Prior.parse("bic")).effect());
    assertRefused("no default prior", () -> Weighed.of(TestResult.estimate(1, 1), Prior.pearson()));
    assertRefused("perfect fit", () -> Weighed.r(1, 9).under(Prior.correlation(1)));
    assertThrows(
        ArithmeticException.class,
        () -> Weighed.of(TestResult.estimate(1e9, 1e-3), Prior.cauchy(1, 1)));
  }

  private PearsonResult anyT() {
    return Weighed.t(
        random.nextDouble(-6, 6),
        Math.rint(spread(random, 3, 5000)),
        Math.rint(spread(random, 3, 5000)));
  }

  private Prior anyPrior() {
    return List.of(
            Prior.pearson(random.nextDouble(-0.5, 0)),
            Prior.jzs(),
            Prior.parse("hyper-g"),
            Prior.parse("zellner"),
            Prior.normal(random.nextDouble(-0.5, 0.5), spread(random, 0.1, 1)),
            Prior.t(random.nextDouble(-0.5, 0.5), spread(random, 0.1, 1), 3))
        .get(random.nextInt(6));
  }
}
