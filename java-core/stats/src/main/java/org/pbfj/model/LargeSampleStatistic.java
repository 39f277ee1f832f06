package org.pbfj.model;

import java.util.List;
import org.pbfj.base.Fault;
import org.pbfj.numeric.GammaTail;

/** A statistic whose variance is taken as known, so that its p value is that of a χ². */
interface LargeSampleStatistic extends Statistic {
  List<Remark> APPROXIMATE = List.of(Code.LARGE_SAMPLE.of());

  @Override
  default double logPValue() {
    return GammaTail.logUpper(df1() / 2, chisq() / 2);
  }

  @Override
  default Likelihood likelihood(double size) {
    throw Fault.NO_SINGLE_EFFECT.because(
        notation(Design.UNKNOWN)
            + (df1() != 1
                ? " has no single effect: test a contrast or a pair of groups"
                : " does not show the effect's scale: give the estimate and its standard error"));
  }

  @Override
  default List<Remark> remarks() {
    return APPROXIMATE;
  }
}
