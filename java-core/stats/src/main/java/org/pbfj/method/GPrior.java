package org.pbfj.method;

import org.pbfj.numeric.Quadrature;

/** A prior on the kernel's g whose density on log g is smooth and log-concave. */
interface GPrior {
  /** The log density of log g. Both scales are passed, as g may have overflowed. */
  double logDensityOfLogG(double logG, double g);

  /** The log g, at or below the mode, from which the quadrature looks for peaks. */
  double searchFrom();

  /** The log g, at or above the mode, up to which the quadrature looks for peaks. */
  double searchTo();

  /** The k at which the chance of a larger g falls as g⁻ᵏ. It decides if a perfect fit diverges. */
  double tailIndex();

  /** Returns how closely the quadrature's two rules must agree. */
  default double tolerance() {
    return Quadrature.ANALYTIC;
  }
}
