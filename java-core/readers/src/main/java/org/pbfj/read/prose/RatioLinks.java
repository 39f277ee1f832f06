package org.pbfj.read.prose;

import java.util.regex.Pattern;

/** Judges the words that lead from a ratio's name, or from the ratio before, to an estimate. */
final class RatioLinks {
  private static final String LABEL =
      "(?:\\d\\d(?:\\.\\d+)?\\s?%[-\\s]?)?"
          + ConfidenceLevels.INTERVAL
          + "(?:\\s?[(\\[]CIs?[)\\]])?";

  /** A tag only repeats the name or says what comes with it, as in "[HR]" and "and 95% CI". */
  private static final Pattern TAGS =
      Pattern.compile(
          "[(\\[](?:[A-Za-z]{0,4}R[a-z]{0,3}|[ohr]r|(?:[^()\\[\\]]{0,30}[,;]\\s?)?"
              + LABEL
              + "|(?i:M-?H|IV|Peto|fixed|random|(?:un)?adjusted|adj|crude)[^()\\[\\]\\d]{0,24})[)\\]]"
              + "|(?:[,;/]|\\b(?:and|with))?\\s?(?:(?:the|their|its|corresponding)\\s){0,2}(?<![A-Za-z])"
              + LABEL
              + "|\\A's|\\band\\s(?:the\\s)?[pP][-\\s]values?");

  /** A direct link holds only signs and labels, as in ", " and " was ". */
  private static final Pattern DIRECT =
      Pattern.compile(
          "(?:[\\s,:;=¼(\\[)\\]]|(?<=[\\s,_])(?:of|was|is|were|are|being|adj\\.?|(?:un)?adjusted|crude|pooled|M-?H|[A-Za-z]{0,3}R)(?![A-Za-z])|_[-\\w/]{1,20}+|\\^\\s?\\w(?!\\w)|\\A\\d(?=\\s?=)|_)*+");

  private static final Pattern BROKEN_NUMBER = Pattern.compile("[\\s,:=]++\\d{1,2}[.:,]\\s?");
  private static final Pattern WORD =
      Pattern.compile("\\b(?:of|was|is|were|are|being|for|in|at)\\b");

  /** A subscript or the two groups may stand after a name, as in "HR drug vs placebo:". */
  private static final Pattern CAPTION =
      Pattern.compile(
          "(?:[_\\s:,]++[-+<>≤≥\\w./]{1,20}+){1,8}\\s?[=:]\\s?"
              + "|(?:\\s[-\\w]{1,20}+){1,3}(?:\\s(?:vs?\\.?|versus)\\s|[:/])[-\\w]{1,20}+(?:\\s[-\\w]{1,20}+){0,2}\\s?[,:=]?\\s?");

  private static final String PREPOSITION =
      "(?:for|of|in|per|with|without|at|among|amongst|between|after|before|from|on|to|by|during|over|across|within|under|when|regarding|using"
          + "|vs|versus|against|comparing|compared|relative|favou?ring|(?:un)?adjusted|adjusting|controlling)\\b";
  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)[\\s,]*+(?:[(\\[]|"
              + PREPOSITION
              + "|[a-z]{2,15}(?:ing|ed)(?=\\s.*\\b(?:was|were|is)\\s\\z)|(?:associated|estimates?|values?|was|were|is|remained|became|ranged|ranging)\\b)");

  /** What stands in one phrase between a name and its verb is the outcome, and no rival. */
  private static final Pattern ONE_PHRASE =
      Pattern.compile(
          "\\s*+(?:for|per|comparing|associated)\\s(?:(?!\\b(?:was|were|is|are|and\\s(?:absolute|mean|risk|the))\\b)[^,;()\\[\\]]){1,180}(?:\\s(?:was|were|is)|,)\\s");

  /** These may stand between an estimate and its interval, and a unit may not. */
  private static final Pattern AFTER_ESTIMATE =
      Pattern.compile(
          "(?is)[-,]?\\s?(?:" + PREPOSITION + "|(?:times|fold|overall|.*\\s(?:vs|versus))\\b).*");

  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "(?i)\\b(?:differences?|[SW]?MD|A?RD|ARR|RRR|NN[TH]\\w?|numbers?\\sneeded|AUC|area|sensitivity(?!\\sanalys)|specificity|coefficients?|slope|beta|correlation|kappa|ICC"
              + "|means?|medians?|probability|proportion|efficacy|effect\\ssize|intervals?|variability|ratios?|statistic)\\b"
              + "|\\bthe\\s(?:\\w+\\s)?(?:rates?|incidence|prevalence|risk|survival|score)\\s(?:was|were)\\s\\z|β|\\b\\p{L}\\s?=\\s?\\z|\\b(?:by|(?:reduction|increase|decrease|change)\\s(?:of|was))\\s\\z(?<!followed\\sby\\s)|^\\s?(?:reduction|increase|decrease)");
  private static final Pattern OTHER_CLAUSE =
      Pattern.compile(
          "(?i)\\b(?:whereas|while|but(?!\\snot\\b)|although)\\b"
              + "|(?:,|\\b(?:was|were|is|are)\\b.{0,180}?)\\s(?:and|with)\\s(?:the|an?)\\s(?:\\S+\\s){1,4}(?:was|were|of)\\b");

  /** A number that is not part of a term's name is a value of its own. */
  private static final Pattern OTHER_VALUE =
      Pattern.compile(
          "(?<!(?:per|each|every|[<>≤≥])\\s?|[\\dA-Z])\\d*+\\.\\d++(?!\\s?(?:%|-?[mμ]?g\\b|mmol|years))|(?:\\bwas|\\bwere|(?<![nN]\\s?)=)\\s?\\d");

  private static final String PHRASE =
      PREPOSITION + "\\s(?:(?!\\b(?:was|were|had)\\b)[^;()\\[\\]]){1,100}?";

  /** The next value of a list has no subject of its own, as in "for men, and for women it was". */
  private static final Pattern NEXT_IN_LIST =
      Pattern.compile(
          "[)\\]]{0,2}(?:,?\\s"
              + PHRASE
              + ")?(?:[,;]|[,;]?\\s(?:and|vs\\.?|versus|to|or|respectively|followed\\sby|compared\\s(?:with|to)|but|whereas|while|which))\\s"
              + "(?:(?:(?:that|the\\scorresponding\\s(?:value|figure)s?)\\s)?"
              + PHRASE
              + "(?:[,:]\\s|\\s(?=it\\s|was|were)))?(?:(?:it\\s)?(?:was|were|became|remained)\\s(?:(?:similar|unchanged|higher|lower)(?:[:,]|\\sat)\\s)?)?");

  private RatioLinks() {}

  /** Returns whether the words after a name lead to its own estimate. */
  static boolean leadsToOwn(String gap) {
    return isDirect(gap) || describes(gap);
  }

  /** Returns whether the start of the estimate is left among the signs, as in "RR 1. 41". */
  static boolean endsInBrokenNumber(String gap) {
    return BROKEN_NUMBER.matcher(withoutTags(gap)).matches();
  }

  private static boolean isDirect(String gap) {
    return DIRECT.matcher(withoutTags(gap)).matches();
  }

  static boolean hasWords(String gap) {
    return !isDirect(gap) || WORD.matcher(gap).find();
  }

  /** Returns whether the words describe the ratio, as in "for death from any cause was". */
  static boolean describes(String gap) {
    String words = withoutTags(gap);
    if (words.indexOf(';') >= 0 || !staysInBrackets(words) || hasValue(words)) {
      return false;
    }
    return ONE_PHRASE.matcher(words).matches()
        || ((OPENING.matcher(words).lookingAt() || CAPTION.matcher(words).matches())
            && !namesQuantity(words)
            && !OTHER_CLAUSE.matcher(words).find());
  }

  /** Returns whether the words lead to the next value of a list, as in "for men and". */
  static boolean continuesList(String gap) {
    return NEXT_IN_LIST.matcher(gap).matches() && !namesQuantity(gap) && !hasValue(gap);
  }

  /** Returns whether the words between an estimate and its interval suit a ratio. */
  static boolean mayFollowEstimate(String words) {
    return words.isEmpty() || (AFTER_ESTIMATE.matcher(words).matches() && !namesQuantity(words));
  }

  /** Returns whether the words name another quantity, to which an estimate may belong. */
  static boolean namesQuantity(String words) {
    return OTHER_QUANTITY.matcher(words).find();
  }

  private static boolean hasValue(String words) {
    return OTHER_VALUE.matcher(words).find();
  }

  static String withoutTags(String gap) {
    return TAGS.matcher(gap).replaceAll(" ");
  }

  static boolean staysInBrackets(String words) {
    int open = 0;
    for (int i = 0; i < words.length() && open >= 0; i++) {
      open += "([".indexOf(words.charAt(i)) >= 0 ? 1 : ")]".indexOf(words.charAt(i)) >= 0 ? -1 : 0;
    }
    return open >= 0;
  }
}
