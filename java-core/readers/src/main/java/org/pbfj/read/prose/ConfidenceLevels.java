package org.pbfj.read.prose;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.model.Code;
import org.pbfj.model.Remark;

/** The confidence levels that a text has stated so far. Places must be asked for in their order. */
public final class ConfidenceLevels {
  static final double USUAL = 0.95;
  public static final String PERCENT = "(?<!\\d)([5-9]\\d(?:[.,]\\d{1,3})?)\\s?(?:%|per\\s?cent)";
  public static final String INTERVAL =
      "(?:C\\.?\\s?[IlL]\\.?(?:'?s)?|(?<=%\\s?)CI_?[a-z]{2,4}|c\\.?i\\.?|IC|(?i:con(?:-\\s)?f(?:i(?:-\\s)?den(?:ce|tial)|\\.)?[-\\s](?:in(?:-\\s)?ter(?:-\\s)?val|limit|int\\.)s?))(?![A-Za-z])";

  /** SAS heads a column "95% Wald Confidence Limits" or "95% Hazard Ratio Confidence Limits". */
  public static final String OF_SAS = "(?i:(?:Wald|(?:odds|hazard|risk)\\sratio)\\s)?";

  private static final Pattern STATED =
      Pattern.compile(
          PERCENT
              + "[-\\s]?"
              + OF_SAS
              + "[(\\[]?"
              + INTERVAL
              + "|"
              + INTERVAL
              + "[_\\s]?[(\\[]?"
              + PERCENT);

  private final String text;
  private final Matcher stated;
  private final Set<Double> all = new HashSet<>();
  private @Nullable Boolean speaksOfCredible;
  private int percent;
  private int lastAt = -1;
  private double last = Double.NaN;

  /**
   * A level for an interval that states none.
   *
   * @param isSure whether the text leaves no doubt of it
   */
  record Level(double value, boolean isSure) {}

  ConfidenceLevels(String text) {
    this.text = text;
    stated = STATED.matcher(text);
    percent = text.indexOf('%');
  }

  static double of(String percent) {
    return Double.parseDouble(percent.replace(',', '.') + "e-2");
  }

  static Remark assumed(double level) {
    return Code.ASSUMED_LEVEL.of(Decimals.upTo(100 * level, 3));
  }

  /** Returns the first level that some words state, such as "95", or "". */
  public static String in(String words) {
    Matcher stated = STATED.matcher(words);
    return stated.find() ? percentOf(stated) : "";
  }

  /** Returns the level in force at a place, or null if none was stated before it. */
  @Nullable Level before(int at) {
    for (; percent >= 0 && percent < at; percent = text.indexOf('%', percent + 1)) {
      if (stated.region(Math.max(0, percent - 28), Math.min(text.length(), percent + 24)).find()) {
        do {
          last = of(percentOf(stated));
          lastAt = percent;
          all.add(last);
        } while (stated.end() <= percent && stated.find());
      }
    }
    if (all.isEmpty()) {
      return null;
    }
    if (isStatedInSentence(at)) {
      return new Level(last, true);
    }
    return all.contains(USUAL) ? new Level(USUAL, all.size() == 1) : new Level(last, false);
  }

  /** Returns whether a bare interval here may be Bayesian. The level must have been asked for. */
  boolean mayBeCredible(int at) {
    if (speaksOfCredible == null) {
      speaksOfCredible =
          Stream.of("CrI", "redible interval", "redibility interval").anyMatch(text::contains);
    }
    return speaksOfCredible && !isStatedInSentence(at);
  }

  private boolean isStatedInSentence(int at) {
    return SentenceBounds.start(text, at, at - SentenceBounds.LENGTH) <= lastAt;
  }

  private static String percentOf(Matcher stated) {
    return Objects.requireNonNullElse(stated.group(1), stated.group(2));
  }
}
