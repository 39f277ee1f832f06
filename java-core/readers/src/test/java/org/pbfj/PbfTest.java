package org.pbfj;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbfj.method.Pearson;
import org.pbfj.method.PearsonResult;

class PbfTest {
  @Test
  void everyFormOfOneTestGivesOneBayesFactor() {
    double[] first = {1, 2, 3};
    double[] second = {3, 4, 5};
    double r2 = 0.6;
    for (PearsonResult result :
        List.of(
            Pbf.t(Math.sqrt(6), 4),
            Pbf.t(Math.sqrt(6), 3, 3),
            Pbf.r(Math.sqrt(r2), 6),
            Pbf.r2(r2, 6, 1),
            Pbf.ss(6, 4, 1, 4),
            Pbf.anova(first, second),
            Pbf.of("F(1, 4) = 6"))) {
      assertEquals(Pearson.logBf10F(6, 1, 4, -0.5), result.logBf10(), 1e-13, result::toString);
    }
  }
}
