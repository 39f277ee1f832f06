package org.pbfj.read.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.model.ConfidenceInterval;
import org.pbfj.model.ConfidenceInterval.Rounded;
import org.pbfj.model.Ratio;
import org.pbfj.model.Statistic;
import org.pbfj.model.TestResult;
import org.pbfj.read.Reported;
import org.pbfj.read.ReportedP;
import org.pbfj.text.Relation;

/**
 * Reads a difference with its interval or standard error from a single string, and finds the
 * rounding of a stored estimate. A scan takes no differences, since each needs a prior on its own
 * scale.
 */
final class PrintedEstimates {
  private static final Pattern DIFFERENCE =
      Pattern.compile(
          "(?<![\\p{L}\\d])(?:a?[SW]?MD|a?RD|[bBβ]|(?i:difference|diff|beta|estimate|coefficient|slope))(?![\\p{L}])(?:_\\w{1,12}+)?"
              + "(?:\\s?[(\\[][A-Za-z]{1,4}[)\\]])?(?:\\s(?:in|between)\\s[-A-Za-z\\s]{1,60}?)?(?:\\s(?:was|is|of))?\\s?[=:,]?\\s?(?=[-+]?\\s?\\.?\\d)");
  private static final Pattern WITH_ERROR =
      Pattern.compile(
          "("
              + PrintedInterval.NUMBER
              + ")\\s?[,;]?\\s?[(\\[]?(?i:s\\.?e\\.?(?:_?[bβ])?|standard\\serror)\\s?[=:]?\\s?("
              + PrintedInterval.NUMBER
              + ")(?=[)\\];]|[,.](?!\\s?\\d{1,3}(?![\\d%\\s]))|\\s[A-Za-z(\\[]|\\s?\\z)");

  private PrintedEstimates() {}

  /** Returns every difference in a string, and throws the cause if one cannot be used. */
  static List<Reported> differences(PlainText plain) {
    String text = plain.text();
    List<Reported> found = new ArrayList<>();
    for (Matcher name = DIFFERENCE.matcher(text); name.find(); ) {
      Matcher error = WITH_ERROR.matcher(text).region(name.end(), text.length());
      PrintedInterval printed = PrintedInterval.at(text, name.end());
      if (error.lookingAt()) {
        found.add(withError(error, pAfter(text, error.end())));
      } else if (printed != null) {
        found.add(withInterval(plain, printed));
      }
    }
    return found;
  }

  /** Returns a stored estimate with the rounding of the numbers in its text, if they give it. */
  static Optional<Reported> stored(String source, TestResult test) {
    String text = new PlainText(source).text();
    String measure = test.numbers() instanceof Ratio ratio ? ratio.measure() : null;
    for (int at = 0; at < text.length(); at++) {
      if (PrintedInterval.mayStartAt(text, at)) {
        Reported printed = readingAt(text, at, measure, test.standardError());
        if (printed != null
            && agree(printed.test().statistic(), test.statistic())
            && agree(printed.test().standardError(), test.standardError())) {
          return Optional.of(printed.of(test));
        }
      }
    }
    return Optional.empty();
  }

  private static @Nullable Reported readingAt(
      String text, int at, @Nullable String measure, double stored) {
    Matcher error = WITH_ERROR.matcher(text).region(at, text.length());
    PrintedInterval known = PrintedInterval.at(text, at);
    PrintedInterval printed =
        known != null || measure == null ? known : LooseInterval.at(text, at, text.length(), "CI");
    try {
      if (measure == null && error.lookingAt()) {
        return withError(error, null);
      }
      if (printed == null) {
        return null;
      }
      double level =
          printed.percent().isEmpty()
              ? levelGiving(stored, printed.as(measure, ConfidenceLevels.USUAL))
              : ConfidenceLevels.of(printed.percent());
      return Reported.of(printed.as(measure, level), null);
    } catch (IllegalArgumentException otherNumbers) {
      return null;
    }
  }

  /**
   * A ratio may have taken its level from earlier in its text, and then only its error shows it.
   */
  private static double levelGiving(double error, ConfidenceInterval printed) {
    double reach =
        ConfidenceInterval.reach(printed.level()) * printed.test().standardError() / error;
    return ConfidenceLevels.of(
        Decimals.fixed(100 * (1 - TestResult.z(reach, Double.NaN).pValue()), 3));
  }

  /** A saved file keeps 15 digits. */
  private static boolean agree(double printed, double stored) {
    return Math.abs(printed - stored) <= 1e-12 * Math.abs(stored);
  }

  private static Reported withInterval(PlainText plain, PrintedInterval printed) {
    printed.requireUsable(plain.text());
    if (printed.label().isEmpty()) {
      throw PrintedInterval.lacksLevel();
    }
    if (printed.low().startsWith("-")
        && plain.source(printed.start(), printed.end()).contains("--")) {
      throw Fault.UNREADABLE_TEXT.because(
          "\"--\" may be a dash, or a dash and a minus: write \"to\" between the ends");
    }
    boolean stated = !printed.percent().isEmpty();
    Reported reported =
        Reported.of(
            printed.as(
                null, stated ? ConfidenceLevels.of(printed.percent()) : ConfidenceLevels.USUAL),
            pAfter(plain.text(), printed.pAt() < 0 ? printed.end() : printed.pAt()));
    return stated ? reported : reported.noting(ConfidenceLevels.assumed(ConfidenceLevels.USUAL));
  }

  private static Reported withError(Matcher printed, @Nullable ReportedP p) {
    Rounded value = PrintedInterval.number(printed.group(1));
    Rounded error = PrintedInterval.number(printed.group(2));
    TestResult test = TestResult.estimate(value.value() + 0.0, error.value());
    List<Statistic> extremes = new ArrayList<>();
    for (int side = -1; side <= 1; side++) {
      for (int width = -1; width <= 1; width++) {
        extremes.add(
            TestResult.estimate(
                    value.value() + side * value.halfUnit(),
                    error.value() + width * error.halfUnit())
                .numbers());
      }
    }
    return new Reported(test, Relation.EQUAL, 0, p, extremes);
  }

  private static @Nullable ReportedP pAfter(String text, int end) {
    Cursor cursor = new Cursor(text);
    cursor.moveTo(end);
    return new Trailer(cursor).p();
  }
}
