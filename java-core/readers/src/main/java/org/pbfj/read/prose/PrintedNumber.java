package org.pbfj.read.prose;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;

/**
 * A number as it was printed.
 *
 * @param halfUnit how far rounding may have moved it
 * @param decimalMark '.' or ',', or 0 for a whole number
 */
public record PrintedNumber(double value, double halfUnit, char decimalMark) {
  /** Digits with their points and commas, ending in a digit. */
  static final String DIGITS = "[.,]?\\d(?:[.,]?\\d){0,30}+";

  /** Three groups: the sign, the digits and a power of ten. */
  public static final String PATTERN =
      "([+-]?)\\s?(" + DIGITS + ")(?:(?:[eE]|\\s?[×x]\\s?10(?:\\^|\\s?(?=-)))([+-]?\\d{1,3}+))?";

  /** This pattern matches no number in brackets, where degrees of freedom stand. */
  private static final Pattern ANY = Pattern.compile(PATTERN + "(?![^()=<>]{0,30}+\\)\\s?[=<>])");

  private static final Pattern POINT = Pattern.compile("(?:\\d*|[1-9]\\d{0,2}(?:,\\d{3})+)\\.\\d+");
  private static final Pattern COMMA = Pattern.compile("(?:\\d*|[1-9]\\d{0,2}(?:\\.\\d{3})+),\\d+");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(?:,\\d{3})+");

  /** What one comma before exactly three digits means. */
  public enum Comma {
    DECIMAL,
    THOUSANDS
  }

  /** The three groups of {@link #PATTERN}. */
  public record Digits(String sign, String digits, String exponent) {
    public PrintedNumber as(Comma comma) {
      return read(sign, digits, exponent, comma);
    }

    public boolean isAmbiguous() {
      return digits.contains(",")
          && COMMA.matcher(digits).matches()
          && THOUSANDS.matcher(digits).matches();
    }

    boolean isWhole() {
      return !digits.contains(".") && !digits.contains(",");
    }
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
      throw Fault.UNREADABLE_TEXT.because("%se%s is too large a number", digits, exponent);
    }
    return new PrintedNumber(value, 0.5 * Math.pow(10, -scale), mark);
  }

  /** The rounding of a value that stands somewhere in a text, or else of its shortest decimals. */
  static double halfUnitIn(String text, double value) {
    for (Matcher printed = ANY.matcher(new PlainText(text).text()); printed.find(); ) {
      try {
        PrintedNumber number =
            read(
                "",
                printed.group(2),
                Objects.requireNonNullElse(printed.group(3), ""),
                Comma.DECIMAL);
        if (number.value() == Math.abs(value)) {
          return number.halfUnit();
        }
      } catch (IllegalArgumentException unreadable) {
        // Another number of the text, such as a pair of degrees of freedom.
      }
    }
    return 0.5 * Math.pow(10, -Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale()));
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
    if (!decimal && !thousands) {
      throw Fault.UNREADABLE_TEXT.because("%s is not one number", digits);
    }
    return decimal && (!thousands || comma == Comma.DECIMAL) ? ',' : 0;
  }

  public static IllegalArgumentException ambiguous(String digits) {
    return Fault.UNREADABLE_TEXT.because(
        "%s may be %s or %s: write the one that is meant",
        digits,
        Decimals.exact(Double.parseDouble(digits.replace(',', '.'))),
        digits.replace(",", "").replace(".", ""));
  }
}
