package org.pbfj.text;

import java.util.regex.Pattern;

/** Whether a number really ends where its digits do. The cursor stands just after them. */
final class NumberEnd {
  private static final String MORE_DIGITS = "\\d(?:[.,]?\\d){0,20}+(?!\\s?%)";
  private static final Pattern SPLIT_WHOLE =
      Pattern.compile("(?:\\s[.,]?\\s?|[.,]\\s)" + MORE_DIGITS);
  private static final Pattern SPLIT_DECIMAL =
      Pattern.compile(" [.,]?" + MORE_DIGITS + "|\\n\\d{1,3}[,;]\\s?[pP]\\s?[=<>]");

  /** How UTF-8's thin space, middle dot or times sign starts when it was decoded as Latin-1. */
  static final String MOJIBAKE = "[Ââ]|\\s?Ã";

  private static final Pattern RUNS_ON =
      Pattern.compile(
          "(?![pP]\\s?[=<>]|ns\\b)[A-Za-z]|"
              + MOJIBAKE
              + "|[.,]?\\p{Nd}|[.,]{2}\\d|[.,][lIO]{1,3}\\d|[.,][lO]{1,3}(?![A-Za-z])|\\s?%|\\\\"
              + "|\\s?(?:[-+/×x·^]|to\\s)\\s?[-.]?\\d|[^\\s()\\[\\];,.]\\d|\\s[eE][+-]\\s?\\d");

  private NumberEnd() {}

  static boolean isClean(Cursor cursor, PrintedNumber number) {
    return !isSplit(cursor, number) && !cursor.sees(RUNS_ON);
  }

  /**
   * After its decimals, a number at the end of a line is complete unless a p follows more digits.
   */
  static boolean isSplit(Cursor cursor, PrintedNumber number) {
    return cursor.sees(number.decimalMark() == 0 ? SPLIT_WHOLE : SPLIT_DECIMAL);
  }
}
