package org.pbfj.method;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import org.pbfj.base.Require;
import org.pbfj.numeric.BetaTail;

/**
 * The Pearson Type VI distribution as the paper writes it, with density κ(κτ)^β (1 + κτ)^(−α−β−2) /
 * B(α + 1, β + 1) for τ &gt; 0.
 *
 * @param alpha the shape of the right tail, above −1
 * @param beta the shape near zero, above −1
 * @param kappa the positive inverse scale
 */
public record PearsonTypeVi(double alpha, double beta, double kappa) implements Serializable {
  /** Refuses parameters outside their domains. */
  public PearsonTypeVi {
    Require.above("alpha", alpha, -1);
    Require.above("beta", beta, -1);
    Require.positive("kappa", kappa);
  }

  /** Returns the density at x. */
  public double density(double x) {
    return Math.exp(logDensity(x));
  }

  /** Returns the natural logarithm of the density at x. */
  public double logDensity(double x) {
    Require.number("x", x);
    if (x < 0 || x == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    if (x == 0) {
      return beta == 0
          ? Math.log(kappa * (alpha + 1))
          : Math.copySign(Double.POSITIVE_INFINITY, -beta);
    }
    return BetaTail.logDensityOfLogOdds(beta + 1, alpha + 1, logOdds(x)) - Math.log(x);
  }

  /** Returns P(τ ≤ x). */
  public double cdf(double x) {
    return Math.exp(logTail(x, true));
  }

  /** Returns log P(τ ≤ x), or log P(τ &gt; x) when {@code lowerTail} is false. */
  public double logTail(double x, boolean lowerTail) {
    Require.number("x", x);
    double logOdds = logOdds(Math.max(0, x));
    return lowerTail
        ? BetaTail.logLowerAtLogOdds(beta + 1, alpha + 1, logOdds)
        : BetaTail.logLowerAtLogOdds(alpha + 1, beta + 1, -logOdds);
  }

  /** Returns the x at which {@link #cdf} is p. */
  public double quantile(double p) {
    Require.between("p", p, 0, 1);
    return quantileAtLogTail(Math.log(p), true);
  }

  /** Returns the x at which {@link #logTail} is {@code logP}. */
  public double quantileAtLogTail(double logP, boolean lowerTail) {
    Require.between("log p", logP, Double.NEGATIVE_INFINITY, 0);
    double logOdds =
        lowerTail
            ? BetaTail.logOddsAtLogLower(beta + 1, alpha + 1, logP)
            : -BetaTail.logOddsAtLogLower(alpha + 1, beta + 1, logP);
    return Math.exp(logOdds - Math.log(kappa));
  }

  /** Returns one draw, made by inversion from one uniform number. */
  public double sample(RandomGenerator random) {
    return quantile(random.nextDouble());
  }

  /** The prior that this one implies for g = factor · τ. */
  GPrior onMultiple(double factor) {
    return new BetaPrimePrior(beta + 1, alpha + 1, Math.log(factor) - Math.log(kappa));
  }

  private double logOdds(double x) {
    return Math.log(kappa) + Math.log(x);
  }
}
