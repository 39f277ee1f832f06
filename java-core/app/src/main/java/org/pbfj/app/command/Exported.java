package org.pbfj.app.command;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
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

  /** Returns a cell as R has it: empty text is missing, and only a text has a relation. */
  static @Nullable Object value(Column column, Finding row) {
    Object value = column.valueIn(row);
    return "".equals(value) || (column == Column.RELATION && row.text().isEmpty()) ? null : value;
  }

  /** Returns all the digits of a number, and infinity as R spells it. */
  static String number(double value) {
    return Decimals.exact(value).replace("Infinity", "Inf");
  }
}
