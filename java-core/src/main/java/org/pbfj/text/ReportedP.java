package org.pbfj.text;

import org.jspecify.annotations.Nullable;
import org.pbfj.numeric.Decimals;

/**
 * A p value as printed.
 *
 * @param number null for "ns"
 * @param oneSided whether the text calls the test one-sided
 * @param doubtful whether it may belong to another statistic, and so counts only if it fits
 */
record ReportedP(
    Relation relation, @Nullable PrintedNumber number, boolean oneSided, boolean doubtful) {
  static final ReportedP NOT_SIGNIFICANT = new ReportedP(Relation.GREATER, null, false, false);

  private static final double USUAL_LEVEL = 0.05;
  private static final double SLACK = 1e-12;

  /** Whether some p value from {@code least} to {@code most} could have been printed so. */
  boolean admits(double least, double most) {
    double value = number == null ? USUAL_LEVEL : number.value();
    double halfUnit = number == null || relation != Relation.EQUAL ? 0 : number.halfUnit();
    if (value < 0 || value > 1 || (relation == Relation.LESS && value == 0)) {
      return false;
    }
    return (relation == Relation.GREATER || least <= (value + halfUnit) * (1 + SLACK))
        && (relation == Relation.LESS || most >= (value - halfUnit) * (1 - SLACK));
  }

  String describe() {
    return number == null
        ? "\"ns\" (taken as p > 0.05)"
        : "p " + relation.symbol() + " " + Decimals.exact(number.value());
  }
}
