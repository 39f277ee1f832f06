package org.pbfj.model;

import java.util.List;
import java.util.Optional;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.numeric.GammaTail;

/**
 * A statistic whose variance is taken as known, so that its p value is that of a χ².
 *
 * @hidden
 */
@Internal
public non-sealed interface LargeSampleStatistic extends Statistic {
  List<Remark> APPROXIMATE = List.of(Code.LARGE_SAMPLE.of());

  double chisq();

  /** Returns what the test says of its one {@link #effect}, and refuses if it shows none. */
  default Likelihood likelihood() {
    throw Fault.NO_SINGLE_EFFECT.because(
        "%s%s",
        notation(Design.UNKNOWN),
        df1() != 1
            ? " has no single effect: test a contrast or a pair of groups"
            : " does not show the effect's scale: give the estimate and its standard error");
  }

  @Override
  default Optional<Parameter> effect() {
    return Optional.empty();
  }

  @Override
  default double logPValue() {
    return GammaTail.logUpper(df1() / 2, chisq() / 2);
  }

  @Override
  default double limit() {
    return 1e150;
  }

  @Override
  default void write(FieldWriter row) {
    row.put("statistic", value() + 0.0).put("df1", df1());
  }

  @Override
  default List<Remark> remarks() {
    return APPROXIMATE;
  }
}
