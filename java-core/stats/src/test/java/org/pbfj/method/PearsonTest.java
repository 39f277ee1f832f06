package org.pbfj.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;
import static org.pbfj.Fixtures.assertWithin;
import static org.pbfj.Fixtures.spread;
import static org.pbfj.model.Alternative.GREATER;
import static org.pbfj.model.Alternative.LESS;
import static org.pbfj.model.Alternative.TWO_SIDED;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.Weighed;
import org.pbfj.model.Caveat;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.GammaRatio;

class PearsonTest {
  private final SplittableRandom random = new SplittableRandom(2);

  @Test
  void fMatchesTheReference() {
    for (Fixtures.Row row : Fixtures.reference("pearson_f.csv")) {
      double expected = row.number("log_bf10");
      double budget = 1e-13 * Math.max(Math.max(1, Math.abs(expected)), row.number("df1"));
      assertEquals(
          expected,
          PearsonResult.of(row.f(), row.number("alpha"), TWO_SIDED).logBf10(),
          budget,
          row::toString);
    }
  }

  @Test
  void tMatchesTheReference() {
    for (Fixtures.Row row : Fixtures.reference("pearson_t.csv")) {
      double actual =
          Pearson.logBf10T(
              row.number("t"), row.number("df"), row.number("alpha"), row.alternative());
      assertWithin(
          row.alternative() == TWO_SIDED ? 1e-13 : 1e-11, row.number("log_bf10"), actual, row);
    }
  }

  @Test
  void reproducesExamplesTwoAndThree() {
    assertEquals(10.39289, Weighed.ss(84, 88, 2, 15).withAlpha(0).bf10(), 5e-6);
    assertEquals(7.26489, Weighed.ss(84, 88, 2, 15).bf10(), 5e-6);
    assertEquals(10.39708, Weighed.f(7.16, 2, 15).withAlpha(0).bf10(), 5e-6);
    assertEquals(7.26805, Weighed.f(7.16, 2, 15).bf10(), 5e-6);
  }

  @Test
  void risesWithFAndIsFiniteAcrossTheDomain() {
    for (int i = 0; i < 100_000; i++) {
      double limit = i % 2 == 0 ? 1e4 : 1e290;
      double alpha = spread(random, 1e-15, 50) - 1;
      double df1 = spread(random, 1 / limit, limit);
      double df2 = 2 * (alpha + 1) + spread(random, 1e-6, limit);
      double f = spread(random, 1 / limit, limit);
      double at = Pearson.logBf10F(f, df1, df2, alpha);
      String input = List.of(f, df1, df2, alpha).toString();
      assertTrue(Double.isFinite(at), input);
      assertTrue(Pearson.logBf10F(f * 1.5, df1, df2, alpha) >= at, input);
    }
    assertTrue(Weighed.f(2.001, 3, 40).logBf10() > Weighed.f(2, 3, 40).logBf10());
  }

  @Test
  void everyStatisticGivesTheSameFactor() {
    for (int i = 0; i < 5000; i++) {
      double r = random.nextDouble(-0.99, 0.99);
      double df = random.nextInt(3, 3000);
      double t = r * Math.sqrt(df / (1 - r * r));
      double expected = Weighed.f(t * t, 1, df).logBf10();
      assertEquals(expected, Weighed.t(t, df).logBf10());
      assertWithin(1e-13, expected, Weighed.r(r, df + 2).logBf10(), r);
      assertWithin(1e-13, expected, Weighed.r2(r * r, df + 2, 1).logBf10(), r);
      assertWithin(1e-13, expected, Weighed.ss(t * t, df, 1, df).logBf10(), r);
      assertWithin(
          1e-11, Pearson.logBf10T(t, df, 0, LESS), Pearson.logBf10R(r, df + 2, 0, LESS), r);
    }
  }

  @Test
  void directionsAverageToTwoSidedAndTheWrongOneIsBelowOne() {
    for (int i = 0; i < 20_000; i++) {
      double t = spread(random, 1e-6, 1e6);
      double df = spread(random, 2.01, 1e12);
      double alpha = random.nextDouble(-0.99, 0);
      double with = Pearson.logBf10T(t, df, alpha, GREATER);
      double against = Pearson.logBf10T(t, df, alpha, LESS);
      assertWithin(
          1e-12,
          Pearson.logBf10T(t, df, alpha, TWO_SIDED),
          with + Math.log1p(Math.exp(against - with)) - Math.log(2),
          t);
      assertTrue(against < 0);
      assertEquals(against, Pearson.logBf10T(-t, df, alpha, GREATER));
    }
  }

  @Test
  void aHugeResultInTheWrongDirectionKeepsItsDigits() {
    // As t grows at alpha = −½, the factor tends to B(½, df/2) / (B(½, ½) · m · B(m, ½)), m = (df −
    // 1)/2,
    // and a gamma identity turns that into B(½, df/2)² / π².
    double df = 1e10;
    double limit = 2 * (GammaRatio.logBeta(0.5, df / 2) - Math.log(Math.PI));
    assertWithin(1e-11, limit, Pearson.logBf10T(-1e12, df, -0.5, GREATER), df);
    assertWithin(1e-11, limit, Pearson.logBf10T(Double.POSITIVE_INFINITY, df, -0.5, LESS), df);
  }

  @Test
  void aPerfectFitIsInfinite() {
    for (PearsonResult result :
        List.of(
            Weighed.f(Double.POSITIVE_INFINITY, 2, 15),
            Weighed.r(-1, 9),
            Weighed.r2(1, 9, 2),
            Weighed.ss(1, -0.0, 2, 9))) {
      assertEquals(Double.POSITIVE_INFINITY, result.logBf10());
      assertEquals(0, result.pValue());
    }
    assertTrue(Double.isFinite(Weighed.ss(1e300, 1e-300, 2, 9).logBf10()));
  }

  @Test
  void refusalsNameTheArgumentAndItsValue() {
    assertRefused(
        "df2 = 2 is too small for alpha = 0: it must exceed 2", () -> Pearson.logBf10F(3, 1, 2, 0));
    assertRefused("df = 1 is too small", () -> Weighed.t(3, 1));
    assertRefused("n = 3 is too small", () -> Weighed.r(0.5, 3));
    assertRefused("f = -1", () -> Weighed.f(-1, 2, 15));
    assertRefused("f = NaN", () -> Weighed.f(Double.NaN, 2, 15));
    assertRefused("df1 = 0", () -> Weighed.f(1, 0, 15));
    assertRefused("df2 = Infinity", () -> Weighed.f(1, 2, Double.POSITIVE_INFINITY));
    assertRefused("alpha = -1", () -> Weighed.f(1, 2, 15).withAlpha(-1));
    assertRefused("r = 1.2", () -> Weighed.r(1.2, 15));
    assertRefused("both 0", () -> Weighed.ss(0, 0, 1, 15));
    assertRefused("no direction", () -> Weighed.f(1, 1, 15).withAlternative(LESS));
  }

  @Test
  void notesSayWhatIsUnusual() {
    assertEquals(List.of(), Weighed.f(7.16, 2, 15).notes());
    assertTrue(
        Weighed.f(7.16, 2, 15).withAlpha(1).notes().get(0).contains("outside the paper's range"));
    assertEquals(List.of(Caveat.FRACTIONAL_DF.note()), Weighed.t(2, 17.8).notes());
    assertEquals(
        List.of(Caveat.WELCH.note()), Weighed.of(TestResult.t(2, 17.8).with(Caveat.WELCH)).notes());
  }
}
