package org.pbfj.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them, whatever the default locale. */
public final class Decimals {
  private Decimals() {}

  /** All the digits needed to tell the value from its neighbours, without a trailing ".0". */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? write(BigDecimal.valueOf(value).stripTrailingZeros())
        : Double.toString(value);
  }

  /** Returns at most so many decimals, without trailing zeros. */
  public static String upTo(double value, int decimals) {
    return Double.isFinite(value)
        ? write(
            BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros())
        : Double.toString(value);
  }

  /** Exactly so many decimals. */
  public static String fixed(double value, int decimals) {
    return Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : exact(value);
  }

  /** Returns so many significant digits of a finite value, never rounding away whole ones. */
  public static String significant(double value, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return fixed(value, Math.max(0, digits - rounded.precision() + rounded.scale()));
  }

  /** Returns at most so many significant digits of a finite value, without trailing zeros. */
  public static String roughly(double value, int digits) {
    return exact(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue());
  }

  private static String write(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return exponent >= -6 && exponent < 15
        ? value.toPlainString()
        : value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
