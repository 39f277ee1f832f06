package org.pbfj.method;

import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.BetaTail;
import org.pbfj.numeric.Exponential;
import org.pbfj.numeric.GammaTail;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.Quadrature;

/**
 * The likelihood ratio that every exact method shares, K(g) = (1 + g)^(df2/2) · (1 + g·q)^(−(df1 +
 * df2)/2) with q = 1 − R², and its average over a prior on g. For a large-sample test it is the
 * limit, (1 + g)^(−df1/2) · exp(χ²/2 · g/(1 + g)).
 */
final class Kernel {
  /** Within this, g and q are safe to multiply as plain numbers. */
  private static final double PLAIN_RANGE = 300;

  private final double halfDf1;
  private final double halfDf2;
  private final double halfChisq;
  private final double logInflation;
  private final double unexplained;
  private final double explained;
  private final Alternative alternative;
  private final boolean withTheData;

  Kernel(TestResult test) {
    this(test, Alternative.TWO_SIDED);
  }

  Kernel(TestResult test, Alternative alternative) {
    test.requireSupports(alternative);
    halfDf1 = test.df1() / 2;
    halfDf2 = test.df2() / 2;
    halfChisq = test.chisq() / 2;
    logInflation = isLargeSample() ? 0 : test.logInflation();
    unexplained = Math.exp(-logInflation);
    explained = -Math.expm1(-logInflation);
    this.alternative = alternative;
    withTheData = alternative.agreesWith(test.numbers().direction());
  }

  /** The Bayes factor for a fixed g. */
  BayesFactor at(double logG) {
    return new BayesFactor(logRatio(logG, Math.exp(logG)));
  }

  /** The Bayes factor for a prior on g. */
  BayesFactor averageOver(GPrior prior) {
    if (isPerfectFit() && withTheData && halfDf2 >= prior.tailIndex()) {
      return new BayesFactor(Double.POSITIVE_INFINITY);
    }
    return new BayesFactor(
        Quadrature.logIntegral(
            logG -> {
              double g = Exponential.of(logG);
              return logRatio(logG, g) + prior.logDensityOfLogG(logG, g);
            },
            prior.searchFrom(),
            Math.max(prior.searchTo(), logPeak()),
            prior.tolerance()));
  }

  /** A bound on log g at the kernel's peak, which is at g = F − 1; beyond it log K is concave. */
  double logPeak() {
    if (isLargeSample()) {
      return Math.max(0, Math.log(halfChisq / halfDf1));
    }
    return isPerfectFit()
        ? 0
        : Math.max(0, logInflation + Math.log(explained) + Math.log(halfDf2) - Math.log(halfDf1));
  }

  /**
   * Returns log K, written as (df2/2)·log((1 + g)/(1 + gq)) − (df1/2)·log(1 + gq) because the two
   * logarithms of its definition cancel when df2 is large.
   */
  double logRatio(double logG, double g) {
    if (isLargeSample()) {
      double gain = halfChisq * Logs.logistic(logG);
      return (alternative == Alternative.TWO_SIDED
              ? gain
              : GammaTail.logScaledSide(gain, withTheData))
          - halfDf1 * Logs.log1pExp(logG);
    }
    double logResidual;
    double logGain;
    if (logG < PLAIN_RANGE && logInflation < PLAIN_RANGE) {
      double residual = g * unexplained;
      logResidual = Logs.log1pPositive(residual);
      logGain = Logs.log1pPositive(g * explained / (1 + residual));
    } else {
      logResidual = Logs.log1pExp(logG - logInflation);
      logGain = Logs.log1pExp(logG + Math.log(explained) - logResidual);
    }
    if (alternative == Alternative.TWO_SIDED) {
      return halfDf2 * logGain - halfDf1 * logResidual;
    }
    return BetaTail.logScaledSide(halfDf1 + halfDf2, logGain, withTheData)
        - halfDf1 * (logGain + logResidual);
  }

  private boolean isLargeSample() {
    return !Double.isNaN(halfChisq);
  }

  private boolean isPerfectFit() {
    return logInflation == Double.POSITIVE_INFINITY;
  }
}
