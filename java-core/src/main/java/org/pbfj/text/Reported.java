package org.pbfj.text;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.Alternative;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Decimals;

/** A result that was read: the test at its printed value, and the values that the print allows. */
record Reported(TestResult test, Relation relation, double halfUnit, @Nullable ReportedP p) {
  /**
   * The least and the most that a quantity, monotone on each side of 0, takes over those values.
   */
  double[] rangeOf(ToDoubleFunction<TestResult> quantity) {
    double value = test.statistic();
    double most = test.kind() == TestResult.Kind.R ? 1 : Double.POSITIVE_INFINITY;
    double least = test.kind() == TestResult.Kind.F ? 0 : -most;
    double low = value - halfUnit;
    double high = value + halfUnit;
    if (boundsMagnitude()) {
      low = -Math.abs(value);
      high = Math.abs(value);
    } else if (relation != Relation.EQUAL) {
      low = relation == Relation.LESS ? least : value;
      high = relation == Relation.LESS ? value : most;
    }
    low = Math.max(low, least);
    high = Math.min(high, most);
    double first = quantity.applyAsDouble(at(low));
    double second = quantity.applyAsDouble(at(high));
    double middle = low < 0 && high > 0 ? quantity.applyAsDouble(at(0)) : first;
    return new double[] {
      Math.min(middle, Math.min(first, second)), Math.max(middle, Math.max(first, second))
    };
  }

  /** Authors write "t &lt; 1" for a small t of either sign. */
  boolean boundsMagnitude() {
    return test.kind() != TestResult.Kind.F
        && (relation == Relation.LESS
            ? test.statistic() > 0
            : relation == Relation.GREATER && test.statistic() < 0);
  }

  /** Whether the reported p fits the statistic, allowing for the rounding of both. */
  boolean fitsP(Alternative alternative) {
    return fits(TestResult::pValue)
        || (alternative != Alternative.TWO_SIDED && fits(result -> result.pValue(alternative)))
        || (p != null && p.oneSided() && fitsOneSided());
  }

  /** What is wrong with the reported p, and the likely slip. */
  String mismatch() {
    String gives =
        relation == Relation.EQUAL ? ", which gives p = " + Decimals.roughly(test.pValue(), 2) : "";
    String hint = "";
    if (fitsOneSided()) {
      hint = ", but would fit a one-sided test";
    } else if (test.kind() == TestResult.Kind.F
        && fits(f -> TestResult.f(f.statistic(), f.df2(), f.df1()).pValue())) {
      hint = ", but would fit if the degrees of freedom were swapped";
    }
    return "the reported "
        + Objects.requireNonNull(p).describe()
        + " is inconsistent with the statistic"
        + gives
        + hint;
  }

  private boolean fitsOneSided() {
    return test.df1() == 1 && fits(result -> result.pValue() / 2);
  }

  private boolean fits(ToDoubleFunction<TestResult> pValue) {
    double[] range = rangeOf(pValue);
    return p != null && p.admits(range[0], range[1]);
  }

  private TestResult at(double statistic) {
    return TestResult.of(test.kind(), statistic, test.df1(), test.df2());
  }
}
