package org.pbfj.read.prose;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Words;

/**
 * Text without its markup and typography, which remembers where each character came from. A run of
 * white space is one space or one line break, a subscript follows "_" and a superscript "^".
 */
public final class PlainText {
  private static final Pattern TAG =
      Pattern.compile(
          "</?(?:(sub)|(sup)|(i|b|u|a|em|strong|span|font|italic|bold|var|code|math|(?:mml:)?m[inors][a-z]{0,5})|p|br|div|td|th|tr|li)(?:\\s[^<>]{0,300}+)?/?>",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,5})|#[xX](\\p{XDigit}{1,4})|([a-zA-Z]{2,8}));");
  private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]{1,16}+|[^a-zA-Z])");

  /** Struck-out text. An s element that ends like a sentence is TEI's, and strikes nothing out. */
  private static final Pattern STRUCK =
      Pattern.compile(
          "~~(?![\\s~])[^~]{1,1000}+(?<!\\s)~~(?![\\w~])|(?is:<(del|strike)(?:\\s[^<>]{0,300}+)?>.{0,1000}?</\\1>)"
              + "|<s>(?:(?!</s>).){0,300}+(?<![.?!])</s>|\\\\(?:sout|st)\\{(?:[^{}]|\\{[^{}]{0,100}+}){0,300}+}");

  private static final Map<String, Character> ENTITIES =
      symbols(
          "nbsp: ,thinsp: ,ensp: ,emsp: ,lt:<,gt:>,le:≤,ge:≥,equals:=,minus:-,ndash:-,mdash:-,times:×,middot:·,frac14:¼,chi:χ,Chi:χ,sup2:²,eta:η,Delta:Δ");
  private static final Map<String, Character> COMMANDS =
      symbols(
          "le:≤,leq:≤,leqslant:≤,ge:≥,geq:≥,geqslant:≥,lt:<,gt:>,textless:<,textgreater:>,textminus:-,times:×,cdot:×,chi:χ,eta:η,Delta:Δ,quad: ,textsubscript:_,textsuperscript:^");
  private static final List<String> STYLE_COMMANDS =
      Words.in(
          "text textit textbf textrm emph mathit mathrm mathbf mbox operatorname it rm bf"
              + " left right num ( ) [ ] !");
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₍₎ₛₚ";

  private static final byte ORDINARY = 0;
  private static final byte SPACE = 1;
  private static final byte SPECIAL = 2;
  private static final byte[] KINDS = new byte[128];

  static {
    for (int c = 0; c < KINDS.length; c++) {
      boolean ordinary = Character.isLetterOrDigit(c) || ".,;:()[]=>%/'\"".indexOf(c) >= 0;
      KINDS[c] = ordinary ? ORDINARY : c == ' ' ? SPACE : SPECIAL;
    }
  }

  private final String source;
  private final @Nullable BitSet unseen;
  private final StringBuilder characters;
  private final Origins origins = new Origins();
  private final BitSet markedUp = new BitSet();
  private final Matcher markup;
  private final String plain;
  private boolean afterMarkup;

  /** What parts two places in the source. */
  enum Gap {
    NONE,
    LINE,
    WIDE
  }

  public PlainText(String source) {
    this(source, null, false);
  }

  /** Takes the text of a PDF, with the offsets at which its signs could not be checked. */
  PlainText(String source, @Nullable BitSet unseen) {
    this(source, unseen, false);
  }

  private PlainText(String source, @Nullable BitSet unseen, boolean isPlain) {
    this.unseen = unseen;
    this.source = source;
    characters = new StringBuilder(source.length());
    markup = TAG.matcher(source);
    for (int at = 0; !isPlain && at < source.length(); ) {
      at = kindOf(source.charAt(at)) == ORDINARY && !afterMarkup ? copyRun(at) : consume(at);
    }
    plain = isPlain ? source : characters.toString();
  }

  static PlainText alreadyPlain(String text) {
    return new PlainText(text, null, true);
  }

  /** Text that was set in columns has a line break or a run of spaces where it leaves its own. */
  Gap gapBefore(int index) {
    if (plain.charAt(index - 1) == '\n') {
      return Gap.LINE;
    }
    return plain.charAt(index - 1) == ' ' && source.startsWith("   ", origin(index - 1))
        ? Gap.WIDE
        : Gap.NONE;
  }

  public String text() {
    return plain;
  }

  /** Returns where in the source a plain character began. */
  int origin(int index) {
    return origins.of(index);
  }

  /** Returns the source of a stretch of plain characters. */
  String source(int start, int end) {
    return source.substring(origin(start), source.offsetByCodePoints(origin(end - 1), 1));
  }

  /** Returns a stretch on one line: as it was printed, or without its markup if it has any. */
  String readable(int start, int end) {
    int from = origin(start);
    String printed = source(start, end);
    if (!markedUp.isEmpty() && !markedUp.get(from, from + printed.length()).isEmpty()) {
      return plain.substring(start, end).replace('\n', ' ').strip();
    }
    return onOneLine(printed);
  }

  /** Makes each run of white space one space. A pattern took a tenth of a whole scan for it. */
  private static String onOneLine(String printed) {
    char[] line = printed.toCharArray();
    int length = 0;
    char previous = ' ';
    for (char c : line) {
      char written = c >= '\t' && c <= '\r' ? ' ' : c;
      line[length] = written;
      length += written == ' ' && previous == ' ' ? 0 : 1;
      previous = written;
    }
    return new String(line, 0, length).strip();
  }

  /** Returns whether every character of a stretch was checked against what a page draws. */
  boolean isSeen(int start, int end) {
    return unseen != null && unseen.get(origin(start), origin(end - 1) + 1).isEmpty();
  }

  /**
   * Returns whether a page may show another sign than the text has before the number that starts
   * here.
   */
  boolean hidesSign(int start) {
    if (unseen == null) {
      return false;
    }
    int sign = start > 1 && plain.charAt(start - 1) <= ' ' ? start - 1 : start;
    int digit = start;
    while (digit < plain.length() - 1
        && plain.charAt(digit) != '.'
        && !Character.isDigit(plain.charAt(digit))) {
      digit++;
    }
    return !unseen.get(origin(sign - 1) + 1, origin(digit) + 1).isEmpty();
  }

  /** Copies ordinary characters and single spaces, which are nearly all of any article. */
  private int copyRun(int from) {
    int to = from;
    for (int previous = ORDINARY; to < source.length(); to++) {
      int kind = kindOf(source.charAt(to));
      if (kind + previous >= SPECIAL) { // one test, since a branch on spaces cannot be predicted
        break;
      }
      previous = kind;
    }
    origins.note(characters.length(), from);
    characters.append(source, from, to);
    return to;
  }

  private static int kindOf(char c) {
    return KINDS[Math.min(c, KINDS.length - 1)];
  }

  private int consume(int at) {
    char c = source.charAt(at);
    if (mayStrike(c, at) && matches(STRUCK, at)) {
      afterMarkup = true;
      return markup.end();
    }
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

  private boolean mayStrike(char c, int at) {
    char next = at + 1 < source.length() ? source.charAt(at + 1) : ' ';
    return c == '~'
        ? next == '~' && !Character.isLetterOrDigit(last())
        : (c == '<' || c == '\\') && (next == 's' || next == 'd');
  }

  private boolean matches(Pattern pattern, int at) {
    boolean found = markup.usePattern(pattern).region(at, source.length()).lookingAt();
    markedUp.set(at, found);
    return found;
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
      case '$', '*', '{', '}', '`', 0x200B, 0x2060, 0xFEFF -> {
        markedUp.set(at);
        afterMarkup = true;
      }
      case '_' -> subscript(at);
      case '−', '‐', '‑', '‒', '–', '—', '﹣', '˗' -> emit('-', at);
      case '⩽', '≦' -> emit('≤', at);
      case '⩾', '≧' -> emit('≥', at);
      case '’', '′' -> emit('\'', at);
      case '·' -> emit(Character.isDigit(last()) ? '.' : '·', at);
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
      emit(Character.isBmpCodePoint(c) ? FontDamage.unmistakable((char) c) : '?', at);
    }
  }

  private void subscript(int at) {
    if (Character.isLetter(last())) {
      emit('_', at);
    } else {
      afterMarkup = true;
    }
  }

  private void space(char kind, int at) {
    if (last() != ' ' && last() != '\n') {
      emit(kind, at);
    } else if (kind == '\n') {
      characters.setCharAt(characters.length() - 1, kind);
    }
  }

  private void emit(char c, int at) {
    boolean joinsDigits = afterMarkup && Character.isDigit(c) && Character.isDigit(last());
    afterMarkup = false;
    if (joinsDigits) { // 2*3 must not become 23
      emit(' ', at);
    }
    origins.note(characters.length(), at);
    characters.append(c);
  }

  private char last() {
    return characters.isEmpty() ? 0 : characters.charAt(characters.length() - 1);
  }

  private static Map<String, Character> symbols(String pairs) {
    return Arrays.stream(pairs.split(",", -1))
        .collect(
            Collectors.toUnmodifiableMap(
                pair -> pair.substring(0, pair.length() - 2),
                pair -> pair.charAt(pair.length() - 1)));
  }
}
