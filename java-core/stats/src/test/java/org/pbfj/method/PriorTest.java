package org.pbfj.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;

import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbfj.Weighed;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Caveat;
import org.pbfj.model.Design;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.sample.GroupSummary;
import org.pbfj.sample.SampleTests;

class PriorTest {
  private static final double[] BEFORE = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2};
  private static final double[] AFTER = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};

  /** All that a new prior takes, beside its line in the list of spellings. */
  static final class Unit extends Prior {
    private static final long serialVersionUID = 1;

    @Override
    public String name() {
      return "Unit";
    }

    @Override
    public String setting(TestResult test) {
      return "g = 1";
    }

    @Override
    public String toString() {
      return "unit";
    }

    @Override
    BayesFactor bayesFactor(TestResult test, Alternative alternative) {
      return kernel(test, alternative).at(0);
    }
  }

  @Test
  void aNewPriorReachesAResultAndAComparison() {
    List<Spelling.Form> forms = new ArrayList<>(Spelling.FORMS);
    forms.add(new Spelling.Form("unit", "unit", given -> new Unit()));
    Prior unit = Spelling.parse("unit", forms);
    BayesResult result = Weighed.f(7.16, 2, 15).under(unit);
    String factor = Zellner.bayesFactor(TestResult.f(7.16, 2, 15), 1).formatBf10();
    assertTrue(
        result.toString().matches(".*BF10 = " + factor + ".* \\(Unit prior, g = 1\\)"),
        result::toString);
    assertTrue(result.compare().toString().contains("Unit, g = 1: BF10 = " + factor));
  }

  @Test
  void aSpellingReadsBack() {
    for (String spelling :
        List.of(
            "pearson",
            "pearson(0)",
            "jzs",
            "jzs(wide)",
            "jzs(0.5)",
            "hyper-g(3)",
            "zellner",
            "zellner(100)",
            "bic",
            "normal(0, 0.1)",
            "t(0.35, 0.102, 3)",
            "cauchy(0, 0.707)",
            "correlation",
            "correlation(0.5)",
            "normal(-1e-9, 1e20)")) {
      assertEquals(spelling, Prior.parse(spelling).toString());
    }
    assertEquals(Prior.jzs(), Prior.parse(" JZS ( medium ) "));
    assertEquals(Prior.normal(-1, 0.5), Prior.parse("t(−1,.5,Inf)"));
    for (String wrong :
        List.of(
            "",
            "jsz",
            "jzs(huge)",
            "jzs(1, 2)",
            "normal(1)",
            "bic(1)",
            "jzs(0,5)",
            "jzs(1",
            "zellner(nan)",
            "jzs(1d)")) {
      assertRefused("hyper-g(3), zellner", () -> Prior.parse(wrong));
    }
    assertRefused("rscale = -1", () -> Prior.parse("jzs(-1)"));
  }

  @Test
  void aPriorGivesItsMethodsOwnBits() {
    PearsonResult f = Weighed.f(7.16, 2, 15);
    assertEquals(f.bayesFactor(), f.general().bayesFactor());
    assertEquals(Jzs.anova(f.test(), 0.5), f.under(Prior.jzs()).bayesFactor());
    assertEquals(HyperG.bayesFactor(f.test(), 4), f.under(Prior.parse("hyper-g(4)")).bayesFactor());
    assertEquals(Zellner.bayesFactor(f.test()), f.under(Prior.parse("zellner")).bayesFactor());
    assertEquals(Bic.betweenSubjects(f.test()), f.under(Prior.parse("bic")).bayesFactor());
    PearsonResult regression = Weighed.r2(0.2, 99, 3);
    assertEquals(
        Jzs.regression(regression.test(), 0.5),
        regression.under(Prior.jzs(JzsScale.WIDE)).bayesFactor());
  }

  @Test
  void rawDataKeepTheirDesign() {
    BayesResult paired = Weighed.of(SampleTests.pairedT(BEFORE, AFTER), Prior.jzs());
    assertEquals(17.2589, paired.bf10(), 5e-5);
    assertEquals(List.of(), paired.notes());
    double[] few = Arrays.copyOf(AFTER, 3);
    double t = SampleTests.twoSampleT(GroupSummary.of(few), GroupSummary.of(BEFORE)).statistic();
    BayesResult unequal = Weighed.anova(few, BEFORE).under(Prior.jzs());
    assertEquals(
        Jzs.twoSampleT(t, 3, 10, Math.sqrt(0.5), Alternative.TWO_SIDED).logBf10(),
        unequal.logBf10(),
        1e-9);
    assertEquals(List.of(), unequal.notes());
    assertEquals(List.of(), Weighed.anova(BEFORE, AFTER, AFTER).under(Prior.jzs()).notes());
    assertTrue(
        Weighed.anova(BEFORE, AFTER, few)
            .under(Prior.jzs())
            .toString()
            .contains("assumed a balanced"));
    assertTrue(
        Weighed.of(SampleTests.oneSampleT(GroupSummary.of(AFTER), 1.25))
            .toString()
            .contains("value of 1.25"));
    TestResult welch = SampleTests.welchT(GroupSummary.of(few), GroupSummary.of(BEFORE));
    assertTrue(Weighed.of(welch, Prior.jzs()).toString().contains("n1 + n2 - 2 = 11 degrees"));
  }

  @Test
  void aDesignThatContradictsTheDfIsRefused() {
    TestResult t = TestResult.t(2, 28);
    assertRefused("do not fit", () -> t.with(Design.twoSample(10, 10)));
    assertRefused("df + 1", () -> t.with(new Design(Design.Type.PAIRED, 30, Double.NaN)));
    assertRefused("two groups", () -> TestResult.t(2, 17.8).with(Design.of(Design.Type.PAIRED)));
    assertRefused("on 1 df", () -> TestResult.f(2, 2, 28).with(Design.of(Design.Type.PAIRED)));
    assertRefused("no groups", () -> TestResult.r(0.3, 30).with(Design.twoSample(15, 15)));
    assertEquals(
        Design.twoSample(10, 20),
        t.with(new Design(Design.Type.TWO_SAMPLE, 10, Double.NaN)).design());
  }

  @Test
  void caveatsSurviveBeingStored() {
    List<Remark> remarks =
        List.of(
            Remark.of("welch"), Remark.of("difference", "a;b|c=%3B", ""), Remark.of("later", "x"));
    assertEquals(remarks, Remark.restore(Remark.store(remarks)));
    assertEquals("the effect is a;b|c=%3B minus ", remarks.get(1).words());
    assertEquals("later: x", remarks.get(2).words());
  }

  @Test
  void robustnessFindsTheMaximum() {
    BayesResult result = Weighed.t(2.3, 20, 22).under(Prior.jzs());
    Robustness check = result.robustness();
    assertEquals(result, check.chosen().result());
    for (double step : new double[] {-1e-3, 1e-3}) {
      assertTrue(
          result.under(Prior.jzs(check.maximum().value() + step)).logBf10()
              < check.maximum().result().logBf10());
    }
    for (Robustness.Point point : check.points()) {
      assertEquals(
          Jzs.twoSampleT(2.3, 20, 22, point.value(), Alternative.TWO_SIDED),
          point.result().bayesFactor());
    }
    assertTrue(
        Weighed.t(1, 1.5).general().robustness().points().stream()
            .allMatch(point -> point.value() < -0.25));
    assertRefused("no width", () -> result.under(Prior.parse("bic")).robustness());
  }

  @Test
  void resultsThatTheFirstReleaseSerialisedStillOpen() throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(getClass().getResourceAsStream("/result-0.1.0.ser"))) {
      PearsonResult saved = (PearsonResult) in.readObject();
      assertEquals(Weighed.of(TestResult.t(2.2, 17.5).with(Caveat.WELCH)), saved);
      assertTrue(saved.under(Prior.jzs()).toString().matches(".*Welch.*a doubt.*assumed.*"));
    }
  }
}
