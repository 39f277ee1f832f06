package org.pbfj.text;

import java.util.regex.Pattern;
import org.pbfj.numeric.Decimals;

/**
 * A number as it was printed.
 *
 * @param halfUnit how far rounding may have moved it
 * @param decimalMark '.' or ',', or 0 for a whole number
 */
record PrintedNumber(double value, double halfUnit, char decimalMark) {
  /** Digits with their points and commas, ending in a digit. */
  static final String DIGITS = "[.,]?\\d(?:[.,]?\\d){0,30}+";

  /** Three groups: the sign, the digits and a power of ten. */
  static final String PATTERN =
      "([+-]?)\\s?(" + DIGITS + ")(?:(?:[eE]|\\s?[×x]\\s?10(?:\\^|\\s?(?=-)))([+-]?\\d{1,3}+))?";

  private static final Pattern POINT = Pattern.compile("(?:\\d*|[1-9]\\d{0,2}(?:,\\d{3})+)\\.\\d+");
  private static final Pattern COMMA = Pattern.compile("(?:\\d*|[1-9]\\d{0,2}(?:\\.\\d{3})+),\\d+");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})+");

  /** What one comma before exactly three digits means. */
  enum Comma {
    DECIMAL,
    THOUSANDS,
    UNKNOWN
  }

  static PrintedNumber read(String sign, String digits, String exponent, Comma comma) {
    char mark = decimalMark(digits, comma);
    int decimals = mark == 0 ? 0 : digits.length() - 1 - digits.indexOf(mark);
    int scale = decimals - (exponent.isEmpty() ? 0 : Integer.parseInt(exponent));
    String plain =
        mark == ',' ? digits.replace(".", "").replace(',', '.') : digits.replace(",", "");
    double size = Double.parseDouble(exponent.isEmpty() ? plain : plain + "e" + exponent);
    double value = sign.equals("-") ? -size : size;
    if (Double.isInfinite(value)) {
      throw new IllegalArgumentException(digits + "e" + exponent + " is too large a number");
    }
    return new PrintedNumber(value, 0.5 * Math.pow(10, -scale), mark);
  }

  private static char decimalMark(String digits, Comma comma) {
    int point = digits.indexOf('.');
    if (digits.indexOf(',') < 0 && point == digits.lastIndexOf('.')) {
      return point < 0 ? 0 : '.';
    }
    if (POINT.matcher(digits).matches()) {
      return '.';
    }
    boolean decimal = COMMA.matcher(digits).matches();
    boolean thousands = THOUSANDS.matcher(digits).matches();
    if (decimal && thousands && comma == Comma.UNKNOWN) {
      throw ambiguous(digits);
    }
    if (!decimal && !thousands) {
      throw new IllegalArgumentException(digits + " is not one number");
    }
    return decimal && (!thousands || comma == Comma.DECIMAL) ? ',' : 0;
  }

  static IllegalArgumentException ambiguous(String digits) {
    return new IllegalArgumentException(
        digits
            + " may be "
            + Decimals.exact(Double.parseDouble(digits.replace(',', '.')))
            + " or "
            + digits.replace(",", "").replace(".", "")
            + ": write the one that is meant");
  }
}
