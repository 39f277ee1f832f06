package org.pbfj.read.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbfj.Fixtures;
import org.pbfj.model.Code;
import org.pbfj.model.Ratio;
import org.pbfj.model.TestResult;
import org.pbfj.read.Reading;
import org.pbfj.read.Reported;
import org.pbfj.read.prose.Parser;

/** Tables in articles. The right readings are model-labelled. */
class TablesTest {
  @Test
  void realTablesGiveTheirTests() {
    assertEquals(
        List.of(
            "Number of pages visited: F(1, 452) = 171.49",
            "Efficiency: F(1, 452) = 97.69",
            "Effectiveness: F(1, 452) = 0.56",
            "Enjoyment: F(1, 452) = 0.72",
            "Active trust: F(1, 452) = 4.15"),
        real("PMC3376511", "Table 3"));
    assertEquals(
        List.of(
            "Satisfaction with communication (n=73): F(1, 68) = 0.422",
            "Confidence in decision (n=70): F(1, 67) = 0.086"),
        real("PMC3806550", "Table 3"));
    assertEquals(List.of("Between: F(2, 57) = 0.091"), real("PMC3658388", "Table 2"));
    assertEquals(List.of("Between: F(2, 57) = 1.326"), real("PMC3658388", "Table 3"));
    assertEquals(
        List.of("3.94", "-2.63", "0.06", "2.62", "-2.62"),
        real("PMC5410208", "Table 1").stream()
            .map(row -> row.replaceAll(".*: t.* = ", ""))
            .toList());
    assertEquals(
        List.of(
            "1.679",
            "0.989",
            "0.857",
            "0.908",
            "1.038",
            "0.850",
            "1.033",
            "Body mass index: refused"),
        real("PMC3569912", "Table 2").stream().map(row -> row.replaceAll(".*: OR ", "")).toList());
    assertEquals(List.of(), real("PMC5471569", "Table 2"));
  }

  @Test
  void spansAndHeadersAreResolved() {
    assertRows(
        List.of("Stroke, Men: HR 0.800", "Stroke, Men: HR 0.700", "Stroke, Women: HR 1.200"),
        "<td rowspan=2 colspan=2>Outcome<td colspan=2>Hazard ratio (95% CI)",
        "Crude|Adjusted<sup>a</sup>",
        "<td rowspan=2>Stroke<td>Men|0.80 (0.67–0.96)<sup>b</sup>|0.70 (0.55, 0.89)*",
        "Women|1.20 (1.10 to 1.31)|1.00 (reference)");
    assertRows(
        List.of("Age: OR 1.800"),
        "<td><td>B<td>OR<td colspan=2>95% CI<td>Sig.",
        "|||Lower|Upper|",
        "Age|0.59|1.80|1.20|2.70|.004",
        "Constant|0.59|1.80|1.20|2.70|.004");
    assertRows(
        List.of("Hazard ratio (95% CI): HR 0.800"),
        "|Drug|Placebo",
        "Deaths|20|30",
        "Hazard ratio (95% CI)|0.80 (0.67–0.96)|");
    assertRows(
        List.of("A: F(1, 20) = 4.40", "A: F(2, 30) = 4.50"),
        "|df|F|p|df|F|p",
        "A|1, 20|4.40|.049|2, 30|4.50|.019");
  }

  @Test
  void whatNothingConfirmsIsNotWeighed() {
    assertRows(List.of("A: refused"), "|t|df|p", "A|2.20|28|.5", "B|2.20|28|");
    assertRows(List.of("A: refused"), "|OR (95% CI)", "A|0.78 (0.67-2.64)");
    assertRows(List.of("A: refused"), "|df|MS|F|p", "A|1|90.0|30.00|&lt;.001", "Error|20|1.0||");
    assertRows(
        List.of(),
        "|HR (95% CI)|HR, bpm (95% CI)|OR or mean difference (95% CI)|OR",
        "A|72 (70-74)|3.2 (2.1-4.9)|1.8 (1.2-2.7)|");
    assertRows(
        List.of("Death: RR 0.800"),
        "|Risk ratio (95% CI)",
        "Death|0.80 (0.67–0.96)",
        "|Mean difference (95% CI)",
        "Stay|1.20 (1.10–1.31)");
  }

  @Test
  void anIntervalOrAPMayStandElsewhere() {
    assertRows(
        List.of("Hazard ratio: HR 0.800"),
        "|Drug|Placebo",
        "Hazard ratio|0.80|",
        "95% CI|0.67–0.96|");
    assertRows(List.of(), "|Drug|Placebo", "Hazard ratio|0.80|", "Range|0.67–0.96|");
    assertRows(
        List.of("A: HR 0.800"),
        "|Hazard Ratio|95% Hazard Ratio Confidence Limits",
        "A|0.80|0.67 0.96");
    assertRows(
        List.of("A: HR 0.800", "B: HR 0.800", "C: HR 0.800"),
        "|HR (95% CI); p value",
        "A|0.80 (0.67–0.96); 0.015",
        "B|0.80 (0.67, 0.96) [.015]",
        "C|0.80 (0.67–0.96; p=0.015)");
    assertRows(List.of(), "|HR (95% CI)", "A|0.80 (0.67–0.96) 0.50");
  }

  @Test
  void aCaptionNamesTheCellsThatNoHeaderClaims() {
    String table =
        "<html><table><caption>%s</caption><tr><td><td>Model 1<td>Rate per 1000<td>Model 2"
            + "<tr><td>Age<td>1.80 (1.20-2.70)<td>3.1 (1.5-6.2)<td>1.00 (reference)"
            + "<tr><td>Median stay<td>3.1 (1.5-6.2)<td><td>"
            + "<tr><td>Sex<td>3.0 (0.5-5.5)<td><td></table>";
    List<Reading> read =
        read(table.formatted("Odds ratios (95% CI) of a fall").getBytes(StandardCharsets.UTF_8));
    assertEquals(List.of("Age: OR 1.800"), spelled(read));
    assertTrue(read.get(0).reported().test().has(Code.MEASURE_IN_CAPTION));
    for (String caption :
        List.of(
            "Odds ratios of a fall",
            "Incidence and hazard ratios (95% CI)",
            "Odds ratios and hazard ratios (95% CI)",
            "Mean differences or odds ratios (95% CI)",
            "HR (95% CI) at rest")) {
      assertEquals(
          List.of(), read(table.formatted(caption).getBytes(StandardCharsets.UTF_8)), caption);
    }
  }

  @Test
  void aCellThatRunningTextReadsIsReadOnce() {
    assertRows(
        List.of("A: t(28) = 2.20", "A: OR 1.800"),
        "|t(28)|p|OR (95% CI)",
        "A|t(28) = 2.20|.036|OR 1.80 (95% CI 1.20-2.70)");
  }

  @Test
  void wordMergesCellsInItsOwnWay() {
    String cell = "<w:tc><w:tcPr>%s</w:tcPr><w:p><w:r><w:t>%s</w:t></w:r></w:p></w:tc>";
    String rows =
        String.join(
            "</w:tr><w:tr>",
            cell.formatted("<w:gridSpan w:val='2'/>", "Source")
                + cell.formatted("", "t(28)")
                + cell.formatted("", "p"),
            cell.formatted("<w:vMerge w:val='restart'/>", "Recall")
                + cell.formatted("", "early")
                + cell.formatted("", "2.20")
                + cell.formatted("", ".036"),
            cell.formatted("<w:vMerge/>", "")
                + cell.formatted("", "late")
                + cell.formatted("", "−1.50")
                + cell.formatted("", ".14"));
    List<Reading> read =
        read(
            Zips.of(
                "word/document.xml",
                "<w:document><w:p><w:r><w:t>Table 1. Tests</w:t></w:r></w:p><w:tbl><w:tr>"
                    + rows
                    + "</w:tr></w:tbl></w:document>"));
    assertEquals(
        List.of("Recall, early: t(28) = 2.20", "Recall, late: t(28) = -1.50"), spelled(read));
    assertEquals(
        "Table 1. Tests Recall, late; t(28): t(28) = -1.50, p = .14",
        read.get(1).place().context());
  }

  private static void assertRows(List<String> right, String... rows) {
    String html =
        Stream.of(rows)
            .map(row -> "<tr>" + (row.startsWith("<td") ? "" : "<td>") + row.replace("|", "<td>"))
            .collect(Collectors.joining("", "<html><table>", "</table>"));
    assertEquals(right, spelled(read(html.getBytes(StandardCharsets.UTF_8))), html);
  }

  private static List<Reading> read(byte[] bytes) {
    return FileReadings.read("", Parser.ALL, () -> bytes);
  }

  private static List<String> real(String article, String table) {
    return spelled(
        FileReadings.read(Fixtures.external("tables/" + article + ".nxml"), Parser.ALL).stream()
            .filter(reading -> reading.place().context().startsWith(table + " "))
            .toList());
  }

  private static List<String> spelled(List<Reading> readings) {
    return readings.stream()
        .map(reading -> reading.place().term() + ": " + spelled(reading.reported()))
        .toList();
  }

  private static String spelled(Reported reported) {
    if (reported == null) {
      return "refused";
    }
    TestResult test = reported.test();
    return test.numbers() instanceof Ratio ratio
        ? String.format(Locale.ROOT, "%s %.3f", ratio.measure(), Math.exp(ratio.value()))
        : test.numbers().notation(test.design());
  }
}
