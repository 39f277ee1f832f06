package org.pbfj.read.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.table.SheetReader;

/**
 * The rows of a sheet in a file, from its header down and without the empty ones.
 *
 * @param rows each row that is longer than the header has a cell too many, and cannot be read
 * @param hidden the rows that a spreadsheet does not show
 */
public record Grid(List<String> headers, List<List<?>> rows, BitSet hidden) {
  public static final String RAGGED =
      "the row has more cells than the header, as when a comma inside a number or a result is not quoted";

  public SheetReader sheet() {
    List<List<@Nullable Object>> columns = new ArrayList<>();
    for (int i = 0; i < headers.size(); i++) {
      List<@Nullable Object> column = new ArrayList<>(rows.size());
      for (List<?> row : rows) {
        column.add(i < row.size() ? row.get(i) : null);
      }
      columns.add(column);
    }
    return new SheetReader(headers, columns);
  }

  public boolean isRagged(int row) {
    return rows.get(row).size() > headers.size();
  }

  /** Returns whether a row is hidden or filtered out, or its whole worksheet is hidden. */
  public boolean isHidden(int row) {
    return hidden.get(row);
  }
}
