package org.pbfj.read.table;

import java.util.ArrayList;
import java.util.List;
import org.pbfj.read.table.ArticleColumn.Kind;

/** The headers of a table's columns, and which columns belong to a statistic. */
record ArticleColumns(List<ArticleColumn> all) {
  static final ArticleColumns NONE = new ArticleColumns(List.of());

  /**
   * Returns the columns after some rows of headers. A column that they leave blank keeps its own.
   */
  ArticleColumns after(List<ArticleRow> rows) {
    int width = Math.max(all.size(), rows.stream().mapToInt(ArticleRow::width).max().orElse(0));
    List<ArticleColumn> next = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      int at = column;
      List<String> headers =
          rows.stream()
              .map(row -> row.get(at))
              .filter(words -> !words.isEmpty())
              .distinct()
              .toList();
      next.add(headers.isEmpty() ? get(column) : ArticleColumn.of(headers));
    }
    return new ArticleColumns(next);
  }

  ArticleColumn get(int column) {
    return column >= 0 && column < all.size() ? all.get(column) : ArticleColumn.NONE;
  }

  /** Returns the first column of a kind between a statistic and the next one, or -1. */
  int following(int statistic, Kind kind) {
    for (int column = statistic + 1; column < all.size(); column++) {
      ArticleColumn heading = get(column);
      if (heading.kind() == kind) {
        return column;
      }
      if (heading.isStatistic() && !heading.equals(get(statistic))) {
        break;
      }
    }
    return -1;
  }

  /**
   * Returns a statistic's column of a kind, on the side where the first statistic has it, or -1.
   */
  int beside(int statistic, Kind kind) {
    int nearest = -1;
    for (int column = 0; column < statistic; column++) {
      if (get(column).kind() == kind) {
        nearest = column;
      } else if (nearest < 0 && get(column).kind() == get(statistic).kind()) {
        break;
      }
    }
    return nearest >= 0 ? nearest : following(statistic, kind);
  }
}
