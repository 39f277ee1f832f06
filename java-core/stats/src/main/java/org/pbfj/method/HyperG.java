package org.pbfj.method;

import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;

/**
 * Liang and colleagues' (2008) hyper-g prior: the kernel's average over (a − 2)/2 · (1 + g)^(−a/2).
 */
public final class HyperG {
  /** The usual a. */
  public static final double DEFAULT_A = 3;

  private HyperG() {}

  /**
   * Returns the Bayes factor for a &gt; 2.
   *
   * @throws ArithmeticException if the integral does not converge
   */
  public static BayesFactor bayesFactor(TestResult test, double a) {
    return new HyperGPrior(a).bayesFactor(test, Alternative.TWO_SIDED);
  }
}
