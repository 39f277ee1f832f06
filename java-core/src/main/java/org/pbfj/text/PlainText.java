package org.pbfj.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Text without its markup and typography, which remembers where each character came from. A run of
 * white space is one space or one line break, a subscript follows "_" and a superscript "^".
 */
final class PlainText {
  private static final Pattern TAG =
      Pattern.compile(
          "</?(?:(sub)|(sup)|(i|b|u|a|em|strong|span|font|italic|bold|var|code|math|(?:mml:)?m[inors][a-z]{0,5})|p|br|div|td|th|tr|li)(?:\\s[^<>]{0,300}+)?/?>",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,5})|#[xX](\\p{XDigit}{1,4})|([a-zA-Z]{2,8}));");
  private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]{1,16}+|[^a-zA-Z])");
  private static final Map<String, Character> ENTITIES =
      symbols(
          "nbsp: ,thinsp: ,ensp: ,emsp: ,lt:<,gt:>,le:≤,ge:≥,equals:=,minus:-,ndash:-,mdash:-,times:×,middot:·,frac14:¼,chi:χ,eta:η,Delta:Δ");
  private static final Map<String, Character> COMMANDS =
      symbols(
          "le:≤,leq:≤,leqslant:≤,ge:≥,geq:≥,geqslant:≥,lt:<,gt:>,textless:<,textgreater:>,textminus:-,times:×,cdot:×,chi:χ,eta:η,Delta:Δ,quad: ,textsubscript:_,textsuperscript:^");
  private static final Set<String> STYLE_COMMANDS =
      Set.of(
          "text",
          "textit",
          "textbf",
          "textrm",
          "emph",
          "mathit",
          "mathrm",
          "mathbf",
          "mbox",
          "operatorname",
          "it",
          "rm",
          "bf",
          "left",
          "right",
          "num",
          "(",
          ")",
          "[",
          "]",
          "!");
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₍₎ₛₚ";

  private final String source;
  private char[] characters;
  private int[] origins;
  private final Matcher markup;
  private final String plain;
  private int length;
  private boolean afterMarkup;

  PlainText(String source) {
    this.source = source;
    characters = new char[source.length()];
    origins = new int[source.length()];
    markup = TAG.matcher(source);
    for (int at = 0; at < source.length(); ) {
      at = isSmallLetter(source.charAt(at)) ? words(at) : consume(at);
    }
    plain = new String(characters, 0, length);
  }

  String text() {
    return plain;
  }

  /** Where in the source a plain character began. */
  int origin(int index) {
    return origins[index];
  }

  /** Copies small letters and single spaces, which are most of any article. */
  private int words(int from) {
    int to = from;
    while (to < source.length()
        && (isSmallLetter(source.charAt(to))
            || (source.charAt(to) == ' ' && source.charAt(to - 1) != ' '))) {
      to++;
    }
    makeRoom(to - from);
    source.getChars(from, to, characters, length);
    for (int i = 0; i < to - from; i++) {
      origins[length + i] = from + i;
    }
    length += to - from;
    afterMarkup = false;
    return to;
  }

  private static boolean isSmallLetter(char c) {
    return c >= 'a' && c <= 'z';
  }

  /** The marks before subscripts and superscripts can make the text longer than its source. */
  private void makeRoom(int more) {
    if (length + more > characters.length) {
      characters = Arrays.copyOf(characters, length + more + length / 8);
      origins = Arrays.copyOf(origins, characters.length);
    }
  }

  private int consume(int at) {
    char c = source.charAt(at);
    if (c == '<' && matches(TAG, at)) {
      return tag(at);
    }
    if (c == '&' && matches(ENTITY, at)) {
      return entity(at);
    }
    if (c == '\\' && matches(COMMAND, at)) {
      return command(at);
    }
    if (c == '-' && source.startsWith("--", at)) { // TeX's dash
      emit('-', at);
      return at + 2;
    }
    int codePoint = source.codePointAt(at);
    character(codePoint, at);
    return at + Character.charCount(codePoint);
  }

  private boolean matches(Pattern pattern, int at) {
    return markup.usePattern(pattern).region(at, source.length()).lookingAt();
  }

  private int tag(int at) {
    boolean opens = source.charAt(at + 1) != '/';
    if (opens && markup.start(1) >= 0) {
      character('_', at);
    } else if (opens && markup.start(2) >= 0) {
      emit('^', at);
    } else if (markup.start(1) >= 0 || markup.start(2) >= 0 || markup.start(3) >= 0) {
      afterMarkup = true;
    } else {
      space('\n', at);
    }
    return markup.end();
  }

  private int entity(int at) {
    if (markup.start(3) >= 0) {
      character(ENTITIES.getOrDefault(markup.group(3), '&'), at);
    } else {
      character(
          markup.start(1) >= 0
              ? Integer.parseInt(markup.group(1))
              : Integer.parseInt(markup.group(2), 16),
          at);
    }
    return markup.end();
  }

  private int command(int at) {
    String name = markup.group(1);
    Character symbol = COMMANDS.get(name);
    if (symbol != null) {
      character(symbol, at);
    } else if (STYLE_COMMANDS.contains(name)) {
      afterMarkup = true;
    } else if (",;: \\".contains(name)) {
      space(' ', at);
    } else {
      if (Character.isLetter(name.charAt(0))) {
        emit('\\', at);
      }
      return at + 1;
    }
    return markup.end();
  }

  private void character(int c, int at) {
    switch (c) {
      case '\n', '\r', '\f', 0x2028, 0x2029 -> space('\n', at);
      case ' ', '\t', '~' -> space(' ', at);
      case '$', '*', '{', '}', '`', 0x200B, 0x2060, 0xFEFF -> afterMarkup = true;
      case '_' -> subscript(at);
      case '−', '‐', '‑', '‒', '–', '—', '﹣', '˗' -> emit('-', at);
      case '⩽', '≦' -> emit('≤', at);
      case '⩾', '≧' -> emit('≥', at);
      case '’', '′' -> emit('\'', at);
      case '·' -> emit(isAfterDigit() ? '.' : '·', at);
      default -> {
        if (c < 0x80) {
          emit((char) c, at);
        } else {
          typographic(c, at);
        }
      }
    }
  }

  private void typographic(int c, int at) {
    if (Character.isSpaceChar(c)) {
      space(' ', at);
    } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
      if (at == 0 || SUPERSCRIPTS.indexOf(source.charAt(at - 1)) < 0) {
        emit('^', at);
      }
      emit("0123456789+-".charAt(SUPERSCRIPTS.indexOf(c)), at);
    } else if (SUBSCRIPTS.indexOf(c) >= 0) {
      if (at == 0 || SUBSCRIPTS.indexOf(source.charAt(at - 1)) < 0) {
        subscript(at);
      }
      emit("0123456789()sp".charAt(SUBSCRIPTS.indexOf(c)), at);
    } else if ((c >= 0xFF01 && c <= 0xFF5E)
        || (c >= 0x1D400 && c <= 0x1D7FF)) { // full width, math italics
      emit(Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).charAt(0), at);
    } else {
      emit(Character.isBmpCodePoint(c) ? (char) c : '?', at);
    }
  }

  private void subscript(int at) {
    if (length > 0 && Character.isLetter(characters[length - 1])) {
      emit('_', at);
    } else {
      afterMarkup = true;
    }
  }

  private void space(char kind, int at) {
    if (length == 0 || (characters[length - 1] != ' ' && characters[length - 1] != '\n')) {
      emit(kind, at);
    } else if (kind == '\n') {
      characters[length - 1] = kind;
    }
  }

  private void emit(char c, int at) {
    makeRoom(2);
    if (afterMarkup && Character.isDigit(c) && isAfterDigit()) { // 2*3 must not become 23
      origins[length] = at;
      characters[length++] = ' ';
    }
    afterMarkup = false;
    origins[length] = at;
    characters[length++] = c;
  }

  private boolean isAfterDigit() {
    return length > 0 && Character.isDigit(characters[length - 1]);
  }

  private static Map<String, Character> symbols(String pairs) {
    return Arrays.stream(pairs.split(",", -1))
        .collect(
            Collectors.toUnmodifiableMap(
                pair -> pair.substring(0, pair.length() - 2),
                pair -> pair.charAt(pair.length() - 1)));
  }
}
