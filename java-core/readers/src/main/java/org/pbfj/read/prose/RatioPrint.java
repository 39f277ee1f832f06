package org.pbfj.read.prose;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.model.Code;
import org.pbfj.model.ConfidenceInterval;
import org.pbfj.read.Reported;
import org.pbfj.read.ReportedP;

/** A ratio's print as a whole: its estimate and interval, its level, and the p that tests it. */
final class RatioPrint {
  private static final Pattern UNIT =
      Pattern.compile(
          "[)\\]]?\\s?(?:%|/\\s?min|(?:bpm|b\\.p\\.m|beats?|breaths?|per\\smin(?:ute)?|mm\\s?Hg|m?s|m?sec|seconds|min|minutes|h|hours|days|weeks|months|years|points|kg)\\b(?![-']))");
  private static final Pattern BEFORE_P =
      Pattern.compile(
          "[)\\]]{0,2}(?:[,;]\\s?(?:[zZnN]|SE)\\s?=\\s?-?[\\d.]{1,12}){0,2}\\s?[,;:]?\\s?(?:with\\s|and\\s)?[(\\[]?(?:"
              + PrintedP.SIDES
              + "\\s)?((?:stratified\\s)?log-?\\s?rank(?:\\stest)?,?\\s|adjusted\\s)?");

  /** "P5" is a name, and "P - 0.26" has lost its relation. */
  private static final Pattern NO_P = Pattern.compile("[pP](?:[1-9]|\\s?-\\s?[\\d.])");

  private static final Pattern OTHER_P =
      Pattern.compile(
          "(?i),?\\s\\(?(?:for\\s(?:the\\s)?(?:linear\\s)?(?:trend|interaction|heterogeneity|non-?inferiority|equivalence))");
  private static final Pattern OTHER_METHOD =
      Pattern.compile(
          "(?i),?\\s\\(?(?:by\\s)?(?:the\\s)?(?:stratified\\s)?(?:log-?\\s?rank|Fisher)");

  final PrintedInterval printed;
  private final String text;
  private final ConfidenceLevels.@Nullable Level level;
  private final boolean mayBeCredible;
  private final boolean hasUnit;
  private final @Nullable ReportedP p;
  private int endOfP;

  /** Prints must be made in their order, since the levels are those stated so far. */
  RatioPrint(String text, PrintedInterval printed, Cursor cursor, ConfidenceLevels levels) {
    this.text = text;
    this.printed = printed;
    level =
        printed.percent().isEmpty()
            ? levels.before(printed.start())
            : new ConfidenceLevels.Level(ConfidenceLevels.of(printed.percent()), true);
    mayBeCredible = printed.label().isEmpty() && levels.mayBeCredible(printed.start());
    cursor.moveTo(printed.end());
    hasUnit = cursor.sees(UNIT);
    p = p(cursor);
  }

  /** Returns whether it has no sign and no unit. */
  boolean mayBeRatio() {
    return !hasUnit
        && !printed.estimate().startsWith("-")
        && RatioLinks.mayFollowEstimate(printed.words());
  }

  /** Returns whether it, or the text before it, speaks of a confidence interval. */
  boolean isCalledInterval() {
    return level != null || !printed.label().isEmpty();
  }

  /** Returns where a result that starts at the given place ends. */
  int end(int start) {
    return Math.max(endOfP, printed.closedEnd(text, start));
  }

  ConfidenceInterval numbers(String measure) {
    return printed.as(measure, level == null ? ConfidenceLevels.USUAL : level.value());
  }

  /** Returns what it reports, or throws the cause of its refusal. */
  Reported reported(ConfidenceInterval numbers) {
    printed.requireUsable(text);
    Reported checked = Reported.of(numbers, p);
    if (mayBeCredible) {
      throw Fault.UNREADABLE_TEXT.because(
          "the text also gives credible intervals, and this may be one: write 95% CI before it if it is not");
    }
    if (!isCalledInterval() && !checked.isConfirmed() && !numbers.isMultiplicative()) {
      throw PrintedInterval.lacksLevel();
    }
    Reported reported =
        p != null && p.doubtful() && !checked.isConfirmed() ? Reported.of(numbers, null) : checked;
    if (printed.label().equals(LooseInterval.LABEL)) {
      reported = reported.noting(Code.UNUSUAL_INTERVAL.of(printed.low(), printed.high()));
    }
    return level != null && level.isSure()
        ? reported
        : reported.noting(ConfidenceLevels.assumed(numbers.level()));
  }

  private @Nullable ReportedP p(Cursor cursor) {
    cursor.moveTo(printed.pAt() < 0 ? printed.end() : printed.pAt());
    cursor.takes(BEFORE_P);
    boolean oneSided = PrintedP.isOneSided(cursor.group(1));
    boolean doubtful = !cursor.group(2).isEmpty();
    ReportedP taken =
        !cursor.sees(NO_P) && cursor.takes(PrintedP.PATTERN) ? PrintedP.taken(cursor) : null;
    if (taken == null || cursor.sees(OTHER_P)) {
      return null;
    }
    endOfP = cursor.position();
    return new ReportedP(
        taken.relation(),
        taken.value(),
        taken.halfUnit(),
        oneSided || taken.oneSided(),
        doubtful || cursor.sees(OTHER_METHOD));
  }
}
