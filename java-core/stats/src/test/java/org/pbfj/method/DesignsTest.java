package org.pbfj.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertQuantiles;
import static org.pbfj.Fixtures.assertRefused;
import static org.pbfj.Fixtures.assertWithin;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.Weighed;
import org.pbfj.design.Effect;
import org.pbfj.design.StudyDesign;
import org.pbfj.model.Alternative;
import org.pbfj.model.Caveat;
import org.pbfj.model.Contrast;
import org.pbfj.model.TestResult;

class DesignsTest {
  @Test
  void contrastsHoldTheReferenceValues() {
    for (Fixtures.Row row : Fixtures.reference("contrast_t.csv")) {
      BayesResult result =
          row.weigh(
              TestResult.contrast(
                  row.number("t"), row.number("df"), row.number("n1"), row.number("n2")),
              row.effectPrior());
      assertWithin(1e-8, row.number("log_bf10"), result.logBf10(), row);
      assertQuantiles(row, "d_", result.effect());
      assertFalse(result.toString().contains("assumed"), result::toString);
    }
  }

  @Test
  void aContrastOfUnknownSizeGivesOnlyWhatNeedsNone() {
    TestResult contrast =
        Contrast.of(TestResult.t(-6.9568, 65), Double.NaN, Double.NaN, Double.NaN);
    BayesResult pearson = Weighed.of(contrast, Prior.pearson());
    assertEquals(Weighed.t(-6.9568, 65).bayesFactor(), pearson.bayesFactor());
    assertRefused("give n1 and n2", pearson::effect);
    assertRefused("give n1 and n2", () -> pearson.withNull(-0.1, 0.1));
    assertRefused("give n1 and n2", () -> pearson.under(Prior.jzs()));
    assertFalse(pearson.compare().toString().matches("(?s).*(JZS|Gonen|groups of).*"));
  }

  @Test
  void aTermWithinSubjectsIsNeverGroups() {
    BayesResult time =
        Weighed.of(TestResult.f(9, 10, 50).with(Caveat.REPEATED_MEASURES), Prior.jzs());
    assertTrue(time.toString().contains("anovaBF"));
    assertFalse(time.compare().toString().contains("groups of"));
    assertRefused(
        "condition | subject",
        () -> Weighed.of(TestResult.f(9, 1, 18).with(Caveat.REPEATED_MEASURES)).effect());
  }

  @Test
  void aSignificantTestThatFavoursH0NamesThePriorsWidth() {
    PearsonResult many = Weighed.f(3, 6, 228);
    assertTrue(
        many.toString().matches(".*width of the Pearson prior.*JZS.*about 3.1\\).*"),
        many::toString);
    assertEquals(many.under(Prior.jzs()), many.robustness().jzs().orElseThrow());
    assertTrue(
        Weighed.of(TestResult.chisq(14, 6, 500), Prior.pearson())
            .toString()
            .endsWith("larger effect)"));
    assertEquals(List.of(), Weighed.f(2, 6, 228).notes());
    assertEquals(List.of(), Weighed.f(9, 6, 228).notes());
  }

  @Test
  void aPlanSaysWhenATrueEffectWouldFavourH0() {
    StudyDesign design =
        new StudyDesign(StudyDesign.Type.ONE_WAY, 6, 3, -0.5, Alternative.TWO_SIDED);
    Effect effect = new Effect(Effect.Kind.F, 0.25);
    assertTrue(
        design.under(Prior.pearson()).plan(50, effect).notes().toString().contains("more often"));
    assertEquals(List.of(), design.under(Prior.jzs()).plan(50, effect).notes());
  }
}
