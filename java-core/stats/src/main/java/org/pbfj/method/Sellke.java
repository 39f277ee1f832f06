package org.pbfj.method;

import org.pbfj.base.Require;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;

/**
 * Sellke, Bayarri and Berger's (2001) upper bound on BF₁₀: −1 / (e·p·log p) below p = 1/e, else 1.
 */
public final class Sellke {
  private Sellke() {}

  /** Returns the bound for a p value from 0 to 1. */
  public static BayesFactor bound(double p) {
    Require.between("p", p, 0, 1);
    return fromLogP(Math.log(p));
  }

  /** Returns the bound for a test's two-sided p value, even one below 1e-308. */
  public static BayesFactor bound(TestResult test) {
    return fromLogP(test.logPValue());
  }

  private static BayesFactor fromLogP(double logP) {
    if (logP == Double.NEGATIVE_INFINITY) {
      return new BayesFactor(Double.POSITIVE_INFINITY);
    }
    return new BayesFactor(logP < -1 ? -1 - logP - Math.log(-logP) : 0);
  }
}
