package org.pbfj.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.TestResult;

/** Reads results as papers print them, in time linear in the text. */
public final class Reports {
  /** The longest text that is read: some ten times the longest articles. */
  public static final int MAX_LENGTH = 10_000_000;

  private static final Set<TestResult.Family> LINEAR =
      Set.of(TestResult.Family.F, TestResult.Family.T, TestResult.Family.R);
  private static final Set<TestResult.Family> ALL = Set.of(TestResult.Family.values());

  private Reports() {}

  /**
   * Finds every t, F and r result in running text. What looks like one and cannot be read is a
   * finding with a {@link Finding#refusal refusal}; other tests, such as χ² and z, are passed over.
   *
   * @throws IllegalArgumentException if the text is longer than {@link #MAX_LENGTH} or α is not
   *     above −1
   */
  public static List<Finding> scan(String text, double alpha) {
    return scan(text, Hypotheses.of(Prior.pearson(alpha)), LINEAR);
  }

  /** Finds every result in running text, χ² and z too, and weighs it under the hypotheses. */
  public static List<Finding> scan(String text, Hypotheses hypotheses) {
    return scan(text, hypotheses, ALL);
  }

  /** Finds the results of the given families alone. */
  public static List<Finding> scan(
      String text, Hypotheses hypotheses, Set<TestResult.Family> tests) {
    requireReadable(text);
    PlainText plain = new PlainText(text);
    List<Finding> findings = new ArrayList<>();
    for (Match match : Scanner.findAll(plain)) {
      if (tests.contains(match.family()) && match.standing() != Match.Standing.ONLY_ALONE) {
        int start = plain.origin(match.start());
        int end = text.offsetByCodePoints(plain.origin(match.end() - 1), 1);
        findings.add(
            new Finding(
                text.substring(start, end), start, match.reported(), match.cause(), hypotheses));
      }
    }
    return Collections.unmodifiableList(findings);
  }

  /** Returns the families that a list such as "t,F,chisq" names, or all of them for "all". */
  public static Set<TestResult.Family> families(String symbols) {
    return symbols.equals("all")
        ? ALL
        : Arrays.stream(symbols.split(",", -1))
            .map(String::strip)
            .map(TestResult.Family::fromSymbol)
            .collect(Collectors.toUnmodifiableSet());
  }

  /** Reads the one t, F or r result in a string. Anything else gives a finding with a refusal. */
  public static Finding read(String text, double alpha, Alternative alternative) {
    Hypotheses hypotheses = Hypotheses.of(Prior.pearson()).withAlternative(alternative);
    try {
      return read(text, hypotheses.withPrior(Prior.pearson(alpha)), LINEAR);
    } catch (IllegalArgumentException badAlpha) {
      return read(text, hypotheses, LINEAR).refusing(alpha, String.valueOf(badAlpha.getMessage()));
    }
  }

  /** Reads the one result in a string, a χ² or z too, and weighs it under the hypotheses. */
  public static Finding read(String text, Hypotheses hypotheses) {
    return read(text, hypotheses, ALL);
  }

  private static Finding read(String text, Hypotheses hypotheses, Set<TestResult.Family> tests) {
    Match match;
    try {
      requireReadable(text);
      match = only(Scanner.findAll(new PlainText(text)), tests);
    } catch (IllegalArgumentException refusal) {
      return Finding.refused(text, String.valueOf(refusal.getMessage()), hypotheses);
    }
    return new Finding(text, 0, match.reported(), match.cause(), hypotheses);
  }

  /** In "t(28) = 2.20, r = .38" the r is an effect size and no second test, and so is such a z. */
  private static Match only(List<Match> all, Set<TestResult.Family> tests) {
    List<Match> matches = all.stream().filter(match -> tests.contains(match.family())).toList();
    if (matches.isEmpty()) {
      throw new IllegalArgumentException(
          (tests.equals(LINEAR)
                  ? "this is not a t, F or r test result"
                  : "this is not a t, F or r test result, nor a chi-square or z")
              + ": write one like \"F(2, 15) = 7.16\", \"t(28) = 2.20\" or \"r(41) = .30\"");
    }
    int best = matches.stream().mapToInt(Match::rank).min().orElseThrow();
    List<Match> first = matches.stream().filter(match -> match.rank() == best).toList();
    if (first.size() > 1 && first.get(0).standing() != Match.Standing.ASIDE) {
      throw new IllegalArgumentException(
          "the text holds " + first.size() + " results: give one, or scan it for all");
    }
    return first.get(0);
  }

  private static void requireReadable(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "the text has "
              + text.length()
              + " characters, beyond the limit of "
              + MAX_LENGTH
              + ": split it into documents");
    }
  }
}
