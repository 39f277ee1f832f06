package org.pbfj.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pbfj.base.Require;

/**
 * An estimate of Cohen's d, "SMD", or of Fisher's z, "ZCOR", as a meta-analysis tabulates it. Its
 * scale is known, so the default priors on d and on ρ apply to it.
 */
record StandardisedEstimate(double value, double standardError, String measure)
    implements NormalEstimate {
  static final Map<String, Kind> KINDS =
      Map.of("SMD", kindOf("SMD", "jzs"), "ZCOR", kindOf("ZCOR", "correlation"));

  StandardisedEstimate {
    Require.finite("estimate", value);
    Require.positive("se", standardError);
  }

  private static Kind kindOf(String measure, String prior) {
    return new Kind(
        measure,
        TestResult.Family.ESTIMATE,
        Optional.of(prior),
        List.of("se", "measure"),
        row ->
            TestResult.of(
                new StandardisedEstimate(row.number("statistic"), row.number("se"), measure)));
  }

  @Override
  public Kind kind() {
    return Objects.requireNonNull(KINDS.get(measure));
  }

  @Override
  public Statistic at(double estimate) {
    return new StandardisedEstimate(estimate, standardError, measure);
  }

  @Override
  public Optional<Parameter> effect() {
    return Optional.of(measure.equals("SMD") ? Parameter.D : Parameter.RHO);
  }

  @Override
  public void write(FieldWriter row) {
    NormalEstimate.super.write(row);
    row.put("measure", measure);
  }

  @Override
  public String notation(Design design) {
    return new Estimate(value, standardError).notation(design).replace("estimate", measure);
  }
}
