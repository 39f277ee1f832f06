package org.pbfj.method;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Significance;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Remark;

/**
 * A significant test that the Pearson prior counts as evidence for H0. That prior expects more, the
 * more groups there are, so a real effect of ordinary size can fit H0 better than it fits H1.
 */
final class Conflict {
  private static final double LOG_MODERATE = Math.log(EvidenceScale.JEFFREYS.cuts().get(0));
  private static final JzsPrior JZS = JzsPrior.named(JzsScale.MEDIUM);

  private Conflict() {}

  static @Nullable Remark in(BayesResult result) {
    if (!(result.logBf10() < -LOG_MODERATE)
        || result.prior().alpha().isEmpty()
        || result.hypotheses().hasInterval()
        || !isSignificant(result)) {
      return null;
    }
    BayesFactor jzs = underJzs(result);
    return jzs == null ? Code.WIDE_PRIOR.of() : Code.WIDER_THAN_JZS.of(twoDigits(jzs));
  }

  /** Rounding the double itself spares the search for all its digits. */
  private static String twoDigits(BayesFactor factor) {
    int decimals = 1 - (int) Math.floor(Math.log10(factor.bf10()));
    return BigDecimal.valueOf(Math.round(factor.bf10() * Math.pow(10, decimals)), decimals)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static @Nullable BayesFactor underJzs(BayesResult result) {
    try {
      return result.test().family().isLargeSample()
          ? null
          : JZS.roughly(result.test(), result.hypotheses().alternative());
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
