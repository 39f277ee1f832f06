package org.pbfj.model;

import org.pbfj.numeric.Decimals;

/** A test as papers print it. */
final class Notation {
  private Notation() {}

  static String of(TestResult test) {
    double n = test.design().n1();
    String df1 = Decimals.upTo(test.df1(), 2);
    String df2 = Decimals.upTo(test.df2(), 2);
    String size = Double.isNaN(n) ? "" : "N = " + Decimals.upTo(n, 2);
    return switch (test.family()) {
      case F -> "F(" + df1 + ", " + df2 + ") = " + statistic(test);
      case T -> "t(" + df2 + ") = " + statistic(test);
      case R -> "r(" + df2 + ") = " + statistic(test);
      case CHISQ -> "chisq(" + df1 + (size.isEmpty() ? "" : ", " + size) + ") = " + statistic(test);
      case Z -> "z" + (size.isEmpty() ? "" : "(" + size + ")") + " = " + statistic(test);
      case ESTIMATE ->
          "estimate = "
              + Decimals.roughly(test.statistic(), 4)
              + ", SE = "
              + Decimals.roughly(test.standardError(), 4);
    };
  }

  /** Two decimals, or more where the value has just three or would look like 0 or a perfect r. */
  private static String statistic(TestResult test) {
    double statistic = test.statistic();
    double size = Math.abs(statistic);
    if (size > 0 && size < 0.01) {
      return Decimals.roughly(statistic, 2);
    }
    if (test.family() == TestResult.Family.R && size >= 0.995 && size < 1) {
      return Decimals.upTo(statistic, 1 - (int) Math.floor(Math.log10(1 - size)));
    }
    String exact = Decimals.exact(statistic);
    return exact.indexOf('.') == exact.length() - 4 && exact.contains(".")
        ? exact
        : Decimals.fixed(statistic, 2);
  }
}
