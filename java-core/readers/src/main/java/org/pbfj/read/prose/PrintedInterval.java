package org.pbfj.read.prose;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.model.ConfidenceInterval;
import org.pbfj.model.ConfidenceInterval.Rounded;

/**
 * An estimate and its interval as they were printed.
 *
 * @param words what stands between the estimate and its interval, such as "per year", or ""
 * @param label what calls it an interval, such as "95% CI", or ""
 * @param percent the level in the label, or ""
 * @param pAt where a p stands between the estimate and its interval, or -1
 */
public record PrintedInterval(
    int start,
    int end,
    String estimate,
    String words,
    String label,
    String percent,
    String low,
    String high,
    int pAt) {
  public static final String NUMBER =
      "(?:[-+]\\s?)?(?:\\d{1,3}(?:,\\d{3}){1,3}\\.\\d{1,9}+|\\d{1,9}+(?:\\.\\d{1,9}+|,\\d{1,9}+(?![.]\\d|\\s?%\\s?C))?|\\.\\d{1,9}+)";

  private static final String KIND =
      "(?:"
          + ConfidenceLevels.INTERVAL
          + "|(?<=[(\\[])[A-Z]CI|CrI|(?i:credib(?:le|ility)\\sintervals?))";
  private static final String QUALIFIER =
      "(?i:(?:two|2)-(?:sided|tailed)|(?:un)?adjusted|exact|nominal|Wald|bootstrap(?:ped)?|repeated|robust|corrected|profile(?:[-\\s]likelihood)?)";

  /** Without its percent sign, a level must not be the start of the interval. */
  private static final String LEVEL =
      "(?:"
          + ConfidenceLevels.PERCENT
          + "|(?:%|(?<=I)\\.)?9[059](?=\\s?[:=()\\[\\]]|,?\\s[\\d.]{1,12}\\s?(?:-|to)))";

  /**
   * A label's parts come in any order, and some come twice, as in "95% confidence interval (CI)".
   */
  private static final String LABEL =
      "(?:"
          + QUALIFIER
          + "\\s)?(?:"
          + ConfidenceLevels.PERCENT
          + "|%?9[059](?=\\s?C)|"
          + KIND
          + ")"
          + "(?:[-,:=_\\s]{0,2}+[(\\[]?(?:"
          + KIND
          + "%?|"
          + LEVEL
          + "|"
          + QUALIFIER
          + ")|[)\\]]){0,6}";

  private static final String BREAK =
      "\\s?+(?:[,;:]|[-./](?=\\s9\\d\\s?%\\s?CI))?+\\s?+[(\\[]{0,2}+\\s?+(?:(?:with|and)\\s(?:(?:an?|the|its)\\s)?[(\\[]?)?";
  private static final String DETAIL =
      "(?>"
          + BREAK
          + "(?:(?<p>[pP])(?:[-\\s]value)?|±|SE|df|[zZnN]|(?:Wald\\s?)?(?:[χX]\\s?\\^?2|t|Wald)(?:\\s?\\(\\d{1,6}\\))?)\\s?[=<>≤≥]?\\s?-?[\\d.]{1,12}(?<!\\.)[)\\]]?){0,4}";
  private static final String UNIT = "(?:\\s?%|\\s(?!to\\b|and\\b)[A-Za-zμ][A-Za-z/]{0,9}+)?";

  private static final Pattern LABELLED =
      Pattern.compile(
          "(?<estimate>"
              + NUMBER
              + ")(?<words>(?:\\s?%|-fold)?(?:,?\\s[A-Za-zμ](?:[-A-Za-z/'\\s]|\\d(?![.,]\\d)){0,80}?)??)"
              + DETAIL
              + "[)\\]]?"
              + BREAK
              + "(?<label>"
              + LABEL
              + ")(?:\\sfor\\s(?:the\\s)?(?:[OHR]R|(?:odds|hazard|risk)\\sratio))?"
              + "(?:\\s(?:of|was|is|from|between|rang(?:e|ed|ing)(?:\\sfrom)?))?\\s?[=:,;¼]?\\s?[(\\[]?\\s?"
              + "(?<low>"
              + NUMBER
              + ")(?<unit>"
              + UNIT
              + ")(?:\\s?(?:-|,?\\s?to|and|through|[,;/:~∼÷]|<\\s?[OHR]R\\s?<)\\s?|\\s)(?<high>"
              + NUMBER
              + ")");
  private static final Pattern BARE =
      Pattern.compile(
          "(?<estimate>"
              + NUMBER
              + ")(?:\\s?,?\\s?[(\\[]\\s?|\\s?[,;:]\\s(?=[\\d.,]{1,20}\\s?(?:-|to)))(?<low>"
              + NUMBER
              + ")\\s?(?:-|to|[,;])\\s?(?<high>"
              + NUMBER
              + ")(?=\\s?(?:[)\\],;.¶]|[pP]\\s?[=<>]|(?:and|vs|versus|for)\\b|\\z))(?=(?:[,;]\\s?(?<label>(?<percent>9\\d)\\s?%\\s?CI)[)\\]])?)");
  private static final Pattern PERCENT = Pattern.compile("[5-9]\\d(?:[.,]\\d{1,3})?");
  private static final Pattern RUNS_ON =
      Pattern.compile(
          "(?![pP]\\s?[=<>])[A-Za-z]|[.,]?\\d| \\d|\\s?[×x]\\s?10|-\\d|(?<![.,]\\d{1,9})[.,]\\s\\d{1,3}[)\\];]");

  /** Reads the estimate that starts here, or returns null if no interval follows it. */
  static @Nullable PrintedInterval at(String text, int start) {
    Matcher bare = BARE.matcher(text).region(start, text.length());
    if (bare.lookingAt()) {
      return new PrintedInterval(
          start,
          bare.end(),
          bare.group("estimate"),
          "",
          Objects.toString(bare.group("label"), ""),
          Objects.toString(bare.group("percent"), ""),
          bare.group("low"),
          bare.group("high"),
          -1);
    }
    Matcher found = LABELLED.matcher(text).region(start, text.length());
    if (!found.lookingAt()) {
      return null;
    }
    Matcher percent = PERCENT.matcher(found.group("label"));
    return new PrintedInterval(
        start,
        found.end(),
        found.group("estimate"),
        (found.group("words") + found.group("unit")).strip(),
        found.group("label"),
        percent.find() ? percent.group() : "",
        found.group("low"),
        found.group("high"),
        found.start("p"));
  }

  /** Returns whether a number, or its sign, starts here and not inside a word or another number. */
  static boolean mayStartAt(String text, int at) {
    char c = text.charAt(at);
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    return (Character.isDigit(c) || c == '.' || c == '-' || c == '+')
        && !Character.isDigit(before)
        && ".-+^_".indexOf(before) < 0
        && (!Character.isLetter(before) || before == 'R')
        && !(before == ',' && at > 1 && Character.isDigit(text.charAt(at - 2)));
  }

  /** Returns where the number starts whose first digit is here, or -1 if none does. */
  static int startOfNumber(String text, int digit) {
    int at = digit > 0 && text.charAt(digit - 1) == '.' ? digit - 1 : digit;
    at -= at > 0 && "+-".indexOf(text.charAt(at - 1)) >= 0 ? 1 : 0;
    return mayStartAt(text, at) ? at : -1;
  }

  boolean hasDecimals() {
    return estimate.contains(".") || estimate.contains(",");
  }

  ConfidenceInterval as(@Nullable String measure, double level) {
    return new ConfidenceInterval(
        measure, rounded(estimate, measure), rounded(low, measure), rounded(high, measure), level);
  }

  /** Returns where the print ends, with the brackets that it has opened. */
  int closedEnd(String text, int from) {
    int open = 0;
    for (int at = from; at < end; at++) {
      open +=
          "([".indexOf(text.charAt(at)) >= 0
              ? 1
              : ")]".indexOf(text.charAt(at)) >= 0 && open > 0 ? -1 : 0;
    }
    int closed = end;
    while (closed - end < open
        && closed < text.length()
        && ")]".indexOf(text.charAt(closed)) >= 0) {
      closed++;
    }
    return closed;
  }

  /** Refuses what is no confidence interval, and an upper end that does not stop at its digits. */
  void requireUsable(String text) {
    if (label.contains("CrI") || label.toLowerCase(Locale.ROOT).contains("credib")) {
      throw Fault.UNREADABLE_TEXT.because(
          "a credible interval already holds a prior, so it does not show the standard error");
    }
    if (RUNS_ON.matcher(text).useTransparentBounds(true).region(end, text.length()).lookingAt()) {
      throw Fault.UNREADABLE_TEXT.because(
          "the interval runs into what follows it, so its end is unclear");
    }
  }

  static IllegalArgumentException lacksLevel() {
    return Fault.UNREADABLE_TEXT.because(
        "the text does not say what the interval is: write 95% CI before it");
  }

  /** A ratio is never in the thousands, but the upper end of its interval may be. */
  private Rounded rounded(String printed, @Nullable String measure) {
    return measure == null
        ? number(printed)
        : rounded(
            digits(printed),
            (estimate + low).contains(".") && printed.equals(high)
                ? PrintedNumber.Comma.THOUSANDS
                : PrintedNumber.Comma.DECIMAL);
  }

  /** Reads a {@link #NUMBER} that may have any size, so that a comma must have one meaning. */
  public static Rounded number(String printed) {
    PrintedNumber.Digits digits = digits(printed);
    if (digits.isAmbiguous()) {
      throw PrintedNumber.ambiguous(digits.digits());
    }
    return rounded(digits, PrintedNumber.Comma.DECIMAL);
  }

  private static PrintedNumber.Digits digits(String printed) {
    boolean signed = printed.charAt(0) == '-' || printed.charAt(0) == '+';
    return new PrintedNumber.Digits(
        signed ? printed.substring(0, 1) : "", printed.substring(signed ? 1 : 0).strip(), "");
  }

  private static Rounded rounded(PrintedNumber.Digits digits, PrintedNumber.Comma comma) {
    PrintedNumber number = digits.as(comma);
    return new Rounded(number.value(), number.halfUnit());
  }
}
