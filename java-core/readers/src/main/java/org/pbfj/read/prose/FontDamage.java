package org.pbfj.read.prose;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.Code;
import org.pbfj.model.TestResult;
import org.pbfj.read.Reported;

/**
 * Mends results whose symbols a publisher's font turned into other characters. Each font gives one
 * {@link Guesses guess}, which is read as clean text would be. Where a PDF showed its signs, only
 * the letter of a χ² is left to guess.
 */
final class FontDamage {
  /** Each string holds the characters that stand for that symbol. */
  private record Font(String equal, String less, String greater, String minus, String point) {}

  /** Where a PDF names no character for a symbol, extraction gives a control code or U+FFFD. */
  private static final String UNNAMED =
      IntStream.concat(IntStream.range(1, 32).filter(c -> c < 9 || c > 13), IntStream.of(0xFFFD))
          .mapToObj(Character::toString)
          .collect(Collectors.joining());

  private static final List<Font> FONTS =
      List.of(
          new Font("¼", "ob5\\", "4N[", UNNAMED, ":"),
          new Font("", "ob\\", "4N[", UNNAMED, ":"),
          new Font("Z", "!", "O", "K", ""),
          new Font("5", ",", ".", "2", ""),
          new Font("p", "!", "1", "", ""),
          new Font(UNNAMED, UNNAMED, "", UNNAMED, ""));

  private static final Font TRUE_SIGNS = new Font("", "", "", "", "");

  private static final String NUMBER = "(\\d{0,9}+[.:]?\\d{1,9}+|\\d{1,9}+)(?![.:,]?\\d)";
  private static final String HEAD =
      "([FtTr]|[χXxvw]\\s?\\^?2)_?\\s?(?:[(\\[ð]\\s?([^()\\[\\]ðÞ]{1,30}+)[)\\]Þ]|(\\d{1,4}+(?:\\s?[,;]\\s?\\d{1,6}+)?+)(?!\\.\\d))|([zZ])";
  private static final Pattern DAMAGED =
      Pattern.compile(
          "(?:"
              + HEAD
              + ")\\s?(["
              + symbols(Font::equal)
              + "=<>])\\s?(-|["
              + symbols(Font::minus).replace("2", "")
              + "])?\\s?"
              + NUMBER
              + "[,;](?:[^,;()\\[\\]]{1,20}+[,;]){0,2}?\\s?[pP]\\s?(["
              + symbols(Font::equal)
              + symbols(Font::less)
              + symbols(Font::greater)
              + "=<>])\\s?(0?[.:]\\d{1,9}+)(?![.:]?\\d|\\s?[eE×x]\\s?[-\\d])");

  /** The font that prints "&lt;" as a comma prints a minus as 2, even where "=" survives. */
  private static final Pattern COMMA_FOR_LESS = Pattern.compile("\\b[pP]\\s?,\\s?0?\\.\\d");

  private final PlainText source;
  private final String text;
  private final Matcher damaged;
  private @Nullable Boolean twoForMinus;

  FontDamage(PlainText source) {
    this.source = source;
    text = source.text();
    damaged = DAMAGED.matcher(text);
  }

  /** Returns the matches of a mended reading at this place, or else those of the plain one. */
  List<Match> mend(int start, List<Match> plain) {
    Reported asPrinted = plain.isEmpty() ? null : plain.get(0).reported();
    boolean mayHideMinus =
        asPrinted != null
            && asPrinted.test().family().isSigned()
            && asPrinted.test().statistic() >= 2;
    if ((asPrinted != null && asPrinted.p() != null && !(mayHideMinus && showsTwoForMinus()))
        || !damaged.region(start, text.length()).lookingAt()) {
      return plain;
    }
    boolean seen = source.isSeen(start, damaged.end());
    if (isIntact() && (seen || !showsTwoForMinus())) {
      return plain;
    }
    Guesses guesses = new Guesses();
    for (Font font : seen ? List.of(TRUE_SIGNS) : FONTS) {
      guess(font, guesses, text.substring(Math.max(0, start - 160), start));
    }
    if (guesses.isAmbiguous()) {
      TestResult.Family family = asPrinted == null ? family() : asPrinted.test().family();
      return List.of(
          Match.refused(
              start,
              damaged.end(),
              family,
              "its font is damaged, and the reported p fits more than one reading: a 2 may stand for a minus"));
    }
    return guesses
        .only()
        .map(reading -> List.of(Match.of(start, damaged.end(), withSignNoted(reading))))
        .orElse(plain);
  }

  /** A two-sided p confirms the size of a statistic, and never its sign. */
  private Reported withSignNoted(Reported reading) {
    return reading.test().family().isSigned() && source.hidesSign(damaged.end(5))
        ? reading.noting(Code.UNSEEN_SIGN.of())
        : reading;
  }

  private boolean isIntact() {
    String symbols =
        damaged.group(5) + Objects.requireNonNullElse(damaged.group(6), "") + damaged.group(8);
    return symbols.matches("[-=<>]+") && damaged.group().matches("[^vw][^ð:]*");
  }

  private void guess(Font font, Guesses guesses, String before) {
    Set<String> mended = new LinkedHashSet<>();
    String printed = damaged.group(5);
    String relation = symbol(printed, mended, font.equal(), "", "");
    // Two unnamed symbols are the same symbol only if their codes are.
    boolean otherCode = UNNAMED.contains(printed) && !printed.equals(damaged.group(8));
    String ofP =
        symbol(
            damaged.group(8), mended, otherCode ? "" : font.equal(), font.less(), font.greater());
    String minus = Objects.requireNonNullElse(damaged.group(6), "");
    String numbers = damaged.group(7) + damaged.group(9);
    if (relation.isEmpty()
        || ofP.isEmpty()
        || !(minus.equals("-") || font.minus().contains(minus))
        || (numbers.contains(":") && font.point().isEmpty())) {
      return;
    }
    if (!minus.isEmpty() && !minus.equals("-")) {
      mended.add(reading(minus, "a minus"));
    }
    if (numbers.contains(":")) {
      mended.add(reading(":", "a point"));
    }
    String head = before + head(font, mended) + " " + relation + " ";
    String value = damaged.group(7).replace(':', '.');
    String p = ", p " + ofP + " " + damaged.group(9).replace(':', '.');
    read(head + (minus.isEmpty() ? "" : "-") + value + p, before.length(), mended, guesses);
    boolean evident = !mended.isEmpty() || showsTwoForMinus();
    if (font.minus().equals("2") && minus.isEmpty() && value.matches("2\\d*\\.\\d+") && evident) {
      mended.add(reading("2", "a minus"));
      read(head + "-" + value.substring(1) + p, before.length(), mended, guesses);
    }
  }

  private String head(Font font, Set<String> mended) {
    if (damaged.group(4) != null) {
      return "z";
    }
    String letter = damaged.group(1);
    if (letter.startsWith("v") || letter.startsWith("w")) {
      mended.add(reading(letter.substring(0, 1), "chi"));
    }
    String degrees =
        Objects.requireNonNullElse(
            damaged.group(2), Objects.requireNonNullElse(damaged.group(3), ""));
    for (char equal : font.equal().toCharArray()) {
      degrees = degrees.replaceFirst("([nN])\\s?" + Pattern.quote(String.valueOf(equal)), "$1=");
    }
    return (letter.length() > 1 ? "χ2" : letter)
        + "("
        + (font.point().isEmpty() ? degrees : degrees.replace(':', '.'))
        + ")";
  }

  private TestResult.Family family() {
    String letter = Objects.requireNonNullElse(damaged.group(1), "z");
    return new PrintedName(letter.charAt(0), "", "", false).family();
  }

  private static void read(String clean, int start, Set<String> mended, Guesses guesses) {
    for (Match match : new ResultReader(PlainText.alreadyPlain(clean)).readAt(start, 0)) {
      if (match.reported() != null && match.standing() == Match.Standing.TEST) {
        guesses.add(match.reported(), String.join(", ", mended));
      }
    }
  }

  /** The relation that a character stands for, or "" if this font has no such character. */
  private static String symbol(
      String printed, Set<String> mended, String equal, String less, String greater) {
    if ("=<>".contains(printed)) {
      return printed;
    }
    String symbol =
        equal.contains(printed)
            ? "="
            : less.contains(printed) ? "<" : greater.contains(printed) ? ">" : "";
    if (!printed.equals("¼")) { // which can mean nothing else
      mended.add(reading(printed, symbol));
    }
    return symbol;
  }

  private static String reading(String printed, String meaning) {
    return (UNNAMED.contains(printed) ? "an unknown symbol" : "\"" + printed + "\"")
        + " was read as "
        + meaning;
  }

  private boolean showsTwoForMinus() {
    if (twoForMinus == null) {
      Matcher comma = COMMA_FOR_LESS.matcher(text).useTransparentBounds(true);
      twoForMinus = false;
      for (int at = text.indexOf(',', 1); at > 0 && !twoForMinus; at = text.indexOf(',', at + 1)) {
        int p = at > 1 && text.charAt(at - 1) <= ' ' ? at - 2 : at - 1;
        twoForMinus = (text.charAt(p) | 0x20) == 'p' && comma.region(p, text.length()).lookingAt();
      }
    }
    return twoForMinus;
  }

  private static String symbols(Function<Font, String> meaning) {
    return FONTS.stream()
        .flatMapToInt(font -> meaning.apply(font).chars())
        .distinct()
        .mapToObj(c -> Character.isLetterOrDigit(c) ? Character.toString(c) : "\\" + (char) c)
        .collect(Collectors.joining());
  }

  /** The symbol for a character that can stand for nothing else in a result, and needs no p. */
  static char unmistakable(char c) {
    int index = "⫽⫺⬍⬎⫹ⱕⱖϭϪϽϾ".indexOf(c);
    return index < 0 ? c : "=-<>+≤≥=-<>".charAt(index);
  }
}
