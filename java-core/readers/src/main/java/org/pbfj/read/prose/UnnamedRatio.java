package org.pbfj.read.prose;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.ConfidenceInterval;
import org.pbfj.numeric.Logs;
import org.pbfj.read.Reported;

/**
 * Judges an estimate that has no name of its own. Many journals name only the first of a run of
 * ratios, but a rate or a difference is printed alike. So both the words and the numbers must fit.
 */
final class UnnamedRatio {
  /** Two groups' shares or counts may open a bracket, as in "(12 [3%] vs 20 [5%]; ". */
  private static final String SHARE = "(?:[\\d\\s./%()\\[\\]]|SE|of){1,30}";

  private static final String SHARES =
      SHARE + "(?:vs?\\.?|versus|and)" + SHARE + "(?:,\\srespectively)?[,;]\\s";

  /** The estimate opens a bracket, or follows a label inside one. */
  private static final Pattern IN_BRACKETS =
      Pattern.compile(
          "(?:[(\\[](?:" + SHARES + "|[^;()\\[\\]]{1,50}:\\s)?|;\\s[^;()\\[\\]]{1,50}[,:]\\s)\\z");

  /** A list may give each value a bare label, as in "men 0.8 (0.6-1.1) and women". */
  private static final Pattern NEXT_LABEL =
      Pattern.compile(
          "[)\\]]{0,2}(?:[,;]|[,;]?\\sand)\\s(?:(?!(?:and|the|an?|of|with|was|were|rates?|incidence|prevalence|risk|effect|[a-z])\\b)[^\\s()\\[\\];]{1,25}+\\s){1,7}");

  private static final Pattern AFTER_SHARES = Pattern.compile(SHARES + "\\z");

  /** A verb starts a new claim, which may be about another quantity. */
  private static final Pattern NEW_CLAIM =
      Pattern.compile("(?i)(?<!\\b(?:as|it)\\s)\\b(?:was|were|had|is|are)\\b");

  /** These outcomes are measured and not counted, so their estimates are differences or means. */
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?i)\\b(?:scores?|levels?|days|length|stay|duration|time|weight|pressure|costs?|index|absolute|pulse|(?:heart|respiratory)[-\\s]rates?|per\\s10+)\\b");

  /** These are ratios too, but not of the risks of two groups. */
  private static final Pattern OTHER_RATIO =
      Pattern.compile(
          "(?i)\\b(?:geometric|GM[A-Z]|tit(?:re|er)s?|concentrations?|likelihood\\sratios?|log|ln|ratios?\\sof(?!\\s[\\d.]))\\b(?![-\\s]?rank)");

  private static final Pattern OTHER_NAME = Pattern.compile("[A-Z]R[\\s:,=(]{1,4}\\z");

  private static final Pattern INTERACTION =
      Pattern.compile("(?i)\\binteraction(?:\\s\\w+)?[\\s:,=(]{1,4}\\z");
  private static final Pattern ENDS_IN_LINK = Pattern.compile("(?:\\b(?:was|were)|[,;])\\s\\z");

  private static final Pattern MULTIPLE = Pattern.compile("[-\\s]?(?:times|fold)\\b");

  /** "2.5 times lower" may mean 2.5 or its inverse. */
  private static final Pattern INVERTED =
      Pattern.compile("\\b(?:lower|less|smaller|reduc|decreas)");

  private static final Pattern RISK_WORD =
      Pattern.compile("(?i)\\b(?:(odds)|(hazards?)|risks?|likely)\\b");

  /** These show by themselves that an estimate compares two groups. */
  private static final Pattern CONTRAST =
      Pattern.compile("\\d\\s?%[^%]+\\d\\s?%|\\bdifference|\\bthan\\b|significan(?:t|ce)\\s.\\z");

  /** One of these shows it only together with a word of {@link #COMPARISON}. */
  private static final Pattern RISKS =
      Pattern.compile(
          "(?i)\\b(?:risks?|odds|hazards?|likel|rates?|inciden|mortality|survival|death|associat|link|predict|common|often|frequent|rare)");

  private static final Pattern COMPARISON =
      Pattern.compile(
          "(?i)\\b(?:more|less|fewer|higher|lower|greater|smaller|rarer|better|worse|than|times|increas|decreas|reduc|doubl|halv|similar|alike|differ|compar|versus|vs|associat|link|predict|adjust)");
  private static final Pattern VERB = Pattern.compile("\\b(?:was|were)\\s\\z");

  private final String lead;
  private final String sentence;
  private final PrintedInterval printed;

  /** Takes the words of its sentence since the interval before it, and those after it. */
  UnnamedRatio(String lead, PrintedInterval printed, String rest) {
    sentence = lead + printed.words() + rest;
    this.lead = RatioLinks.withoutTags(lead);
    this.printed = printed;
  }

  /** Returns whether the number here is worth a look though no ratio is near. */
  static boolean mayStandAlone(String text, int at) {
    int end = at;
    while (end < text.length()
        && (Character.isDigit(text.charAt(end)) || text.charAt(end) == '.')) {
      end++;
    }
    return text.startsWith("times", end + 1)
        || text.startsWith("fold", end + 1)
        || text.startsWith("was ", at - 4)
        || text.startsWith("were ", at - 5);
  }

  /**
   * Returns the measure that plain words give it, as in "2.1 times the odds", or null. Authors say
   * "risk" and "likely" of any ratio, so these take the measure that the text uses.
   */
  @Nullable String measureInWords(String usual) {
    boolean isMultiple = MULTIPLE.matcher(printed.words()).lookingAt();
    boolean isInverted =
        INVERTED.matcher(printed.words()).find() && !printed.estimate().matches("0?[.,].*");
    if (printed.label().isEmpty() || isInverted) {
      return null;
    }
    Matcher word = RISK_WORD.matcher(printed.words());
    if (isMultiple && word.find()) {
      return measure(word, usual);
    }
    for (word.reset(lead); word.find(); ) {
      String gap = lead.substring(word.end());
      boolean isRelative = word.group(1) != null || word.group(2) != null;
      boolean isCompared =
          isRelative && VERB.matcher(gap).find() && COMPARISON.matcher(sentence).find();
      if ((isMultiple || isCompared) && RatioLinks.describes(gap)) {
        return measure(word, usual);
      }
    }
    return null;
  }

  /** Returns whether its words and numbers rule out every ratio of risks. */
  boolean isOther(ConfidenceInterval numbers, Reported reported) {
    return numbers.isAdditive()
        || (reported.p() != null && !reported.isConfirmed())
        || OTHER_RATIO.matcher(sentence).find()
        || OTHER_NAME.matcher(lead).find()
        || isInteraction();
  }

  /** Returns whether it has no label of its own, and its p tests it against 1 and not against 0. */
  boolean isShownByP(ConfidenceInterval numbers, Reported reported) {
    if (!reported.isConfirmedExactly()
        || !(IN_BRACKETS.matcher(lead).find() || ENDS_IN_LINK.matcher(lead).find())) {
      return false;
    }
    double againstZero = numbers.asDifference().logPValue();
    return Math.abs(againstZero - reported.test().logPValue()) > Logs.LOG_2;
  }

  /** Returns whether it compares two ratios, so that it neither joins a run nor ends one. */
  boolean isInteraction() {
    return INTERACTION.matcher(lead).find();
  }

  /** Returns whether it is printed as one more in a run of ratios. */
  boolean continuesRun(ConfidenceInterval numbers, Reported reported, boolean inSameSentence) {
    double low = numbers.low().value();
    // A narrow interval far from 1 fits a mean or a rate as well as it does a ratio.
    boolean mayBeAmount =
        low > 2 && numbers.high().value() < 1.6 * low && !AFTER_SHARES.matcher(lead).find();
    if (mayBeAmount || !printed.words().isEmpty() || AMOUNT.matcher(lead).find()) {
      return false;
    }
    boolean isClear = numbers.isMultiplicative();
    // Authors call any contrast a difference, but a true one's interval is not a ratio's.
    if (!(IN_BRACKETS.matcher(lead).find()
            || (inSameSentence && NEXT_LABEL.matcher(lead).matches()))
        || RatioLinks.namesQuantity(isClear ? lead.replace("difference", "") : lead)) {
      return false;
    }
    boolean comparesRisks =
        reported.isConfirmed()
            || CONTRAST.matcher(lead).find()
            || (RISKS.matcher(lead).find() && COMPARISON.matcher(lead).find());
    return inSameSentence ? isClear || !NEW_CLAIM.matcher(lead).find() : isClear && comparesRisks;
  }

  private static String measure(Matcher word, String usual) {
    return word.group(1) != null ? "OR" : word.group(2) != null ? "HR" : usual;
  }
}
