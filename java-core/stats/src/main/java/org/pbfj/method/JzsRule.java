package org.pbfj.method;

import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.pbfj.numeric.Exponential;
import org.pbfj.numeric.Laguerre;
import org.pbfj.numeric.Logs;

/**
 * A short way to the usual two-sided JZS Bayes factor. With u = scale/g, the integrand is nearly a
 * gamma density of shape (df1 + 1)/2, which a few of Laguerre's nodes integrate.
 */
final class JzsRule {
  private static final int MOST_DF1 = 24;

  /** How far the integrand's pole must lie from 0, in the units of the nodes. */
  private static final double LEAST_DISTANCE = 1.5;

  /** Beyond this, the prior and the data conflict, and a second peak may lie past the nodes. */
  private static final double MOST_RATE = 30;

  /** Each rule is checked by the one before. A near pole or full precision starts later. */
  private static final int[] SIZES = {4, 6, 9, 14, 22, 32};

  /** The two rules must agree this closely. The fine one is returned, and errs far less. */
  private static final double AGREEMENT = 1e-8;

  private static final double ROUGH_AGREEMENT = 1e-3;

  private static final double HALF_LOG_PI = Math.log(Math.PI) / 2;
  private static final AtomicReferenceArray<Laguerre> RULES =
      new AtomicReferenceArray<>((MOST_DF1 + 1) * SIZES.length);

  private final int df1;
  private final double halfDf2;
  private final double pole;
  private final double gap;
  private final double rate;
  private final double perRate;
  private final double perPole;
  private final double atPeak;

  private JzsRule(int df1, double df2, double logInflation, double scale) {
    this.df1 = df1;
    halfDf2 = df2 / 2;
    pole = scale * Math.exp(-logInflation);
    gap = -scale * Math.expm1(-logInflation);
    double matched = 1;
    double peak = 0;
    for (int i = 0; i < 3; i++) {
      matched = 1 + (df1 / 2.0 + halfDf2 * gap / (peak + scale)) / (peak + pole);
      peak = (df1 + 1) / 2.0 / matched;
    }
    rate = matched;
    perRate = 1 / rate;
    perPole = 1 / pole;
    atPeak = logRest(peak * rate);
  }

  /** Returns log BF₁₀, roughly or in full, or nothing where two rules cannot vouch for it. */
  static OptionalDouble logBf10(
      double df1, double df2, double logInflation, double scale, boolean roughly) {
    if (df1 != (int) df1 || df1 > MOST_DF1 || !(logInflation < 30 && scale < 1e15 && df2 < 1e9)) {
      return OptionalDouble.empty();
    }
    JzsRule rule = new JzsRule((int) df1, df2, logInflation, scale);
    double distance = rule.pole * rule.rate;
    if (!(distance > LEAST_DISTANCE && rule.rate < MOST_RATE)) {
      return OptionalDouble.empty();
    }
    double coarse = Double.NaN;
    for (int size = (distance < 12 ? 2 : 1) - (roughly ? 1 : 0); size < SIZES.length; size++) {
      double fine = rule.sum(size);
      if (Math.abs(fine - coarse) < (roughly ? ROUGH_AGREEMENT : AGREEMENT) * fine) {
        return OptionalDouble.of(
            rule.atPeak
                + Math.log(fine)
                - (df1 + 1) / 2 * Math.log(rule.rate)
                - df1 / 2 * Math.log(rule.pole)
                - HALF_LOG_PI);
      }
      coarse = fine;
    }
    return OptionalDouble.empty();
  }

  private double sum(int size) {
    int key = df1 * SIZES.length + size;
    Laguerre rule = RULES.get(key);
    if (rule == null) {
      rule = new Laguerre((df1 + 1) / 2.0, SIZES[size]);
      RULES.set(key, rule);
    }
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      sum += Exponential.of(rule.logWeight(i) + logRest(rule.node(i)) - atPeak);
    }
    return sum;
  }

  /** The log of the integrand over the rule's weight, but for a constant. */
  private double logRest(double node) {
    double u = node * perRate;
    return node
        - u
        + halfDf2 * Logs.log1pPositive(gap / (u + pole))
        - df1 / 2.0 * Logs.log1pPositive(u * perPole);
  }
}
