package org.pbfj.show;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Fields;

class TallyTest {
  @Test
  void aValueOnACutIsCountedAsItsCategoryIsWorded() {
    for (EvidenceScale scale : EvidenceScale.values()) {
      assertEquals(Set.of(Tally.SIGNIFICANT, Tally.SUPPORTS_H1), tallies(0.049, 3, scale));
      assertEquals(
          Set.of(Tally.SIGNIFICANT, Tally.SIGNIFICANT_BUT_WEAK, Tally.INCONCLUSIVE),
          tallies(0.049, 2.999, scale));
      assertEquals(
          Set.of(Tally.SIGNIFICANT, Tally.SIGNIFICANT_BUT_WEAK, Tally.SUPPORTS_H0),
          tallies(0.049, 1.0 / 3, scale));
      assertEquals(Set.of(Tally.INCONCLUSIVE), tallies(0.05, 1, scale));
    }
  }

  @Test
  void aRowWithoutABayesFactorIsNeverWeak() {
    assertEquals(
        Set.of(Tally.SIGNIFICANT, Tally.BOUND),
        Tally.of(Fields.of(Map.of("p_value", 0.01, "bf10_high", 2.0))));
    assertEquals(
        Set.of(Tally.P_MISMATCH, Tally.REFUSAL), Tally.of(Fields.of(Map.of("p_consistent", 0.0))));
  }

  private static Set<Tally> tallies(double p, double bf10, EvidenceScale scale) {
    return Tally.of(
        Fields.of(Map.of("p_value", p, "log_bf10", Math.log(bf10), "scale", scale.label())));
  }
}
