package org.pbfj.text;

import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbfj.base.Require;

/** The formats in which {@link Sentences} writes. */
public enum Markup {
  /** Plain ASCII, apart from the user's own words. */
  TEXT,
  /** Markdown, with subscripts as inline HTML, which every dialect passes through. */
  MARKDOWN,
  /** LaTeX that needs no package. */
  LATEX;

  private static final Pattern WORD =
      Pattern.compile("(BF|H)([01]{1,2})|(?<![A-Za-z\\d])[A-Za-z]+");
  private static final Map<String, String> GREEK =
      Map.of("alpha", "α", "kappa", "κ", "rho", "ρ", "tau", "τ");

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
          symbols(plain)
              .replace(" x ", " × ")
              .replaceAll("\\^(-?[\\d.e]+)", "<sup>$1</sup>")
              .replaceAll("Inf(inity)?", "∞");
      case LATEX ->
          "$"
              + symbols(plain)
                  .replace("% ", "\\%\\ ")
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

  private String symbols(String plain) {
    return WORD.matcher(plain).replaceAll(match -> Matcher.quoteReplacement(symbol(match)));
  }

  private String symbol(MatchResult match) {
    String word = match.group();
    if (match.group(1) != null) {
      return this == LATEX
          ? "\\mathrm{" + match.group(1) + "}_{" + match.group(2) + "}"
          : match.group(1) + "<sub>" + match.group(2) + "</sub>";
    }
    if (word.equals("x") || word.startsWith("Inf")) { // the times sign and infinity are set later
      return word;
    }
    if (word.equals("chisq")) {
      return this == LATEX ? "\\chi^2" : "χ^2";
    }
    if (this == LATEX) {
      return GREEK.containsKey(word)
          ? "\\" + word
          : word.length() == 1 ? word : "\\mathrm{" + word + "}";
    }
    return GREEK.getOrDefault(word, word.length() == 1 ? "*" + word + "*" : word);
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
