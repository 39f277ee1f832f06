package org.pbfj.app.r;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbfj.Pbf;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Prior;

/** Calls the bridge as R does, through bytes. */
class BridgeTest {
  private static final double NA = Double.NaN;

  @Test
  void aTableSurvivesTheWire() {
    Table table =
        Wire.read(
            Wire.write(
                table(
                    3,
                    "x",
                    numbers(1, NA, -0.5),
                    "same",
                    numbers(2, 2, 2),
                    "words",
                    texts("χ²", null, "χ²")),
                new Table(1)));
    assertArrayEquals(numbers(1, NA, -0.5), table.numbers("x"));
    assertArrayEquals(numbers(2), table.numbers("same"));
    assertEquals(Arrays.asList("χ²", null, "χ²"), table.cells("words"));
  }

  @Test
  void aBadRowCostsOnlyItselfInAnyBlock() {
    double[] f = new double[3 * Bridge.BLOCK];
    Arrays.setAll(f, row -> row == 200 ? -1 : row == 300 ? NA : row / 50.0);
    Table out =
        call(
            "weigh",
            table(
                f.length,
                "test",
                texts("F"),
                "statistic",
                f,
                "df1",
                numbers(2),
                "df2",
                numbers(15)));
    for (Table.Row row : out.rows()) {
      boolean good = f[row.index] >= 0;
      assertEquals(good ? Pbf.f(f[row.index], 2, 15).logBf10() : NA, row.numberOrNaN("log_bf10"));
      assertEquals(row.index == 200, row.textOrNull("cause") != null);
      assertEquals(f[row.index], row.numberOrNaN("statistic"));
    }
  }

  @Test
  void oneRowOfASheetIsWeighedUnderEachGivenPrior() {
    Table out =
        call(
            "sheet",
            table(
                2,
                "header 1",
                texts("Result"),
                "cell 1",
                texts("t(28) = 2.20"),
                "header 2",
                texts("prior"),
                "cell 2",
                texts("jzs"),
                "given prior",
                texts("jzs", "bic")));
    assertEquals(List.of("jzs", "bic"), out.cells("prior"));
    assertFalse(out.row(0).text("caveats").contains("replaced"));
    assertTrue(out.row(1).text("note").endsWith("prior = bic replaced the sheet's jzs"));
  }

  @Test
  void aScanCountsCodePointsAndNamesItsDocument() {
    Table out =
        call(
            "scan",
            table(2, "text", texts("none", "\uD83D\uDE00 F(2, 15) = 7.16"), "tests", texts("F")));
    assertEquals(
        List.of(2.0, 3.0, 17.0), Stream.of("row", "start", "end").map(out.row(0)::number).toList());
  }

  @Test
  void aResultGivesItsSentenceAndItsEffect() {
    Table result =
        call(
            "weigh",
            table(
                1,
                "test",
                texts("t"),
                "statistic",
                numbers(2.3),
                "n1",
                numbers(20),
                "n2",
                numbers(22),
                "given prior",
                texts("jzs")));
    result.row(0).put("format", "text");
    BayesResult expected = Pbf.t(2.3, 20, 22).under(Prior.jzs());
    assertEquals(Pbf.report(expected), call("report", result).row(0).text("sentence"));
    assertEquals(expected.compare().entries().size(), call("compare", result).size());
    assertEquals(expected.robustness().points().size(), call("robustness", result).size());
    result.row(0).put("level", 0.95);
    assertEquals(expected.effect().median(), call("effect", result).row(0).number("median"));
  }

  @Test
  void groupsGiveTheirFAndTheirT() {
    Table groups =
        table(
            2,
            "group",
            numbers(1, 2),
            "name",
            texts("a", "b"),
            "mean",
            numbers(5, 9),
            "sd",
            numbers(2),
            "n",
            numbers(6),
            "prior_h1",
            numbers(0.5));
    Table tests = call("groups", groups);
    assertEquals(List.of("F", "t"), tests.cells("test"));
    assertArrayEquals(numbers(12, -Math.sqrt(12)), tests.numbers("statistic"), 1e-12);
    assertEquals("a - b", call("pairs", groups).row(0).text("term"));
  }

  @Test
  void aBoundAmongStudiesIsAnError() {
    Table studies =
        table(
            2,
            "test",
            texts("t"),
            "statistic",
            numbers(2, 1),
            "df2",
            numbers(80),
            "relation",
            texts("=", "<"),
            "text",
            texts(null, "t(80) < 1"),
            "prior",
            texts("jzs"),
            "level",
            numbers(0.95));
    assertRefused("study 2, \"t(80) < 1\", is only a bound", () -> call("combine", studies));
  }

  private static Table call(String analysis, Table request) {
    return Wire.read(Bridge.call(analysis, Wire.write(request, new Table(1)), new byte[0]));
  }

  /** Repeats short columns. The wire sends one value for a column that is constant. */
  private static Table table(int rows, Object... columns) {

    Table table = new Table(rows);
    for (int index = 0; index < rows; index++) {
      Table.Row row = table.add();
      for (int i = 0; i + 1 < columns.length; i += 2) {
        row.putCell(
            (String) columns[i],
            Array.get(columns[i + 1], index % Array.getLength(columns[i + 1])));
      }
    }
    return table;
  }

  private static double[] numbers(double... values) {
    return values;
  }

  private static String[] texts(String... values) {
    return values;
  }
}
