package org.pbfj.read.markup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cells of a DOCX table with their spans. Word repeats a merged cell in each of its rows. */
final class WordCells {
  /**
   * A cell of a row.
   *
   * @param rows how many rows it covers, or 0 if it only continues the cell above
   */
  record Cell(Node content, int columns, int rows) {}

  private WordCells() {}

  static List<List<Cell>> of(Node table) {
    List<Node> rows = inside(table, "tr");
    List<List<Cell>> cells = new ArrayList<>();
    // Going up from the last row, this counts the cells that continue one in each column.
    Map<Integer, Integer> below = Map.of();
    for (int index = rows.size() - 1; index >= 0; index--) {
      Node row = rows.get(index);
      Map<Integer, Integer> continuing = new HashMap<>();
      List<Cell> line = new ArrayList<>();
      String skipped = row.child("trpr").child("gridbefore").attribute("val");
      int column = skipped.isEmpty() || skipped.equals("0") ? 0 : TableRecorder.span(skipped);
      if (column > 0) {
        line.add(new Cell(new Node(""), column, 1));
      }
      for (Node cell : inside(row, "tc")) {
        Node merge = cell.child("tcpr").child("vmerge");
        int columns = TableRecorder.span(cell.child("tcpr").child("gridspan").attribute("val"));
        int covered = 1 + below.getOrDefault(column, 0);
        boolean continues =
            index > 0 && merge.exists() && !merge.attribute("val").equals("restart");
        if (continues) {
          continuing.put(column, covered);
        }
        line.add(new Cell(cell, columns, continues ? 0 : covered));
        column += columns;
      }
      cells.add(line);
      below = continuing;
    }
    Collections.reverse(cells);
    return cells;
  }

  /** Rows and cells may be wrapped in content controls, and a tracked change may delete a row. */
  private static List<Node> inside(Node parent, String name) {
    List<Node> found = new ArrayList<>();
    for (Node child : parent.elements()) {
      if (!child.is(name)) {
        found.addAll(child.is("del") || child.is("movefrom") ? List.of() : inside(child, name));
      } else if (!child.child("trpr").child("del").exists()) {
        found.add(child);
      }
    }
    return found;
  }
}
