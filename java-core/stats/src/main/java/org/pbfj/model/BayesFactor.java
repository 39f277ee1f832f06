package org.pbfj.model;

import java.io.Serializable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Require;
import org.pbfj.numeric.Logs;

/**
 * How much more likely the data are under H1 than under H0, held as a logarithm so that it never
 * overflows. The order is that of the evidence for H1.
 *
 * @param logBf10 the natural logarithm of BF₁₀; infinite for a perfect fit, never NaN
 */
public record BayesFactor(double logBf10) implements Comparable<BayesFactor>, Serializable {
  private static final double LOG_10 = Math.log(10);
  private static final int DIGITS = 4;

  /** Refuses NaN. */
  public BayesFactor {
    Require.number("log_bf10", logBf10);
    logBf10 += 0.0; // −0.0 and 0.0 are the same Bayes factor
  }

  /** Returns the factor with the given BF₁₀, which must not be negative. */
  public static BayesFactor ofBf10(double bf10) {
    Require.nonNegative("bf10", bf10);
    return new BayesFactor(Math.log(bf10));
  }

  /** Returns the evidence for H1 over H0, which is infinite beyond 1.8e308. */
  public double bf10() {
    return Math.exp(logBf10);
  }

  /** Returns the evidence for H0 over H1. */
  public double bf01() {
    return Math.exp(-logBf10);
  }

  /** Returns P(H1 | data) when both hypotheses were equally likely. */
  public double posteriorH1() {
    return Logs.logistic(logBf10);
  }

  /** Returns P(H1 | data) for a prior probability of H1 from 0 to 1. */
  public double posteriorH1(double priorH1) {
    return Logs.logistic(posteriorLogOdds(priorH1));
  }

  /** Returns P(H1 | data) for positive prior odds P(H1) / P(H0). */
  public double posteriorH1AtOdds(double priorOdds) {
    Require.above("prior_odds", priorOdds, 0);
    return Logs.logistic(logBf10 + Math.log(priorOdds));
  }

  /** Returns P(H0 | data) when both hypotheses were equally likely. */
  public double posteriorH0() {
    return Logs.logistic(-logBf10);
  }

  /** Returns P(H0 | data) for a prior probability of H1 (not of H0) from 0 to 1. */
  public double posteriorH0(double priorH1) {
    return Logs.logistic(-posteriorLogOdds(priorH1));
  }

  /** Returns the category on Jeffreys' scale. */
  public Evidence evidence() {
    return evidence(EvidenceScale.JEFFREYS);
  }

  /** Returns the category on the given scale. */
  public Evidence evidence(EvidenceScale scale) {
    return scale.classify(logBf10);
  }

  /** Returns BF₁₀ to four digits, such as "7.268" or "1.931 x 10^2472". */
  public String formatBf10() {
    return format(logBf10);
  }

  /** Returns BF₀₁ in the form of {@link #formatBf10}. */
  public String formatBf01() {
    return format(-logBf10);
  }

  @Override
  public int compareTo(BayesFactor other) {
    return Double.compare(logBf10, other.logBf10);
  }

  @Override
  public String toString() {
    return "BF10 = " + formatBf10();
  }

  private double posteriorLogOdds(double priorH1) {
    Require.between("prior_h1", priorH1, 0, 1);
    double priorLogOdds = priorH1 == 0.5 ? 0 : Math.log(priorH1) - Math.log(1 - priorH1);
    // No data move a certain prior.
    return Double.isInfinite(priorLogOdds) ? priorLogOdds : priorLogOdds + logBf10;
  }

  private static String format(double log) {
    double log10 = log / LOG_10;
    if (Double.isInfinite(log10)) {
      return log10 > 0 ? "Inf" : "0";
    }
    if (log10 >= -4 && log10 < 6) {
      return Decimals.significant(Math.exp(log), DIGITS);
    }
    if (Math.abs(log10) > 1e9) { // the logarithm no longer holds four digits of the mantissa
      return "10^" + Decimals.upTo(log10, 0);
    }
    double exponent = Math.floor(log10);
    String mantissa = Decimals.fixed(Math.pow(10, log10 - exponent), DIGITS - 1);
    return mantissa.startsWith("10")
        ? "1.000 x 10^" + (long) (exponent + 1)
        : mantissa + " x 10^" + (long) exponent;
  }
}
