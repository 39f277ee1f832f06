package org.pbfj.model;

import org.pbfj.base.Decimals;
import org.pbfj.base.Require;

/** χ²(df). Its number of observations is part of the design. */
record ChiSquare(double value, double df1) implements LargeSampleStatistic {
  static final Kind KIND =
      Kind.plain(
          TestResult.Family.CHISQ,
          row ->
              TestResult.chisq(row.number("statistic"), row.number("df1"), row.numberOrNaN("n1")));

  ChiSquare {
    Require.between("chisq", value, 0, 1e300);
    Require.positive("df", df1);
  }

  @Override
  public Kind kind() {
    return KIND;
  }

  @Override
  public Statistic at(double chisq) {
    return new ChiSquare(chisq, df1);
  }

  @Override
  public double chisq() {
    return value;
  }

  @Override
  public String notation(Design design) {
    String size = Double.isNaN(design.n1()) ? "" : ", N = " + Decimals.upTo(design.n1(), 2);
    return "chisq(" + Decimals.upTo(df1, 2) + size + ") = " + Statistic.printed(value);
  }
}
