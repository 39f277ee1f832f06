package org.pbfj.read.file;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of a file, whose cells are numbers, text or null. */
record GridRow(List<?> cells, boolean hidden) {
  /** The number of cells up to the last one that is filled. */
  int width() {
    int end = cells.size();
    while (end > 0 && isBlank(cells.get(end - 1))) {
      end--;
    }
    return end;
  }

  List<String> names() {
    return cells.stream().limit(width()).map(cell -> Objects.toString(cell, "").strip()).toList();
  }

  /** Returns whether this row is a header over again, as after a page break. */
  boolean repeats(List<String> header) {
    return cells.stream().noneMatch(Number.class::isInstance) && names().equals(header);
  }

  private static boolean isBlank(@Nullable Object cell) {
    return cell == null || (cell instanceof String text && text.isBlank());
  }
}
