package org.pbfj.model;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;

/**
 * Recognises the totals that tables print beside their data. Weighed as data, they count every
 * observation twice.
 *
 * @hidden
 */
@Internal
public final class Totals {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)\\s*(?:(?:sub-?|grand\\s)?totals?|sum|overall|pooled)(?:\\s?\\([^()]{0,20}\\))?[:\\s]*");

  private Totals() {}

  /** Returns whether a cell calls its row a total. */
  public static boolean isLabel(@Nullable Object cell) {
    return cell instanceof String words && words.length() < 40 && LABEL.matcher(words).matches();
  }

  /**
   * Returns a remark if the last row or the last column of counts is the sum of the others.
   *
   * @throws IllegalArgumentException if both are, which is hardly ever chance
   */
  static Optional<Remark> among(Counts table) {
    double[] rows = table.rowSums();
    double[] columns = table.columnSums();
    boolean lastRow = rows.length > 2 && isHalfOf(columns, j -> table.row(rows.length - 1)[j]);
    boolean lastColumn =
        !table.isRow()
            && columns.length > 2
            && isHalfOf(rows, i -> table.row(i)[columns.length - 1]);
    if (lastRow && lastColumn) {
      throw Fault.INCONSISTENT.because(
          "the last row and the last column are the totals of the others: leave them out, or if they are data, change the order of the rows");
    }
    return lastRow || lastColumn
        ? Optional.of(Code.MAYBE_TOTAL.of(lastRow ? "last row" : "last column"))
        : Optional.empty();
  }

  /** A total is half of the sum that includes it. */
  private static boolean isHalfOf(double[] sums, IntToDoubleFunction last) {
    return IntStream.range(0, sums.length).allMatch(at -> sums[at] == 2 * last.applyAsDouble(at));
  }
}
