package org.pbfj.app.page;

import java.util.regex.Pattern;

/** The one way from text to markup. Nothing from a file may enter the page by another. */
final class Escaped {
  private static final Pattern SYMBOL = Pattern.compile("\\b(BF|H)(10|01|0|1)\\b");
  private static final Pattern POWER = Pattern.compile("10\\^(-?[\\d.e]+)");

  private Escaped() {}

  static String text(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Escapes the page's own words, and sets their subscripts and powers. */
  static String typeset(String words) {
    String lowered = SYMBOL.matcher(text(words)).replaceAll("$1<sub>$2</sub>");
    return POWER.matcher(lowered.replace(" x 10^", " × 10^")).replaceAll("10<sup>$1</sup>");
  }
}
