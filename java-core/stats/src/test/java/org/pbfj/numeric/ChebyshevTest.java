package org.pbfj.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ChebyshevTest {
  @Test
  void aSmoothFunctionIsMatchedToItsEnds() {
    DoubleUnaryOperator fitted = Chebyshev.fit(Math::exp, 1e-10).orElseThrow();
    for (int i = 0; i <= 100; i++) {
      assertEquals(Math.exp(i / 100.0), fitted.applyAsDouble(i / 100.0), 1e-10);
    }
  }

  @Test
  void aRoughOneIsDeclined() {
    assertTrue(Chebyshev.fit(at -> Math.pow(1 - at, 2.5), 1e-10).isEmpty());
    assertTrue(Chebyshev.fit(at -> Double.NaN, 1e-10).isEmpty());
  }
}
