package org.pbfj.show;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pbfj.base.Require;

/** A column of a result. {@link Cells} has its values, and a host an ordered list of labels. */
public record Column(String label, Type type) {
  /** A flag is the number 0 or 1. */
  public enum Type {
    TEXT,
    NUMBER,
    WHOLE,
    FLAG
  }

  /** Every column, in the order of R's pbf_read() and of the command's CSV. */
  public static final List<Column> ALL =
      Stream.of(
              of(Type.TEXT, "term", "test"),
              of(Type.NUMBER, "statistic", "df1", "df2", "p_value", "alpha"),
              of(Type.TEXT, "alternative"),
              of(Type.NUMBER, "log_bf10", "bf10", "bf01", "post_h1"),
              of(Type.TEXT, "evidence", "note", "text", "relation"),
              of(Type.NUMBER, "bf10_low", "bf10_high", "p_reported"),
              of(Type.FLAG, "p_consistent"),
              of(Type.TEXT, "prior", "type"),
              of(Type.NUMBER, "n1", "n2", "null_low", "null_high"),
              of(Type.TEXT, "caveats"),
              of(Type.NUMBER, "prior_h1"),
              of(Type.TEXT, "scale"),
              of(Type.NUMBER, "se"),
              of(Type.TEXT, "file"),
              of(Type.WHOLE, "page"),
              of(Type.TEXT, "worksheet"),
              of(Type.NUMBER, "n_effective"),
              of(Type.TEXT, "measure", "counts", "expected", "context"))
          .flatMap(Function.identity())
          .toList();

  public static Column named(String label) {
    return Require.oneOf("column", label, ALL.toArray(Column[]::new), Column::label);
  }

  private static Stream<Column> of(Type type, String... labels) {
    return Stream.of(labels).map(label -> new Column(label, type));
  }
}
