package org.pbfj.text;

import java.util.Locale;
import java.util.Set;

/** The words before a result that say which test it is. */
final class Qualifier {
  private static final Set<String> QUALIFIERS =
      Set.of(
          "spearman",
          "kendall",
          "hotelling",
          "wilcoxon",
          "pseudo",
          "mantel",
          "intraclass",
          "tetrachoric",
          "polychoric",
          "partial",
          "welch");
  private static final Set<String> FILLERS =
      Set.of(
          "s",
          "rank",
          "order",
          "correlation",
          "correlations",
          "coefficient",
          "rho",
          "tau",
          "test",
          "t",
          "two",
          "sample",
          "corrected",
          "anova",
          "was",
          "of");
  private static final int REACH = 64;

  private Qualifier() {}

  /** The word that names the test, as in "Spearman's rank correlation, r", or "". */
  static String before(String text, int previousEnd, int start) {
    int floor = Math.max(previousEnd, start - REACH);
    int at = start;
    while (true) {
      while (at > floor && " \n-,:('".indexOf(text.charAt(at - 1)) >= 0) {
        at--;
      }
      int wordEnd = at;
      while (at > floor && isCased(text.charAt(at - 1))) {
        at--;
      }
      String word = text.substring(at, wordEnd).toLowerCase(Locale.ROOT);
      if (!FILLERS.contains(word)) {
        String name = word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
        return QUALIFIERS.contains(name) ? name : "";
      }
    }
  }

  static boolean isCased(char c) {
    return Character.isLowerCase(c) || Character.isUpperCase(c);
  }
}
