package org.pbfj.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbfj.design.ArmSizes.Arm;

class ArmSizesTest {
  private static final Map<String, Double> EQUAL = Map.of();

  @Test
  void sharesBelongToTheirArmsByName() {
    // Under a uniform prior every count of 10 has the chance 1/11.
    double expected = -Math.log(11 * 10 * Math.pow(0.9, 9) * 0.1);
    assertEquals(expected, sizes(9, 1).against(Map.of("b", 10.0, "a", 90.0)).logBf10(), 1e-12);
    assertTrue(sizes(9, 1).against(Map.of("b", 90.0, "a", 10.0)).isBroken());
  }

  @Test
  void equalArmsAreAssumedFromThreeQuarters() {
    assertTrue(sizes(3000, 4000).against(EQUAL).isBroken());
    assertTrue(Double.isNaN(sizes(2999, 4000).against(EQUAL).logBf10()));
    assertFalse(sizes(3950, 4000).against(EQUAL).isBroken());
  }

  @Test
  void anArmThatIsAbsentOrUnplannedBreaksTheSplit() {
    assertTrue(sizes(50, 50).against(Map.of("a", 1.0, "b", 1.0, "c", 1.0)).isBroken());
    assertTrue(sizes(50, 1).against(Map.of("a", 1.0, "c", 1.0)).isBroken());
  }

  @Test
  void noUnitsAreNoEvidence() {
    assertTrue(Double.isNaN(sizes(0, 0).against(EQUAL).logBf10()));
    assertTrue(Double.isNaN(new ArmSizes(List.of()).against(Map.of("a", 1.0, "b", 1.0)).logBf10()));
  }

  @Test
  void aLongListOfArmsIsCut() {
    ArmSizes many =
        new ArmSizes(IntStream.range(0, 25).mapToObj(i -> new Arm("u" + i, 1, 1)).toList());
    assertTrue(many.lacking("control").get(0).words().endsWith(" and 15 more"));
  }

  @Test
  void aSoundSplitThatIsWatchedIsFlaggedInAtMostOneRunOfAHundred() {
    SplittableRandom random = new SplittableRandom(3);
    int flagged = 0;
    for (int run = 0; run < 1000; run++) {
      long first = 0;
      boolean broken = false;
      for (int look = 1; look <= 28 && !broken; look++) {
        first += Long.bitCount(random.nextLong());
        broken = sizes(first, 64L * look - first).against(Map.of("a", 0.5, "b", 0.5)).isBroken();
      }
      flagged += broken ? 1 : 0;
    }
    assertTrue(flagged <= 10, String.valueOf(flagged));
  }

  private static ArmSizes sizes(long first, long second) {
    return new ArmSizes(List.of(new Arm("b", second, second), new Arm("a", first, first)));
  }
}
