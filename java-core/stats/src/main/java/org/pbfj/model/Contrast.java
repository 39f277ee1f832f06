package org.pbfj.model;

import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;
import org.pbfj.numeric.Inflation;

/**
 * A t on the error of a larger model. Its df are the model's, and so say nothing of its own N.
 *
 * @param size N = σ²/SE², which for two groups is n1·n2/(n1 + n2)
 * @param n1 the size of the first group, or NaN if the contrast is not of two groups
 * @hidden
 */
@Internal
public record Contrast(
    double value, double df2, double logInflation, double size, double n1, double n2)
    implements LinearStatistic {
  /** Returns the t as a contrast. It takes N from the group sizes, unless N is given. */
  public static TestResult of(TestResult t, double size, double n1, double n2) {
    if (t.family() != TestResult.Family.T) {
      throw Fault.INCONSISTENT.because(
          "type = \"contrast\" does not fit " + t + ": a contrast is a t test");
    }
    if (Double.isNaN(n1) != Double.isNaN(n2)) {
      throw Fault.INCONSISTENT.because("a contrast of two groups needs both n1 and n2");
    }
    Design groups = new Design(Design.Type.TWO_SAMPLE, n1, n2);
    double own = Double.isNaN(size) ? groups.effectiveSize() : size;
    TestResult noted = t.with(Design.UNKNOWN).with(Code.POOLED_ERROR.of());
    if (Double.isNaN(own)) {
      return noted;
    }
    Require.positive("n_effective", own);
    return noted.withNumbers(new Contrast(t.statistic(), t.df2(), t.logInflation(), own, n1, n2));
  }

  /** Returns whether the test is a contrast, whether or not its N is known. */
  public static boolean is(TestResult test) {
    return test.family() == TestResult.Family.T
        && test.design().type() == Design.Type.UNKNOWN
        && test.has(Code.POOLED_ERROR);
  }

  @Override
  public TestResult.Family family() {
    return TestResult.Family.T;
  }

  @Override
  public Statistic at(double t) {
    return new Contrast(t, df2, Inflation.ofT(t, df2), size, n1, n2);
  }

  @Override
  public String notation(Design design) {
    return new TStatistic(value, df2, logInflation).notation(design);
  }
}
