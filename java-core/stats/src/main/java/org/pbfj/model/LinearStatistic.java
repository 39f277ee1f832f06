package org.pbfj.model;

import java.util.Optional;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.numeric.BetaTail;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.NoncentralRatio;
import org.pbfj.numeric.Panels;

/**
 * An F, t or r. The three share their p value and their likelihood, through R².
 *
 * @hidden
 */
@Internal
public non-sealed interface LinearStatistic extends Statistic {
  double df2();

  /** Returns log(1 + df1·F/df2) = −log(1 − R²). */
  double logInflation();

  @Override
  default double logPValue() {
    return BetaTail.logLower(df2() / 2, df1() / 2, -logInflation(), Logs.log1mExp(-logInflation()));
  }

  @Override
  default double limit() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  default void write(FieldWriter row) {
    row.put("statistic", value() + 0.0).put("df1", df1()).put("df2", df2());
  }

  @Override
  default Optional<Parameter> effect() {
    return Optional.of(Parameter.D);
  }

  /**
   * Returns the likelihood of the noncentral t. An F is taken as the square of a positive t.
   *
   * @param size the N that ties a standardised effect δ to the noncentrality δ√N
   */
  default Likelihood likelihood(double size) {
    if (df1() != 1 || logInflation() > 200) {
      throw Fault.NO_SINGLE_EFFECT.because(
          "%s%s",
          notation(Design.UNKNOWN),
          df1() != 1
              ? " has no single effect: test a contrast or a pair of groups"
              : " is a perfect fit, which leaves the effect unbounded");
    }
    double t = Math.copySign(Math.sqrt(df2() * Math.expm1(logInflation())), value());
    double root = Math.sqrt(size);
    NoncentralRatio ratio = new NoncentralRatio(t, df2());
    return new Likelihood(
        effect().orElseThrow(),
        effect -> ratio.logAt(effect * root),
        new Panels.Feature(t / root, Math.sqrt(1 + t * t / (2 * df2())) / root));
  }
}
