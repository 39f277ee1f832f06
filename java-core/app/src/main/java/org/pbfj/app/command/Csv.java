package org.pbfj.app.command;

import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.table.SheetCells;
import org.pbfj.show.Column;
import org.pbfj.show.CountedFinding;
import org.pbfj.show.SourceFindings;

/** Writes a row for each result. Text is always quoted, and a missing value is an empty cell. */
final class Csv implements Output {
  private final Writer out;

  Csv(Writer out) throws IOException {
    this.out = out;
    line(Column::label);
  }

  @Override
  public void add(SourceFindings source) throws IOException {
    for (CountedFinding entry : source.entries()) {
      line(Exported.cells(entry.finding()).andThen(Csv::cell));
    }
  }

  private void line(Function<Column, String> cell) throws IOException {
    out.write(Column.ALL.stream().map(cell).collect(Collectors.joining(",", "", "\n")));
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      // R would end the text at a NUL.
      return '"' + SheetCells.guarded(text.replace('\0', ' ')).replace("\"", "\"\"") + '"';
    }
    if (value instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    return value instanceof Double number ? Exported.number(number) : Objects.toString(value, "");
  }
}
