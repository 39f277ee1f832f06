package org.pbfj.read.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.read.prose.PlainText;
import org.pbfj.read.prose.PrintedDf;
import org.pbfj.read.prose.PrintedNumber;
import org.pbfj.read.prose.PrintedRelation;
import org.pbfj.text.Relation;

/** The recognised columns of a sheet, whose cells are numbers, text or null. */
public final class SheetCells {
  private static final Set<String> BLANKS =
      Set.of("", "na", "n/a", "n.a.", "nan", "null", "#n/a", "nr", "-", "–", "—", ".");
  private static final Pattern NUMBER =
      Pattern.compile("(?:" + PrintedRelation.PATTERN + "\\s?)?" + PrintedNumber.PATTERN);
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("\\D*(?:\\d*,(?:\\d{1,2}|\\d{4,})|0?,\\d+)\\D*");
  private static final Set<SheetField> MEASURES =
      EnumSet.of(
          SheetField.F,
          SheetField.T,
          SheetField.R,
          SheetField.R2,
          SheetField.CHISQ,
          SheetField.Z,
          SheetField.STATISTIC,
          SheetField.VALUE,
          SheetField.ESTIMATE,
          SheetField.SE,
          SheetField.MEAN,
          SheetField.SD,
          SheetField.SS_EFFECT,
          SheetField.SS_ERROR,
          SheetField.NULL_LOW,
          SheetField.NULL_HIGH,
          SheetField.PRIOR_H1,
          SheetField.LOG_BF10);
  private static final Pattern INFINITE = Pattern.compile("(?i)[-−+]?(?:inf(?:inity)?|∞)");

  /**
   * Text that a spreadsheet could run. A lone "=" and a plain number hold nothing to run. Text that
   * only looks guarded is guarded too, so that taking one apostrophe off is always right.
   */
  private static final Pattern FORMULA =
      Pattern.compile("(?!(?:=|-\\d+(?:\\.\\d+)?)\\z)[\\s']*+[-=+@]");

  private final Map<SheetField, List<?>> columns;
  private final int rows;
  private final boolean decimalCommas;

  private final boolean saved;

  private final Set<SheetField> measures;

  /** The further measures are those of a sheet that holds nothing else. */
  SheetCells(Map<SheetField, List<?>> columns, int rows, boolean saved, List<SheetField> further) {
    this.saved = saved;
    measures = EnumSet.copyOf(MEASURES);
    measures.addAll(further);
    this.columns = columns;
    this.rows = rows;
    decimalCommas =
        measures.stream()
            .filter(this::has)
            .anyMatch(field -> any(row -> showsDecimalComma(field, row)));
  }

  /** Returns text for a CSV file, with an apostrophe before it if it could run as a formula. */
  public static String guarded(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Returns a cell of a saved result as it was before it was {@link #guarded}. */
  public static String unguarded(String text) {
    return text.startsWith("'") && guarded(text.substring(1)).equals(text)
        ? text.substring(1)
        : text;
  }

  static List<?> unguarded(List<?> column) {
    return column.stream()
        .map(cell -> cell instanceof String text ? unguarded(text) : cell)
        .toList();
  }

  boolean has(SheetField field) {
    return columns.containsKey(field);
  }

  boolean any(IntPredicate row) {
    return IntStream.range(0, rows).anyMatch(row);
  }

  boolean isFilled(SheetField field, int row) {
    return cell(field, row) != null;
  }

  String text(SheetField field, int row) {
    Object cell = cell(field, row);
    return cell instanceof Double number ? Decimals.exact(number) : Objects.toString(cell, "");
  }

  /** NaN for a blank. */
  double number(SheetField field, int row) {
    if (relation(field, row) != Relation.EQUAL) {
      throw unreadable(field, row, "it is only a bound");
    }
    return bound(field, row);
  }

  /** Returns a share that may be written as 0.95, 95 or 95%. */
  double percentage(SheetField field, int row) {
    String text = text(field, row).replace("%", "").replace(',', '.').strip();
    if (!text.matches("\\d*\\.?\\d+")) {
      throw unreadable(field, row, "it is not one number");
    }
    double value = Double.parseDouble(text);
    return value >= 50 ? value / 100 : value;
  }

  /** The number after any "&lt;" or "&gt;". */
  double bound(SheetField field, int row) {
    Object cell = cell(field, row);
    if (cell == null || cell instanceof Number) {
      return cell == null ? Double.NaN : ((Number) cell).doubleValue();
    }
    if (isInfinite(field, row)) {
      return text(field, row).matches("[-−].*")
          ? Double.NEGATIVE_INFINITY
          : Double.POSITIVE_INFINITY;
    }
    Matcher printed = printed(field, row);
    PrintedNumber.Digits digits =
        new PrintedNumber.Digits(
            printed.group(2), printed.group(3), Objects.requireNonNullElse(printed.group(4), ""));
    boolean isCount = field == SheetField.N || field == SheetField.N1 || field == SheetField.N2;
    boolean belowOne = field == SheetField.R || field == SheetField.R2;
    try {
      if (saved && decimalCommas && !digits.digits().contains(".")) { // R groups no thousands.
        return digits.as(PrintedNumber.Comma.DECIMAL).value();
      }
      boolean unclear =
          decimalCommas
              ? digits.digits().matches("[1-9]\\d{0,2}\\.\\d{3}")
                  || (digits.isAmbiguous() && !measures.contains(field) && !isCount)
              : digits.isAmbiguous() && measures.contains(field);
      if (unclear && !belowOne && digits.exponent().isEmpty()) {
        throw PrintedNumber.ambiguous(digits.digits());
      }
      return digits
          .as(
              measures.contains(field)
                  ? PrintedNumber.Comma.DECIMAL
                  : PrintedNumber.Comma.THOUSANDS)
          .value();
    } catch (IllegalArgumentException unclear) {
      throw unreadable(field, row, String.valueOf(unclear.getMessage()));
    }
  }

  Relation relation(SheetField field, int row) {
    Object cell = cell(field, row);
    return cell == null || cell instanceof Number || isInfinite(field, row)
        ? Relation.EQUAL
        : PrintedRelation.read(Objects.requireNonNullElse(printed(field, row).group(1), "="));
  }

  /** Both degrees of freedom of an F, typed in one cell. */
  double[] pair(SheetField field, int row) {
    return PrintedDf.pair(text(field, row).replaceAll("[()\\[\\]]", ""), decimalCommas ? ',' : '.');
  }

  IllegalArgumentException unreadable(SheetField field, int row, String why) {
    return Fault.UNREADABLE_TABLE.because(
        "%s = \"%s\" cannot be read: %s", field.label(), text(field, row), why);
  }

  /** An end of the null may be infinite, and so may the F of a perfect fit that was saved. */
  private boolean isInfinite(SheetField field, int row) {
    return (saved || field == SheetField.NULL_LOW || field == SheetField.NULL_HIGH)
        && INFINITE.matcher(text(field, row)).matches();
  }

  private Matcher printed(SheetField field, int row) {
    Matcher printed = NUMBER.matcher(new PlainText(text(field, row)).text().strip());
    if (!printed.matches()) {
      throw unreadable(field, row, "it is not one number");
    }
    return printed;
  }

  private boolean showsDecimalComma(SheetField field, int row) {
    return cell(field, row) instanceof String text
        && text.contains(",")
        && DECIMAL_COMMA.matcher(text).matches();
  }

  private @Nullable Object cell(SheetField field, int row) {
    Object cell = has(field) ? Objects.requireNonNull(columns.get(field)).get(row) : null;
    if (cell == null || cell instanceof Number) {
      return cell == null || Double.isNaN(((Number) cell).doubleValue()) ? null : cell;
    }
    String text = cell.toString().replace('\u00a0', ' ').strip();
    return BLANKS.contains(text.toLowerCase(Locale.ROOT)) ? null : text;
  }
}
