package org.pbfj.read.prose;

import java.util.Set;
import java.util.regex.Pattern;
import org.pbfj.base.Fault;
import org.pbfj.model.TestResult.Family;
import org.pbfj.read.Reported;
import org.pbfj.read.ReportedP;
import org.pbfj.text.Relation;

/** Tells results from what only looks like them: times, thresholds, coordinates and subscripts. */
final class Lookalikes {
  private static final Pattern TIME_BEFORE =
      Pattern.compile("(?<![A-Za-z])[tT]_?\\d{1,3}\\s?(?:[-/]|to|vs\\.?)\\s?\\z");
  private static final Pattern LETTER_BEFORE =
      Pattern.compile("(?<![\\p{L}\\d'])[\\p{L}&&[^aAI]]\\s\\z");
  private static final Pattern COORDINATES =
      Pattern.compile(
          "(?i)\\by\\s?(?:[=:]\\s?[-+]?\\s?[\\d.]+(?:\\s?mm)?\\s?)?[,;/]?\\s?(?:and\\s)?\\z");
  private static final Pattern DETAIL_OF_TEST =
      Pattern.compile(
          "[^=<>¶]{1,24}?(?<![A-Za-z])(?:(?:[pP]s?|(?i:d\\.?f\\.?))\\s?[=<>≤≥¼]|n\\.?s\\b)");
  private static final Pattern DECIMALS =
      Pattern.compile("\\W?\\s?(?!0[.,]0++(?!\\d))\\d{0,9}+(?:\\.\\d|,\\d\\d)\\d{0,9}+(?!,\\d)");

  /** A lowered number this small often names two variables or a time. */
  private static final Pattern SMALL_INDEX = Pattern.compile("[012]?\\d");

  /** A threshold is often given with the p at which it was set. */
  private static final Set<Double> LEVELS = Set.of(0.1, 0.05, 0.025, 0.01, 0.005, 0.001, 0.0001);

  /** No z test gives a whole number this large, and a brain's slices do. */
  private static final double LARGEST_WHOLE_Z = 6;

  private Lookalikes() {}

  /**
   * Refuses a subscript that may name a time or a variable, unless p shows that it is a df. An r
   * that opens the text was given as a result.
   */
  static void requireDf(
      Cursor cursor, PrintedName head, int start, Reported reported, boolean opensText) {
    cursor.moveTo(start);
    boolean mayBeName = cursor.ahead(1) != '_' || SMALL_INDEX.matcher(head.degrees()).matches();
    boolean doubtful =
        head.mayBeIndex()
            || (head.family() == Family.T && cursor.precedes(TIME_BEFORE, 0, start))
            || (head.family() == Family.R && mayBeName && !opensText && !reported.isConfirmed());
    if (doubtful && !reported.isConfirmedExactly()) {
      throw Fault.UNREADABLE_TEXT.because(head.indexDoubt());
    }
  }

  /** Refuses a value that is called a threshold, unless it has a p of its own. */
  static void requireObserved(SentenceContext context, Reported reported) {
    ReportedP p = reported.p();
    if (context.isThreshold()
        && (p == null || LEVELS.contains(p.value()) || !reported.isConfirmedExactly())) {
      throw Fault.UNREADABLE_TEXT.because(
          "the text gives this as a threshold or a critical value, and not as a result");
    }
  }

  /**
   * Returns whether a z is a coordinate, or a subscript that came apart from its letter, as in d z.
   */
  static boolean isOtherZ(
      Cursor cursor, PrintedName head, int start, Reported reported, boolean whole) {
    return (whole && Math.abs(reported.test().statistic()) > LARGEST_WHOLE_Z)
        || head.subscripted()
        || cursor.precedes(COORDINATES, 0, start)
        || (cursor.precedes(LETTER_BEFORE, 0, start) && !reported.isConfirmedExactly());
  }

  /**
   * Whether a letter that cannot be read as a test was never meant as one, as in "t = 0". The
   * cursor stands after the relation.
   */
  static boolean isVariable(Cursor cursor, PrintedName head, Relation relation) {
    boolean hasDf = head.subscripted() ? head.degrees().contains(",") : !head.degrees().isEmpty();
    boolean smallF = head.family() == Family.F && relation == Relation.LESS;
    return !(hasDf
        || smallF
        || head.isPlural()
        || head.family() == Family.CHISQ
        || cursor.sees(DETAIL_OF_TEST)
        || (cursor.takes(DECIMALS) && !cursor.sees(NumberEnd.UNIT)));
  }
}
