package org.pbfj.model;

import java.util.List;
import org.pbfj.base.Decimals;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;

/**
 * An odds, risk or hazard ratio: an estimate on the log scale that knows its measure.
 *
 * @hidden
 */
@Internal
public record Ratio(double value, double standardError, String measure) implements NormalEstimate {
  public static final List<String> MEASURES = List.of("OR", "RR", "HR");

  private static final double Z_95 = ConfidenceInterval.reach(0.95);

  public Ratio {
    Require.oneOf("measure", measure, MEASURES.toArray(String[]::new), known -> known);
    Require.between("the log ratio", value, -700, 700);
    Require.positive("se", standardError);
  }

  @Override
  public Statistic at(double logRatio) {
    return new Ratio(logRatio, standardError, measure);
  }

  @Override
  public String defaultPrior() {
    return "cochrane";
  }

  @Override
  public Likelihood likelihood(double size) {
    Likelihood normal = new Estimate(value, standardError).likelihood(size);
    return new Likelihood(Parameter.ratio(measure), normal.logRatio(), normal.feature());
  }

  @Override
  public List<Remark> remarks() {
    return List.of(Code.RATIO.of(measure));
  }

  /**
   * The interval is the one that the standard error gives, with the decimals that part its ends.
   */
  @Override
  public String notation(Design design) {
    double low = Math.exp(value - Z_95 * standardError);
    double high = Math.exp(value + Z_95 * standardError);
    int decimals =
        (int) Math.max(2, Math.min(12, -Math.floor(Math.log10(Math.min(low, (high - low) / 2)))));
    return measure
        + " = "
        + Decimals.fixed(Math.exp(value), decimals)
        + ", 95% CI ["
        + Decimals.fixed(low, decimals)
        + ", "
        + Decimals.fixed(high, decimals)
        + "]";
  }
}
