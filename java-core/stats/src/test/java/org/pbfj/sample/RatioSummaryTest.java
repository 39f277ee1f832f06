package org.pbfj.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;

class RatioSummaryTest {
  private static final int RUNS = 400;
  private static final int LOOKS = 28;

  private final SplittableRandom random = new SplittableRandom(7);

  @Test
  void mergedPartsGiveTheSummaryOfTheLinearisedUnits() {
    double[] y = random.doubles(500, 1, 9).toArray();
    double[] x = Arrays.stream(y).map(each -> each * random.nextDouble()).toArray();
    RatioSummary[] parts = {RatioSummary.EMPTY, RatioSummary.EMPTY};
    double meanY = Arrays.stream(y).sum() / 500;
    double ratio = Arrays.stream(x).sum() / 500 / meanY;
    GroupSummary expected = GroupSummary.EMPTY;
    for (int i = 0; i < 500; i++) {
      parts[y[i] < 3 ? 0 : 1] = parts[y[i] < 3 ? 0 : 1].add(x[i], y[i]);
      expected = expected.add(ratio + (x[i] - ratio * y[i]) / meanY);
    }
    GroupSummary actual = parts[0].merge(RatioSummary.EMPTY).merge(parts[1]).linearised();
    assertEquals(500, actual.count());
    assertEquals(expected.mean(), actual.mean(), 1e-14);
    assertEquals(expected.sd(), actual.sd(), 1e-14);
  }

  @Test
  void aRatioThatAllUnitsShareHasNoVariance() {
    RatioSummary summary = RatioSummary.EMPTY;
    for (double visits : random.doubles(1000, 1, 50).toArray()) {
      summary = summary.add(0.07 * visits, visits);
    }
    assertEquals(0, summary.linearised().squares());
  }

  @Test
  void aDenominatorOfZeroOrOfFewUnitsIsRefused() {
    RatioSummary none = grown(RatioSummary.EMPTY, 100, summary -> summary.add(0, 0));
    assertTrue(Double.isNaN(none.linearised().mean()));
    assertThrows(IllegalArgumentException.class, none::requireSteady);
    assertThrows(IllegalArgumentException.class, none.add(30, 1).add(45, 1)::requireSteady);
    RatioSummary.EMPTY.add(1, 2).add(2, 3).add(1, 4).requireSteady();
  }

  @Test
  void withoutAnEffectAtMostOneRunInTwentyEverReachesTwenty() {
    double[] shares = {
      shareReaching(100, 100, this::withVisitor),
      shareReaching(20, 180, this::withVisitor),
      shareReaching(100, 100, this::withShopper),
      shareReaching(50, 450, this::withShopper)
    };
    System.out.println("shares of null ratios that reach 20: " + Arrays.toString(shares));
    assertTrue(Arrays.stream(shares).allMatch(share -> share <= 0.05), Arrays.toString(shares));
  }

  /** Clicks per visit, where users differ both in how often they come and in how they click. */
  private RatioSummary withVisitor(RatioSummary summary) {
    double visits = Math.ceil(Math.exp(1 + Fixtures.normal(random)));
    double rate = Math.pow(random.nextDouble(), 4);
    int clicks = 0;
    for (int visit = 0; visit < visits; visit++) {
      clicks += random.nextDouble() < rate ? 1 : 0;
    }
    return summary.add(clicks, visits);
  }

  /** Revenue per order, where 2% of users order, so that early looks rest on very few. */
  private RatioSummary withShopper(RatioSummary summary) {
    return random.nextDouble() < 0.02
        ? summary.add(Math.exp(Fixtures.normal(random)), 1)
        : summary.add(0, 0);
  }

  private double shareReaching(int inArm, int inControl, UnaryOperator<RatioSummary> withUnit) {
    int reached = 0;
    for (int run = 0; run < RUNS; run++) {
      RatioSummary arm = RatioSummary.EMPTY;
      RatioSummary control = RatioSummary.EMPTY;
      boolean alarm = false;
      for (int look = 0; look < LOOKS && !alarm; look++) {
        arm = grown(arm, inArm, withUnit);
        control = grown(control, inControl, withUnit);
        alarm = reachesTwenty(arm, control);
      }
      reached += alarm ? 1 : 0;
      // A run that was refused to the end would pass without having been tested.
      if (!alarm) {
        arm.requireSteady();
      }
    }
    return (double) reached / RUNS;
  }

  private static boolean reachesTwenty(RatioSummary arm, RatioSummary control) {
    try {
      arm.requireSteady();
      control.requireSteady();
    } catch (IllegalArgumentException tooEarly) {
      return false;
    }
    return BayesResult.of(
                SampleTests.robustT(arm.linearised(), control.linearised()),
                Hypotheses.of(Prior.normal(0, 0.1)))
            .bf10()
        >= 20;
  }

  private static RatioSummary grown(
      RatioSummary summary, int units, UnaryOperator<RatioSummary> withUnit) {
    RatioSummary all = summary;
    for (int i = 0; i < units; i++) {
      all = withUnit.apply(all);
    }
    return all;
  }
}
