package org.pbfj.model;

import org.pbfj.base.Decimals;
import org.pbfj.numeric.Inflation;

/** F(df1, df2). Sums of squares and R² give the inflation more exactly than the F does. */
record FStatistic(double value, double df1, double df2, double logInflation)
    implements LinearStatistic {

  static FStatistic of(double f, double df1, double df2) {
    return new FStatistic(f, df1, df2, Inflation.ofF(f, df1, df2));
  }

  @Override
  public TestResult.Family family() {
    return TestResult.Family.F;
  }

  @Override
  public Statistic at(double f) {
    return of(f, df1, df2);
  }

  @Override
  public String notation(Design design) {
    return "F("
        + Decimals.upTo(df1, 2)
        + ", "
        + Decimals.upTo(df2, 2)
        + ") = "
        + Statistic.printed(value);
  }
}
