package org.pbfj.method;

import org.pbfj.model.TestResult;
import org.pbfj.numeric.Decimals;

/** Reads degrees of freedom as those of a balanced one-way design with df1 + 1 groups. */
final class BalancedDesign {
  private BalancedDesign() {}

  static double replicates(TestResult test) {
    return 1 + test.df2() / (test.df1() + 1);
  }

  static String describe(TestResult test) {
    return "assumed a balanced one-way design, "
        + Decimals.upTo(test.df1() + 1, 2)
        + " groups of "
        + Decimals.upTo(replicates(test), 2);
  }
}
