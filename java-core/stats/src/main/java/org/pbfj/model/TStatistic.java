package org.pbfj.model;

import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.numeric.Inflation;

/** Student's t. */
record TStatistic(double value, double df2, double logInflation) implements LinearStatistic {
  static final Kind KIND = Kind.plain(TestResult.Family.T, TStatistic::read);

  static TStatistic of(double t, double df) {
    return new TStatistic(t, df, Inflation.ofT(t, df));
  }

  private static TestResult read(Fields row) {
    double t = row.number("statistic");
    return row.has("df2") ? TestResult.t(t, row.number("df2")) : TestResult.t(t, groups(row));
  }

  /** Beside a field n2, a blank n2 is missing: only a type makes the row one of one group. */
  private static Design groups(Fields row) {
    String type = row.textOrEmpty("type");
    Design design =
        new StatedDesign(type, row.number("n1"), row.numberOrNaN("n2"), Double.NaN).design();
    if (!design.hasOneGroup() && row.has("n2")) {
      row.number("n2");
    } else if (!design.hasOneGroup() && !type.isEmpty()) {
      throw Fault.LACKS_SIZE.because("type = \"%s\" needs df, or both n1 and n2", type);
    }
    return design;
  }

  @Override
  public Kind kind() {
    return KIND;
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
