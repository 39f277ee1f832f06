package org.pbfj.app.command;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.show.Cells;
import org.pbfj.show.Column;
import org.pbfj.text.Finding;

/**
 * The columns of CSV and JSON. They are fixed, because the header goes out before any file is read.
 */
final class Exported {
  /** The order is that of R's pbf_read(). */
  static final List<Column> COLUMNS =
      Stream.of(
              """
              term test statistic df1 df2 p_value alpha alternative log_bf10 bf10 bf01 post_h1 evidence note
              text relation bf10_low bf10_high p_reported p_consistent
              prior type n1 n2 null_low null_high caveats prior_h1 scale se
              file page worksheet n_effective measure counts expected context
              """
                  .strip()
                  .split("\\s", -1))
          .map(Column::named)
          .toList();

  private Exported() {}

  /** Returns the cells as R has them: empty text is missing, and only a text has a relation. */
  static Function<Column, @Nullable Object> cells(Finding row) {
    Cells cells = Cells.of(row);
    return column ->
        row.text().isEmpty() && (column == Column.TEXT || column == Column.RELATION)
            ? null
            : cells.get(column);
  }

  /** Returns all the digits of a number, and infinity as R spells it. */
  static String number(double value) {
    return Decimals.exact(value).replace("Infinity", "Inf");
  }
}
