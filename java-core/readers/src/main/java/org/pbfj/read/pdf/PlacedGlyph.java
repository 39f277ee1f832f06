package org.pbfj.read.pdf;

/**
 * A glyph on a page. Lengths are in points.
 *
 * @param cos the direction of writing, with {@code sin}, since a table may be turned on its side
 */
record PlacedGlyph(
    Glyph glyph, double x, double y, double cos, double sin, double size, double width) {
  /** Returns how far a point lies beyond this glyph's origin, in the direction of writing. */
  double along(double pointX, double pointY) {
    return (pointX - x) * cos + (pointY - y) * sin;
  }

  /** Returns how far a point lies above this glyph's baseline. */
  double above(double pointX, double pointY) {
    return (pointY - y) * cos - (pointX - x) * sin;
  }

  double gapTo(PlacedGlyph next) {
    return along(next.x, next.y) - width;
  }

  boolean isParallelTo(PlacedGlyph other) {
    return cos * other.cos + sin * other.sin > 0.99;
  }

  /** Some writers embolden or shadow text by printing it again, slightly displaced. */
  boolean overprints(PlacedGlyph other) {
    double reach = Math.min(0.1 * size, width / 3);
    return Math.abs(y - other.y) < reach
        && Math.abs(x - other.x) < reach
        && glyph.text().equals(other.glyph.text());
  }
}
