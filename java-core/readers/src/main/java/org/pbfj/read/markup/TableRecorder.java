package org.pbfj.read.markup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.pbfj.read.table.ArticleTable;
import org.pbfj.read.table.ArticleTable.Cell;

/** Notes where the cells of a document's tables stand in its text, while that is written. */
public final class TableRecorder {
  private static final int MOST_SPANNED = 1000;

  private final List<ArticleTable> complete = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();

  /** A table that is being read. One inside its cell lies above it on the stack. */
  private record Open(int start, String caption, List<List<Cell>> rows) {}

  void begin(int at, String caption) {
    open.push(new Open(at, caption, new ArrayList<>()));
  }

  void beginRow() {
    if (!open.isEmpty()) {
      open.getFirst().rows.add(new ArrayList<>());
    }
  }

  /** Adds a cell to the open row. A cell outside any row is only running text. */
  void add(int start, int end, int columns, int rows) {
    if (!open.isEmpty() && !open.getFirst().rows.isEmpty()) {
      List<List<Cell>> all = open.getFirst().rows;
      all.get(all.size() - 1).add(new Cell(start, end, columns, rows));
    }
  }

  void end(int at) {
    Open table = open.pop();
    complete.add(new ArticleTable(table.start, at, table.caption, table.rows));
  }

  public List<ArticleTable> all() {
    return complete;
  }

  /** Reads how many columns or rows a cell covers, which is 1 unless a usable number says more. */
  static int span(String printed) {
    int span = 0;
    for (int i = 0;
        i < printed.length() && span < MOST_SPANNED && Character.isDigit(printed.charAt(i));
        i++) {
      span = 10 * span + Character.digit(printed.charAt(i), 10);
    }
    return Math.max(1, span);
  }
}
