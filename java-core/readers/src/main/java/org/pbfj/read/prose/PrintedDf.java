package org.pbfj.read.prose;

import java.util.regex.Pattern;
import org.pbfj.base.Fault;

/**
 * Reads degrees of freedom, where a comma may part two numbers, mark decimals or group thousands.
 */
public final class PrintedDf {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(?:(?:num|denom|den)\\s?)?d\\.?\\s?f\\.?s?_?(?:(?:[12nd]|num|den)?\\s?[=:])?");
  private static final Pattern SEPARATOR = Pattern.compile("\\s?(?:[;/&]|and)\\s?|\\s?,\\s|\\s,");
  private static final Pattern ONE_MARK_THREE_DIGITS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern NUMBER = Pattern.compile(PrintedNumber.DIGITS);
  private static final Pattern SPACED = Pattern.compile("[\\d.]\\s[\\d.]");

  private PrintedDf() {}

  /** The two degrees of freedom of an F, given the decimal mark of its statistic. */
  public static double[] pair(String printed, char statisticMark) {
    String list = withoutLabels(printed);
    int comma = list.indexOf(',');
    if (comma > 0
        && isWhole(list.substring(0, comma))
        && isWhole(list.substring(comma + 1).strip())) {
      return new double[] {
        number(list.substring(0, comma), statisticMark),
        number(list.substring(comma + 1), statisticMark)
      };
    }
    String[] parts = SEPARATOR.split(list, -1);
    if (parts.length == 1) {
      parts = list.split(",", -1);
    }
    if (parts.length != 2) {
      throw Fault.UNREADABLE_TEXT.because(
          "F needs two degrees of freedom, and \"%s\" is not clearly two: write F(df1, df2)", list);
    }
    // A decimal comma in df1 shows the convention even where the statistic does not.
    char mark = parts[0].contains(",") ? ',' : statisticMark;
    return new double[] {number(parts[0], mark), number(parts[1], mark)};
  }

  /** The one degree of freedom of a t or r, or a sample size. */
  static double single(String printed, char statisticMark) {
    String list = withoutLabels(printed);
    if (!isWhole(list) && SEPARATOR.matcher(list).find()) {
      throw Fault.UNREADABLE_TEXT.because("t and r take one degree of freedom, not \"%s\"", list);
    }
    return number(list, statisticMark);
  }

  /** The usual case, which needs no pattern. */
  private static boolean isWhole(String digits) {
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
        return false;
      }
    }
    return !digits.isEmpty() && digits.length() < 10;
  }

  private static String withoutLabels(String printed) {
    boolean labelled = printed.indexOf('d') >= 0 || printed.indexOf('D') >= 0;
    // Scanned pages turn 1 into l or I.
    return (labelled ? LABEL.matcher(printed).replaceAll("") : printed)
        .strip()
        .replace('l', '1')
        .replace('I', '1');
  }

  private static double number(String printed, char statisticMark) {
    String digits = printed.strip();
    if (isWhole(digits)) {
      return Integer.parseInt(digits);
    }
    if (!NUMBER.matcher(digits).matches()) {
      throw Fault.UNREADABLE_TEXT.because(
          SPACED.matcher(digits).find()
              ? "there is a space inside the number \"" + digits + "\""
              : "the degrees of freedom \"" + digits + "\" are not a positive number");
    }
    if (statisticMark == ',' && ONE_MARK_THREE_DIGITS.matcher(digits).matches()) {
      throw PrintedNumber.ambiguous(digits);
    }
    PrintedNumber number = PrintedNumber.read("", digits, "", PrintedNumber.Comma.THOUSANDS);
    if (number.decimalMark() == ',' && statisticMark == '.') {
      throw Fault.UNREADABLE_TEXT.because(
          "the degrees of freedom %s may be one number or two: write decimals with a point",
          digits);
    }
    if (number.value() < 1) {
      throw Fault.UNREADABLE_TEXT.because(
          "%s is below 1, so it may be the level of a critical value and not a df", digits);
    }
    return number.value();
  }
}
