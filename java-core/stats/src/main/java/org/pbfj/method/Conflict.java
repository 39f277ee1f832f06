package org.pbfj.method;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Remark;
import org.pbfj.model.Significance;

/**
 * A significant test that the Pearson prior counts as evidence for H0. That prior expects more, the
 * more groups there are, so a real effect of ordinary size can fit H0 better than it fits H1.
 */
final class Conflict {
  private static final double LOG_MODERATE = Math.log(EvidenceScale.JEFFREYS.cuts().get(0));
  private static final Prior JZS = Prior.jzs();

  /** Caches the remark for each value of JZS, since writing a number costs more than weighing. */
  private static final Map<Integer, Remark> WORDED = new ConcurrentHashMap<>();

  private Conflict() {}

  static @Nullable Remark in(BayesResult result) {
    if (!(result.logBf10() < -LOG_MODERATE)
        || result.prior().alpha().isEmpty()
        || result.hypotheses().hasInterval()
        || !isSignificant(result)) {
      return null;
    }
    BayesFactor jzs = underJzs(result);
    if (jzs == null) {
      return Code.WIDE_PRIOR.of();
    }
    // Three significant digits and their power of ten make the key.
    int power = (int) Math.floor(jzs.logBf10() / Math.log(10)) - 2;
    int digits = (int) Math.round(jzs.bf10() / Math.pow(10, power));
    return WORDED.computeIfAbsent(
        power * 1024 + digits,
        key -> Code.WIDER_THAN_JZS.of(Decimals.roughly(digits * Math.pow(10, power), 3)));
  }

  private static @Nullable BayesFactor underJzs(BayesResult result) {
    try {
      return result.test().family().isLargeSample()
          ? null
          : JZS.bayesFactor(result.test(), result.hypotheses().alternative());
    } catch (IllegalArgumentException | ArithmeticException doesNotApply) {
      return null;
    }
  }

  private static boolean isSignificant(BayesResult result) {
    try {
      return result.pValue() < Significance.LEVEL;
    } catch (ArithmeticException unknown) {
      return false; // The Bayes factor stands without its p value.
    }
  }
}
