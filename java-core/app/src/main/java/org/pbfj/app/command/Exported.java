package org.pbfj.app.command;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.show.Cells;
import org.pbfj.show.Column;
import org.pbfj.text.Finding;

/** The cells of CSV and JSON. Both have every column, since the header goes out first. */
final class Exported {
  private Exported() {}

  /** Returns the cells as R has them: empty text is missing, and only a text has a relation. */
  static Function<Column, @Nullable Object> cells(Finding row) {
    Cells cells = Cells.of(row);
    return column ->
        row.text().isEmpty() && List.of("text", "relation").contains(column.label())
            ? null
            : cells.get(column);
  }

  /** Returns all the digits of a number, and infinity as R spells it. */
  static String number(double value) {
    return Decimals.exact(value).replace("Infinity", "Inf");
  }
}
