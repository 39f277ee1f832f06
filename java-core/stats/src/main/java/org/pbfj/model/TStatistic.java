package org.pbfj.model;

import org.pbfj.base.Decimals;
import org.pbfj.numeric.Inflation;

/** Student's t. */
record TStatistic(double value, double df2, double logInflation) implements LinearStatistic {

  static TStatistic of(double t, double df) {
    return new TStatistic(t, df, Inflation.ofT(t, df));
  }

  @Override
  public TestResult.Family family() {
    return TestResult.Family.T;
  }

  @Override
  public Statistic at(double t) {
    return of(t, df2);
  }

  @Override
  public String notation(Design design) {
    return "t(" + Decimals.upTo(df2, 2) + ") = " + Statistic.printed(value);
  }
}
