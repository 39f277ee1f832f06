package org.pbfj.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.prose.RatioName;

/**
 * A table of a document, whose cells are stretches of the document's text.
 *
 * @param caption its label and title, or ""
 * @param rows the cells that start in each row
 */
public record ArticleTable(int start, int end, String caption, List<List<Cell>> rows) {
  /** No printed table is wider, and the limit keeps a false span from filling the memory. */
  private static final int MOST_COLUMNS = 64;

  /** A formula writes its letter in italics, which lie beyond 16 bits, or in TeX. */
  private static final Pattern LETTER =
      Pattern.compile("[\\x00- ]*+(?:[FtT](?![a-zA-Z])|[\\x{10000}-\\x{10FFFF}]|\\$\\$)");

  /** A cell, which covers some columns and rows. */
  public record Cell(int start, int end, int columns, int rows) {}

  /** Returns whether any cell may name an F, a t or a ratio. Most tables need no more reading. */
  boolean mayHoldResults(String text) {
    Matcher letter = LETTER.matcher(text);
    Stream<Cell> cells = rows.stream().flatMap(List::stream);
    return cells.anyMatch(cell -> letter.region(cell.start, cell.end).lookingAt())
        || !RatioName.findAll(caption + "\n" + text.substring(start, end)).isEmpty();
  }

  /**
   * Returns the cell at each place, with a spanning cell at all of its places and null at a gap.
   */
  List<List<@Nullable Cell>> grid() {
    List<List<@Nullable Cell>> grid = new ArrayList<>();
    int[] coveredTo = new int[MOST_COLUMNS];
    for (List<Cell> cells : rows) {
      int row = grid.size();
      List<@Nullable Cell> line = new ArrayList<>();
      for (int column = 0; column < MOST_COLUMNS; column++) {
        line.add(coveredTo[column] > row ? grid.get(row - 1).get(column) : null);
      }
      int column = 0;
      for (Cell cell : cells) {
        while (column < MOST_COLUMNS && line.get(column) != null) {
          column++;
        }
        for (int to = Math.min(MOST_COLUMNS, column + cell.columns); column < to; column++) {
          line.set(column, cell);
          coveredTo[column] = row + cell.rows;
        }
      }
      while (!line.isEmpty() && line.get(line.size() - 1) == null) {
        line.remove(line.size() - 1);
      }
      grid.add(line);
    }
    return grid;
  }
}
