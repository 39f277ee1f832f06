package org.pbfj.read.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pbfj.FileFinding;
import org.pbfj.Fixtures;
import org.pbfj.Pbf;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.TestResult;
import org.pbfj.read.file.Pdfs.Kind;
import org.pbfj.read.prose.Parser;
import org.pbfj.text.Finding;

/** What a scan makes of the signs that a PDF shows, and of those that it does not. */
class PdfResultsTest {
  @Test
  void whatWasSeenIsNotGuessed() {
    Pdfs font = new Pdfs(Kind.TYPE_1).with('A', Drawing.EQUALS, "=");
    assertTrue(read(font.line("t(33) 5 2.41, p 5 .02")).test().isEmpty());
    Finding large = read(font.line("t(33) A 24.41, p , .001"));
    assertEquals(24.41, large.test().orElseThrow().statistic());
    assertEquals(List.of(), large.notes());
    assertEquals(
        TestResult.Family.CHISQ,
        read(font.line("v2(2) A 9.10, p A .011")).test().orElseThrow().family());
  }

  @Test
  void whatWasNotSeenIsGuessedAndItsSignIsDoubted() {
    Pdfs font = new Pdfs(Kind.NOT_EMBEDDED);
    for (String text : List.of("t(33) 5 2.41, p 5 .02", "t(33) = 2.41, p = .02")) {
      Finding finding = read(font.line(text));
      assertEquals(2.41, finding.test().orElseThrow().statistic());
      assertTrue(finding.toString().contains("check its sign"), finding::toString);
    }
    assertFalse(read(font.line("F(1, 33) = 2.41")).toString().contains("check its sign"));
  }

  @Test
  void theMendedSignsOfARealArticleWithoutTestsMakeNoRow() {
    assertEquals(List.of(), Pbf.read(Fixtures.external("symbols/iskandar-2014.pdf")));
  }

  private static Finding read(byte[] pdf) {
    List<FileFinding> found = Pbf.read("", pdf, Hypotheses.of(Prior.pearson()), Parser.ALL);
    assertEquals(1, found.size());
    return found.get(0).finding();
  }
}
