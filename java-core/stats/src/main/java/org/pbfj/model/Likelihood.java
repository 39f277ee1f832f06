package org.pbfj.model;

import java.util.function.DoubleUnaryOperator;
import org.pbfj.base.Internal;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.Panels;

/**
 * What a test says of its one effect.
 *
 * @param logRatio the log likelihood ratio of an effect to none, on the parameter's unbounded scale
 * @param feature the usual estimate and its standard error, on that scale
 * @param levelsOff whether the ratio falls slowly or not at all on a side, as with an empty cell
 * @hidden
 */
@Internal
public record Likelihood(
    Parameter parameter, DoubleUnaryOperator logRatio, Panels.Feature feature, boolean levelsOff) {
  public Likelihood(Parameter parameter, DoubleUnaryOperator logRatio, Panels.Feature feature) {
    this(parameter, logRatio, feature, false);
  }

  /** Returns the likelihood of the statistic's square, which is all that an F holds. */
  public Likelihood unsigned() {
    return new Likelihood(
        parameter,
        at -> Logs.logSum(logRatio.applyAsDouble(at), logRatio.applyAsDouble(-at)) - Logs.LOG_2,
        feature);
  }
}
