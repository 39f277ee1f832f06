package org.pbfj.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Require;

/**
 * A normally distributed estimate, tested against 0 on its own scale.
 *
 * @param measure "SMD" for Cohen's d or "ZCOR" for Fisher's z, as a meta-analysis tabulates them,
 *     to which the default priors on d and on ρ apply; null if the scale is unknown
 */
record Estimate(double value, double standardError, @Nullable String measure)
    implements NormalEstimate {
  static final Kind KIND =
      new Kind(
          "estimate", TestResult.Family.ESTIMATE, Optional.empty(), List.of("se"), Estimate::read);
  static final Map<String, Kind> STANDARDISED =
      Map.of("SMD", standardised("SMD", "jzs"), "ZCOR", standardised("ZCOR", "correlation"));

  Estimate {
    Require.finite("estimate", value);
    Require.positive("se", standardError);
    Require.between("estimate / se", value / standardError, -1e150, 1e150);
  }

  private static Kind standardised(String measure, String prior) {
    return new Kind(
        measure,
        TestResult.Family.ESTIMATE,
        Optional.of(prior),
        List.of("se", "measure"),
        row -> TestResult.of(new Estimate(row.number("statistic"), row.number("se"), measure)));
  }

  private static TestResult read(Fields row) {
    double estimate = row.number("statistic");
    return row.has("low")
        ? TestResult.estimate(estimate, row.number("low"), row.number("high"), row.number("level"))
        : TestResult.estimate(estimate, row.number("se"));
  }

  @Override
  public Kind kind() {
    return measure == null ? KIND : Objects.requireNonNull(STANDARDISED.get(measure));
  }

  @Override
  public Statistic at(double estimate) {
    return new Estimate(estimate, standardError, measure);
  }

  @Override
  public Optional<Parameter> effect() {
    return Optional.of(
        measure == null ? Parameter.ESTIMATE : measure.equals("SMD") ? Parameter.D : Parameter.RHO);
  }

  @Override
  public String notation(Design design) {
    return "%s = %s, SE = %s"
        .formatted(kind().tag(), Decimals.roughly(value, 4), Decimals.roughly(standardError, 4));
  }
}
