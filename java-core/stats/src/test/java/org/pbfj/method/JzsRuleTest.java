package org.pbfj.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.spread;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pbfj.model.Alternative;
import org.pbfj.model.TestResult;

class JzsRuleTest {
  @Test
  void whereItAnswersItAgreesWithTheQuadrature() {
    SplittableRandom random = new SplittableRandom(18);
    int answered = 0;
    for (int i = 0; i < 100_000; i++) {
      double most = i % 2 == 0 ? 1e3 : 1e9;
      double f = spread(random, 1e-3, i % 3 == 0 ? 1e6 : 100);
      TestResult test =
          TestResult.f(f, Math.floor(spread(random, 1, 30)), spread(random, 0.5, most));
      double size = spread(random, 1, most);
      double rscale = spread(random, 0.02, 3);
      double scale = size * rscale * rscale / 2;
      OptionalDouble quick =
          JzsRule.logBf10(test.df1(), test.df2(), test.logInflation(), scale, false);
      if (quick.isPresent()) {
        answered++;
        double expected = Jzs.byQuadrature(test, size, rscale, Alternative.TWO_SIDED).logBf10();
        assertEquals(
            expected, quick.getAsDouble(), 3e-10 * Math.max(1, Math.abs(expected)), test::toString);
      }
      OptionalDouble rough =
          JzsRule.logBf10(test.df1(), test.df2(), test.logInflation(), scale, true);
      if (rough.isPresent()) {
        assertEquals(
            Jzs.byQuadrature(test, size, rscale, Alternative.TWO_SIDED).logBf10(),
            rough.getAsDouble(),
            2e-3,
            test::toString);
      }
    }
    assertTrue(answered > 45_000, String.valueOf(answered));
  }
}
