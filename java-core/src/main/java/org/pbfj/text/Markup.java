package org.pbfj.text;

import java.util.Locale;
import java.util.regex.Pattern;
import org.pbfj.numeric.Require;

/** The formats in which {@link Sentences} writes. */
public enum Markup {
  /** Plain ASCII, apart from the user's own words. */
  TEXT,
  /** Markdown, with subscripts as inline HTML, which every dialect passes through. */
  MARKDOWN,
  /** LaTeX that needs no package. */
  LATEX;

  private static final Pattern SYMBOL =
      Pattern.compile("\\b(?:(BF|H)([01]{1,2})|([Ftrp])\\b|(alpha))");

  /** Returns the format named "text", "markdown" or "latex". */
  public static Markup fromLabel(String label) {
    return Require.oneOf(
        "format", label, values(), markup -> markup.name().toLowerCase(Locale.ROOT));
  }

  /** Sets a formula that is written in plain text, such as "BF10 = 1.2 x 10^7". */
  String formula(String plain) {
    return switch (this) {
      case TEXT -> plain;
      case MARKDOWN ->
          symbols(plain, "$1<sub>$2</sub>", "*$3*", "α")
              .replace(" x ", " × ")
              .replaceAll("\\^(-?[\\d.e]+)", "<sup>$1</sup>")
              .replaceAll("Inf(inity)?", "∞");
      case LATEX ->
          "$"
              + symbols(plain, "\\\\mathrm{$1}_{$2}", "$3", "\\\\alpha")
                  .replaceAll("\\^(-?[\\d.e]+)", "^{$1}")
                  .replaceAll("(\\d)e(-?\\d+)", "$1 x 10^{$2}")
                  .replace(" x ", " \\times ")
                  .replaceAll("Inf(inity)?", "\\\\infty")
              + "$";
    };
  }

  /** Keeps someone's words as words. */
  String words(String text) {
    StringBuilder safe = new StringBuilder();
    for (char c : text.replaceAll("\\s+", " ").toCharArray()) {
      safe.append(
          this == LATEX ? inLatex(c) : this == MARKDOWN ? inMarkdown(c) : String.valueOf(c));
    }
    return safe.toString();
  }

  private static String symbols(String plain, String subscripted, String letter, String alpha) {
    return SYMBOL
        .matcher(plain)
        .replaceAll(
            match ->
                match.group(1) != null ? subscripted : match.group(3) != null ? letter : alpha);
  }

  private static String inMarkdown(char c) {
    return switch (c) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      default -> "\\`*_{}[]#|~^$@".indexOf(c) >= 0 ? "\\" + c : String.valueOf(c);
    };
  }

  private static String inLatex(char c) {
    return switch (c) {
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      default -> "#$%&_{}".indexOf(c) >= 0 ? "\\" + c : String.valueOf(c);
    };
  }
}
