package org.pbfj.read.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pbfj.model.Code;
import org.pbfj.read.Reading;
import org.pbfj.read.prose.Abbreviations;
import org.pbfj.read.prose.ConfidenceLevels;
import org.pbfj.read.prose.Parser;
import org.pbfj.read.prose.PrintedInterval;
import org.pbfj.read.prose.RatioName;
import org.pbfj.read.table.ArticleColumn.Kind;

/**
 * A table's cell that may hold a ratio. It gathers the interval and the p from their own cells.
 *
 * @param below the next row, or this one if it is the last
 * @param section the row of words above that names this row's group, or ""
 */
record RatioCell(
    ArticleRow row,
    ArticleRow below,
    int column,
    ArticleColumns columns,
    String section,
    String caption) {
  private static final String NUMBER = PrintedInterval.NUMBER;
  private static final Pattern RATIO =
      Pattern.compile(
          "("
              + NUMBER
              + ")[,;]?\\s?[(\\[\\s]\\s?(?:"
              + ConfidenceLevels.PERCENT
              + "\\s?CI[,:]?\\s?)?("
              + NUMBER
              + "\\s?(?:to|[-,;:/~\\s])\\s?"
              + NUMBER
              + ")\\s?[)\\]]?(?:[,;]?\\s?[(\\[]?([pP]\\s?[=<>][^)\\]]{1,16}|(?<!\\d)[<>]?\\s?0?\\.\\d{1,6})[)\\]]?)?");
  private static final Pattern SAYS_P = Pattern.compile("\\b[pP]\\b");
  private static final Pattern SAYS_INTERVAL =
      Pattern.compile("(?<![A-Za-z])" + ConfidenceLevels.INTERVAL);
  private static final Pattern DIFFERENCE = Pattern.compile("(?i)differen|\\bS?MD\\b");
  private static final Pattern AVERAGE = Pattern.compile("(?i)\\b(?:mean|median)\\b");

  /** Reads it under the name in the caption, unless a header may claim it for anything else. */
  List<Reading> readByCaption(RatioName name, Abbreviations abbreviations) {
    if (ArticleColumn.mayNameAmount(
        String.join(", ", section, row.label(column), columns.get(column).words()))) {
      return List.of();
    }
    return read(name, abbreviations).stream()
        .filter(
            reading ->
                reading.reported() != null && !reading.reported().test().has(Code.SKEWED_INTERVAL))
        .map(reading -> reading.noting(Code.MEASURE_IN_CAPTION.of(name.measure())))
        .toList();
  }

  List<Reading> read(RatioName name, Abbreviations abbreviations) {
    ArticleColumn heading = columns.get(column);
    String label = section + " " + row.label(column);
    // Trials put a few differences in a column of ratios, and say so in a footnote.
    if (DIFFERENCE.matcher(label).find()
        || (AVERAGE.matcher(label).find() && row.hasFootnote(column))) {
      return List.of();
    }
    StringBuilder numbers = new StringBuilder(row.own(column));
    StringBuilder headers = new StringBuilder(heading.words());
    int from = row.own(column).matches(NUMBER) ? intervalColumn() : -1;
    for (int at = from;
        from >= 0 && at < from + 3 && isInterval(at, heading) && !RATIO.matcher(numbers).matches();
        at++) {
      numbers.append(' ').append(row.own(at));
      headers.append(", ").append(columns.get(at).words());
    }
    // A row of ratios may have their intervals in the row below.
    if (row.own(column).matches(NUMBER)
        && heading.kind() == Kind.OTHER
        && ArticleColumn.of(List.of(below.get(0))).kind() == Kind.INTERVAL) {
      numbers.append(' ').append(below.own(column));
      headers.append(", ").append(below.get(0));
    }
    Matcher cell = RATIO.matcher(numbers);
    String around = headers + ", " + label + ", " + caption;
    if (!cell.matches()
        || (cell.group(4) != null && !SAYS_P.matcher(cell.group(4) + " " + heading.words()).find())
        || (cell.group(2) == null && from < 0 && !SAYS_INTERVAL.matcher(around).find())) {
      return List.of();
    }
    String level = cell.group(2) != null ? cell.group(2) : ConfidenceLevels.in(around);
    String p =
        cell.group(4) != null
            ? cell.group(4)
            : heading.kind() == Kind.RATIO ? row.alone(columns.following(column, Kind.P)) : "";
    String kind = around.matches("(?is).*(?:\\bCrI|credible).*") ? "CrI " : "CI ";
    String written =
        name.measure()
            + " "
            + cell.group(1)
            + " ("
            + (level.isEmpty() ? "" : level + "% ")
            + kind
            + cell.group(3)
            + ")"
            + ArticleTableReader.p(p);
    return Parser.readRatio(written, name, abbreviations);
  }

  private int intervalColumn() {
    if (columns.get(column).kind() != Kind.RATIO) {
      return -1;
    }
    return isInterval(column + 1, columns.get(column))
        ? column + 1
        : IntStream.of(
                columns.following(column, Kind.INTERVAL), columns.following(column, Kind.END))
            .filter(at -> at >= 0)
            .min()
            .orElse(-1);
  }

  /** One header such as "OR (95% CI)" may span the estimate and its interval. */
  private boolean isInterval(int at, ArticleColumn ofRatio) {
    ArticleColumn heading = columns.get(at);
    return heading.kind() == Kind.INTERVAL
        || heading.kind() == Kind.END
        || (heading.equals(ofRatio) && SAYS_INTERVAL.matcher(heading.words()).find());
  }
}
