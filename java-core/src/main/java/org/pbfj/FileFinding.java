package org.pbfj;

import java.util.Map;
import java.util.OptionalInt;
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
  @Override
  public String toString() {
    return file + (page.isPresent() ? ", page " + page.getAsInt() : "") + ": " + finding;
  }
}
