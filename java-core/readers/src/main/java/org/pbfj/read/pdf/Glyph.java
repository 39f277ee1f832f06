package org.pbfj.read.pdf;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/**
 * A character of a PDF's font, named by what it draws wherever that contradicts the font's word.
 *
 * @param text never empty
 * @param width how far it advances, for a font of size 1
 * @param unseen whether it may be a sign other than its text says
 */
record Glyph(String text, double width, boolean unseen) {
  static final String UNNAMED = "\uFFFD";

  private static final String DASHES = "-‐‑‒–—―−﹣－";
  private static final String RELATIONS = "=<>≤≥";

  /** Characters that are rightly drawn as a bar, two bars, a wedge or a cross. */
  private static final String LOOKALIKES = "一ー二十ㅡ─━═┼‹›≺≻⩽⩾＝＜＞＋†";

  /**
   * Names a glyph by its outline.
   *
   * @param claimed what the font says that it is, or ""
   * @param guess what to write if it has no name and draws no sign
   * @param outline on an em of 1,000, or null if there is none to look at
   */
  static Glyph of(String claimed, String guess, double width, @Nullable Path2D outline) {
    String text = claimed.isEmpty() ? guess : claimed;
    if (outline == null) {
      return new Glyph(text, width, true);
    }
    Rectangle2D box = outline.getBounds2D();
    if (box.isEmpty()) {
      return claimed.isBlank() ? new Glyph(" ", width, false) : new Glyph(claimed, width, true);
    }
    String drawn = Signs.drawnBy(outline);
    if (!drawn.isEmpty()) {
      boolean agrees =
          isOneOf(LOOKALIKES, claimed) || (isOneOf(DASHES, claimed) && isOneOf(DASHES, drawn));
      return new Glyph(agrees ? claimed : drawn, width, false);
    }
    String punctuation = punctuation(text, box);
    if (!punctuation.isEmpty()) {
      return new Glyph(punctuation, width, false);
    }
    if (claimed.equals(" ") || isSymbolCalledDigit(claimed, width, box)) {
      return new Glyph(UNNAMED, width, true);
    }
    boolean tooTallForADash = isOneOf(DASHES, claimed) && box.getHeight() > 300;
    return new Glyph(
        text, width, claimed.isEmpty() || isOneOf(RELATIONS, claimed) || tooTallForADash);
  }

  boolean isSpace() {
    return text.length() == 1 && text.charAt(0) == ' ';
  }

  Glyph asUnseen() {
    return new Glyph(text, width, true);
  }

  static boolean isSign(String text) {
    return isOneOf(DASHES, text) || isOneOf(RELATIONS, text);
  }

  /** Fonts in TeX's order keep the point, the comma and the brackets where Latin-1 has these. */
  private static String punctuation(String claimed, Rectangle2D box) {
    boolean low = box.getMaxY() < 220 && box.getHeight() < 450;
    boolean slender = box.getHeight() > 750 && box.getWidth() < 350 && box.getMinY() < -100;
    return switch (claimed) {
      case ":" -> low ? "." : "";
      case ";" -> low ? "," : "";
      case "ð" -> slender ? "(" : "";
      case "Þ" -> slender ? ")" : "";
      default -> "";
    };
  }

  /** Fonts that call a minus "2" call × "3" and ± "6". No real digit is so wide and so square. */
  private static boolean isSymbolCalledDigit(String claimed, double width, Rectangle2D box) {
    return isOneOf("0123456789", claimed)
        && width > 0.75
        && box.getWidth() > 450
        && box.getHeight() < 1.05 * box.getWidth();
  }

  private static boolean isOneOf(String characters, String text) {
    return text.length() == 1 && characters.contains(text);
  }
}
