package org.pbfj;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.pbfj.base.Decimals;
import org.pbfj.read.Place;
import org.pbfj.text.Finding;

/**
 * A result in a file, or the cause why the file or one of its rows could not be read.
 *
 * @param file the file's path or name
 * @param page the page of a PDF on which the result starts, from 1
 * @param cells the cells of a sheet's row under their headers; empty for running text
 * @param finding the result
 */
public record FileFinding(
    String file, OptionalInt page, Map<String, String> cells, Finding finding) {
  static FileFinding of(Finding finding) {
    Place place = finding.reading().place();
    Place.Row row = place.row();
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; row != null && i < row.headers().size(); i++) {
      Object cell = row.cells().get(i);
      cells.putIfAbsent(
          row.headers().get(i),
          cell instanceof Double number ? Decimals.exact(number) : Objects.toString(cell, ""));
    }
    return new FileFinding(
        Objects.requireNonNull(place.file()),
        place.page() == 0 ? OptionalInt.empty() : OptionalInt.of(place.page()),
        Collections.unmodifiableMap(cells),
        finding);
  }

  @Override
  public String toString() {
    return file + (page.isPresent() ? ", page " + page.getAsInt() : "") + ": " + finding;
  }
}
