package org.pbfj.read.prose;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.ReportedP;
import org.pbfj.text.Relation;

/** Reads a p value, after its statistic or before it. */
final class PrintedP {
  static final String SIDES = "(?i:(one|two|1|2)[-\\s]{1,2}(?:tailed|tail|sided))";

  private static final String NAME = "[pP]_?s?(?:[-\\s]?[vV]al(?:ue)?s?)?\\s?";

  /** The groups are the sides, the relation, a bare power of ten, spaced decimals and a number. */
  static final Pattern PATTERN =
      Pattern.compile(
          NAME
              + "(?:\\(?"
              + SIDES
              + "\\)?\\s?)?:?\\s?(?:=\\s?(?=[<>≤≥])|[≈≃≅∼]|of\\s)?"
              + PrintedRelation.PATTERN
              + "?\\s?(?:10\\s?(?:\\^\\s?\\(?)?-\\s?(\\d{1,3}+)(?:(?<=\\(-\\d{1,3})\\))?|(?:0?\\.\\s(?=0)|\\. )(\\d{1,6}+)|"
              + PrintedNumber.PATTERN
              + ")");

  /** A p that ends just before a result. Its group is the bracket that it opens, if any. */
  static final Pattern BEFORE =
      Pattern.compile(
          "(?:([(\\[]|\\A)|\\s)("
              + NAME
              + "[=<>≤≥]\\s?[\\d.,]{1,12}(?:[eE]-\\d{1,3})?[,;]\\s?)\\z");

  private PrintedP() {}

  /**
   * Returns the p of the {@link #PATTERN} that the cursor has just taken, or null. An unreadable p
   * goes unchecked, and does not spoil its statistic.
   */
  static @Nullable ReportedP taken(Cursor cursor) {
    boolean oneSided = isOneSided(cursor.group(1));
    Relation relation = PrintedRelation.read(cursor.group(2) + "=");
    PrintedNumber.Digits digits =
        !cursor.group(3).isEmpty()
            ? new PrintedNumber.Digits("", "1", "-" + cursor.group(3))
            : !cursor.group(4).isEmpty()
                ? new PrintedNumber.Digits("", "." + cursor.group(4), "")
                : new PrintedNumber.Digits(cursor.group(5), cursor.group(6), cursor.group(7));
    try {
      PrintedNumber number = digits.as(PrintedNumber.Comma.DECIMAL);
      return NumberEnd.isClean(cursor, number)
          ? new ReportedP(relation, number.value(), number.halfUnit(), oneSided, false)
          : null;
    } catch (IllegalArgumentException unreadable) {
      return null;
    }
  }

  static boolean isOneSided(String sides) {
    return sides.equalsIgnoreCase("one") || sides.equals("1");
  }
}
