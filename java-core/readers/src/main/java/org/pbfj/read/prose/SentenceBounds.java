package org.pbfj.read.prose;

import java.util.Set;

/** Where the sentences of plain text end, and how one is quoted beside its result. */
public final class SentenceBounds {
  /** The most characters that are quoted, unless the result alone has more. */
  public static final int LENGTH = 300;

  private static final Set<String> ABBREVIATIONS =
      Set.of("vs", "cf", "al", "Fig", "Exp", "Dr", "St");

  private SentenceBounds() {}

  /** Returns whether this character is the last of a sentence, or the mark after a block. */
  static boolean endsAt(String text, int at) {
    char c = text.charAt(at);
    return c == '¶' || ((c == '.' || c == '?' || c == '!') && isFullStop(text, at));
  }

  private static boolean isFullStop(String text, int at) {
    if (at + 2 >= text.length()
        || text.charAt(at + 1) > ' '
        || !Character.isUpperCase(text.charAt(at + 2))) {
      return false;
    }
    int word = at;
    while (word > Math.max(0, at - 4) && SentenceContext.isCased(text.charAt(word - 1))) {
      word--;
    }
    return at - word > 3
        || !(ABBREVIATIONS.contains(text.substring(word, at))
            || text.startsWith("e.g", at - 3)
            || text.startsWith("i.e", at - 3));
  }

  /** Returns where the sentence around a place starts, looking back no further than the floor. */
  static int start(String text, int at, int floor) {
    int from = at;
    for (int least = Math.max(0, floor); from > least && !endsAt(text, from - 1); ) {
      from--;
    }
    return from;
  }

  /** Returns the place of the mark that ends the sentence, looking no further than the limit. */
  static int end(String text, int at, int limit) {
    int to = at;
    for (int most = Math.min(text.length(), limit); to < most && !endsAt(text, to); ) {
      to++;
    }
    return to;
  }

  /** Returns the sentence of a result. A long one keeps more of what comes before the result. */
  static String around(PlainText plain, int start, int end) {
    String text = plain.text();
    int room = Math.max(0, LENGTH - (end - start));
    int first = start(text, start, start - room - 1);
    int last = end(text, end, end + room + 1);
    last += last < text.length() && text.charAt(last) != '¶' ? 1 : 0;
    int to = Math.min(last, end + Math.max(room / 3, room - (start - first)));
    int from = Math.max(first, start - (room - (to - end)));
    while (from > first && from < start && text.charAt(from - 1) > ' ') {
      from++;
    }
    while (to < last && to > end && text.charAt(to) > ' ') {
      to--;
    }
    String quoted = plain.readable(from, to);
    return from == first && to == last
        ? quoted
        : (from > first ? "… " : "") + quoted + (to < last ? " …" : "");
  }

  /** Returns the start of some words, cut at a space if they have more characters than this. */
  public static String shortened(String words, int length) {
    return words.length() <= length
        ? words
        : words.substring(0, Math.max(0, words.lastIndexOf(' ', length))) + " …";
  }
}
