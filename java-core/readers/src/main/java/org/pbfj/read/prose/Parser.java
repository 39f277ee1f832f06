package org.pbfj.read.prose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.base.Refusal;
import org.pbfj.model.Ratio;
import org.pbfj.model.TestResult;
import org.pbfj.model.TestResult.Family;
import org.pbfj.read.Place;
import org.pbfj.read.Reading;
import org.pbfj.read.Reported;
import org.pbfj.read.ReportedP;
import org.pbfj.text.Relation;

/** Reads results as papers print them, in time linear in the text. */
public final class Parser {
  public static final int MAX_LENGTH = 10_000_000;
  public static final Set<Family> LINEAR = Set.of(Family.F, Family.T, Family.R);
  public static final Set<Family> ALL = Set.of(Family.values());

  private Parser() {}

  /** Finds the results of the given families in running text. */
  public static List<Reading> scan(String text, Set<Family> tests) {
    return scan(text, null, tests).readings();
  }

  /**
   * The results of a text in their order, with the letters that it defines, which its tables use
   * too.
   */
  public record Scan(List<Reading> readings, Abbreviations abbreviations) {}

  /**
   * Finds the results in a document's running text.
   *
   * @param unseen the offsets at which a PDF's signs could not be checked, or null for any other
   *     text
   */
  public static Scan scan(String text, @Nullable BitSet unseen, Set<Family> tests) {
    requireReadable(text);
    PlainText plain = new PlainText(text, unseen);
    RatioReader ratios = new RatioReader(tests.contains(Family.ESTIMATE) ? plain.text() : "");
    List<Match> matches = Scanner.findAll(plain);
    matches.addAll(ratios.findAll());
    List<Reading> readings = new ArrayList<>();
    for (Match match : matches) {
      if (tests.contains(match.family()) && match.standing().isScanned()) {
        Place place =
            Place.at(
                plain.origin(match.start()),
                SentenceBounds.around(plain, match.start(), match.end()));
        readings.add(match.reading(plain.source(match.start(), match.end())).at(place));
      }
    }
    readings.sort(Reading.IN_ORDER);
    return new Scan(readings, ratios.abbreviations());
  }

  /** Reads a ratio that its table names, once its cells have been written as running text. */
  public static List<Reading> readRatio(String text, RatioName name, Abbreviations abbreviations) {
    return new RatioReader(text)
        .findAll(name, abbreviations).stream().map(match -> match.reading(text)).toList();
  }

  /**
   * Reads the one result in a string. Anything else gives a refusal. A ratio is read only where no
   * test is, and a difference only where no ratio is.
   */
  public static Reading read(String text, Set<Family> tests) {
    try {
      requireReadable(text);
      PlainText plain = new PlainText(text);
      List<Match> matches = Scanner.findAll(plain);
      matches.removeIf(match -> !tests.contains(match.family()));
      if (matches.isEmpty() && tests.contains(Family.ESTIMATE)) {
        matches = new RatioReader(plain.text()).findAll();
        List<Reported> differences =
            matches.isEmpty() ? PrintedEstimates.differences(plain) : List.of();
        if (!differences.isEmpty()) {
          requireOne(differences.size());
          return Reading.of(text, differences.get(0));
        }
      }
      return only(matches, tests).reading(text);
    } catch (IllegalArgumentException refusal) {
      return Reading.withoutTest(text, Refusal.ofRow(refusal));
    }
  }

  /** Returns a test that was once read from the text, which shows how it was rounded. */
  public static Reading readBefore(String text, TestResult test, Relation relation) {
    Optional<Reported> estimate =
        test.family() == Family.ESTIMATE && relation == Relation.EQUAL
            ? PrintedEstimates.stored(text, test)
            : Optional.empty();
    if (estimate.isPresent()) {
      return Reading.of(text, estimate.get());
    }
    // A ratio is stored as its logarithm, which no text prints.
    double halfUnit =
        test.numbers() instanceof Ratio ? 0 : PrintedNumber.halfUnitIn(text, test.statistic());
    return Reading.of(text, new Reported(test, relation, halfUnit, null));
  }

  /** Returns the p in the text from which a test was once read, or null. */
  public static @Nullable ReportedP pPrintedWith(String text, TestResult test) {
    // A ratio may have had its name and its level from the words before it.
    Reported printed =
        test.numbers() instanceof Ratio ratio
            ? read("95% CI. " + ratio.measure() + " " + text, Set.of(Family.ESTIMATE)).reported()
            : text.isEmpty() ? null : read(text, ALL).reported();
    return printed == null || Math.abs(printed.test().statistic() - test.statistic()) > 1e-13
        ? null
        : printed.p();
  }

  /** In "t(28) = 2.20, r = .38" the r is an effect size and no second test, and so is such a z. */
  private static Match only(List<Match> matches, Set<Family> tests) {
    if (matches.isEmpty()) {
      throw Fault.UNREADABLE_TEXT.because(
          "%s: write one like \"F(2, 15) = 7.16\", \"t(28) = 2.20\" or \"r(41) = .30\"",
          tests.equals(LINEAR)
              ? "this is not a t, F or r test result"
              : "this is not a t, F or r test result, nor a chi-square or z, nor an estimate with its interval");
    }
    int best = matches.stream().mapToInt(Match::rank).min().orElseThrow();
    List<Match> first = matches.stream().filter(match -> match.rank() == best).toList();
    if (!first.get(0).standing().isAside()) {
      requireOne(first.size());
    }
    return first.get(0);
  }

  private static void requireOne(int results) {
    if (results > 1) {
      throw Fault.UNREADABLE_TEXT.because(
          "the text holds %s results: give one, or scan it for all", results);
    }
  }

  private static void requireReadable(String text) {
    if (text.length() > MAX_LENGTH) {
      throw Fault.UNREADABLE_TEXT.because(
          "the text has %s characters, beyond the limit of %s: split it into documents",
          text.length(), MAX_LENGTH);
    }
  }
}
