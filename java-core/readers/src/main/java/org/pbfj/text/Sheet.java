package org.pbfj.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pbfj.base.Internal;
import org.pbfj.method.Hypotheses;
import org.pbfj.read.Options;
import org.pbfj.read.Reading;
import org.pbfj.read.table.SheetReader;

/**
 * A coding sheet as people type it: t, F, r, χ² and z rows, in wide form, in long form or as text,
 * under headers in any case and spacing. A cell that cannot be read costs its own row only.
 */
public final class Sheet {
  private final SheetReader reader;

  private Sheet(SheetReader reader) {
    this.reader = reader;
  }

  /**
   * Recognises a table, whose cells are numbers, text or null.
   *
   * @throws IllegalArgumentException if its headers name no test, or name one thing twice
   */
  public static Sheet of(List<String> headers, List<? extends List<?>> columns) {
    return new Sheet(new SheetReader(headers, columns));
  }

  /** Returns the number of tests: one a row, or one in all if the rows are groups. */
  public int size() {
    return reader.size();
  }

  /** Returns whether each row is the mean, sd and n of a group in one ANOVA. */
  public boolean holdsGroups() {
    return reader.holdsGroups();
  }

  /** Returns the headers as they were given. */
  public List<String> headers() {
    return reader.headers();
  }

  /** Returns the cells under the header at an index. */
  public List<?> column(int index) {
    return reader.column(index);
  }

  /**
   * Reads a row, and weighs it under the sheet's own options, or else under the given hypotheses.
   * Everywhere else an argument wins over a column. It is empty if a number is missing.
   */
  public Optional<Finding> read(int row, Hypotheses hypotheses) {
    Reading reading = reader.read(row, "");
    return Optional.of(
            Weighing.of(
                reading.with(reading.fields(), reading.options().over(Options.of(hypotheses))),
                Options.NONE))
        .filter(finding -> !finding.isMissing());
  }

  /**
   * Returns what a row says, before it is weighed.
   *
   * @hidden
   */
  @Internal
  public Reading reading(int row, String worksheet) {
    return reader.read(row, worksheet);
  }

  /**
   * Returns what a row gives, whole or not, under the names of a result's columns.
   *
   * @throws IllegalArgumentException if one of those cells cannot be read
   */
  public Map<String, Object> fields(int row) {
    return reader.fields(row);
  }

  /** Returns the row's "term", or "". */
  public String term(int row) {
    return reader.term(row);
  }
}
