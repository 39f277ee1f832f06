package org.pbfj.method;

import org.pbfj.numeric.BetaTail;

/** The prior under which g / exp(logScale) is beta prime with the given shapes. */
record BetaPrimePrior(double headIndex, double tailIndex, double logScale) implements GPrior {
  @Override
  public double logDensityOfLogG(double logG, double g) {
    return BetaTail.logDensityOfLogOdds(headIndex, tailIndex, logG - logScale);
  }

  /** Includes the kernel's bend at g = 1, which a slowly falling head would otherwise hide. */
  @Override
  public double searchFrom() {
    return Math.min(0, mode());
  }

  @Override
  public double searchTo() {
    return mode();
  }

  /** Extreme shapes give long plateaus, where the error need not fall as the square of the gap. */
  @Override
  public double tolerance() {
    return 1e-8;
  }

  private double mode() {
    return logScale + Math.log(headIndex) - Math.log(tailIndex);
  }
}
