package org.pbfj.numeric;

/**
 * The ratio of the noncentral to the central t density, exp(−λ²/2)·E[exp(zX)] with X a χ on df + 1
 * and z = λt/√(df + t²), on the log scale. Library densities fail in the tails that matter.
 *
 * <p>The expectation is a parabolic cylinder function. From {@link #EXPANDED_FROM} it is taken by
 * the uniform expansion of DLMF 12.10(vi), and below that by a trapezoid rule over log X.
 */
public final class NoncentralRatio {
  /** The order df + 1 from which the expansion's first neglected term is below 1e-11. */
  private static final double EXPANDED_FROM = 12;

  private static final int TERMS = 8;

  /** The coefficients of the expansion's polynomials φ, from their recurrence. */
  private static final double[][] PHI = new double[TERMS + 1][3 * TERMS + 1];

  static {
    PHI[0][0] = 1;
    for (int s = 0; s < TERMS; s++) {
      for (int i = 0; i <= 3 * s; i++) {
        PHI[s + 1][i + 1] -= PHI[s][i] * (4 * i + 0.75 / (i + 1));
        PHI[s + 1][i + 2] -= PHI[s][i] * (8 * i + 5.0 / (i + 2));
        PHI[s + 1][i + 3] -= PHI[s][i] * (4 * i + 5.0 / (i + 3));
      }
    }
  }

  private final double order;
  private final double slope;
  private final double unexplained;
  private final double[] series;
  private final double atZero;

  /** The statistic must be finite. */
  public NoncentralRatio(double t, double df) {
    order = df + 1;
    double length = Math.hypot(Math.sqrt(df), t);
    slope = t / length;
    unexplained = df / length / length;
    int terms = Math.min(TERMS, (int) (30 / Math.log(2 * order)));
    series = new double[order < EXPANDED_FROM ? 0 : 3 * terms + 1];
    double weight = 1;
    for (int s = 0; s <= terms; s++, weight /= 1 - 2 * order) {
      for (int i = 0; i < series.length; i++) {
        series[i] += weight * PHI[s][i];
      }
    }
    atZero = logScaledMoment(0);
  }

  /** Returns the log ratio at the noncentrality λ. */
  public double logAt(double noncentrality) {
    double z = slope * noncentrality;
    return logScaledMoment(z)
        - atZero
        - noncentrality * noncentrality / 2 * (z > 0 ? unexplained : 1);
  }

  /** Up to a constant, log E[exp(zX)], less z²/2 if z is positive: that would cancel with λ²/2. */
  private double logScaledMoment(double z) {
    return series.length == 0 ? byTrapezoid(z) : byExpansion(z);
  }

  private double byExpansion(double z) {
    double s = z / Math.sqrt(4 * order - 2);
    double size = Math.abs(s);
    double root = Math.sqrt(1 + s * s);
    double tau = -(s / root + 1) / 2;
    double sum = 0;
    for (int i = series.length - 1; i >= 0; i--) {
      sum = sum * tau + series[i];
    }
    double odd = size / (root + size) + Logs.log1pPositive(size + s * s / (1 + root));
    return (order - 0.5) * Math.copySign(odd, s) + Math.log(sum * sum / root) / 2;
  }

  private double byTrapezoid(double z) {
    double root = Math.sqrt(z * z + 4 * order);
    double mode = z > 0 ? (z + root) / 2 : 2 * order / (root - z);
    double step = Math.min(0.14, 0.5 / Math.sqrt(order + mode * mode));
    double sum = 1;
    for (int direction = -1; direction <= 1; direction += 2) {
      double factor = Math.expm1(direction * step);
      double growth = 0;
      double term = 1;
      for (int i = 1; term > 1e-14; i++) {
        growth += factor * (1 + growth);
        double bend = mode * growth;
        term = Exponential.of(order * (direction * i * step - growth) - bend * bend / 2);
        sum += term;
      }
    }
    return order * Math.log(mode) + z * (z > 0 ? order / mode : mode) / 2 + Math.log(sum * step);
  }
}
