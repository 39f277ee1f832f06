package org.pbfj.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pbfj.Fixtures.assertQuantiles;
import static org.pbfj.Fixtures.assertRefused;
import static org.pbfj.Fixtures.assertWithin;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.Weighed;
import org.pbfj.method.Combination.Model;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;

class RandomEffectsTest {
  @Test
  void everyModelHoldsTheReferenceValues() {
    for (Fixtures.Row row : Fixtures.reference("random_effects.csv")) {
      double[] estimates = numbers(row.text("estimates"));
      double[] errors = numbers(row.text("ses"));
      List<TestResult> studies =
          IntStream.range(0, errors.length)
              .mapToObj(i -> TestResult.estimate(estimates[i], errors[i]))
              .toList();
      Combination common =
          Combination.of(
              studies, Hypotheses.of(row.effectPrior()).withAlternative(row.alternative()), 0.95);
      assertWithin(1e-8, row.number("log_bf10_common"), common.bayesFactor().logBf10(), row);
      for (Model model : List.of(Model.RANDOM, Model.AVERAGED)) {
        String name = model.name().toLowerCase(Locale.ROOT);
        Combination varied =
            common.withModel(
                model, "invgamma(" + row.text("tau_shape") + ", " + row.text("tau_scale") + ")");
        assertWithin(1e-8, row.number("log_bf10_" + name), varied.bayesFactor().logBf10(), row);
        assertWithin(
            1e-8,
            row.number("log_bf_heterogeneity"),
            varied.spread().orElseThrow().heterogeneity().logBf10(),
            row);
        assertQuantiles(row, name + "_", varied.effect());
      }
    }
  }

  /**
   * Under a normal prior the mean integrates out in closed form, which leaves one plain sum over τ.
   */
  @Test
  void everyPriorOnTauMatchesADirectSum() {
    SplittableRandom random = new SplittableRandom(25);
    Map<String, DoubleUnaryOperator> priors =
        new TreeMap<>(
            Map.of(
                "halfnormal(0.5)",
                tau -> Math.exp(-2 * tau * tau),
                "half-Cauchy(0.3)",
                tau -> 1 / (0.09 + tau * tau),
                "halfnormal(0.02)",
                tau -> Math.exp(-1250 * tau * tau),
                "invgamma(2, 0.3)",
                tau -> Math.exp(-0.3 / tau) / (tau * tau * tau)));
    priors.forEach(
        (spelling, density) -> {
          for (int count : new int[] {1, 3, 40}) {
            double spread = random.nextDouble(0.6);
            List<TestResult> studies =
                Stream.generate(
                        () ->
                            TestResult.estimate(
                                0.3 + spread * Fixtures.normal(random),
                                random.nextDouble(0.1, 0.4)))
                    .limit(count)
                    .toList();
            double[] under0 = new double[60_000];
            double[] under1 = new double[under0.length];
            for (int i = 0; i < under0.length; i++) {
              double tau = Math.exp(-32 + i / 1000.0);
              double precision = 0;
              double weighted = 0;
              double log = 0;
              for (TestResult study : studies) {
                double variance = tau * tau + Math.pow(study.standardError(), 2);
                precision += 1 / variance;
                weighted += study.statistic() / variance;
                log -= (Math.log(variance) + Math.pow(study.statistic(), 2) / variance) / 2;
              }
              under0[i] = tau * density.applyAsDouble(tau) * Math.exp(log);
              under1[i] =
                  under0[i]
                      * Math.exp(weighted * weighted / (2 * (precision + 1)))
                      / Math.sqrt(1 + precision);
            }
            Combination found =
                Combination.of(studies, Prior.normal(0, 1)).withModel(Model.RANDOM, spelling);
            double total = DoubleStream.of(under1).sum();
            assertWithin(
                1e-8,
                Math.log(total / DoubleStream.of(under0).sum()),
                found.bayesFactor().logBf10(),
                spelling);
            double place = 1000 * (Math.log(found.spread().orElseThrow().tauMedian()) + 32) + 0.5;
            assertEquals(
                0.5,
                (DoubleStream.of(under1).limit((int) place).sum() + place % 1 * under1[(int) place])
                    / total,
                1e-5,
                spelling);
          }
        });
  }

  @Test
  void aCumulativeStepIsTheCombinationOfTheStudiesSoFar() {
    List<TestResult> studies =
        IntStream.range(0, 9)
            .mapToObj(i -> TestResult.r(0.3 * Math.sin(i) + 0.2, 30 + 20 * i))
            .toList();
    for (Prior prior : List.of(Prior.jzs(), Prior.correlation(1))) {
      Hypotheses hypotheses = Hypotheses.of(prior).withNull(-0.05, 0.05);
      Combination all = Combination.of(studies, hypotheses, 0.9).withModel(Model.AVERAGED);
      Combination some =
          Combination.of(studies.subList(0, 4), hypotheses, 0.9).withModel(Model.AVERAGED);
      assertEquals(some.bayesFactor().logBf10(), all.steps().get(3).bayesFactor().logBf10(), 1e-9);
      assertEquals("invgamma(1, 0.075)", all.spread().orElseThrow().tauPrior());
      assertEquals(0.24, all.effect().median(), 0.02);
    }
  }

  @Test
  void robustnessIsTheCombinationUnderEachWidth() {
    List<TestResult> studies =
        List.of(
            Weighed.t(2.1, 30, 32).test(),
            Weighed.t(-0.4, 45, 40).test(),
            Weighed.t(4.8, 25, 25).test());
    for (Model model : Model.values()) {
      Map.Entry<Double, BayesFactor> point =
          Combination.of(studies, Prior.jzs()).withModel(model).robustness().ceilingEntry(0.2);
      assertEquals(
          Combination.of(studies, Prior.jzs(point.getKey()))
              .withModel(model)
              .bayesFactor()
              .logBf10(),
          point.getValue().logBf10(),
          1e-8);
    }
  }

  @Test
  void tauHasADefaultOnlyOnAKnownScale() {
    List<TestResult> trials =
        List.of(
            TestResult.counts(new long[][] {{0, 20}, {7, 13}}),
            TestResult.ratio("OR", 0.61, 0.42, 0.89, 0.95));
    assertEquals(
        "invgamma(1.77, 0.55)",
        Combination.of(trials, Prior.parse("cochrane"))
            .withModel(Model.RANDOM)
            .spread()
            .orElseThrow()
            .tauPrior());
    Combination plain = Combination.of(trials, Prior.normal(0, 1));
    assertRefused("halfnormal(s)", () -> plain.withModel(Model.RANDOM));
    assertRefused("is unknown", () -> plain.withModel(Model.RANDOM, "gamma(1, 1)"));
    assertRefused("has none", () -> plain.withModel(Model.COMMON, "halfnormal(1)"));
    assertRefused(
        "one measure",
        () ->
            Combination.of(
                List.of(trials.get(1), TestResult.ratio("HR", 0.8, 0.67, 0.96, 0.95)),
                Prior.normal(0, 1)));
  }

  private static double[] numbers(String written) {
    return Stream.of(written.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
