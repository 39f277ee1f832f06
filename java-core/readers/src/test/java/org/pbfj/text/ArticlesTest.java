package org.pbfj.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.Pbf;
import org.pbfj.base.Decimals;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.TestResult;

/** What real articles do to results. The tables are model-labelled. */
class ArticlesTest {
  private static final Hypotheses DEFAULT = Hypotheses.of(Prior.pearson());

  @Test
  void everyKindIsReadRightlyOrNotAtAll() {
    List<Fixtures.Row> rows = new ArrayList<>(Fixtures.reference("articles.tsv"));
    rows.addAll(Fixtures.reference("text.tsv"));
    rows.addAll(Fixtures.table(Path.of("src/test/resources/articles-further.tsv")));
    List<String> wrong = new ArrayList<>();
    for (Fixtures.Row row : rows) {
      String text = row.text("text").replace("\\n", "\n");
      for (String document :
          List.of(text, "It was so. As Table 2 shows, " + text + ". Next came more.")) {
        List<Finding> read =
            Reports.scan(document, DEFAULT).stream()
                .filter(each -> each.high().isPresent())
                .toList();
        boolean withSize = !row.text("result").contains("|NA");
        String found =
            read.stream().map(each -> reading(each, withSize)).collect(Collectors.joining(";"));
        OptionalDouble p = read.isEmpty() ? OptionalDouble.empty() : read.get(0).pReported();
        boolean pIsRight =
            row.text("p").isEmpty()
                || p.equals(
                    row.text("p").equals("none")
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(row.number("p")));
        boolean fits = read.stream().allMatch(each -> each.pConsistent().orElse(true));
        boolean noRow =
            row.text("result").equals("nothing") && Reports.scan(document, DEFAULT).isEmpty();
        if (!(noRow ? "nothing" : found.isEmpty() ? "none" : found).equals(row.text("result"))
            || !pIsRight
            || !fits) {
          wrong.add(document + " gave " + found + ", p " + p);
        }
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void aGuessIsNamed() {
    assertNote("t(33) 5 2.41, p 5 .02", "\"5\" was read as =");
    assertNote("t(1, 54) = 3.21, p = .002", "was read as 54");
    assertNote("F(1, 310) = 2,417, p < .001, R2 = .89", "2,417 was read as 2417");
    assertNote("R = 0.45, n = 30, P = 0.013", "capital R");
    assertNote("t(1,204) = 3.10", "may be 204");
    assertNote("t(52) \u0001 \u00033.14, p \u0001 .003", "an unknown symbol was read as a minus");
  }

  @Test
  void chiSquareSaysWhatItIs() {
    assertNote("χ²(2, N = 170) = 9.1", "large-sample");
    assertNote("χ²(2) = 9.1", "n is missing");
    assertNote("χ²(2, N = 170) = 9.1, p = .2", "inconsistent");
    assertNote("The model fitted well, χ²(48, N = 300) = 91.2, p < .001", "model's fit");
    assertNote("χ²(48, N = 300) = 91.2, CFI = .97, RMSEA = .05", "model's fit");
    assertEquals(
        1,
        Reports.read("The CFI was high. Sex mattered, χ²(1, N = 90) = 6.2", DEFAULT)
            .notes()
            .size());
    assertEquals(List.of(), Pbf.scan("χ²(2, N = 170) = 9.1 and z = 2.4"));
    assertEquals(
        TestResult.Family.T,
        Reports.read("t(28) = 2.20, z = 2.1", DEFAULT).test().orElseThrow().family());
  }

  @Test
  void anFOfVariancesIsNoTestOfAnEffect() {
    String text =
        "Levene’s test was significant, F(2, 57) = 3.9, and so was the effect, F(2, 57) = 8.1. Box’s M"
            + " = 12.1, F(6, 2000) = 1.9. Levene's test passed, so an ANOVA was run, F(2, 57) = 4.4."
            + " We ran Levene's test. Groups differed, F(2, 57) = 5.0.";
    assertEquals(
        List.of(true, false, true, false, false),
        Pbf.scan(text).stream().map(each -> each.toString().contains("an assumption")).toList());
  }

  @Test
  void aStoredReadingKeepsItsRounding() {
    for (String text :
        List.of(
            "F(2, 15) = 2.00, p = .17",
            "t(3) = -3.0",
            "F(1, 310) = 2,417, p < .001, R2 = .89",
            "r(41) = ,30")) {
      Finding read = Reports.read(text, DEFAULT);
      Finding again = Finding.of(text, read.test().orElseThrow(), Relation.EQUAL, DEFAULT);
      assertEquals(
          List.of(read.low(), read.high(), read.notes()),
          List.of(again.low(), again.high(), again.notes()));
    }
  }

  @Test
  void aRowCarriesItsSentence() {
    String sentence =
        "Recall rose with age (young vs. Old),\n t(28) = −2.20, p = .036, as planned.";
    assertEquals(
        List.of(sentence.replace("\n", ""), "So F(1, 9) = 5.1"),
        Pbf.scan("It was so. " + sentence + " So <i>F</i>(1,&nbsp;9) = 5.1").stream()
            .map(Finding::context)
            .toList());
    String cut =
        Pbf.scan("word ".repeat(200) + "t(28) = 2.20, " + "word ".repeat(200)).get(0).context();
    assertTrue(cut.matches("… (word )+t\\(28\\) = 2.20, (word )+…"), cut);
    assertEquals(300, cut.length(), 10);
  }

  private static void assertNote(String text, String words) {
    Finding finding = Reports.read(text, DEFAULT);
    assertTrue(finding.high().isPresent() && finding.toString().contains(words), finding::toString);
  }

  /** The last number of a χ² or a z is its N, or NA where a table gives only df. */
  private static String reading(Finding finding, boolean withSize) {
    TestResult test = finding.test().orElseThrow();
    double size = test.family().isLargeSample() ? test.design().n1() : test.df2();
    return String.join(
        "|",
        test.family().symbol(),
        Decimals.exact(test.statistic()),
        Decimals.exact(test.df1()),
        test.family().isLargeSample() && !withSize ? "NA" : Decimals.exact(size));
  }
}
