package org.pbfj.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.pbfj.Fixtures.assertRefused;

import org.junit.jupiter.api.Test;

class BayesFactorTest {
  @Test
  void printsAnySize() {
    assertEquals("BF10 = 7.268", BayesFactor.ofBf10(7.26805).toString());
    assertEquals("0.1376", BayesFactor.ofBf10(7.26805).formatBf01());
    assertEquals("10.00", BayesFactor.ofBf10(9.99996).formatBf10());
    assertEquals("123457", BayesFactor.ofBf10(123456.7).formatBf10());
    assertEquals("1.000 x 10^8", BayesFactor.ofBf10(9.99999e7).formatBf10());
    assertEquals(
        "2.000 x 10^2472", new BayesFactor(Math.log(2) + 2472 * Math.log(10)).formatBf10());
    assertEquals(
        "5.000 x 10^-2473", new BayesFactor(Math.log(2) + 2472 * Math.log(10)).formatBf01());
    assertEquals("Inf", new BayesFactor(Double.POSITIVE_INFINITY).formatBf10());
  }

  @Test
  void posteriorsStayFinite() {
    BayesFactor three = BayesFactor.ofBf10(3);
    assertEquals(0.75, three.posteriorH1(), 1e-15);
    assertEquals(0.5, three.posteriorH1(0.25), 1e-15);
    assertEquals(0.5, three.posteriorH1AtOdds(1.0 / 3), 1e-15);
    assertEquals(0.1, three.posteriorH0(0.75), 1e-15);
    assertEquals(1, new BayesFactor(5000).posteriorH1(1e-300));
    assertEquals(Math.exp(-700), new BayesFactor(700).posteriorH0(), 1e-318);
    assertEquals(0, new BayesFactor(Double.POSITIVE_INFINITY).posteriorH1(0));
    assertRefused("prior_h1 = 2", () -> three.posteriorH1(2));
    assertRefused("NaN", () -> new BayesFactor(Double.NaN));
  }

  @Test
  void cutsBelongToTheStrongerCategoryOnBothSides() {
    for (EvidenceScale scale : EvidenceScale.values()) {
      for (int i = 0; i < scale.cuts().size(); i++) {
        double cut = scale.cuts().get(i);
        assertEquals(
            scale.strengths().get(i + 1) + " evidence for H1",
            BayesFactor.ofBf10(cut).evidence(scale).label());
        assertEquals(
            scale.strengths().get(i + 1) + " evidence for H0",
            BayesFactor.ofBf10(1 / cut).evidence(scale).label());
        assertEquals(
            scale.strengths().get(i), BayesFactor.ofBf10(cut - 1e-9).evidence(scale).strength());
      }
    }
    assertEquals("strong", BayesFactor.ofBf10(15).evidence().strength());
    assertEquals(
        "positive", BayesFactor.ofBf10(15).evidence(EvidenceScale.KASS_RAFTERY).strength());
    assertEquals("no evidence either way", BayesFactor.ofBf10(1).evidence().label());
  }

  @Test
  void aStatisticNeverPrintsAsZeroOrAsAPerfectFitByRounding() {
    assertEquals("r(41) = 0.30", TestResult.r(0.3, 43).toString());
    assertEquals("r(41) = 0.9991", TestResult.r(0.9991, 43).toString());
    assertEquals("F(1, 9) = 0.00032", TestResult.f(0.000321, 1, 9).toString());
    assertEquals("t(17.78) = -1.86", TestResult.t(-1.8608, 17.776).toString());
  }
}
