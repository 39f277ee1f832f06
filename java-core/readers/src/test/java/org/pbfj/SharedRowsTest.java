package org.pbfj;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertWithin;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.read.Options;
import org.pbfj.read.file.FileReadings;
import org.pbfj.read.prose.Parser;
import org.pbfj.show.Cells;
import org.pbfj.show.Column;
import org.pbfj.text.Finding;
import org.pbfj.text.Sheet;
import org.pbfj.text.Weighing;

/**
 * Every language compares its columns with those of reference/rows_weighed.csv, which 0.3.0 wrote.
 */
class SharedRowsTest {
  private static final Path ROWS =
      Path.of(System.getProperty("pbfj.root"), "reference", "rows.csv");

  @Test
  void theRowsAreThoseOfEveryLanguage() {
    assertRows(
        Stream.of(ROWS, ROWS.resolveSibling("rows_of_trials.csv"))
            .flatMap(sheet -> Pbf.read(sheet).stream())
            .toList());
  }

  @Test
  void aSavedResultReadsBackWhole() {
    assertRows(Pbf.read(ROWS.resolveSibling("rows_weighed.csv")));
  }

  @Test
  void anArgumentWinsOverAColumnAndTheNoteSaysSo() {
    Finding own = Pbf.read(ROWS, Hypotheses.of(Prior.jzs(1))).get(7).finding();
    assertEquals("prior = jzs(1); alternative = greater", own.hypotheses().toString());
    assertEquals(List.of("the argument prior = jzs(1) replaced the sheet's jzs"), own.notes());
    assertEquals(List.of(), Pbf.read(ROWS, Hypotheses.of(Prior.jzs())).get(7).finding().notes());

    List<FileFinding> plain =
        Pbf.read(
            ROWS, Hypotheses.of(Prior.jzs()).withAlternative(Alternative.TWO_SIDED).withNull(0, 0));
    assertEquals(
        Pbf.t(2.3, 20, 22).under(Prior.jzs()), plain.get(7).finding().outcome().orElseThrow());
    assertEquals(
        List.of("the argument null = [0, 0] replaced the sheet's [-0.1, 0.1]"),
        plain.get(8).finding().notes());
  }

  @Test
  void aSheetAloneLetsItsColumnsWin() {
    Sheet sheet =
        Sheet.of(
            List.of("t", "df", "prior"),
            List.of(List.of(2.3, 2.3), List.of(40, 40), List.of("jzs", "")));
    Hypotheses given = Hypotheses.of(Prior.pearson(0));
    assertEquals(Prior.jzs(), sheet.read(0, given).orElseThrow().hypotheses().prior());
    assertEquals(given, sheet.read(1, given).orElseThrow().hypotheses());
  }

  @Test
  void aFaultyOptionRefusesItsRowUnlessAnArgumentReplacesIt() {
    byte[] sheet =
        "t,n1,n2,prior,null_low,null_high\n2,9,9,jzs,,\n2,9,9,jsz,,\n2,9,9,jzs,0.1,\n2,9,9,jzs,small,1\n2,9,9,jzs,-Inf,0.1\n"
            .getBytes(StandardCharsets.UTF_8);
    List<Finding> own =
        FileReadings.read("", Parser.ALL, () -> sheet).stream()
            .map(reading -> Weighing.of(reading, Options.NONE))
            .toList();
    assertEquals(
        List.of(true, false, false, false, true),
        own.stream().map(row -> row.outcome().isPresent()).toList());
    assertTrue(own.get(2).refusal().orElseThrow().contains("only one end"));
    assertTrue(own.get(3).test().isEmpty());
    assertTrue(
        Pbf.read("", sheet, Hypotheses.of(Prior.jzs()).withNull(-0.1, 0.1), Parser.ALL).stream()
            .allMatch(row -> row.finding().outcome().isPresent()));
  }

  private static void assertRows(List<FileFinding> found) {
    List<Fixtures.Row> expected = Fixtures.reference("rows_weighed.csv");
    assertEquals(expected.size(), found.size());
    for (int row = 0; row < found.size(); row++) {
      for (Map.Entry<String, String> cell : expected.get(row).cells().entrySet()) {
        Object value =
            Cells.of(found.get(row).finding()).get(Column.named(cell.getKey().replace("\"", "")));
        if (value instanceof Double number) {
          assertWithin(1e-11, Double.parseDouble(cell.getValue()), number, cell);
        } else {
          assertEquals(
              cell.getValue(),
              value instanceof Boolean flag ? flag ? "TRUE" : "FALSE" : Objects.toString(value, ""),
              cell.getKey());
        }
      }
    }
  }
}
