package org.pbfj.read.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.Code;
import org.pbfj.model.ConfidenceInterval;
import org.pbfj.model.TestResult.Family;
import org.pbfj.read.Reported;

/**
 * Finds the odds, risk and hazard ratios of a text. It walks the estimates that have an interval,
 * and asks of each what names it: its own name, that of its list, or a run of ratios before it.
 */
final class RatioReader {
  /**
   * An estimate lies at most this many characters after its name, or after the last of its list.
   */
  private static final int REACH = 200;

  /** Two ratios of a run lie at most this many characters apart. */
  private static final int REACH_OF_RUN = 600;

  private static final Pattern JOINS_NAMES =
      Pattern.compile("\\s?(?:/|,?\\s?(?:and|or)\\s(?:the\\s)?)");

  /** Only the end of a number depends on the line breaks, so the words are read without them. */
  private final String lines;

  private final String text;
  private final List<RatioName> names;
  private final Cursor cursor;
  private final ConfidenceLevels levels;
  private final List<Match> matches = new ArrayList<>();
  private Abbreviations abbreviations;

  /** This is how many names end before the place that the walk has reached. */
  private int passed;

  /** The last interval of any quantity ends here. */
  private int readTo;

  /** The last interval that was no ratio ends here. */
  private int otherTo = -1;

  private @Nullable Run run;

  /**
   * The last ratio, which may lend its name to the next estimate.
   *
   * @param isUnnamed whether its own measure was inferred
   */
  private record Run(RatioName name, int end, boolean isUnnamed) {}

  RatioReader(String lines) {
    this.lines = lines;
    text = lines.replace('\n', ' ');
    List<RatioName> all = RatioName.findAll(text);
    names = RatioName.withoutRepeats(all);
    cursor = new Cursor(lines);
    levels = new ConfidenceLevels(text);
    abbreviations = new Abbreviations(text, all);
  }

  Abbreviations abbreviations() {
    return abbreviations;
  }

  List<Match> findAll() {
    RatioPrint print = next(0);
    while (print != null) {
      print = next(read(print));
    }
    return matches;
  }

  /** Reads a table's cell, which was written out under a name from its header in a document. */
  List<Match> findAll(RatioName header, Abbreviations ofDocument) {
    abbreviations = ofDocument;
    RatioPrint print = next(0);
    if (print != null && print.mayBeRatio()) {
      add(header, 0, print, false);
    }
    return matches;
  }

  /** Returns the next estimate with an interval that is near a ratio or its name, or null. */
  private @Nullable RatioPrint next(int from) {
    for (int digit = Scanner.nextDigit(text, from);
        digit < text.length();
        digit = Scanner.nextDigit(text, digit + 1)) {
      int at = PrintedInterval.startOfNumber(text, digit);
      while (passed < names.size() && names.get(passed).end() <= digit) {
        passed++;
      }
      PrintedInterval printed = at < from ? null : printAt(at);
      if (printed != null) {
        return new RatioPrint(lines, printed, cursor, levels);
      }
    }
    return null;
  }

  private @Nullable PrintedInterval printAt(int at) {
    boolean followsName = passed > 0 && at - names.get(passed - 1).end() < REACH;
    // The intervals before a name show whether its sentence also gives other quantities.
    boolean precedesName = passed < names.size() && names.get(passed).start() - at < REACH;
    if (!followsName && !precedesName && !isNearRun(at) && !UnnamedRatio.mayStandAlone(text, at)) {
      return null;
    }
    PrintedInterval printed = PrintedInterval.at(text, at);
    if (printed != null) {
      return printed.words().isEmpty() || mayPrecedeWords(printed) ? printed : null;
    }
    if (!followsName || !hasNameSince(readTo) || at < names.get(passed - 1).end()) {
      return null;
    }
    String gap = text.substring(names.get(passed - 1).end(), at);
    printed =
        LooseInterval.at(
            text, at, passed < names.size() ? names.get(passed).start() : text.length(), gap);
    return printed != null && RatioLinks.leadsToOwn(gap) ? printed : null;
  }

  /** In "at 5 years was 2 (95% CI" and "12.5 with an OR of 2 (95% CI" the first is no estimate. */
  private boolean mayPrecedeWords(PrintedInterval printed) {
    int end = printed.start() + printed.estimate().length() + printed.words().length();
    return (printed.hasDecimals() || printed.words().matches("[-\\s]?(?:times|fold)\\D*"))
        && (passed == names.size() || names.get(passed).start() > end);
  }

  /** Adds the print if it is a ratio, and returns where the walk goes on. */
  private int read(RatioPrint print) {
    PrintedInterval printed = print.printed;
    int sentence =
        SentenceBounds.start(text, printed.start(), printed.start() - SentenceBounds.LENGTH);
    if (print.mayBeRatio() && (readNamed(print, sentence) || readListed(print, sentence))) {
      return readTo;
    }
    int from = Math.max(sentence, readTo);
    UnnamedRatio unnamed =
        new UnnamedRatio(
            text.substring(from, printed.start()),
            printed,
            text.substring(
                printed.end(), SentenceBounds.end(text, printed.end(), printed.end() + REACH)));
    if (print.mayBeRatio() && readUnnamed(print, unnamed, sentence)) {
      return readTo;
    }
    if (printed.words().chars().anyMatch(Character::isDigit)) {
      return printed.start() + printed.estimate().length(); // That number may be the estimate.
    }
    readTo = printed.end();
    otherTo = printed.words().startsWith("%") || unnamed.isInteraction() ? otherTo : readTo;
    return readTo;
  }

  private boolean readNamed(RatioPrint print, int sentence) {
    int start = print.printed.start();
    RatioName name = passed == 0 ? null : names.get(passed - 1);
    if (name == null
        || name.start() < Math.max(sentence, readTo)
        || start - name.end() >= REACH
        || abbreviations.ruleOut(name)) {
      return false;
    }
    String gap = text.substring(name.end(), start);
    if (RatioLinks.endsInBrokenNumber(gap)
        && !print.printed.label().isEmpty()
        && abbreviations.isKnown(name)) {
      refuse(name.start(), print, "there may be a space or a stray mark inside the estimate");
      return true;
    }
    if (!RatioLinks.leadsToOwn(gap)) {
      return false;
    }
    if (passed > 1 && sharesEstimates(names.get(passed - 2), name)) {
      refuse(
          names.get(passed - 2).start(),
          print,
          "two measures are named together, so it is unclear which this is");
      return true;
    }
    return add(name, name.start(), print, RatioLinks.hasWords(gap));
  }

  private boolean sharesEstimates(RatioName first, RatioName second) {
    return !first.measure().equals(second.measure())
        && first.start() >= readTo
        && first.end() <= second.start()
        && second.start() - first.end() < 12
        && JOINS_NAMES.matcher(text).region(first.end(), second.start()).matches();
  }

  private boolean readListed(RatioPrint print, int sentence) {
    Run before = run;
    int start = print.printed.start();
    if (before == null
        || before.end() != readTo
        || readTo < Math.max(sentence, start - REACH)
        || hasNameSince(readTo)
        || !RatioLinks.continuesList(text.substring(readTo, start))
        // A list ends with the bracket that holds its name.
        || !RatioLinks.staysInBrackets(
            text.substring(matches.get(matches.size() - 1).start(), start))) {
      return false;
    }
    return before.isUnnamed()
        ? addUnnamed(before.name().measure(), print, (numbers, reported) -> true)
        : add(before.name(), start, print, false);
  }

  private boolean readUnnamed(RatioPrint print, UnnamedRatio unnamed, int sentence) {
    Run before = run;
    String inWords =
        hasNameSince(Math.max(sentence, readTo))
            ? null
            : unnamed.measureInWords(before == null ? "RR" : before.name().measure());
    if (inWords != null) {
      return addUnnamed(inWords, print, (numbers, reported) -> !unnamed.isOther(numbers, reported));
    }
    if (before == null
        || !isNearRun(print.printed.start())
        || !print.printed.hasDecimals()
        || hasOtherNameSince(before)) {
      return false;
    }
    boolean isUnbroken = otherTo < Math.min(sentence, before.end());
    return addUnnamed(
        before.name().measure(),
        print,
        (numbers, reported) ->
            !unnamed.isOther(numbers, reported)
                && (unnamed.isShownByP(numbers, reported)
                    || (isUnbroken
                        && unnamed.continuesRun(numbers, reported, before.end() > sentence))));
  }

  private boolean isNearRun(int at) {
    return run != null && at - run.end() <= REACH_OF_RUN;
  }

  private boolean hasNameSince(int from) {
    return passed > 0 && names.get(passed - 1).start() >= from;
  }

  private boolean hasOtherNameSince(Run before) {
    return hasNameSince(before.end())
        && (!names.get(passed - 1).measure().equals(before.name().measure())
            || abbreviations.ruleOut(names.get(passed - 1)));
  }

  /** Adds the ratio or its refusal, unless the print shows another quantity. */
  private boolean add(RatioName name, int start, RatioPrint print, boolean inProse) {
    try {
      ConfidenceInterval numbers = print.numbers(name.measure());
      if (!abbreviations.allow(name, numbers, inProse || !print.isCalledInterval())) {
        return false;
      }
      keep(Match.of(start, print.end(start), print.reported(numbers)));
    } catch (IllegalArgumentException refusal) {
      refuse(start, print, String.valueOf(refusal.getMessage()));
    }
    run = new Run(name, readTo, false);
    return true;
  }

  /** Adds the ratio with a note. Any doubt leaves it out, since it may be no ratio at all. */
  private boolean addUnnamed(
      String measure, RatioPrint print, BiPredicate<ConfidenceInterval, Reported> fits) {
    int start = print.printed.start();
    try {
      ConfidenceInterval numbers = print.numbers(measure);
      Reported reported = print.reported(numbers);
      if (!fits.test(numbers, reported)) {
        return false;
      }
      keep(Match.of(start, print.end(start), reported.noting(Code.IMPLIED_MEASURE.of(measure))));
    } catch (IllegalArgumentException doubt) {
      return false;
    }
    run = new Run(new RatioName(start, start, measure, ""), readTo, true);
    return true;
  }

  private void refuse(int start, RatioPrint print, String cause) {
    keep(Match.refused(start, print.end(start), Family.ESTIMATE, cause));
  }

  private void keep(Match match) {
    matches.add(match);
    readTo = match.end();
  }
}
