package org.pbfj.model;

import java.util.List;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;

/**
 * An estimate of Cohen's d, "SMD", or of Fisher's z, "ZCOR", as a meta-analysis tabulates it. Its
 * scale is known, so the default priors on d and on ρ apply to it.
 *
 * @hidden
 */
@Internal
public record StandardisedEstimate(double value, double standardError, String measure)
    implements NormalEstimate {
  public static final String OF_MEANS = "SMD";
  public static final String OF_CORRELATION = "ZCOR";

  public StandardisedEstimate {
    Require.oneOf("measure", measure, new String[] {OF_MEANS, OF_CORRELATION}, known -> known);
    Require.finite("estimate", value);
    Require.positive("se", standardError);
  }

  @Override
  public Statistic at(double estimate) {
    return new StandardisedEstimate(estimate, standardError, measure);
  }

  @Override
  public String defaultPrior() {
    return measure.equals(OF_MEANS) ? "jzs" : "correlation";
  }

  @Override
  public Likelihood likelihood(double size) {
    Likelihood normal = plain().likelihood(size);
    return new Likelihood(
        measure.equals(OF_MEANS) ? Parameter.D : Parameter.RHO,
        normal.logRatio(),
        normal.feature());
  }

  @Override
  public List<Remark> remarks() {
    return List.of(Code.RATIO.of(measure));
  }

  @Override
  public String notation(Design design) {
    return plain().notation(design).replace("estimate", measure);
  }

  private Estimate plain() {
    return new Estimate(value, standardError);
  }
}
