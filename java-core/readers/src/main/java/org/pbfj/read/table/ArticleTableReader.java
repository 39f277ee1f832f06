package org.pbfj.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.base.Refusal;
import org.pbfj.model.ConfidenceInterval;
import org.pbfj.model.TestResult.Family;
import org.pbfj.read.Place;
import org.pbfj.read.Reading;
import org.pbfj.read.Reported;
import org.pbfj.read.prose.Abbreviations;
import org.pbfj.read.prose.Parser;
import org.pbfj.read.prose.PrintedInterval;
import org.pbfj.read.prose.RatioName;
import org.pbfj.read.prose.SentenceBounds;
import org.pbfj.read.prose.SentenceContext;
import org.pbfj.read.table.ArticleColumn.Kind;

/**
 * Reads the cells of a table that hold only numbers. Each is written out with its headers, as
 * running text would give it, and read as such. Cells with letters of their own are left to the
 * scan.
 */
public final class ArticleTableReader {
  private static final int MOST_HEADERS = 5;

  /** The most rows between a term and its error row. */
  private static final int MOST_TERMS = 40;

  private static final String NUMBER = PrintedInterval.NUMBER;
  private static final Pattern STATISTIC =
      Pattern.compile("(" + NUMBER + ")(?:\\s?[(\\[](?:df\\s?=\\s?)?([\\d.,;\\s]{1,20})[)\\]])?");
  private static final Pattern P =
      Pattern.compile("(?:[pP]\\s?)?(?:([<>≤≥])|=)?\\s?([\\d.,].{0,16})|(?i:n\\.?s\\.?)");
  private static final Pattern INTERCEPT =
      Pattern.compile("(?i)(?:.*,\\s)?\\(?(?:intercept|constant)\\b.{0,12}");
  private static final Pattern ERROR =
      Pattern.compile("(?i)\\b(?:error|residuals?|within(?![-\\s]subj))\\b");
  private final String caption;
  private final @Nullable RatioName ofCaption;
  private final List<ArticleRow> rows;
  private final Abbreviations abbreviations;
  private final Set<Family> tests;
  private final List<Reading> readings = new ArrayList<>();
  private ArticleColumns columns = ArticleColumns.NONE;
  private String section = "";

  private ArticleTableReader(
      String text, ArticleTable table, Abbreviations abbreviations, Set<Family> tests) {
    caption = ArticleRow.plain(table.caption());
    ofCaption = ArticleColumn.ratioInCaption(caption);
    rows = ArticleRow.of(text, table);
    this.abbreviations = abbreviations;
    this.tests = tests;
  }

  /** Returns the results of a document's running text and of its tables, in their order. */
  public static List<Reading> read(
      String text, Parser.Scan scan, List<ArticleTable> tables, Set<Family> tests) {
    List<Reading> readings = new ArrayList<>(scan.readings());
    label(text, tables, readings);
    for (ArticleTable table : tables) {
      if (table.mayHoldResults(text)) {
        readings.addAll(
            new ArticleTableReader(text, table, scan.abbreviations(), tests).readRows());
      }
    }
    readings.sort(Reading.IN_ORDER);
    return readings;
  }

  /**
   * Gives the results that a scan found inside cells the labels of their rows. They are in order.
   */
  private static void label(String text, List<ArticleTable> tables, List<Reading> readings) {
    NavigableMap<Integer, Integer> byStart = new TreeMap<>();
    for (int i = 0; i < readings.size(); i++) {
      byStart.put(readings.get(i).place().start(), i);
    }
    for (ArticleTable table : tables) {
      if (!byStart.subMap(table.start(), table.end()).isEmpty()) {
        for (ArticleRow row : ArticleRow.of(text, table)) {
          for (int column = 1; column < row.width(); column++) {
            if (!row.own(column).isEmpty()) {
              for (int i : byStart.subMap(row.start(column), row.end(column)).values()) {
                Reading reading = readings.get(i);
                readings.set(
                    i,
                    reading.place().term().isEmpty()
                        ? reading.at(reading.place().named(row.label(1)))
                        : reading);
              }
            }
          }
        }
      }
    }
  }

  private List<Reading> readRows() {
    List<ArticleRow> headers = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      ArticleRow row = rows.get(index);
      if (row.isSection()) {
        section = row.get(0).isEmpty() ? section : row.get(0);
      } else if (row.hasNumbers()) {
        columns = headers.isEmpty() ? columns : columns.after(headers);
        headers.clear();
        readRow(index);
      } else if (headers.size() < MOST_HEADERS && (columns.all().isEmpty() || isHeader(row))) {
        headers.add(row);
      }
    }
    return readings;
  }

  private static boolean isHeader(ArticleRow row) {
    return IntStream.range(1, row.width())
        .anyMatch(column -> ArticleColumn.isHeader(row.own(column)));
  }

  private void readRow(int index) {
    ArticleRow row = rows.get(index);
    RatioName ofRow = ArticleColumn.ratioIn(row.label(row.width()));
    for (int column = 1; column < row.width(); column++) {
      Kind kind = columns.get(column).kind();
      boolean isTest = kind == Kind.F || kind == Kind.T;
      boolean mayBeRatio =
          kind == Kind.RATIO || (kind == Kind.OTHER && (ofRow != null || ofCaption != null));
      if ((isTest || mayBeRatio)
          && !row.own(column).isEmpty()
          && !INTERCEPT.matcher(row.label(column)).matches()) {
        if (isTest) {
          readTest(index, column, kind == Kind.F ? Family.F : Family.T);
        } else if (tests.contains(Family.ESTIMATE)) {
          readRatio(index, column, ofRow);
        }
      }
    }
  }

  /** The column's header names a ratio, or else the row's label, or else the caption. */
  private void readRatio(int index, int column, @Nullable RatioName ofRow) {
    ArticleRow row = rows.get(index);
    ArticleRow below = rows.get(Math.min(index + 1, rows.size() - 1));
    RatioCell cell = new RatioCell(row, below, column, columns, section, caption);
    RatioName ofColumn = columns.get(column).name();
    RatioName name = ofColumn == null ? ofRow : ofColumn;
    if (name == null && ofCaption != null) {
      cell.readByCaption(ofCaption, abbreviations).forEach(reading -> add(reading, row, column));
    } else if (name != null && (ofRow == null || ofRow.measure().equals(name.measure()))) {
      cell.read(name, abbreviations).forEach(reading -> add(reading, row, column));
    }
  }

  private void readTest(int index, int column, Family family) {
    ArticleRow row = rows.get(index);
    Matcher cell = STATISTIC.matcher(row.own(column));
    int after = columns.following(column, Kind.P);
    String p = p(row.get(after < 0 ? columns.beside(column, Kind.P) : after));
    if (!tests.contains(family) || !cell.matches() || p.isEmpty()) {
      return;
    }
    String degrees = degrees(row, column, cell.group(2));
    ArticleRow error =
        family == Family.F && degrees.matches("\\d+") ? errorRow(index, column) : null;
    degrees += error == null ? "" : ", " + error.get(columns.beside(column, Kind.DF));
    if (degrees.isEmpty() || (family == Family.F && degrees.matches("[\\d.]+"))) {
      return;
    }
    String written = family.symbol() + "(" + degrees + ") = " + cell.group(1) + p;
    Reading reading = Parser.read(written, Parser.LINEAR);
    Reported reported = reading.reported();
    try {
      SentenceContext.requireOrdinary(
          caption + ", " + columns.get(column).words() + ", " + row.label(column), family);
      if (reported != null && !reported.isConfirmed()) {
        throw Fault.UNREADABLE_TABLE.because(
            "the row's p does not confirm this reading of the table");
      }
      if (reported != null && error != null && !reported.isConfirmedExactly()) {
        requireErrorTerm(
            row, error, columns.beside(column, Kind.MEAN_SQUARE), reported.test().statistic());
      }
    } catch (IllegalArgumentException refusal) {
      reading = Reading.withoutTest(written, Refusal.ofRow(refusal));
    }
    add(reading, row, column);
  }

  /** A number in brackets after a statistic may be its p or an error, unless the header says df. */
  private String degrees(ArticleRow row, int column, @Nullable String inCell) {
    ArticleColumn heading = columns.get(column);
    if (inCell != null
        && (heading.words().toLowerCase(Locale.ROOT).matches(".*d\\.?f.*")
            || (heading.kind() == Kind.F && inCell.matches("\\d+\\s?[,;]\\s?\\d+")))) {
      return inCell.strip();
    }
    if (!heading.degrees().isEmpty()) {
      return heading.degrees().strip();
    }
    String both = row.get(columns.beside(column, Kind.DF)).replaceAll("[()\\[\\]]", "");
    String first = row.get(columns.beside(column, Kind.DF1));
    String second = row.get(columns.beside(column, Kind.DF2));
    String degrees =
        second.isEmpty()
            ? both
            : heading.kind() == Kind.T ? second : (first.isEmpty() ? both : first) + ", " + second;
    return degrees.matches("\\d[\\d.,;/\\s]*") ? degrees : "";
  }

  /** Returns the next row with a df and no F, if it is called an error, or else null. */
  private @Nullable ArticleRow errorRow(int index, int column) {
    int df = columns.beside(column, Kind.DF);
    for (ArticleRow row : rows.subList(index + 1, Math.min(rows.size(), index + MOST_TERMS))) {
      if (row.own(df).matches("[\\d.,]+") && !STATISTIC.matcher(row.own(column)).matches()) {
        return ERROR.matcher(row.label(column)).find() ? row : null;
      }
    }
    return null;
  }

  /**
   * A bound on p fits any error row, but the mean squares show whether F was made from this one.
   */
  private static void requireErrorTerm(ArticleRow row, ArticleRow error, int column, double f) {
    if (row.get(column).matches("\\d*\\.\\d+|\\d+")
        && error.get(column).matches("\\d*\\.\\d+|\\d+")) {
      ConfidenceInterval.Rounded effect = PrintedInterval.number(row.get(column));
      ConfidenceInterval.Rounded noise = PrintedInterval.number(error.get(column));
      if (Math.abs(effect.value() - f * noise.value())
          > effect.halfUnit()
              + f * noise.halfUnit()
              + 0.05 * Math.max(effect.value(), noise.value())) {
        throw Fault.UNREADABLE_TABLE.because(
            "the mean squares show that this F was not tested against the table's error row");
      }
    }
  }

  /** Returns a cell's p as a clause of a result, or "". */
  static String p(String cell) {
    Matcher p = P.matcher(cell);
    if (!p.matches()) {
      return "";
    }
    return p.group(2) == null
        ? ", ns"
        : ", p " + Objects.requireNonNullElse(p.group(1), "=") + " " + p.group(2);
  }

  private void add(Reading reading, ArticleRow row, int column) {
    String term = row.label(column);
    String own =
        Stream.of(section, term, columns.get(column).words())
            .filter(words -> !words.isEmpty())
            .collect(Collectors.joining("; "));
    String cell = SentenceBounds.shortened(own, SentenceBounds.LENGTH / 2) + ": " + reading.text();
    String context =
        (SentenceBounds.shortened(caption, Math.max(0, SentenceBounds.LENGTH - cell.length()))
                + " "
                + cell)
            .strip();
    readings.add(reading.at(Place.at(row.start(column), context).named(term)));
  }
}
