package org.pbfj.method;

import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Require;

/** Liang and colleagues' hyper-g prior: the kernel's average over (a − 2)/2 · (1 + g)^(−a/2). */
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
    Require.above("a", a, 2);
    return new Kernel(test).averageOver(new BetaPrimePrior(1, a / 2 - 1, 0));
  }
}
