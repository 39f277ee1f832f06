package org.pbfj.show;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pbfj.model.EvidenceScale;
import org.pbfj.read.Fields;

class TraitTest {
  @Test
  void aValueOnACutIsCountedAsItsCategoryIsWorded() {
    for (EvidenceScale scale : EvidenceScale.values()) {
      assertEquals(Set.of(Trait.SIGNIFICANT, Trait.SUPPORTS_H1), traits(0.049, 3, scale));
      assertEquals(
          Set.of(Trait.SIGNIFICANT, Trait.SIGNIFICANT_BUT_WEAK, Trait.INCONCLUSIVE),
          traits(0.049, 2.999, scale));
      assertEquals(
          Set.of(Trait.SIGNIFICANT, Trait.SIGNIFICANT_BUT_WEAK, Trait.SUPPORTS_H0),
          traits(0.049, 1.0 / 3, scale));
      assertEquals(Set.of(Trait.INCONCLUSIVE), traits(0.05, 1, scale));
    }
  }

  @Test
  void aRowWithoutABayesFactorIsNeverWeak() {
    assertEquals(
        Set.of(Trait.SIGNIFICANT, Trait.BOUND),
        Trait.of(Fields.of(Map.of("p_value", 0.01, "bf10_high", 2.0))));
    assertEquals(
        Set.of(Trait.P_MISMATCH, Trait.REFUSAL), Trait.of(Fields.of(Map.of("p_consistent", 0.0))));
  }

  private static Set<Trait> traits(double p, double bf10, EvidenceScale scale) {
    return Trait.of(
        Fields.of(Map.of("p_value", p, "log_bf10", Math.log(bf10), "scale", scale.label())));
  }
}
