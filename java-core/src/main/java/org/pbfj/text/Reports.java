package org.pbfj.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pbfj.model.Alternative;
import org.pbfj.numeric.Require;

/** Reads t, F and r results as papers print them, in time linear in the text. */
public final class Reports {
  /** The longest text that is read: some ten times the longest articles. */
  public static final int MAX_LENGTH = 10_000_000;

  private Reports() {}

  /**
   * Finds every result in running text. What looks like one and cannot be read is a finding with a
   * {@link Finding#refusal refusal}; other tests, such as χ² and z, are passed over.
   *
   * @throws IllegalArgumentException if the text is longer than {@link #MAX_LENGTH} or α is not
   *     above −1
   */
  public static List<Finding> scan(String text, double alpha) {
    requireReadable(text);
    Require.above("alpha", alpha, -1);
    PlainText plain = new PlainText(text);
    List<Finding> findings = new ArrayList<>();
    for (ResultReader.Match match : ResultReader.findAll(plain.text())) {
      int start = plain.origin(match.start());
      int end = text.offsetByCodePoints(plain.origin(match.end() - 1), 1);
      findings.add(
          new Finding(
              text.substring(start, end),
              start,
              match.reported(),
              match.cause(),
              alpha,
              Alternative.TWO_SIDED));
    }
    return Collections.unmodifiableList(findings);
  }

  /** Reads the one result in a string. Anything else gives a finding with a refusal. */
  public static Finding read(String text, double alpha, Alternative alternative) {
    try {
      requireReadable(text);
      ResultReader.Match match = only(ResultReader.findAll(new PlainText(text).text()));
      return new Finding(text, 0, match.reported(), match.cause(), alpha, alternative);
    } catch (IllegalArgumentException refusal) {
      return new Finding(text, 0, null, String.valueOf(refusal.getMessage()), alpha, alternative);
    }
  }

  private static ResultReader.Match only(List<ResultReader.Match> matches) {
    if (matches.isEmpty()) {
      throw new IllegalArgumentException(
          "this is not a t, F or r test result: write one like \"F(2, 15) = 7.16\", \"t(28) = 2.20\" or \"r(41) = .30\"");
    }
    // In "t(28) = 2.20, r = .38" the r is an effect size and no second test.
    List<ResultReader.Match> tests = matches.stream().filter(match -> !match.lacksDf()).toList();
    if (tests.size() > 1) {
      throw new IllegalArgumentException(
          "the text holds " + tests.size() + " results: give one, or scan it for all");
    }
    return tests.isEmpty() ? matches.get(0) : tests.get(0);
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
