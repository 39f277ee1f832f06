package org.pbfj.app.page;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.pbfj.read.prose.PlainText;

/**
 * A sentence with its result marked. The result's text keeps the spacing and the markup of its
 * file, which the sentence has lost, so the two are compared without those.
 */
final class Quotation {
  private static final String MARKUP = "_^*${}\\";

  /** The characters that count, each with its index in the text. */
  private record Skeleton(String characters, List<Integer> origins) {}

  private Quotation() {}

  /** Returns the sentence as markup. It stays unmarked if the result is not found in it. */
  static String of(String sentence, String result) {
    Skeleton whole = skeleton(sentence);
    for (String spelling : List.of(result, new PlainText(result).text())) {
      String part = skeleton(spelling).characters();
      int at = part.isEmpty() ? -1 : whole.characters().indexOf(part);
      for (; at >= 0; at = whole.characters().indexOf(part, at + 1)) {
        int start = whole.origins().get(at);
        int end = sentence.offsetByCodePoints(whole.origins().get(at + part.length() - 1), 1);
        if (!continuesNumber(sentence, end)) {
          return Escaped.text(sentence.substring(0, start))
              + marked(sentence.substring(start, end))
              + Escaped.text(sentence.substring(end));
        }
      }
    }
    return Escaped.text(sentence);
  }

  static String marked(String result) {
    return "<mark>" + Escaped.text(result) + "</mark>";
  }

  /** The result "t(9) = 2" must not be found in its neighbour "t(9) = 2.5". */
  private static boolean continuesNumber(String sentence, int end) {
    int next = sentence.startsWith(".", end) ? end + 1 : end;
    return next < sentence.length() && Character.isDigit(sentence.charAt(next));
  }

  private static Skeleton skeleton(String text) {
    StringBuilder characters = new StringBuilder();
    List<Integer> origins = new ArrayList<>();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      String plain =
          Normalizer.normalize(Character.toString(text.codePointAt(at)), Normalizer.Form.NFKC);
      for (int i = 0; i < plain.length(); i++) {
        char c = plain.charAt(i);
        if (c > ' ' && MARKUP.indexOf(c) < 0 && Character.getType(c) != Character.FORMAT) {
          characters.append(
              c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION ? '-' : c);
          origins.add(at);
        }
      }
    }
    return new Skeleton(characters.toString(), origins);
  }
}
