package org.pbfj.read.prose;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.pbfj.model.ConfidenceInterval;

/** Tells a ratio from what shares its letters: a heart rate, a response rate or an RR interval. */
public final class Abbreviations {
  private static final String OTHER_NAMES =
      "(?:(?<!(?:hazard|relative|risk)\\s)rates?|intervals?|reliability|response|remission|receptors?|room|return|resolution|risk-reduction)";
  private static final Pattern DEFINED_BEFORE =
      Pattern.compile("(?i)" + OTHER_NAMES + "\\s?[(\\[]\\z");
  private static final Pattern DEFINED_AFTER =
      Pattern.compile(
          "(?i)(?:\\s?[,:=]\\s?|\\s\\()(?:heart|respirat|response|relapse|inter-?rater)|[-\\s](?:intervals?|time|duration)\\b");

  /** A patient is "in the OR", the operating room. */
  private static final Pattern PLACE = Pattern.compile("\\b(?:in|to)\\sthe\\s\\z");

  private static final Pattern MEASURED =
      Pattern.compile(
          "(?i)\\b(?:mean|median|resting|peak|max|maximal|maximum|baseline|fetal|objective|(?:difference|change|increase|decrease|reduction|rise|fall)s?\\s(?:in|of)(?:\\sthe)?"
              + "|(?:heart|respiratory)\\srate|rate\\sor)\\s\\z");

  /** A rate per minute or per hundred is at least this large, and a ratio seldom is. */
  private static final double LEAST_RATE = 8;

  /** These lack their first letters, which may be capitals. */
  private static final Map<String, List<String>> RIVALS =
      Map.of(
          "HR", List.of("eart rate", "eart Rate", "eart-rate", "bpm"),
          "RR", List.of("esponse rate", "espiratory rate", "espiration rate", "R interval"),
          "PR", List.of("artial response", "ulse rate", "R interval"),
          "IRR", List.of("rater", "ate of return"));

  private final String text;
  private final Map<String, Boolean> rivals = new HashMap<>();
  private final Cursor cursor;
  private final Set<String> redefined = new HashSet<>();
  private final Set<String> spelledOut = new HashSet<>();

  public Abbreviations(String text, List<RatioName> names) {
    this.text = text;
    cursor = new Cursor(text);
    for (RatioName name : names) {
      if (name.letters().isEmpty()) {
        spelledOut.add(name.measure());
      } else if (!redefined.contains(name.letters()) && isDefinedOtherwise(name)) {
        redefined.add(name.letters());
      }
    }
  }

  /** Returns whether the name can only be a ratio's, whatever its numbers. */
  boolean isKnown(RatioName name) {
    return !mayBeRate(name) || (spelledOut.contains(name.measure()) && !hasRival(name.letters()));
  }

  /** Returns whether the words around a name show that it is no ratio here. */
  public boolean ruleOut(RatioName name) {
    return name.isOnOtherScale(cursor)
        || (!name.letters().isEmpty()
            && (isDefinedOtherwise(name)
                || (name.letters().equals("OR")
                    && cursor.precedes(PLACE, name.start() - 8, name.start()))
                || (mayBeRate(name) && cursor.precedes(MEASURED, 0, name.start()))));
  }

  /**
   * Whether the letters stand for a ratio, going by the document and by the numbers.
   *
   * @param isLoose whether words lead to the estimate, as in "HR was", or no CI is spoken of
   */
  boolean allow(RatioName name, ConfidenceInterval printed, boolean isLoose) {
    boolean additive = printed.isAdditive();
    boolean known = spelledOut.contains(name.measure());
    if (redefined.contains(name.letters()) && (additive || isLoose || !known)) {
      return false;
    }
    if ((additive || (isLoose && !known)) && hasRival(name.letters())) {
      return false;
    }
    double low = printed.low().value();
    return !mayBeRate(name)
        || (low >= 0
            && !(additive && isLoose && !known)
            && (printed.estimate().value() < LEAST_RATE
                || (printed.high().value() > 2 * low && !additive)));
  }

  /** Returns whether the document speaks of something else that these letters may stand for. */
  private boolean hasRival(String letters) {
    return rivals.computeIfAbsent(
        letters, key -> RIVALS.getOrDefault(key, List.of()).stream().anyMatch(text::contains));
  }

  private static boolean mayBeRate(RatioName name) {
    return List.of("HR", "RR", "PR").contains(name.letters());
  }

  private boolean isDefinedOtherwise(RatioName name) {
    cursor.moveTo(name.end());
    boolean inBrackets = cursor.next() == ')' || cursor.next() == ']';
    return inBrackets
        ? cursor.precedes(DEFINED_BEFORE, name.start() - 28, name.start())
        : cursor.sees(DEFINED_AFTER);
  }
}
