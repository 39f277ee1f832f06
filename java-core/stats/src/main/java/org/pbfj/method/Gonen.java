package org.pbfj.method;

import org.pbfj.base.Require;
import org.pbfj.model.BayesFactor;

/**
 * Gönen, Johnson, Lu and Westfall's (2005) two-sample t test: the kernel at g = variance · n1·n2 /
 * (n1 + n2).
 */
public final class Gonen {
  private Gonen() {}

  /** Returns the Bayes factor for a positive prior variance of the standardised difference. */
  public static BayesFactor twoSampleT(double t, double n1, double n2, double variance) {
    TwoGroups groups = new TwoGroups(n1, n2);
    Require.positive("variance", variance);
    return new Kernel(groups.test(t)).at(Math.log(groups.effectiveSize()) + Math.log(variance));
  }
}
