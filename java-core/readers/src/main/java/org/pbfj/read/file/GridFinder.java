package org.pbfj.read.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pbfj.read.prose.Parser;

/** Finds the row at which a sheet starts, or says why there is none. */
final class GridFinder {
  /** The header may stand under a title and notes. */
  static final int WITHIN = 20;

  /** A heading such as "t", "F-Wert", "dof_resid" or "chi2", but no word that only starts so. */
  private static final Pattern NAMES_A_STATISTIC =
      Pattern.compile(
          "(?is)(?:[tfrz](?:[-_ .(]*+(?:val|stat|ratio|test|score|wert|obs).*|\\s*+\\(.*)?"
              + "|(?:.*[^a-z])?(?:df|dof|chi.?(?:sq[a-z]*|2)|χ.?[2²]|statistic)(?:[^a-z].*)?)");

  private static final Pattern NUMBER = Pattern.compile("[-−<> ]*+[.,]?\\d[\\d.,; ]*+");

  private GridFinder() {}

  /**
   * Returns the grid under the first row that is a sheet's header. A lone word, such as "Results",
   * may be only a title.
   *
   * @param columnsAreFixed whether a cell beyond the header is in a column without a name, as in a
   *     worksheet, and so moves no other
   */
  static Optional<Grid> find(List<GridRow> all, boolean columnsAreFixed) {
    List<GridRow> rows = filled(all);
    return IntStream.range(0, Math.min(WITHIN, rows.size()))
        .boxed()
        .sorted(Comparator.comparing(i -> rows.get(i).width() == 1))
        .map(i -> below(i, rows, columnsAreFixed))
        .filter(grid -> refusal(grid).isEmpty())
        .findFirst();
  }

  /** Returns the refusal of the likeliest header, which lists the columns that are needed. */
  static String whyNone(List<GridRow> all) {
    List<GridRow> rows = filled(all);
    return IntStream.range(0, Math.min(WITHIN, rows.size()))
        .boxed()
        .max(Comparator.comparingInt(i -> rows.get(i).width()))
        .flatMap(widest -> refusal(below(widest, rows, true)))
        .orElse("no header stands in the first " + WITHIN + " rows");
  }

  /**
   * Whether a statistic's name stands over a number, unlike in a codebook, or a cell is a result.
   */
  static boolean seemsToHoldTests(List<GridRow> all) {
    List<GridRow> rows = filled(all);
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < Math.min(10 * WITHIN, rows.size()); i++) {
      List<?> cells = rows.get(i).cells();
      for (int column = 0; column < cells.size(); column++) {
        if (cells.get(column) instanceof String text) {
          if (NAMES_A_STATISTIC.matcher(text.strip()).matches()
              && standsOverNumber(rows, i, column)) {
            return true;
          }
          words.append(words.length() + text.length() < Parser.MAX_LENGTH / 2 ? text + "\n¶ " : "");
        }
      }
    }
    return Parser.scan(words.toString(), Parser.ALL).stream()
        .anyMatch(reading -> reading.reported() != null);
  }

  private static boolean standsOverNumber(List<GridRow> rows, int row, int column) {
    return rows.subList(row + 1, Math.min(row + 4, rows.size())).stream()
        .filter(below -> column < below.cells().size())
        .map(below -> below.cells().get(column))
        .anyMatch(
            cell ->
                cell instanceof Number
                    || (cell instanceof String text && NUMBER.matcher(text).matches()));
  }

  private static List<GridRow> filled(List<GridRow> rows) {
    return rows.stream().filter(row -> row.width() > 0).toList();
  }

  private static Grid below(int header, List<GridRow> all, boolean columnsAreFixed) {
    List<String> typed = all.get(header).names();
    List<List<?>> rows = new ArrayList<>();
    BitSet hidden = new BitSet();
    int widest = 0;
    for (GridRow row : all.subList(header + 1, all.size())) {
      if (!row.repeats(typed)) {
        hidden.set(rows.size(), row.hidden());
        rows.add(row.cells().subList(0, row.width()));
        widest = Math.max(widest, row.width());
      }
    }
    int room = columnsAreFixed ? widest : Math.min(widest, all.get(header).cells().size());
    List<String> headers =
        IntStream.range(0, Math.max(typed.size(), room))
            .mapToObj(i -> i < typed.size() ? typed.get(i) : "")
            .toList();
    return new Grid(headers, rows, hidden);
  }

  private static Optional<String> refusal(Grid grid) {
    try {
      grid.sheet();
      return Optional.empty();
    } catch (IllegalArgumentException refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    }
  }
}
