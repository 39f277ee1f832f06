package org.pbfj.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.pbfj.Pbf;
import org.pbfj.base.Fault;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.Code;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.Place;
import org.pbfj.read.Reading;
import org.pbfj.read.prose.Parser;
import org.pbfj.show.CountedFinding;
import org.pbfj.show.SourceFindings;
import org.pbfj.text.Weighing;

class PageTest {
  @Test
  void theTopSaysWhatWasFound() {
    Document page = page(Samples.article("/home/reviewer/paper.pdf"));
    assertEquals("The evidence in paper.pdf", page.title());
    assertFalse(page.html().contains("reviewer"));
    assertEquals(
        List.of(
            "Of 6 results, 1 supports an effect, 1 supports the absence of an effect and 2 are inconclusive.",
            "Of the 2 results with p < .05, 1 is significant but weak, with BF10 below 3.",
            "1 reported p does not fit its statistic.",
            "1 result gives only a range of Bayes factors.",
            "1 result could not be read or given a Bayes factor."),
        page.select(".found p").eachText());
    assertEquals("0 0 0 1 0 2 0 1 0 0", page.select(".chart td:nth-child(3)").text());
    assertEquals("moderate for H1 3 – 10 1", page.select(".chart tr").get(4).text());
    assertEquals("strong for H0 1/30 – 1/10 1", page.select(".chart tr").get(8).text());
    assertTrue(page.select(".meaning").text().endsWith("Pearson Type VI prior (alpha = -0.5)."));
  }

  @Test
  void aResultHasItsSentenceItsEvidenceAndItsNotes() {
    List<Element> cards = page(Samples.article("paper.pdf")).select("li");
    Element first = cards.get(0);
    assertEquals(
        "Page 1 · read as F(2, 15) = 7.16, which gives p = 0.007", first.select(".place").text());
    assertEquals(
        "The lists differed, <mark>F(2, 15) = 7.16, p = .007</mark>.",
        first.select(".quote").html());
    assertEquals(
        "BF10 = 7.268 moderate evidence for H1 Under JZS, "
            + Pbf.of(TestResult.f(7.16, 2, 15), Prior.jzs()).bayesFactor(),
        first.select(".weight").text());
    assertEquals("--from:50.0%;--to:67.4%", first.select(".bar").attr("style"));
    assertTrue(first.select(".note").text().startsWith("Under JZS: assumed a balanced"));
    assertEquals("Page 5 · could not read F(1, 78) = 12,450", cards.get(4).select(".place").text());
    assertEquals("No Bayes factor", cards.get(4).select(".weight").text());
    assertTrue(cards.get(4).select(".note").text().contains("may be 12.45 or 12450"));
    assertTrue(
        cards.get(5).select(".weight").text().matches("BF10: [\\d.]+ to [\\d.]+ only a range"));
  }

  @Test
  void jzsStandsOnlyWhereItAppliesAndAnotherPriorIsNamed() {
    Options oneSided = Options.of(Prior.jzs(), Alternative.GREATER, null, null);
    Document page =
        page(
            Samples.article("a", Options.NONE, "So χ2(2, N = 170) = 9.1.", "And z = 2.5."),
            Samples.article("b", oneSided, "So t(28) = 2.20."));
    assertEquals(
        List.of("JZS prior (rscale = 0.707, alternative = greater)"),
        page.select(".aside").eachText());
    assertTrue(
        page.select(".meaning")
            .text()
            .contains("except where a result names another. Under a one-sided"));
  }

  @Test
  void eachFileHasARowThatLeadsToItsResults() {
    SourceFindings locked =
        new SourceFindings(
            "in/locked.pdf",
            List.of(
                CountedFinding.of(
                    Weighing.of(
                        Reading.refused("", Fault.UNREADABLE_FILE, "it is locked"),
                        Options.NONE))));
    Document page =
        page(Samples.article("in/a/x.pdf"), new SourceFindings("in/ab/x.pdf", List.of()), locked);
    assertEquals(
        List.of("a/x.pdf 6 1 1 1 1", "ab/x.pdf 0 0 0 0 0", "locked.pdf The file could not be read"),
        page.select("#files tr").eachText());
    assertEquals(
        List.of(6, 1),
        page.select("#files a").stream()
            .map(link -> page.select(link.attr("href") + " li").size())
            .toList());
    assertEquals("The file could not be read.", page(locked).select(".found").text());
    assertEquals("No test result was found.", page().select(".found").text());
  }

  @Test
  void textFromAFileStaysText() {
    String hostile = Samples.MARKUP + "%s$1";
    Place place =
        new Place(
            hostile,
            1,
            0,
            hostile,
            hostile + " t(9) = 1 " + hostile,
            new Place.Row(hostile, List.of(), List.of()));
    List<CountedFinding> entries =
        Stream.of(
                Parser.read("t(9) = 1", Parser.ALL).noting(Code.NOTE.of(hostile)).at(place),
                Reading.refused(hostile, Fault.STATED, hostile).at(place),
                Reading.refused(hostile, Fault.STATED, hostile))
            .map(reading -> CountedFinding.of(Weighing.of(reading, Options.NONE)))
            .toList();
    SourceFindings source = new SourceFindings(hostile, entries);
    for (Document page : List.of(page(source), page(source, Samples.article("b")))) {
      assertEquals(
          List.of(), page.select("img, script, link, [src], [onerror], [href]:not([href^=#])"));
      assertEquals(hostile + " t(9) = 1 " + hostile, page.select(".quote").get(0).text());
      assertEquals(hostile, page.select(".quote").get(2).text());
    }
  }

  @Test
  void theResultIsFoundDespiteItsSpacingAndMarkup() {
    assertEquals(
        "a <mark>t(9) = -2.1</mark>.", Quotation.of("a t(9) = -2.1.", "<i>t</i>(9)\n=\u00a0−2.1"));
    assertEquals("<mark>χ²(1) &lt; 1</mark> b", Quotation.of("χ²(1) < 1 b", "\\chi^2(1) &lt; 1"));
    assertEquals(
        "t(9) = 2.5, <mark>t(9) = 2</mark>.", Quotation.of("t(9) = 2.5, t(9) = 2.", "t(9)=2"));
    assertEquals("a &lt; t(9) = -2", Quotation.of("a < t(9) = -2", "t(9) = 2"));
    assertEquals("a", Quotation.of("a", ""));
  }

  private static Document page(SourceFindings... sources) {
    Document page = Jsoup.parse(Page.of(List.of(sources)));
    page.outputSettings().prettyPrint(false);
    return page;
  }
}
