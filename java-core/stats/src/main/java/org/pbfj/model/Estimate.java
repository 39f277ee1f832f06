package org.pbfj.model;

import java.util.List;
import org.pbfj.base.Decimals;
import org.pbfj.base.Require;
import org.pbfj.numeric.Panels;

/** A normally distributed estimate, tested against 0 on its own scale. */
record Estimate(double value, double standardError) implements NormalEstimate {

  Estimate {
    Require.finite("estimate", value);
    Require.positive("se", standardError);
    Require.between("estimate / se", value / standardError, -1e150, 1e150);
  }

  @Override
  public Statistic at(double estimate) {
    return new Estimate(estimate, standardError);
  }

  @Override
  public Likelihood likelihood(double size) {
    double z = value / standardError;
    return new Likelihood(
        Parameter.ESTIMATE,
        effect -> effect / standardError * (z - effect / standardError / 2),
        new Panels.Feature(value, standardError));
  }

  @Override
  public List<Remark> remarks() {
    return List.of();
  }

  @Override
  public String notation(Design design) {
    return "estimate = "
        + Decimals.roughly(value, 4)
        + ", SE = "
        + Decimals.roughly(standardError, 4);
  }
}
