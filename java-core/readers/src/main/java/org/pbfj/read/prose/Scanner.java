package org.pbfj.read.prose;

import java.util.ArrayList;
import java.util.List;

/** Finds the places in plain text where a result may start, and has each one read. */
final class Scanner {
  /** More than can stand between a result's letter and its first digit. */
  private static final int LONGEST_HEAD = 64;

  private Scanner() {}

  static List<Match> findAll(PlainText plain) {
    String text = plain.text();
    ResultReader reader = new ResultReader(plain);
    FontDamage fonts = new FontDamage(plain);
    List<Match> matches = new ArrayList<>();
    int digit = -1;
    int previousEnd = 0;
    for (int at = 0; at < text.length(); at++) {
      if (digit < at) { // prose far from any digit holds no result
        digit = nextDigit(text, at);
        at = Math.max(at, digit - LONGEST_HEAD);
      }
      at = nextLetter(text, at, digit);
      if (at < digit && at + 1 < text.length() && mayStartAt(text, at)) {
        List<Match> read = fonts.mend(at, reader.readAt(at, previousEnd));
        if (!read.isEmpty() && (!followsQuote(text, at) || isSurelyF(read.get(0)))) {
          matches.addAll(read);
          previousEnd = read.get(read.size() - 1).end();
          at = previousEnd - 1;
        }
      }
    }
    return matches;
  }

  /** One publisher's opening quote extracts as B, which makes an F look like a Bayes factor. */
  private static boolean followsQuote(String text, int at) {
    return text.startsWith("BF(", at - 1)
        && (at < 2 || !SentenceContext.isCased(text.charAt(at - 2)));
  }

  private static boolean isSurelyF(Match match) {
    return match.reported() != null && match.reported().isConfirmedExactly();
  }

  static int nextDigit(String text, int from) {
    int at = from;
    while (at < text.length() && (char) (text.charAt(at) - '0') > 9) {
      at++;
    }
    return at;
  }

  /** Finds the next letter that may start a result, and follows no small one. */
  private static int nextLetter(String text, int from, int limit) {
    int at = from;
    while (at < limit
        && ((at > 0 && text.charAt(at - 1) >= 'a' && text.charAt(at - 1) <= 'z')
            || "FftTrRzZXxχΧCcvw".indexOf(text.charAt(at)) < 0)) {
      at++;
    }
    return at;
  }

  private static boolean mayStartAt(String text, int at) {
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    char letter = text.charAt(at);
    char after = text.charAt(at + 1);
    boolean insideWord =
        (SentenceContext.isCased(before) && before != 'Δ' && !followsQuote(text, at))
            || before == '\\'
            || (at > 1
                && (before == '_' || before == '\'' || before == '.')
                && letter != 'F'
                && !(before == '.' && after == '(') // a sentence whose space was lost
                && SentenceContext.isCased(text.charAt(at - 2)));
    if (insideWord || letter == 'C' || letter == 'c') {
      return !insideWord && text.regionMatches(true, at, "chi", 0, 3);
    }
    return letter == 'F'
        || !SentenceContext.isCased(after)
        || after == 's'
        || after == 'ð'
        || PrintedName.mayBeLabelled(text, at + 1);
  }
}
