package org.pbfj.text;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.prose.Parser;

/** Reads results as papers print them, in time linear in the text. */
public final class Reports {
  /** The longest text that is read: some ten times the longest articles. */
  public static final int MAX_LENGTH = Parser.MAX_LENGTH;

  private Reports() {}

  /**
   * Finds every t, F and r result in running text. What looks like one and cannot be read is a
   * finding with a {@link Finding#refusal refusal}; other tests, such as χ² and z, are passed over.
   *
   * @throws IllegalArgumentException if the text is longer than {@link #MAX_LENGTH} or α is not
   *     above −1
   */
  public static List<Finding> scan(String text, double alpha) {
    return scan(text, Hypotheses.of(Prior.pearson(alpha)), Parser.LINEAR);
  }

  /** Finds every result in running text, χ² and z too, and weighs it under the hypotheses. */
  public static List<Finding> scan(String text, Hypotheses hypotheses) {
    return scan(text, hypotheses, Parser.ALL);
  }

  /** Finds the results of the given families alone. */
  public static List<Finding> scan(
      String text, Hypotheses hypotheses, Set<TestResult.Family> tests) {
    Options given = Options.of(hypotheses);
    return Parser.scan(text, tests).stream().map(reading -> Weighing.of(reading, given)).toList();
  }

  /** Returns the families that a list such as "t,F,chisq" names, or all of them for "all". */
  public static Set<TestResult.Family> families(String symbols) {
    return symbols.equals("all")
        ? Parser.ALL
        : Arrays.stream(symbols.split(",", -1))
            .map(String::strip)
            .map(TestResult.Family::fromSymbol)
            .collect(Collectors.toUnmodifiableSet());
  }

  /** Reads the one t, F or r result in a string. Anything else gives a finding with a refusal. */
  public static Finding read(String text, double alpha, Alternative alternative) {
    Options given = Options.ofAlpha(alpha).over(Options.of(null, alternative, null, null));
    return Weighing.of(Parser.read(text, Parser.LINEAR), given);
  }

  /** Reads the one result in a string, a χ² or z too, and weighs it under the hypotheses. */
  public static Finding read(String text, Hypotheses hypotheses) {
    return Weighing.of(Parser.read(text, Parser.ALL), Options.of(hypotheses));
  }
}
