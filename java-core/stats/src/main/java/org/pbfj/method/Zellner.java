package org.pbfj.method;

import org.pbfj.base.Require;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;

/** Zellner's (1986) g prior: the kernel at a fixed g. */
public final class Zellner {
  private Zellner() {}

  /** Returns the Bayes factor at the unit-information g, the sample size df1 + df2 + 1. */
  public static BayesFactor bayesFactor(TestResult test) {
    return bayesFactor(test, test.df1() + test.df2() + 1);
  }

  /** Returns the Bayes factor at a positive g. */
  public static BayesFactor bayesFactor(TestResult test, double g) {
    Require.positive("g", g);
    return new Kernel(test).at(Math.log(g));
  }
}
