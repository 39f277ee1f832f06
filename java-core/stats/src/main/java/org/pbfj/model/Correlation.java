package org.pbfj.model;

import java.util.Optional;
import org.pbfj.base.Decimals;
import org.pbfj.numeric.Inflation;

/** Pearson's r. Its likelihood is that of the standardised slope. */
record Correlation(double value, double df2, double logInflation) implements LinearStatistic {
  static final Kind KIND =
      Kind.plain(
          TestResult.Family.R, row -> TestResult.r(row.number("statistic"), row.number("df2") + 2));

  static Correlation of(double r, double n) {
    return new Correlation(r, n - 2, Inflation.ofR(r, n));
  }

  @Override
  public Kind kind() {
    return KIND;
  }

  @Override
  public Statistic at(double r) {
    return of(r, df2 + 2);
  }

  @Override
  public double limit() {
    return 1;
  }

  @Override
  public Optional<Parameter> effect() {
    return Optional.of(Parameter.RHO_OF_SLOPE);
  }

  /** An r near 1 gets the decimals that tell it from a perfect one. */
  @Override
  public String notation(Design design) {
    double gap = 1 - Math.abs(value);
    return "r("
        + Decimals.upTo(df2, 2)
        + ") = "
        + (Math.abs(value) >= 0.995 && gap > 0
            ? Decimals.upTo(value, 1 - (int) Math.floor(Math.log10(gap)))
            : Statistic.printed(value));
  }
}
