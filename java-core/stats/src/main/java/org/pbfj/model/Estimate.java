package org.pbfj.model;

import java.util.List;
import java.util.Optional;
import org.pbfj.base.Decimals;
import org.pbfj.base.Require;

/** A normally distributed estimate, tested against 0 on its own scale. */
record Estimate(double value, double standardError) implements NormalEstimate {
  static final Kind KIND =
      new Kind(
          "estimate", TestResult.Family.ESTIMATE, Optional.empty(), List.of("se"), Estimate::read);

  Estimate {
    Require.finite("estimate", value);
    Require.positive("se", standardError);
    Require.between("estimate / se", value / standardError, -1e150, 1e150);
  }

  private static TestResult read(Fields row) {
    double estimate = row.number("statistic");
    return row.has("low")
        ? TestResult.estimate(estimate, row.number("low"), row.number("high"), row.number("level"))
        : TestResult.estimate(estimate, row.number("se"));
  }

  @Override
  public Kind kind() {
    return KIND;
  }

  @Override
  public Statistic at(double estimate) {
    return new Estimate(estimate, standardError);
  }

  @Override
  public Optional<Parameter> effect() {
    return Optional.of(Parameter.ESTIMATE);
  }

  @Override
  public String notation(Design design) {
    return "estimate = "
        + Decimals.roughly(value, 4)
        + ", SE = "
        + Decimals.roughly(standardError, 4);
  }
}
