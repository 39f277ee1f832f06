package org.pbfj.read;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.model.Alternative;
import org.pbfj.model.Code;
import org.pbfj.model.ConfidenceInterval;
import org.pbfj.model.Ratio;
import org.pbfj.model.Remark;
import org.pbfj.model.Statistic;
import org.pbfj.model.TestResult;
import org.pbfj.text.Relation;

/**
 * A result that was read: the test at its printed value, and the values that the print allows.
 *
 * @param halfUnit how far rounding may have moved the statistic
 * @param extremes for an estimate with its interval, the extremes that the rounding of all three
 *     allows
 */
public record Reported(
    TestResult test,
    Relation relation,
    double halfUnit,
    @Nullable ReportedP p,
    List<Statistic> extremes) {
  public Reported(TestResult test, Relation relation, double halfUnit, @Nullable ReportedP p) {
    this(test, relation, halfUnit, p, List.of());
  }

  /** Returns the reading of a printed interval, or throws the cause of its refusal. */
  public static Reported of(ConfidenceInterval printed, @Nullable ReportedP p) {
    return new Reported(printed.test(), Relation.EQUAL, 0, p, printed.extremes());
  }

  /**
   * What came of checking p.
   *
   * @param test the test, with any doubt as a remark
   * @param fits null if there was no p to check
   */
  public record Check(TestResult test, @Nullable Boolean fits) {}

  public Reported of(TestResult other) {
    return new Reported(other, relation, halfUnit, p, extremes);
  }

  public Reported with(ReportedP printed) {
    return new Reported(test, relation, halfUnit, printed, extremes);
  }

  /** Returns whether the print allows more than one value. */
  public boolean hasRange() {
    return isBound() || halfUnit > 0 || !extremes.isEmpty();
  }

  public boolean isBound() {
    return relation != Relation.EQUAL;
  }

  /**
   * The least and the most that a quantity, monotone on each side of 0, takes over those values.
   */
  public double[] rangeOf(ToDoubleFunction<TestResult> quantity) {
    if (!extremes.isEmpty()) {
      DoubleSummaryStatistics range =
          extremes.stream().map(test::withNumbers).mapToDouble(quantity).summaryStatistics();
      return new double[] {range.getMin(), range.getMax()};
    }
    double value = test.statistic();
    double most = test.numbers().limit();
    double least = test.family().isSigned() ? -most : 0;
    double low = value - halfUnit;
    double high = value + halfUnit;
    if (boundsMagnitude()) {
      low = -Math.abs(value);
      high = Math.abs(value);
    } else if (isBound()) {
      low = relation == Relation.LESS ? least : value;
      high = relation == Relation.LESS ? value : most;
    }
    low = Math.max(low, least);
    high = Math.min(high, most);
    double first = quantity.applyAsDouble(test.withStatistic(low));
    double second = quantity.applyAsDouble(test.withStatistic(high));
    double middle = low < 0 && high > 0 ? quantity.applyAsDouble(test.withStatistic(0)) : first;
    return new double[] {
      Math.min(middle, Math.min(first, second)), Math.max(middle, Math.max(first, second))
    };
  }

  /** Authors write "t &lt; 1" for a small t of either sign. */
  public boolean boundsMagnitude() {
    return test.family().isSigned()
        && (relation == Relation.LESS
            ? test.statistic() > 0
            : relation == Relation.GREATER && test.statistic() < 0);
  }

  /**
   * Returns whether a printed p fits, which is enough to rule out a reading that it does not fit.
   */
  public boolean isConfirmed() {
    return p != null && fitsP(Alternative.TWO_SIDED);
  }

  /** Returns whether an exact p fits. A bound proves nothing, since any large number fits it. */
  public boolean isConfirmedExactly() {
    return p != null && p.relation() == Relation.EQUAL && p.value() > 0 && isConfirmed();
  }

  /** Returns this reading with one more remark. */
  public Reported noting(Remark remark) {
    return of(test.with(remark));
  }

  public Check check(Alternative alternative) {
    if (p == null) {
      return new Check(test, null);
    }
    try {
      boolean fits = fitsP(test.numbers().isSigned() ? alternative : Alternative.TWO_SIDED);
      TestResult noted = fits ? test : test.with(Code.P_MISMATCH.of(p.describe(), likelySlip()));
      return new Check(p.oneSided() ? noted.with(Code.CALLED_ONE_SIDED.of()) : noted, fits);
    } catch (ArithmeticException cause) {
      return new Check(test.with(Code.P_UNCHECKED.of(String.valueOf(cause.getMessage()))), null);
    }
  }

  /** Returns whether the reported p fits the statistic, allowing for the rounding of both. */
  private boolean fitsP(Alternative alternative) {
    return fits(TestResult::pValue)
        || (alternative != Alternative.TWO_SIDED && fits(result -> result.pValue(alternative)))
        || (p != null && p.oneSided() && fitsOneSided());
  }

  private String likelySlip() {
    String gives = isBound() ? "" : ", which gives p = " + Decimals.roughly(test.pValue(), 2);
    if (fitsOneSided()) {
      return gives + ", but would fit a one-sided test";
    }
    if (test.numbers() instanceof Ratio) {
      return gives + ", but may come from another test, such as the log-rank test or Fisher's";
    }
    boolean swapped =
        test.family() == TestResult.Family.F
            && fits(f -> TestResult.f(f.statistic(), f.df2(), f.df1()).pValue());
    return gives + (swapped ? ", but would fit if the degrees of freedom were swapped" : "");
  }

  private boolean fitsOneSided() {
    return test.df1() == 1 && fits(result -> result.pValue() / 2);
  }

  private boolean fits(ToDoubleFunction<TestResult> pValue) {
    double[] range = rangeOf(pValue);
    return p != null && p.admits(range[0], range[1]);
  }
}
