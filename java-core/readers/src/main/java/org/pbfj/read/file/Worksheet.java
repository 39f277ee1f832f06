package org.pbfj.read.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.read.markup.Node;

/** Collects a worksheet's rows as they stream past, and then applies its merged cells. */
final class Worksheet {
  private static final int MAX_COLUMNS = 1000;

  private final Workbook book;
  private final boolean hidden;
  private final NavigableMap<Integer, GridRow> rows = new TreeMap<>();
  private final List<String> mergedRanges = new ArrayList<>();
  private int rowNumber;

  Worksheet(Workbook book, boolean hidden) {
    this.book = book;
    this.hidden = hidden;
  }

  void add(Node element) {
    if (element.is("mergecell")) {
      mergedRanges.add(element.attribute("ref"));
      return;
    }
    String number = element.attribute("r");
    rowNumber = number.isEmpty() ? rowNumber + 1 : rowOf(number);
    List<@Nullable Object> cells = cellsOf(element);
    if (!cells.isEmpty()) {
      boolean folded = element.isSet("hidden") || element.attribute("ht").equals("0");
      rows.put(rowNumber, new GridRow(Arrays.asList(cells.toArray()), hidden || folded));
    }
  }

  List<GridRow> rows() {
    for (String range : mergedRanges) {
      String[] corners = range.split(":", -1);
      if (corners.length == 2) {
        merge(rowOf(corners[0]), rowOf(corners[1]), columnOf(corners[0]), columnOf(corners[1]));
      }
    }
    return List.copyOf(rows.values());
  }

  private List<@Nullable Object> cellsOf(Node row) {
    List<@Nullable Object> cells = new ArrayList<>();
    int column = -1;
    for (Node cell : row.children("c")) {
      String reference = cell.attribute("r");
      column = reference.isEmpty() ? column + 1 : columnOf(reference);
      try {
        put(cells, column, book.valueOf(cell));
      } catch (NumberFormatException | IndexOutOfBoundsException damage) {
        throw Fault.UNREADABLE_FILE.because(
            "the worksheet is damaged at cell " + reference, damage);
      }
    }
    return cells;
  }

  /**
   * A merged cell's value holds for each row that it spans. It is not copied across columns, which
   * would turn a statistic into its own degrees of freedom. Values that it covers do not show.
   */
  private void merge(int top, int bottom, int left, int right) {
    GridRow first = rows.get(top);
    Object value =
        first != null && left >= 0 && left < first.cells().size() ? first.cells().get(left) : null;
    for (int number : List.copyOf(rows.subMap(top, true, Math.max(top, bottom), true).keySet())) {
      rows.computeIfPresent(
          number,
          (key, row) -> {
            List<@Nullable Object> cells = new ArrayList<>(row.cells());
            for (int column = Math.max(0, left);
                column <= right && column < cells.size();
                column++) {
              cells.set(column, null);
            }
            put(cells, left, value);
            return new GridRow(cells, row.hidden());
          });
    }
  }

  private static void put(List<@Nullable Object> cells, int column, @Nullable Object value) {
    if (value != null && column < MAX_COLUMNS) {
      while (cells.size() <= column) {
        cells.add(null);
      }
      cells.set(column, value);
    }
  }

  /** The column of a reference such as "AB12", from 0. */
  private static int columnOf(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()); i++) {
      char letter = Character.toUpperCase(reference.charAt(i));
      column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
    }
    return column - 1;
  }

  private static int rowOf(String reference) {
    return reference
        .chars()
        .filter(Character::isDigit)
        .limit(9)
        .reduce(0, (sum, digit) -> 10 * sum + digit - '0');
  }
}
