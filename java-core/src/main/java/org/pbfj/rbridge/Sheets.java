package org.pbfj.rbridge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbfj.file.Contents;
import org.pbfj.file.Grid;
import org.pbfj.method.Hypotheses;
import org.pbfj.text.Sheet;

/** The analyses of sheets and files. A sheet's columns are named "1", "2" and so on. */
final class Sheets {
  private Sheets() {}

  /** Gives each row's test, or else its text, and any hypotheses of its own. */
  static Table sheet(Table in) {
    List<String> headers = new ArrayList<>();
    List<List<?>> columns = new ArrayList<>();
    for (int i = 1; in.columns().containsKey("header " + i); i++) {
      headers.add(in.row(0).textOrEmpty("header " + i));
      columns.add(in.cells(String.valueOf(i)));
    }
    Sheet sheet = Sheet.of(headers, columns);
    Hypotheses hypotheses = Sources.standIn(in);
    return Bridge.byRow(
        new Table(sheet.size(), Map.of()),
        (row, answers) -> {
          Table.Row out =
              answers.get().put("term", sheet.term(row.index)).put("groups", sheet.holdsGroups());
          Map<String, Object> fields = sheet.fields(row.index);
          fields.forEach(out::putCell);
          if (!fields.containsKey("text")) {
            sheet
                .read(row.index, hypotheses)
                .ifPresent(finding -> Columns.putReading(out, finding));
          }
        });
  }

  /** From a file's size and first bytes: whether it is a PDF, or why it is refused. */
  static Table peek(Table in, byte[] start) {
    return Bridge.byRow(
        in,
        (row, answers) -> {
          Contents.requireSize(row.number("size"));
          answers.get().put("pdf", Contents.isPdf(start));
        });
  }

  /** Gives a file's text, or its sheet's cells, or says that it is a workbook. */
  static Table open(Table in, byte[] bytes) {
    return Bridge.byRow(
        in,
        (row, answers) -> {
          Contents contents = Contents.of(row.text("name"), bytes, false);
          if (contents.sheets().isEmpty()) {
            answers
                .get()
                .put("workbook", contents.format() == Contents.Format.XLSX)
                .put("text", contents.text());
          }
          contents.sheets().forEach((name, grid) -> put(name, grid, answers));
        });
  }

  /** Takes a workbook's cells, and gives those of the worksheets that hold tests. */
  static Table worksheets(Table in) {
    Map<String, List<List<?>>> worksheets = new LinkedHashMap<>();
    for (Table.Row row : in.rows()) {
      List<@Nullable Object> cells = new ArrayList<>();
      for (int i = 1; row.has("text " + i); i++) {
        double number = row.numberOrNaN("number " + i);
        cells.add(Double.isNaN(number) ? row.textOrNull("text " + i) : (Object) number);
      }
      worksheets.computeIfAbsent(row.text("worksheet"), name -> new ArrayList<>()).add(cells);
    }
    return Bridge.byRow(
        new Table(1, Map.of()),
        (unused, answers) ->
            Grid.ofWorksheets(worksheets).forEach((name, grid) -> put(name, grid, answers)));
  }

  /** The header is the first row. */
  private static void put(String name, Grid grid, Supplier<Table.Row> answers) {
    for (int row = -1; row < grid.rows().size(); row++) {
      List<?> cells = row < 0 ? grid.headers() : grid.rows().get(row);
      Table.Row out = answers.get().put("worksheet", name).put("width", grid.headers().size());
      out.put("ragged", row >= 0 && grid.isRagged(row) ? Grid.RAGGED : "");
      for (int i = 0; i < Math.min(cells.size(), grid.headers().size()); i++) {
        out.putCell((cells.get(i) instanceof Double ? "number " : "text ") + (i + 1), cells.get(i));
      }
    }
  }
}
