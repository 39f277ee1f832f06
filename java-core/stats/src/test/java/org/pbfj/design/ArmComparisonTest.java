package org.pbfj.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.spread;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.sample.GroupSummary;

class ArmComparisonTest {
  private static final int LOOKS = 28;

  private final SplittableRandom random = new SplittableRandom(16);

  @Test
  void theIntervalIsTheClosedFormOfANormalPrior() {
    for (int i = 0; i < 500; i++) {
      long n1 = (long) spread(random, 2, 1e7);
      long n2 = (long) spread(random, 2, 1e7);
      double scale = spread(random, 0.003, 1);
      double sd = spread(random, 0.3, 3);
      ArmComparison arm =
          ArmComparison.of(
              GroupSummary.ofMeanAndSd(n1, i % 2 == 0 ? 5 : 5.1, sd),
              GroupSummary.ofMeanAndSd(n2, 5, 1),
              Hypotheses.of(Prior.normal(0, scale)),
              0.95);
      double first = (double) n1;
      double second = (double) n2;
      double df = first + second - 2;
      double pooled = ((first - 1) * sd * sd + second - 1) / df * (1 / first + 1 / second);
      double error = Math.sqrt(Math.max(pooled, sd * sd / first + 1 / second));
      double g = scale * scale / (1 / first + 1 / second);
      double excess = Math.expm1((Math.log1p(g) + 2 * Math.log(20)) / (df + 1));
      double reach =
          excess < g
              ? error * Math.sqrt(df * excess * (1 + g) / (g - excess))
              : Double.POSITIVE_INFINITY;
      assertEquals(reach, arm.high() - arm.difference(), Math.min(1, 1e-7 * reach), arm::toString);
      assertEquals(reach, arm.difference() - arm.low(), Math.min(1, 1e-7 * reach), arm::toString);
    }
  }

  @Test
  void withoutAnEffectAtMostOneRunInTwentyEverReachesTwenty() {
    DoubleSupplier revenue =
        () -> random.nextDouble() < 0.05 ? Math.exp(1.5 * Fixtures.normal(random)) : 0;
    double[] shares = {
      shareReaching(400, 0.1, () -> drawn(20, revenue), () -> drawn(1980, revenue)),
      shareReaching(400, 0.1, () -> converted(20, 0.01), () -> converted(1980, 0.01)),
      shareReaching(
          400,
          0.1,
          () -> drawn(200, () -> 3 * Fixtures.normal(random)),
          () -> drawn(1800, () -> Fixtures.normal(random)))
    };
    System.out.println("shares of null runs that reach 20: " + Arrays.toString(shares));
    assertTrue(Arrays.stream(shares).allMatch(share -> share <= 0.05), Arrays.toString(shares));
  }

  @Test
  void aLiftOfFivePercentIsFound() {
    double share =
        shareReaching(400, 0.01, () -> converted(10_000, 0.0525), () -> converted(10_000, 0.05));
    System.out.println("share of runs with the lift that reach 20: " + share);
    assertTrue(share >= 0.85, String.valueOf(share));
  }

  private double shareReaching(
      int runs, double scale, Supplier<GroupSummary> arms, Supplier<GroupSummary> controls) {
    int reached = 0;
    for (int run = 0; run < runs; run++) {
      GroupSummary arm = GroupSummary.EMPTY;
      GroupSummary control = GroupSummary.EMPTY;
      for (int look = 0; look < LOOKS; look++) {
        arm = arm.merge(arms.get());
        control = control.merge(controls.get());
        if (ArmComparison.of(arm, control, Hypotheses.of(Prior.normal(0, scale)), 0.95)
                .result()
                .bf10()
            >= 20) {
          reached++;
          break;
        }
      }
    }
    return (double) reached / runs;
  }

  private static GroupSummary drawn(int users, DoubleSupplier metric) {
    return GroupSummary.of(DoubleStream.generate(metric).limit(users).toArray());
  }

  /** By the gaps between conversions, which are geometric. */
  private GroupSummary converted(int users, double rate) {
    int count = -1;
    for (double passed = 0; passed <= users; count++) {
      passed += 1 + Math.floor(Math.log(1 - random.nextDouble()) / Math.log1p(-rate));
    }
    return new GroupSummary(count, 1, 0, 0).merge(new GroupSummary(users - count, 0, 0, 0));
  }
}
