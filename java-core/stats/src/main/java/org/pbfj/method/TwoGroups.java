package org.pbfj.method;

import org.pbfj.base.Require;
import org.pbfj.model.Design;
import org.pbfj.model.TestResult;

/** The sizes of two independent groups, as doubles so that their product cannot overflow. */
record TwoGroups(double n1, double n2) {
  TwoGroups {
    Require.between("n1", n1, 1, 1e300);
    Require.between("n2", n2, 1, 1e300);
    Require.above("n1 + n2", n1 + n2, 2);
  }

  TestResult test(double t) {
    return TestResult.t(t, df());
  }

  double df() {
    return Design.twoSample(n1, n2).errorDf();
  }

  double effectiveSize() {
    return Design.twoSample(n1, n2).effectiveSize();
  }
}
