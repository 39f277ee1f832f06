package org.pbfj.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.pbfj.Fixtures.assertWithin;
import static org.pbfj.Fixtures.spread;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.api.Test;
import org.pbfj.model.TestResult;

class SpecialFunctionsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void log1pIsWithinThreeUlp() {
    for (int i = 0; i < 300_000; i++) {
      double z = i % 2 == 0 ? spread(random, 1e-300, 1e308) : spread(random, 1e-4, 10);
      double expected = StrictMath.log1p(z);
      assertEquals(expected, Logs.log1pPositive(z), 3 * Math.ulp(expected));
    }
    assertEquals(Math.log(Double.MAX_VALUE), Logs.log1pPositive(Double.MAX_VALUE), 1e-12);
  }

  @Test
  void theExponentialIsWithinTwoUlp() {
    for (int i = 0; i < 300_000; i++) {
      double x = i % 2 == 0 ? random.nextDouble(-750, 709) : random.nextDouble(-3, 3);
      double expected = StrictMath.exp(x);
      assertEquals(expected, Exponential.of(x), 2 * Math.ulp(expected));
    }
  }

  @Test
  void logBetaAgreesWithCommonsMath() {
    for (int i = 0; i < 50_000; i++) {
      double a = spread(random, 1e-8, 1e5);
      double b = spread(random, 1e-8, 1e15);
      assertWithin(2e-14, Beta.logBeta(a, b), GammaRatio.logBeta(a, b), List.of(a, b));
    }
  }

  @Test
  void betaTailAgreesWithCommonsMathWhereThatIsAccurate() {
    for (int i = 0; i < 20_000; i++) {
      double a = spread(random, 0.05, 300);
      double b = spread(random, 0.05, 300);
      double x = random.nextDouble();
      double expected = Beta.regularizedBeta(x, a, b);
      assertEquals(
          expected,
          Math.exp(BetaTail.logLower(a, b, Math.log(x), Math.log1p(-x))),
          1e-11 * expected + 1e-300);
    }
  }

  @Test
  void pValuesReachTheNormalLimit() {
    for (double df : new double[] {1e14, 1e30, 1e200}) {
      assertEquals(0.04550026389635841, TestResult.t(2, df).pValue(), 1e-13);
      assertEquals(0.3173105078629141, TestResult.t(1, df).pValue(), 1e-12);
    }
  }

  @Test
  void quadratureFindsNarrowAndDoublePeaksAndSlowTails() {
    for (int i = 0; i < 2000; i++) {
      double width = spread(random, 1e-6, 30);
      double centre = random.nextDouble(-20, 20);
      DoubleUnaryOperator normal =
          u -> -Math.pow((u - centre) / width, 2) / 2 - Math.log(width * Math.sqrt(2 * Math.PI));
      assertEquals(0, Quadrature.logIntegral(normal, 0, 0, Quadrature.ANALYTIC), 1e-9);
    }
    DoubleUnaryOperator twoPeaks = u -> Math.max(-u * u / 2, -50 * (u - 40) * (u - 40));
    assertEquals(
        Math.log(1.1 * Math.sqrt(2 * Math.PI)),
        Quadrature.logIntegral(twoPeaks, 0, 40, Quadrature.ANALYTIC),
        1e-10);
    assertEquals(
        0,
        Quadrature.logIntegral(
            u -> BetaTail.logDensityOfLogOdds(1e-3, 1e-4, u), 0, 0, Quadrature.STRICT),
        1e-10);
  }

  @Test
  void quadratureSaysWhenItFails() {
    List<DoubleUnaryOperator> integrands =
        List.of(
            u -> 0,
            u -> u,
            u -> Double.NaN,
            u -> Double.NEGATIVE_INFINITY,
            u -> u > 0.1 ? -u : Double.NEGATIVE_INFINITY);
    for (DoubleUnaryOperator integrand : integrands) {
      assertThrows(
          ArithmeticException.class,
          () -> Quadrature.logIntegral(integrand, -1, 1, Quadrature.STRICT));
    }
  }
}
