package org.pbfj.read;

import org.pbfj.base.Decimals;
import org.pbfj.base.Significance;
import org.pbfj.text.Relation;

/**
 * A p value as printed.
 *
 * @param value the printed number, or NaN for "ns"
 * @param halfUnit how far rounding may have moved it
 * @param oneSided whether the text calls the test one-sided
 * @param doubtful whether it may belong to another statistic, and so counts only if it fits
 */
public record ReportedP(
    Relation relation, double value, double halfUnit, boolean oneSided, boolean doubtful) {
  public static final ReportedP NOT_SIGNIFICANT =
      new ReportedP(Relation.GREATER, Double.NaN, 0, false, false);

  private static final double SLACK = 1e-12;

  /** Returns this p as one that may belong to another statistic. */
  public ReportedP asDoubtful() {
    return new ReportedP(relation, value, halfUnit, oneSided, true);
  }

  /** Returns whether some p value from {@code least} to {@code most} could have been printed so. */
  boolean admits(double least, double most) {
    double p = Double.isNaN(value) ? Significance.LEVEL : value;
    double rounding = relation == Relation.EQUAL ? halfUnit : 0;
    if (p < 0 || p > 1 || (relation == Relation.LESS && p == 0)) {
      return false;
    }
    return (relation == Relation.GREATER || least <= (p + rounding) * (1 + SLACK))
        && (relation == Relation.LESS || most >= (p - rounding) * (1 - SLACK));
  }

  String describe() {
    return Double.isNaN(value)
        ? "\"ns\" (taken as p > " + Significance.LEVEL + ")"
        : "p " + relation.symbol() + " " + Decimals.exact(value);
  }
}
