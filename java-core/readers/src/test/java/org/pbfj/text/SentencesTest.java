package org.pbfj.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.pbfj.Pbf;
import org.pbfj.method.BayesResult;
import org.pbfj.method.JzsScale;
import org.pbfj.method.PearsonResult;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.Caveat;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.TestResult;

class SentencesTest {
  @Test
  void writesEachFormatAndNamesThePrior() {
    PearsonResult result = Pbf.f(7.16, 2, 15);
    assertEquals(
        "The data give moderate evidence for H1, F(2, 15) = 7.16, p = .007, BF10 = 7.268 (Pearson Type VI prior, alpha = -0.5).",
        Pbf.report(result));
    assertEquals(
        "For dose, the data give moderate evidence for H<sub>1</sub>, *F*(2, 15) = 7.16, *p* = .007, BF<sub>10</sub> = 7.268 (Pearson Type VI prior, α = -0.5).",
        Sentences.write("dose", result, Markup.MARKDOWN));
    assertEquals(
        "The data give moderate evidence for $\\mathrm{H}_{1}$, $F(2, 15) = 7.16$, $p = .007$, $\\mathrm{BF}_{10} = 7.268$ (Pearson Type VI prior, $\\alpha = -0.5$).",
        Sentences.write("", result, Markup.LATEX));
  }

  @Test
  void keepsDirectionCaveatsBoundsAndPowers() {
    String sentence = Pbf.report(Pbf.t(2, 17.8).withAlternative(Alternative.LESS));
    assertTrue(
        sentence.contains("BF01 = ")
            && sentence.contains("one-sided")
            && sentence.contains("approximation"),
        sentence);
    assertTrue(
        ReportsTest.read("F(1, 38) < 1")
            .toString()
            .startsWith("The result F(1, 38) < 1.00 puts BF10 between 0.1303 and 0.2107"));
    assertTrue(
        Sentences.write("", Pbf.f(2001, 8, 18000), Markup.LATEX)
            .matches(".* \\\\times 10\\^\\{24\\d\\d}\\$.*"));
  }

  @Test
  void aTermStaysText() {
    PearsonResult result = Pbf.t(2, 9);
    assertTrue(
        Sentences.write("a_b\\x{&}%", result, Markup.LATEX)
            .startsWith("For a\\_b\\textbackslash{}x\\{\\&\\}\\%, "));
    assertTrue(
        Sentences.write("<b>*a*\n\n# [x]", result, Markup.MARKDOWN)
            .startsWith("For &lt;b&gt;\\*a\\* \\# \\[x\\], "));
  }

  @Test
  void theReportNamesTheIntervalAndAddsTheEstimate() {
    BayesResult result = Pbf.t(0.4, 200, 200).under(Prior.jzs()).withNull(-0.1, 0.1);
    assertEquals(
        "The data give strong evidence for H0, t(398) = 0.40, BF10 = 0.05165, BF01 = 19.36, posterior median d = 0.04, 95% CrI [-0.15, 0.23] (JZS prior, rscale = 0.707; H0 is that d lies in [-0.1, 0.1]).",
        Sentences.write("", result, result.effect(), Markup.TEXT, EvidenceScale.JEFFREYS));
    assertTrue(
        Sentences.write("", result, result.effect(), Markup.LATEX, EvidenceScale.JEFFREYS)
            .contains("$d = 0.04, 95\\%\\ \\mathrm{CrI} [-0.15, 0.23]$"));
  }

  @Test
  void printsTheSameInAnyLocale() {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr"));
      assertEquals(
          "F(2, 15) = 7.16: BF10 = 7.268, moderate evidence for H1 (alpha = -0.5)",
          Pbf.of("f(2, 15) = 7.16").toString());
      assertEquals(JzsScale.WIDE, JzsScale.fromLabel("wide"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aReportHasTheDirectionOnTheScaleOfARatioAndEveryNote() {
    BayesResult ratio =
        Pbf.of(TestResult.ratio("HR", 0.8, 0.67, 0.96, 0.95), Prior.parse("cochrane"));
    assertTrue(
        Pbf.report(ratio.withAlternative(Alternative.LESS))
            .matches(".*HR = 0.80, 95% CI \\[0.67, 0.96].*HR less than 1.*Cochrane Database.*"));
    BayesResult welch =
        Pbf.of(TestResult.t(2.2, 17.5).with(Caveat.WELCH)).withNote("a doubt").under(Prior.jzs());
    assertTrue(Pbf.report(welch).matches(".*Welch.*a doubt.*assumed.*"));
  }
}
