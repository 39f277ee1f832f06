package org.pbfj.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.pbfj.Fixtures;
import org.pbfj.Pbf;
import org.pbfj.method.PearsonResult;
import org.pbfj.model.Alternative;
import org.pbfj.model.Caveat;
import org.pbfj.model.TestResult;

class ReportsTest {
  static Finding read(String text) {
    return Reports.read(text, -0.5, Alternative.TWO_SIDED);
  }

  @Test
  void readsOrRefusesTheReferenceRowsAloneAndInASentence() {
    for (Fixtures.Row row : Fixtures.reference("reports.tsv")) {
      String text = row.text("text");
      List<Finding> found =
          Pbf.scan("As the test (see Table 2) shows, " + text + ", which was expected.");
      assertEquals(row.text("test").contains("not a t, F or r") ? 0 : 1, found.size(), text);
      for (Finding finding : Stream.concat(Stream.of(read(text)), found.stream()).toList()) {
        if (row.text("test").startsWith("refuse")) {
          assertTrue(finding.test().isEmpty() && finding.refusal().isPresent(), text);
        } else {
          assertReading(
              finding,
              row.text("test"),
              row.text("relation"),
              row.number("statistic"),
              row.number("df1"),
              row.number("df2"));
        }
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/readable.tsv", delimiter = '\t', numLinesToSkip = 1)
  void readsFurtherStyles(
      String text, String kind, String relation, double statistic, double df1, double df2) {
    assertReading(read(text), kind, relation, statistic, df1, df2);
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/refused.tsv", delimiter = '\t', numLinesToSkip = 1)
  void refusesWhatCouldBeMisread(String text, String cause) {
    assertRefused(cause, () -> Pbf.of(text));
    assertTrue(
        Pbf.scan("We found " + text + ", as planned.").stream()
            .allMatch(finding -> finding.test().isEmpty()));
  }

  @Test
  void readsEveryPublishedResult() {
    List<Fixtures.Row> rows = Fixtures.table(Fixtures.external("published_results.csv"));
    assertEquals(2392, rows.size());
    for (Fixtures.Row row : rows) {
      String raw = row.text("raw");
      double statistic =
          raw.contains("= 2,76")
              ? 2.76
              : raw.contains("= 2386.861") ? 2386.861 : row.number("test_value");
      double df1 = row.text("test_type").equals("F") ? row.number("df1") : 1;
      double df2 = raw.contains("t(3230.171)") ? 3230.171 : row.number("df2");
      assertReading(read(raw), row.text("test_type"), row.text("test_comp"), statistic, df1, df2);
      assertTrue(read(raw).pConsistent().isPresent(), raw);
    }
  }

  @Test
  void roundingAndBoundsGiveRanges() {
    assertRange("F(2, 15) = 7.16", Pbf.f(7.155, 2, 15), Pbf.f(7.165, 2, 15));
    assertRange("t(28) = -2.2", Pbf.t(2.15, 28), Pbf.t(2.25, 28));
    assertRange("t(28) = 0.0", Pbf.t(0, 28), Pbf.t(0.05, 28));
    assertRange("F(1, 38) < 1", Pbf.f(0, 1, 38), Pbf.f(1, 1, 38));
    assertRange("t(38) < 1", Pbf.t(0, 38), Pbf.t(1, 38));
    assertRange("t(38) < -3", Pbf.t(3, 38), Pbf.t(Double.POSITIVE_INFINITY, 38));
    assertRange("r(38) = 1.00", Pbf.r(0.995, 40), Pbf.r(1, 40));
    assertRefused("only a bound", () -> Pbf.of("F(1, 38) < 1"));
  }

  @Test
  void checksTheReportedP() {
    for (String text :
        List.of(
            "t(28) = 2.20, p = .036",
            "t(28) = 2.2, p = .04",
            "t(28) = 9, p = .000",
            "F(1, 9) < 1, ns",
            "t(28) = 2.20, p = .018, one-tailed",
            "t(28) = 9.00, p = 9.4e-10",
            "F(3, 60) = 2.95, MSE = 0.41, ηp² = .13, p = .04",
            "t(28) = 2.20, 95% CI [0.1, 2.3], d = 0.8, p < .05")) {
      assertEquals(Optional.of(true), read(text).pConsistent(), text);
    }
    assertTrue(read("t(28) = 2.20, p = .018, one-tailed").notes().get(0).contains("as two-sided"));
    assertTrue(Pbf.of("t(28) = 2.20, p = .36").withAlpha(0).toString().contains("inconsistent"));
    assertMismatch("t(28) = 2.20, p = .018", "one-sided");
    assertMismatch("F(126, 1) = 6.01, p = .016", "swapped");
    assertMismatch("t(28) = 2.20, p < .01", "gives p = 0.036");
    assertMismatch("t(28) = 3.20, n.s.", "\"ns\"");
    assertEquals(Optional.empty(), read("t(28) = 2.20, z = 1.0, p = .32").pConsistent());
    assertEquals(Optional.empty(), read("t(28) = 2.20. Elsewhere, p = .32").pConsistent());
  }

  @Test
  void aScanCrossesLinesAndKeepsPositions() {
    String text =
        "😀 First F(2,\r\n 15) =\n7.16, p = .007; χ²(1) = 3.2, z = 2.1, R² = .3, f2 = .15, f = .25 and <i>t</i>(28) = 2.20\n12 people at T = 300 K.";
    List<Finding> found = Pbf.scan(text);
    assertEquals(
        List.of("F(2,\r\n 15) =\n7.16, p = .007", "t</i>(28) = 2.20"),
        found.stream().map(each -> text.substring(each.start(), each.end())).toList());
    assertEquals(Pbf.t(2.2, 28), found.get(1).resultOrThrow());
    assertEquals(List.of(Caveat.WELCH.note()), read("Welch's t(28) = 2.20").notes());
    assertRefused("space inside", () -> Pbf.of("t(28) = 2.2\n5, p = .03"));
    assertRefused("holds 2 results", () -> Pbf.of(text));
  }

  @Test
  void longRunsAreReadAndOverlongTextIsRefused() {
    for (String run :
        List.of("1", "(", " ", "F(", "t(1", "<i", "1,", "F = ", "&#", "\\", "₁", "t(5) = 2, ")) {
      List<Finding> found = Pbf.scan("F(1, " + run.repeat(50_000) + " so F(2, 15) = 7.16");
      assertEquals(Pbf.f(7.16, 2, 15), found.get(found.size() - 1).resultOrThrow(), run);
    }
    assertRefused("beyond the limit", () -> Pbf.scan(" ".repeat(Reports.MAX_LENGTH + 1)));
  }

  static void assertReading(
      Finding finding, String kind, String relation, double statistic, double df1, double df2) {
    assertTrue(finding.test().isPresent(), finding::toString);
    TestResult test = finding.test().orElseThrow();
    assertEquals(
        List.of(kind, relation, statistic + 0.0, df1, df2),
        List.of(
            test.kind().symbol(),
            finding.relation().orElseThrow().symbol(),
            test.statistic(),
            test.df1(),
            test.df2()),
        finding.text());
  }

  private static void assertRange(String text, PearsonResult low, PearsonResult high) {
    assertEquals(low.logBf10(), read(text).low().orElseThrow().logBf10(), 1e-12, text);
    assertEquals(high.logBf10(), read(text).high().orElseThrow().logBf10(), 1e-12, text);
  }

  private static void assertMismatch(String text, String words) {
    assertEquals(Optional.of(false), read(text).pConsistent(), text);
    assertTrue(String.join("; ", read(text).notes()).contains(words), read(text).notes()::toString);
  }
}
