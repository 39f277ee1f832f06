package org.pbfj.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a reading stands in its source.
 *
 * @param file the name of its file, or null if it came from none
 * @param page its page in a PDF, from 1, or else 0
 * @param start the index of its first character in running text
 * @param term what its row of a sheet or a table calls it, or ""
 * @param context its sentence or its worksheet, or ""
 * @param row its row of a sheet, or null if it came from none
 */
public record Place(
    @Nullable String file, int page, int start, String term, String context, @Nullable Row row) {
  public static final Place NOWHERE = at(0, "");

  /**
   * A row of a sheet.
   *
   * @param cells its cells under the headers, or none if it stands for a whole sheet
   */
  public record Row(String worksheet, List<String> headers, List<?> cells) {}

  public static Place at(int start, String context) {
    return new Place(null, 0, start, "", context, null);
  }

  public static Place of(String term, Row row) {
    return new Place(null, 0, 0, term, row.worksheet, row);
  }

  public static Place ofWorksheet(String name) {
    return of("", new Row(name, List.of(), List.of()));
  }

  public Place named(String label) {
    return new Place(file, page, start, label, context, row);
  }

  public Place in(String file, int page) {
    return new Place(file, page, start, term, context, row);
  }

  /** Returns the name of its worksheet, or "". */
  public String worksheet() {
    return row == null ? "" : row.worksheet();
  }
}
