package org.pbfj.read.pdf;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.markup.Baseline;

/**
 * Joins a page's glyphs into words and lines, with "_" before a subscript and "^" before a
 * superscript. The thresholds are fractions of the font's size.
 */
final class PdfLines {
  /** A kern is narrower than this, and TeX's thin space is wider. */
  private static final double WORD_GAP = 0.14;

  /** A gap this wide parts two columns, which the scanner knows by a run of spaces. */
  private static final double COLUMN_GAP = 2.5;

  /** Scripts and numerators are moved by less than this, and lines are further apart. */
  private static final double LINE_SHIFT = 0.75;

  private static final int OVERPRINT_WITHIN = 500;

  /** A space of a word is narrower than this, and a minus that is named a space is wider. */
  private static final double WIDEST_SPACE = 0.45;

  private final StringBuilder text = new StringBuilder();
  private final BitSet unseen = new BitSet();
  private final PdfMarks marks;
  private int unnamed;
  private Baseline level = Baseline.BASE;

  /** The glyph against which scripts are measured. */
  private @Nullable PlacedGlyph base;

  private @Nullable PlacedGlyph last;

  /** The space character since the last glyph that was written, if there was one. */
  private @Nullable Glyph space;

  PdfLines(List<PlacedGlyph> glyphs, PdfMarks marks) {
    this.marks = marks;
    for (int i = 0; i < glyphs.size(); i++) {
      if (glyphs.get(i).glyph().isSpace()) {
        space = glyphs.get(i).glyph();
      } else {
        add(glyphs, i);
      }
    }
  }

  String text() {
    return text.toString();
  }

  int length() {
    return text.length();
  }

  BitSet unseen() {
    return unseen;
  }

  /** The number of glyphs that came out as U+FFFD. */
  int unnamed() {
    return unnamed;
  }

  private void add(List<PlacedGlyph> glyphs, int index) {
    PlacedGlyph next = glyphs.get(index);
    double gap = Double.POSITIVE_INFINITY;
    if (base != null && last != null && continuesLine(base, last, next)) {
      gap = last.gapTo(next);
      if (gap < -0.1 * next.size() && overprints(glyphs, index)) {
        return;
      }
      part(base, last, next);
    } else if (overprints(glyphs, index)) {
      return;
    } else {
      text.append(last == null ? "" : "\n");
      level = Baseline.BASE;
    }
    // A sign or a bracket may come from a font with another size and baseline.
    if (base == null
        || gap > next.size()
        || (level == Baseline.BASE && (isWordPart(next) || !isWordPart(base)))) {
      base = next;
    }
    write(next, next.glyph().unseen() || mayHideSign(next, gap) || isRaisedUnderscore(next, base));
  }

  /**
   * A subscript may start back under a superscript, but other text that goes back is a new line.
   */
  private boolean continuesLine(PlacedGlyph base, PlacedGlyph last, PlacedGlyph next) {
    double size = Math.max(base.size(), next.size());
    return base.isParallelTo(next)
        && Math.abs(base.above(next.x(), next.y())) < LINE_SHIFT * size
        && (level == Baseline.BASE ? last : base).gapTo(next) > -size;
  }

  private static boolean overprints(List<PlacedGlyph> glyphs, int index) {
    PlacedGlyph glyph = glyphs.get(index);
    for (int i = index - 1; i >= Math.max(0, index - OVERPRINT_WITHIN); i--) {
      if (glyph.overprints(glyphs.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Writes what parts two glyphs of one line. */
  private void part(PlacedGlyph base, PlacedGlyph last, PlacedGlyph next) {
    double gap = last.gapTo(next) / Math.max(last.size(), next.size());
    Baseline previous = level;
    level = gap > 1 ? Baseline.BASE : levelOf(next, base, gap);
    boolean startsScript = level != previous && level != Baseline.BASE;
    // A space character that is squeezed to nothing does not show.
    double leastGap = space != null ? 0.03 : startsScript ? 2 * WORD_GAP : WORD_GAP;
    if (gap > leastGap) {
      text.append(gap > COLUMN_GAP ? "   " : " ");
    } else if (level == previous && isDigit(last) && isDigit(next) && differ(last, next)) {
      text.append(' ');
    }
    if (startsScript || gap <= leastGap) {
      text.append(level.markAfter(previous, next.glyph().text().charAt(0)));
    }
  }

  private Baseline levelOf(PlacedGlyph next, PlacedGlyph base, double gap) {
    double shift = base.above(next.x(), next.y()) / base.size();
    double scale = next.size() / base.size();
    if (scale < 0.4 || scale > 1.1) { // The base is a dropped capital, or was itself a script.
      return Baseline.BASE;
    }
    if (scale < 0.9) {
      return shift > 0.15 || shift < -0.05 ? Baseline.ofShift(shift) : Baseline.BASE;
    }
    boolean attached = gap < WORD_GAP || level != Baseline.BASE;
    boolean moved = Math.abs(shift) > (attached ? 0.15 : 0.5);
    return moved && (isWordPart(next) || level != Baseline.BASE)
        ? Baseline.ofShift(shift)
        : Baseline.BASE;
  }

  /** Digits of two sizes or on two baselines belong to two numbers. */
  private static boolean differ(PlacedGlyph last, PlacedGlyph next) {
    return Math.abs(next.size() - last.size()) > 0.15 * last.size()
        || Math.abs(last.above(next.x(), next.y())) > 0.15 * last.size();
  }

  /**
   * Returns whether a number starts here, after a drawing or an unchecked space that may be its
   * sign.
   */
  private boolean mayHideSign(PlacedGlyph next, double room) {
    return room > 0.2 * next.size()
        && (isDigit(next) || next.glyph().text().equals("."))
        && ((space != null && space.unseen() && space.width() > WIDEST_SPACE)
            || marks.standsBefore(next, room));
  }

  /** A typesetter without a minus may lift an underscore to its place. */
  private static boolean isRaisedUnderscore(PlacedGlyph next, PlacedGlyph base) {
    return next.glyph().text().equals("_") && base.above(next.x(), next.y()) > 0.2 * base.size();
  }

  private void write(PlacedGlyph next, boolean isUnseen) {
    String characters = next.glyph().text();
    if (isUnseen) {
      unseen.set(text.length(), text.length() + characters.length());
      unnamed += characters.equals(Glyph.UNNAMED) ? 1 : 0;
    }
    text.append(characters);
    last = next;
    space = null;
  }

  private static boolean isDigit(PlacedGlyph placed) {
    return Character.isDigit(placed.glyph().text().charAt(0));
  }

  private static boolean isWordPart(PlacedGlyph placed) {
    return Character.isLetterOrDigit(placed.glyph().text().codePointAt(0));
  }
}
