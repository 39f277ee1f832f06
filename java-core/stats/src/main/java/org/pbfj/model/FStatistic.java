package org.pbfj.model;

import org.pbfj.base.Decimals;
import org.pbfj.numeric.Inflation;

/** F(df1, df2). Sums of squares and R² give the inflation more exactly than the F does. */
record FStatistic(double value, double df1, double df2, double logInflation)
    implements LinearStatistic {
  static final Kind KIND = Kind.plain(TestResult.Family.F, FStatistic::read);

  static FStatistic of(double f, double df1, double df2) {
    return new FStatistic(f, df1, df2, Inflation.ofF(f, df1, df2));
  }

  private static TestResult read(Fields row) {
    if (row.has("ss_effect")) {
      return TestResult.ss(
          row.number("ss_effect"), row.number("ss_error"), row.number("df1"), row.number("df2"));
    }
    return row.has("r2")
        ? TestResult.r2(row.number("r2"), row.number("n"), row.number("predictors"))
        : TestResult.f(row.number("statistic"), row.number("df1"), row.number("df2"));
  }

  @Override
  public Kind kind() {
    return KIND;
  }

  @Override
  public Statistic at(double f) {
    return of(f, df1, df2);
  }

  @Override
  public String notation(Design design) {
    return "F(%s, %s) = %s"
        .formatted(Decimals.upTo(df1, 2), Decimals.upTo(df2, 2), Statistic.printed(value));
  }
}
