package org.pbfj.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.prose.PlainText;
import org.pbfj.read.table.ArticleTable.Cell;

/** A row of a table in plain words, with its spans resolved and its footnote marks taken off. */
final class ArticleRow {
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "[ ^†‡§∗⁎#](?:(?<=\\^)(?:\\s?[a-z†‡§#](?:,\\s?[a-z])*(?![A-Za-z])|(?![-\\w])|(?<=[)\\]]\\s?\\^)\\d{1,2}\\z)|(?<=[\\d)\\]] )[a-h]\\s*\\z|(?<![ ^]))");
  private static final Pattern NUMBERS =
      Pattern.compile(
          "[(\\[<>≤≥=\\s]{0,4}+[-+]?\\s?\\.?\\d(?:[^A-Za-z]|to|[eE]-|CI|df|[pP](?=\\s?[=<>]))*+");

  private static final Pattern LEVEL =
      Pattern.compile("[(\\[]?(?:9\\d(?:\\.\\d+)?|2\\.5)\\s?%[-\\s]?(?:CI)?[)\\]]?");

  /** A cell with more characters holds prose, which is read as running text. */
  private static final int LONGEST_CELL = 400;

  private final String text;
  private final List<@Nullable Cell> cells;
  private final List<@Nullable Cell> above;
  private final @Nullable String[] words;

  private ArticleRow(String text, List<@Nullable Cell> cells, List<@Nullable Cell> above) {
    this.text = text;
    this.cells = cells;
    this.above = above;
    words = new String[cells.size()];
  }

  static List<ArticleRow> of(String text, ArticleTable table) {
    List<ArticleRow> rows = new ArrayList<>();
    List<@Nullable Cell> above = new ArrayList<>();
    for (List<@Nullable Cell> cells : table.grid()) {
      rows.add(new ArticleRow(text, cells, above));
      above = cells;
    }
    return rows;
  }

  static String plain(String printed) {
    String words = new PlainText(printed.replace('¶', ' ')).text().replace('\n', ' ').strip();
    return FOOTNOTE.matcher(words).replaceAll("").replace("  ", " ").strip();
  }

  int width() {
    return cells.size();
  }

  /** Returns the words at a column, or "" if there is no such column. */
  String get(int column) {
    Cell cell = cell(column);
    if (cell == null) {
      return "";
    }
    String known = words[column];
    if (known == null) {
      known =
          plain(text.substring(cell.start(), Math.min(cell.end(), cell.start() + LONGEST_CELL)));
      words[column] = known;
    }
    return known;
  }

  /** Returns the words of a cell that starts at this place, or "" where one only spans it. */
  String own(int column) {
    Cell cell = cell(column);
    boolean spanned =
        cell != null
            && (cell.equals(cell(column - 1))
                || (column < above.size() && cell.equals(above.get(column))));
    return spanned ? "" : get(column);
  }

  /** Returns the words of a cell that belongs to this row alone, or "". */
  String alone(int column) {
    Cell cell = cell(column);
    return cell == null || cell.rows() > 1 ? "" : get(column);
  }

  int end(int column) {
    return Objects.requireNonNull(cell(column)).end();
  }

  int start(int column) {
    return Objects.requireNonNull(cell(column)).start();
  }

  boolean hasFootnote(int column) {
    Cell cell = Objects.requireNonNull(cell(column));
    String printed = text.substring(cell.start(), cell.end());
    return printed.contains("*") || FOOTNOTE.matcher(printed).find();
  }

  boolean hasNumbers() {
    return IntStream.range(1, width())
        .anyMatch(
            column ->
                NUMBERS.matcher(own(column)).matches() && !LEVEL.matcher(own(column)).matches());
  }

  /** Returns whether only the first cell is filled, so that the row names those below it. */
  boolean isSection() {
    return IntStream.range(1, width()).allMatch(column -> own(column).isEmpty());
  }

  /**
   * Returns the cells that name the row: the first, and any words that follow it before a column.
   */
  String label(int before) {
    StringJoiner label = new StringJoiner(", ");
    for (int column = 0; column < Math.min(before, width()); column++) {
      String words = get(column);
      if (column > 0 && !words.isEmpty() && !Character.isLetter(words.charAt(0))) {
        break;
      }
      if (!words.isEmpty() && !words.equals(get(column - 1))) {
        label.add(words);
      }
    }
    return label.toString();
  }

  private @Nullable Cell cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : null;
  }
}
