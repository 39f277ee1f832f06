package org.pbfj.read.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.model.Code;
import org.pbfj.model.Fields;
import org.pbfj.model.Kinds;
import org.pbfj.model.Totals;
import org.pbfj.read.Options;
import org.pbfj.read.Place;
import org.pbfj.read.Reading;
import org.pbfj.read.Reported;
import org.pbfj.read.ReportedP;
import org.pbfj.read.prose.Parser;
import org.pbfj.read.prose.SentenceContext;
import org.pbfj.sample.GroupSummary;

/** Decides which test each row of a coding sheet holds, and reads it with the row's own options. */
public final class SheetReader {
  private static final List<SheetField> SAVED_NUMBERS =
      List.of(SheetField.STATISTIC, SheetField.DF1, SheetField.DF2, SheetField.N1, SheetField.N2);
  private static final List<SheetField> KINDS_NUMBERS =
      List.of(SheetField.N_EFFECTIVE, SheetField.SE);
  private static final List<SheetField> SAVED_WORDS =
      List.of(
          SheetField.TEST,
          SheetField.TEXT,
          SheetField.RELATION,
          SheetField.TYPE,
          SheetField.CAVEATS,
          SheetField.COUNTS,
          SheetField.EXPECTED);

  private final List<String> headers;
  private final List<? extends List<?>> columns;
  private final SheetColumns meanings;
  private final boolean saved;
  private final List<List<?>> labels;
  private final int rows;
  private final boolean holdsIntervals;
  private SheetCells cells;
  private final List<SheetField> statistics = new ArrayList<>();

  /** Throws {@link IllegalArgumentException} if the headers name no test, or one thing twice. */
  public SheetReader(List<String> headers, List<? extends List<?>> columns) {
    this.headers = List.copyOf(headers);
    rows = columns.isEmpty() ? 0 : columns.get(0).size();
    SheetColumns asWritten = new SheetColumns(this.headers, columns);
    saved = asWritten.isSaved();
    this.columns = saved ? columns.stream().map(SheetCells::unguarded).toList() : columns;
    meanings = saved ? new SheetColumns(this.headers, this.columns) : asWritten;
    labels = meanings.labels();
    cells = new SheetCells(meanings.recognised(), rows, saved, List.of());
    findStatistics();
    // Any other sheet keeps its meaning, even if it has a column named "ratio" or "counts".
    holdsIntervals =
        statistics.isEmpty() && !isLong() && !cells.has(SheetField.TEXT) && !holdsGroups();
    if (holdsIntervals) {
      cells = new SheetCells(meanings.recognised(), rows, false, IntervalRows.MEASURES);
    }
    if (holdsIntervals && !IntervalRows.fit(cells)) {
      throw Fault.UNREADABLE_TABLE.because(
          "the table has the columns (%s), and needs %s",
          String.join(", ", headers), SheetColumns.SETS);
    }
  }

  public int size() {
    return holdsGroups() ? 1 : rows;
  }

  public boolean holdsGroups() {
    return statistics.isEmpty()
        && !isLong()
        && !cells.has(SheetField.TEXT)
        && cells.has(SheetField.MEAN)
        && cells.has(SheetField.SD)
        && cells.has(SheetField.N);
  }

  public List<String> headers() {
    return headers;
  }

  public List<?> column(int index) {
    return Collections.unmodifiableList(columns.get(index));
  }

  public String term(int row) {
    return holdsGroups() ? "" : cells.text(SheetField.TERM, row);
  }

  /** Reads a row. A cell that cannot be read becomes the cause of its refusal. */
  public Reading read(int row, String worksheet) {
    if (holdsGroups()) {
      return Reading.attempt(this::readGroups).at(Place.ofWorksheet(worksheet));
    }
    Reading reading =
        Reading.attempt(
            () ->
                saved
                    ? readSaved(row)
                    : holdsIntervals
                        ? readNamed(Fields.of(IntervalRows.fields(cells, row)))
                        : readTyped(row));
    List<?> own = columns.stream().map(column -> column.get(row)).toList();
    if (!saved && row > 0 && reading.reported() != null && isTotal(row) && !isTotal(0)) {
      reading = reading.noting(Code.MAYBE_TOTAL.of("row"));
    }
    return reading
        .with(reading.fields(), SheetOptions.read(cells, row).over(reading.options()))
        .at(Place.of(term(row), new Place.Row(worksheet, headers, own)));
  }

  /** Returns what a row gives, and throws if one of those cells cannot be read. */
  public Map<String, Object> fields(int row) {
    if (holdsGroups()) {
      return new HashMap<>();
    }
    Map<String, Object> fields =
        saved
            ? savedFields(row)
            : holdsIntervals ? IntervalRows.fields(cells, row) : typedFields(row, numbers(row));
    SheetOptions.describe(cells, row, fields);
    return fields;
  }

  private static Reading readNamed(Fields fields) {
    return NamedNumbers.read(fields, Options.in(fields));
  }

  private Reading readTyped(int row) {
    Optional<SheetRow> numbers = numbers(row);
    Reading reading = NamedNumbers.read(Fields.of(typedFields(row, numbers)), Options.NONE);
    return numbers.map(known -> reading.with(known::designed)).orElse(reading);
  }

  private Map<String, Object> typedFields(int row, Optional<SheetRow> numbers) {
    Map<String, Object> fields = new HashMap<>();
    numbers.ifPresent(known -> known.describe(fields));
    if (fields.isEmpty() && cells.isFilled(SheetField.TEXT, row)) {
      fields.put("text", cells.text(SheetField.TEXT, row));
    }
    return fields;
  }

  /** A saved row keeps the p that was printed only in its text. */
  private Reading readSaved(int row) {
    Fields fields = Fields.of(savedFields(row));
    Reading reading = readNamed(fields);
    Reported stored = reading.reported();
    // The words after a result may have shown that the p in its text was another test's.
    int column = headers.indexOf("p_reported");
    boolean lackedP =
        column >= 0 && !String.valueOf(columns.get(column).get(row)).matches(".*\\d.*");
    ReportedP p = stored == null ? null : Parser.pPrintedWith(reading.text(), stored.test());
    return stored == null || p == null || (lackedP && !Double.isNaN(p.value()))
        ? reading
        : Reading.of(reading.text(), stored.with(p)).with(fields, reading.options());
  }

  private Map<String, Object> savedFields(int row) {
    Map<String, Object> fields = new HashMap<>();
    SAVED_WORDS.stream()
        .filter(field -> cells.isFilled(field, row))
        .forEach(field -> fields.put(field.label(), cells.text(field, row)));
    // After read.csv(), a column that holds only "F" has become FALSE.
    fields.replace("test", "FALSE", "F");
    // In a row of another kind, a column of one of the later names is the user's own.
    List<String> ofKind = Kinds.columnsIn(Fields.of(fields));
    Stream.concat(
            SAVED_NUMBERS.stream(),
            KINDS_NUMBERS.stream().filter(field -> ofKind.contains(field.label())))
        .forEach(field -> fields.put(field.label(), cells.number(field, row)));
    return fields;
  }

  /**
   * A column that ever stands beside a statistic of the first five sets describes it, as an effect
   * size r or Fisher's z does, and is no test.
   */
  private void findStatistics() {
    boolean anyDf =
        cells.has(SheetField.DF) || cells.has(SheetField.DF1) || cells.has(SheetField.DF2);
    boolean bothDf = cells.has(SheetField.DF1) && cells.has(SheetField.DF2);
    offer(SheetField.F, cells.has(SheetField.DF) || bothDf, true);
    offer(
        SheetField.T,
        anyDf
            || cells.has(SheetField.N1)
            || (cells.has(SheetField.N) && !meanings.hasExactSet(SheetField.MEAN)),
        cells.has(SheetField.DF) || !cells.has(SheetField.N));
    offer(SheetField.R, cells.has(SheetField.N) || anyDf, cells.has(SheetField.N));
    offer(SheetField.R2, cells.has(SheetField.N) && cells.has(SheetField.PREDICTORS), true);
    offer(SheetField.SS_EFFECT, cells.has(SheetField.SS_ERROR) && bothDf, true);
    offer(SheetField.CHISQ, anyDf, false);
    offer(SheetField.Z, cells.has(SheetField.N) && !cells.has(SheetField.MEAN), false);
    offer(SheetField.ESTIMATE, cells.has(SheetField.SE) && statistics.isEmpty() && !anyDf, false);
    if (rows > 0 && !isLong() && !cells.any(row -> complete(row).size() < 2)) {
      throw Fault.UNREADABLE_TABLE.because(
          "every row holds several statistics: keep the columns of just %s", SheetColumns.SETS);
    }
  }

  private void offer(SheetField statistic, boolean complete, boolean standsBesideOthers) {
    if (cells.has(statistic)
        && complete
        && (standsBesideOthers
            || !cells.any(row -> cells.isFilled(statistic, row) && !filled(row).isEmpty()))) {
      statistics.add(statistic);
    }
  }

  private List<SheetField> filled(int row) {
    return statistics.stream().filter(field -> cells.isFilled(field, row)).toList();
  }

  /** Returns the row's statistics whose exact sets of numbers are filled, or else all. */
  private List<SheetField> complete(int row) {
    List<SheetField> filled = filled(row);
    if (filled.size() < 2) {
      return filled;
    }
    List<SheetField> whole =
        filled.stream()
            .filter(
                field ->
                    SheetColumns.EXACT_SETS.getOrDefault(field, List.of()).stream()
                        .allMatch(other -> cells.isFilled(other, row)))
            .toList();
    List<SheetField> exact = whole.stream().filter(meanings::hasExactSet).toList();
    return exact.isEmpty() ? filled : exact;
  }

  private boolean isLong() {
    return cells.has(SheetField.TEST)
        && (cells.has(SheetField.STATISTIC) || cells.has(SheetField.VALUE));
  }

  private Optional<SheetRow> numbers(int row) {
    Optional<SheetField> named = SheetRow.kindNamed(cells.text(SheetField.TEST, row));
    SheetField value = cells.has(SheetField.STATISTIC) ? SheetField.STATISTIC : SheetField.VALUE;
    List<SheetField> filled = filled(row);
    boolean isExact = filled.stream().anyMatch(meanings::hasExactSet);
    if (!isExact
        && meanings.hasExactSet(SheetField.TEXT)
        && !isLong()
        && cells.isFilled(SheetField.TEXT, row)) {
      return Optional.empty();
    }
    if (!isExact && isLong() && cells.isFilled(value, row)) {
      SheetField kind =
          named.orElseThrow(
              () ->
                  cells.unreadable(
                      SheetField.TEST, row, "it must be t, F, r, chisq, z or estimate"));
      return Optional.of(ordinary(row, kind, value));
    }
    List<SheetField> chosen =
        named.filter(filled::contains).map(List::of).orElseGet(() -> complete(row));
    if (filled.size() > 1 && chosen.size() != 1) {
      throw Fault.UNREADABLE_TABLE.because(
          "the row holds both %s and %s: keep one, or name it in a column \"test\"",
          filled.get(0).label(), filled.get(1).label());
    }
    boolean onlyOne = statistics.size() == 1 && !isLong() && !cells.isFilled(SheetField.TEXT, row);
    return (chosen.isEmpty() && onlyOne ? statistics : chosen)
        .stream().findFirst().map(kind -> ordinary(row, kind, kind));
  }

  private SheetRow ordinary(int row, SheetField kind, SheetField source) {
    SheetRow numbers = new SheetRow(cells, row, kind, source);
    for (List<?> column : labels) {
      if (column.get(row) instanceof String label) {
        SentenceContext.requireOrdinary(label, numbers.family());
      }
    }
    return numbers;
  }

  private Reading readGroups() {
    List<GroupSummary> groups = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      double n = cells.number(SheetField.N, row);
      if (row > 1 && isTotal(row) && n == groups.stream().mapToLong(GroupSummary::count).sum()) {
        continue;
      }
      double sd = n == 1 ? 0 : cells.number(SheetField.SD, row);
      if (Double.isNaN(n + sd + cells.number(SheetField.MEAN, row))) {
        return Reading.MISSING;
      }
      Require.whole("n", n, 1);
      groups.add(GroupSummary.ofMeanAndSd((long) n, cells.number(SheetField.MEAN, row), sd));
    }
    Reading reading =
        Reading.ofGroups(groups).noting(Code.ROWS_AS_GROUPS.of(String.valueOf(groups.size())));
    if (groups.size() < rows) {
      return reading.noting(Code.TOTAL_LEFT_OUT.of());
    }
    return rows > 2 && isTotal(rows - 1)
        ? reading.noting(Code.MAYBE_TOTAL.of("last row"))
        : reading;
  }

  /** Only a row's name counts, since another cell may call a variance pooled or a score total. */
  private boolean isTotal(int row) {
    return Totals.isLabel(columns.get(0).get(row))
        || Totals.isLabel(cells.text(SheetField.TERM, row));
  }
}
