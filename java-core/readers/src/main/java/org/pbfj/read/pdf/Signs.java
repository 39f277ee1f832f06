package org.pbfj.read.pdf;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Recognises the outlines of dashes, −, +, =, &lt;, &gt;, ≤ and ≥. It cuts an outline with vertical
 * lines and looks at the strokes that they cross. Lengths are on an em of 1,000.
 */
final class Signs {
  /** Where a wedge is cut, from its tip: after its arms part, and before a slanted one ends. */
  private static final double[] ACROSS_A_WEDGE = {0.42, 0.49, 0.56, 0.63, 0.7};

  private static final double[] ACROSS_A_BAR = {0.1, 0.3, 0.5, 0.7, 0.9};
  private static final double THICKEST_STROKE = 170;

  /** The ink that a cut crosses. */
  private record Stroke(double low, double high) {
    double middle() {
      return (low + high) / 2;
    }

    double thickness() {
      return high - low;
    }
  }

  private record Crossing(double y, int winding) {}

  private final List<double[]> edges = new ArrayList<>();
  private final Rectangle2D box;

  private Signs(Path2D outline) {
    box = outline.getBounds2D();
    double[] to = new double[6];
    double[] from = new double[2];
    double[] start = from;
    for (PathIterator path = outline.getPathIterator(null, 4); !path.isDone(); path.next()) {
      int kind = path.currentSegment(to);
      double[] end = kind == PathIterator.SEG_LINETO ? new double[] {to[0], to[1]} : start;
      edges.add(new double[] {from[0], from[1], end[0], end[1]});
      start = kind == PathIterator.SEG_MOVETO ? new double[] {to[0], to[1]} : start;
      from = kind == PathIterator.SEG_LINETO ? end : start;
    }
    edges.add(new double[] {from[0], from[1], start[0], start[1]});
  }

  /** Returns the sign that an outline draws, or "". */
  static String drawnBy(Path2D outline) {
    Rectangle2D box = outline.getBounds2D();
    // Signs are centred on the axis of a formula, above an underscore and below a macron.
    boolean onAxis = box.getCenterY() > 130 && box.getCenterY() < 460;
    boolean mayBeSign = onAxis && box.getWidth() > 150 && box.getHeight() < 1.7 * box.getWidth();
    return mayBeSign ? new Signs(outline).sign() : "";
  }

  private String sign() {
    double width = box.getWidth();
    if (box.getHeight() < Math.min(THICKEST_STROKE, width / 2.5) && isLevelBars(1)) {
      return width < 350 ? "-" : width < 900 ? "−" : "—";
    }
    if (width < 330 || width > 1000) {
      return "";
    }
    if (box.getHeight() < Math.min(520, width) && isLevelBars(2)) {
      return "=";
    }
    if (isCross()) {
      return "+";
    }
    int strokes = cut(0.5).size();
    if (strokes == 2 && box.getHeight() < 1.4 * width) {
      return isWedge(2, false) ? "<" : isWedge(2, true) ? ">" : "";
    }
    return strokes != 3 ? "" : isWedge(3, false) ? "≤" : isWedge(3, true) ? "≥" : "";
  }

  private boolean isLevelBars(int count) {
    List<Stroke> centre = cut(0.5);
    for (double place : ACROSS_A_BAR) {
      List<Stroke> strokes = cut(place);
      if (strokes.size() != count || centre.size() != count) {
        return false;
      }
      for (int i = 0; i < count; i++) {
        if (!isSameBar(strokes.get(i), centre.get(i))) {
          return false;
        }
      }
    }
    // Serifs would reach beyond the bars.
    return centre.get(count - 1).high() - centre.get(0).low() > 0.8 * box.getHeight();
  }

  private static boolean isSameBar(Stroke one, Stroke other) {
    double slack = 6 + 0.2 * other.thickness();
    return one.thickness() < THICKEST_STROKE
        && Math.abs(one.low() - other.low()) < slack
        && Math.abs(one.high() - other.high()) < slack;
  }

  private boolean isCross() {
    List<Stroke> stem = cut(0.5);
    if (stem.size() != 1
        || stem.get(0).thickness() < 0.95 * box.getHeight()
        || Math.abs(box.getHeight() / box.getWidth() - 1) > 0.15) {
      return false;
    }
    for (double place : new double[] {0.1, 0.3, 0.7, 0.9}) {
      List<Stroke> arm = cut(place);
      if (arm.size() != 1
          || arm.get(0).thickness() > THICKEST_STROKE
          || Math.abs(arm.get(0).middle() - box.getCenterY()) > 0.05 * box.getHeight()) {
        return false;
      }
    }
    return true;
  }

  /** Two straight arms that open evenly from a tip, with a third straight stroke beneath for ≤. */
  private boolean isWedge(int count, boolean tipOnTheRight) {
    double[][] middles = new double[count][ACROSS_A_WEDGE.length];
    for (int i = 0; i < ACROSS_A_WEDGE.length; i++) {
      List<Stroke> strokes = cut(tipOnTheRight ? 1 - ACROSS_A_WEDGE[i] : ACROSS_A_WEDGE[i]);
      if (strokes.size() != count) {
        return false;
      }
      for (int stroke = 0; stroke < count; stroke++) {
        middles[stroke][i] = strokes.get(stroke).middle();
      }
    }
    double[] upper = middles[count - 1];
    double[] lower = middles[count - 2];
    double opening = slope(upper) - slope(lower);
    double gapAtTip = upper[0] - lower[0] - opening * ACROSS_A_WEDGE[0];
    return opening > 0.5 * box.getHeight()
        && Math.abs(slope(upper) + slope(lower)) < 0.25 * opening
        && Math.abs(gapAtTip) < 0.25 * opening
        && cut(tipOnTheRight ? 0.95 : 0.05).size() == count - 1
        && isStraight(upper)
        && isStraight(lower)
        && isStraight(middles[0]);
  }

  /** Returns how far a stroke would rise across the whole width. */
  private static double slope(double[] middles) {
    int last = middles.length - 1;
    return (middles[last] - middles[0]) / (ACROSS_A_WEDGE[last] - ACROSS_A_WEDGE[0]);
  }

  private static boolean isStraight(double[] middles) {
    for (int i = 1; i < middles.length; i++) {
      double expected = middles[0] + slope(middles) * (ACROSS_A_WEDGE[i] - ACROSS_A_WEDGE[0]);
      if (Math.abs(middles[i] - expected) > 12) {
        return false;
      }
    }
    return true;
  }

  /** The strokes at a fraction of the width, from the lowest up. */
  private List<Stroke> cut(double place) {
    double x = box.getMinX() + place * box.getWidth();
    List<Crossing> crossings = new ArrayList<>();
    for (double[] edge : edges) {
      if ((edge[0] <= x) != (edge[2] <= x)) {
        double y = edge[1] + (x - edge[0]) / (edge[2] - edge[0]) * (edge[3] - edge[1]);
        crossings.add(new Crossing(y, edge[0] <= x ? 1 : -1));
      }
    }
    crossings.sort(Comparator.comparingDouble(Crossing::y));
    List<Stroke> strokes = new ArrayList<>();
    int winding = 0;
    double low = 0;
    for (Crossing crossing : crossings) {
      if (winding == 0) {
        // The rows of a bitmap touch, and make one stroke.
        boolean touches =
            !strokes.isEmpty() && crossing.y() - strokes.get(strokes.size() - 1).high() < 1;
        low = touches ? strokes.remove(strokes.size() - 1).low() : crossing.y();
      }
      winding += crossing.winding();
      if (winding == 0) {
        strokes.add(new Stroke(low, crossing.y()));
      }
    }
    return strokes;
  }
}
