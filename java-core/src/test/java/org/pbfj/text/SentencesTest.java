package org.pbfj.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.pbfj.Pbf;
import org.pbfj.method.PearsonResult;
import org.pbfj.model.Alternative;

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
}
