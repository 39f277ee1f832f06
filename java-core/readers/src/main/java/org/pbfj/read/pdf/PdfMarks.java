package org.pbfj.read.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The small rules, shapes and images of a page, any of which may be a sign that no font drew. */
final class PdfMarks {
  /** The longest side, in points, of anything that could be a sign in running text. */
  private static final double LARGEST = 24;

  /** A crowd of marks is a plot, in which a search before every number would take too long. */
  private static final int MAX_MARKS = 20_000;

  private final NavigableMap<Double, List<Rectangle2D>> byCentreX = new TreeMap<>();
  private final List<Rectangle2D> path = new ArrayList<>();
  private final double[] point = new double[2];
  private int count;

  /** Follows an operator that builds or paints a path, and passes over any other. */
  void follow(String operator, PdfOperators in, AffineTransform toPage) {
    switch (operator) {
      case "m" -> addPoint(in.number(0), in.number(1), toPage, true);
      case "l" -> addPoint(in.number(0), in.number(1), toPage, false);
      case "v", "y" -> addPoint(in.number(2), in.number(3), toPage, false);
      case "c" -> addPoint(in.number(4), in.number(5), toPage, false);
      case "re" -> {
        addPoint(in.number(0), in.number(1), toPage, true);
        addPoint(in.number(0) + in.number(2), in.number(1) + in.number(3), toPage, false);
      }
      case "S", "s", "f", "F", "f*", "B", "B*", "b", "b*" -> {
        path.forEach(this::add);
        path.clear();
      }
      case "n" -> path.clear();
      case "BI" -> addImage(toPage);
      default -> {}
    }
  }

  void addImage(AffineTransform toPage) {
    add(toPage.createTransformedShape(new Rectangle2D.Double(0, 0, 1, 1)).getBounds2D());
  }

  /**
   * Returns whether a mark of a sign's size stands in the room, in points, that is free before a
   * glyph.
   */
  boolean standsBefore(PlacedGlyph glyph, double room) {
    double em = glyph.size();
    boolean upright = Math.abs(glyph.cos()) > Math.abs(glyph.sin());
    for (List<Rectangle2D> column :
        byCentreX.subMap(glyph.x() - 2 * em, glyph.x() + 2 * em).values()) {
      for (Rectangle2D mark : column) {
        double length = upright ? mark.getWidth() : mark.getHeight();
        double height = upright ? mark.getHeight() : mark.getWidth();
        double end = glyph.along(mark.getCenterX(), mark.getCenterY()) + length / 2;
        double level = glyph.above(mark.getCenterX(), mark.getCenterY());
        boolean sized = length > 0.2 * em && length < 1.5 * em && height < 1.5 * em;
        boolean inTheGap = end > -0.7 * em && end < 0.2 * em && length - end < room + 0.2 * em;
        if (sized && inTheGap && level > 0.1 * em && level < 0.6 * em) {
          return true;
        }
      }
    }
    return false;
  }

  private void addPoint(double x, double y, AffineTransform toPage, boolean startsShape) {
    point[0] = x;
    point[1] = y;
    toPage.transform(point, 0, point, 0, 1);
    if (startsShape || path.isEmpty()) {
      path.add(new Rectangle2D.Double(point[0], point[1], 0, 0));
    } else {
      path.get(path.size() - 1).add(point[0], point[1]);
    }
  }

  private void add(Rectangle2D mark) {
    if (Math.max(mark.getWidth(), mark.getHeight()) < LARGEST && count++ < MAX_MARKS) {
      byCentreX.computeIfAbsent(mark.getCenterX(), x -> new ArrayList<>(1)).add(mark);
    }
  }
}
