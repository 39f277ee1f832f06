package org.pbfj.model;

import org.pbfj.numeric.GammaRatio;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.Panels;

/** The exact likelihoods of a share and of an odds ratio. */
final class CountLikelihoods {
  private CountLikelihoods() {}

  /** Returns the binomial likelihood of the first count's share, against the expected one. */
  static Likelihood ofShare(double first, double second, double expected) {
    double logFirst = Math.log(expected);
    double logSecond = Math.log1p(-expected);
    return new Likelihood(
        Parameter.share(expected),
        at ->
            Math.abs(at) < 1
                ? first * at - (first + second) * Math.log1p(expected * Math.expm1(at))
                : -first * Logs.logSum(logFirst, logSecond - at)
                    - second * Logs.logSum(logFirst + at, logSecond),
        new Panels.Feature(
            Math.log((first + 0.5) / (second + 0.5)) - logFirst + logSecond,
            Math.sqrt(1 / (first + 0.5) + 1 / (second + 0.5))));
  }

  /**
   * Returns the likelihood of the odds ratio of the table a b / c d, given both its margins: that
   * of Fisher's exact test. Its feature is the usual log odds ratio, with ½ added to each cell if
   * one is empty.
   */
  static Likelihood ofOddsRatio(double a, double b, double c, double d) {
    Margins margins = new Margins(a, b, c, d);
    double atNone = margins.logSum(0);
    double half = a * b * c * d == 0 ? 0.5 : 0;
    return new Likelihood(
        Parameter.ratio("OR"),
        at -> atNone - margins.logSum(at),
        new Panels.Feature(
            Math.log((a + half) * (d + half) / ((b + half) * (c + half))),
            Math.sqrt(1 / (a + half) + 1 / (b + half) + 1 / (c + half) + 1 / (d + half))),
        half > 0);
  }

  /**
   * The tables with the same margins. Table u has a + u in its first cell, and the weight W(u) =
   * 1/∏cell!.
   */
  private record Margins(double a, double b, double c, double d) {
    private static final double NEGLIGIBLE = 1e-17;

    /** From this standard deviation, every so many terms give the sum to the last digit. */
    private static final double WIDE = 40;

    /** Returns log Σ W(u)·exp(uψ)/W(0), summed outwards from its largest term. */
    double logSum(double psi) {
      double odds = Math.exp(Math.max(-600, Math.min(600, psi)));
      double mode = mode(odds);
      double logTop = logWeight(mode);
      double deviation =
          1
              / Math.sqrt(
                  1 / (a + mode + 1)
                      + 1 / (b - mode + 1)
                      + 1 / (c - mode + 1)
                      + 1 / (d + mode + 1));
      double sum = 1;
      if (deviation < WIDE) {
        for (double u = mode, term = 1; term > NEGLIGIBLE; u++, sum += term) {
          term *= odds * ((b - u) * (c - u) / ((a + u + 1) * (d + u + 1)));
        }
        for (double u = mode, term = 1; term > NEGLIGIBLE; u--, sum += term) {
          term *= (a + u) * (d + u) / ((b - u + 1) * (c - u + 1)) / odds;
        }
      } else {
        double stride = Math.floor(0.7 * deviation);
        for (int step = 1; step <= 14; step++) {
          sum +=
              Math.exp(logWeight(mode + step * stride) - logTop + step * stride * psi)
                  + Math.exp(logWeight(mode - step * stride) - logTop - step * stride * psi);
        }
        sum *= stride;
      }
      return logTop + mode * psi + Math.log(sum);
    }

    private double mode(double odds) {
      double low = -Math.min(a, d);
      double high = Math.min(b, c);
      while (low < high) {
        double u = Math.floor((low + high) / 2);
        if (odds * (b - u) * (c - u) > (a + u + 1) * (d + u + 1)) {
          low = u + 1;
        } else {
          high = u;
        }
      }
      return low;
    }

    private double logWeight(double u) {
      return -logFactorials(a, u)
          - logFactorials(d, u)
          - logFactorials(b, -u)
          - logFactorials(c, -u);
    }

    /** Returns log((count + shift)!/count!). */
    private static double logFactorials(double count, double shift) {
      return shift == 0
          ? 0
          : shift > 0
              ? GammaRatio.logRising(count + 1, shift)
              : -GammaRatio.logRising(count + shift + 1, -shift);
    }
  }
}
