package org.pbfj.read.prose;

import java.util.regex.Pattern;
import org.pbfj.model.TestResult;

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
              + "|\\s?(?:[-+/×x·^]|to\\s)\\s?[-.]?\\d|[^\\s()\\[\\];,.]\\d|\\s[eE][+-]\\s?\\d"
              + "|\\s?(?:[-+/×·]\\s?)?[√∛∜]|\\s?/\\s?\\(|\\s?[½¾⅓⅔]|¼");

  static final Pattern UNIT =
      Pattern.compile(
          "\\s?°|\\s(?:s|ms|msec|sec|seconds?|min|minutes?|h|hr|hours?|days?|weeks?|months?|years?|[kcmμµn]m|[kmμµn]?g|m[lLVMA]|k?Hz|dB|K)\\b(?!\\s?[=<>.]\\s?[\\d.a-z])");
  private static final Pattern SPREAD = Pattern.compile("\\s?(?:±|\\+/?-)");
  private static final Pattern FORMULA = Pattern.compile("\\s(?:[-+×/=]|(?![pP]\\b)\\p{L}\\b)");
  private static final Pattern NOUN =
      Pattern.compile(
          "\\s(?!(?:[pP]s?|ns|and|or|but|with|for|in|at|on|which|while|whereas|respectively)\\b)\\p{Ll}{2}");

  private NumberEnd() {}

  /** Why the number may be no statistic, so that only its p can show that it is one; or "". */
  static String doubt(
      Cursor cursor, PrintedName head, PrintedNumber.Digits digits, PlainText.Gap gap) {
    if (gap == PlainText.Gap.WIDE
        || (gap == PlainText.Gap.LINE && (digits.isWhole() || cursor.sees(NOUN)))) {
      return "the number stands apart from its test, and may come from another column";
    }
    boolean goesOn = cursor.next() <= ' ' || cursor.next() == '°';
    if (goesOn && cursor.sees(UNIT)) {
      return "a unit follows the number, so it is no statistic";
    }
    if ((goesOn || cursor.next() == '±') && cursor.sees(SPREAD)) {
      return "a ± follows the number, so it is a mean and no statistic";
    }
    boolean variable = head.subscripted() && head.family() != TestResult.Family.F;
    return variable && (digits.isWhole() || (goesOn && cursor.sees(FORMULA)))
        ? head.indexDoubt()
        : "";
  }

  static boolean isClean(Cursor cursor, PrintedNumber number) {
    return endsClause(cursor) || (!isSplit(cursor, number) && !cursor.sees(RUNS_ON));
  }

  /** The usual ends, a bracket or a mark before a word, need no pattern. */
  private static boolean endsClause(Cursor cursor) {
    char next = cursor.next();
    return next == ')'
        || next == ';'
        || ((next == ',' || next == '.')
            && cursor.ahead(1) == ' '
            && SentenceContext.isCased(cursor.ahead(2)));
  }

  /**
   * After its decimals, a number at the end of a line is complete unless a p follows more digits.
   */
  static boolean isSplit(Cursor cursor, PrintedNumber number) {
    return cursor.sees(number.decimalMark() == 0 ? SPLIT_WHOLE : SPLIT_DECIMAL);
  }
}
