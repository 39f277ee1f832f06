package org.pbfj.model;

import org.pbfj.base.Decimals;
import org.pbfj.base.Require;

/** A standard normal z. Its number of observations is part of the design. */
record ZStatistic(double value) implements LargeSampleStatistic {
  static final Kind KIND =
      Kind.plain(
          TestResult.Family.Z, row -> TestResult.z(row.number("statistic"), row.numberOrNaN("n1")));

  ZStatistic {
    Require.between("z", value, -1e150, 1e150);
  }

  @Override
  public Kind kind() {
    return KIND;
  }

  @Override
  public Statistic at(double z) {
    return new ZStatistic(z);
  }

  @Override
  public double chisq() {
    return value * value;
  }

  @Override
  public String notation(Design design) {
    String size = Double.isNaN(design.n1()) ? "" : "(N = " + Decimals.upTo(design.n1(), 2) + ")";
    return "z" + size + " = " + Statistic.printed(value);
  }
}
