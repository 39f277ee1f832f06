package org.pbfj.app.command;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pbfj.show.Column;
import org.pbfj.show.CountedFinding;
import org.pbfj.show.SourceFindings;

/** Writes one array, with an object for each result on a line of its own. */
final class Json implements Output {
  private final Writer out;
  private String separator = "\n";

  Json(Writer out) throws IOException {
    this.out = out;
    out.write("[");
  }

  @Override
  public void add(SourceFindings source) throws IOException {
    for (CountedFinding entry : source.entries()) {
      Function<Column, @Nullable Object> cells = Exported.cells(entry.finding());
      out.write(
          Column.ALL.stream()
              .map(column -> quoted(column.label()) + ":" + value(cells.apply(column)))
              .collect(Collectors.joining(",", separator + "{", "}")));
      separator = ",\n";
    }
  }

  @Override
  public void finish() throws IOException {
    out.write("\n]\n");
  }

  /** JSON has no infinity, and null would pass for a missing value, so it becomes "Inf". */
  private static String value(@Nullable Object value) {
    if (value instanceof Double number) {
      return number.isInfinite() ? quoted(Exported.number(number)) : Exported.number(number);
    }
    return value instanceof String text ? quoted(text) : String.valueOf(value);
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        json.append("\\u%04x".formatted((int) c));
      } else {
        json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return json.append('"').toString();
  }
}
