package org.pbfj.model;

import java.util.List;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;
import org.pbfj.numeric.Inflation;

/**
 * A t on the error of a larger model. Its df are the model's, and so say nothing of its own N.
 *
 * @param size N = σ²/SE², which for two groups is n1·n2/(n1 + n2), or NaN if it is unknown
 * @param n1 the size of the first group, or NaN if the contrast is not of two groups
 * @hidden
 */
@Internal
public record Contrast(
    double value, double df2, double logInflation, double size, double n1, double n2)
    implements LinearStatistic {
  public static final String TYPE = "contrast";

  static final Kind KIND =
      new Kind(
          TYPE,
          TestResult.Family.T,
          TStatistic.KIND.defaultPrior(),
          List.of("n_effective"),
          Contrast::read);

  /** Returns the t as a contrast. It takes N from the group sizes, unless N is given. */
  public static TestResult of(TestResult t, double size, double n1, double n2) {
    if (t.family() != TestResult.Family.T) {
      throw Fault.INCONSISTENT.because(
          "type = \"contrast\" does not fit %s: a contrast is a t test", t);
    }
    if (Double.isNaN(n1) != Double.isNaN(n2)) {
      throw Fault.INCONSISTENT.because("a contrast of two groups needs both n1 and n2");
    }
    Design groups = new Design(Design.Type.TWO_SAMPLE, n1, n2);
    double own = Double.isNaN(size) ? groups.effectiveSize() : size;
    if (!Double.isNaN(own)) {
      Require.positive("n_effective", own);
    }
    return t.with(Design.UNKNOWN)
        .with(Code.POOLED_ERROR.of())
        .withNumbers(new Contrast(t.statistic(), t.df2(), t.logInflation(), own, n1, n2));
  }

  static Contrast ofUnknownSize(TStatistic t) {
    return new Contrast(t.value(), t.df2(), t.logInflation(), Double.NaN, Double.NaN, Double.NaN);
  }

  /** The sizes come with the row's design, since an argument may replace that. */
  private static TestResult read(Fields row) {
    double t = row.number("statistic");
    if (!row.has("df2")) {
      throw Fault.LACKS_SIZE.because(
          "a contrast needs df, the error degrees of freedom of its model");
    }
    return TestResult.of(ofUnknownSize(TStatistic.of(t, row.number("df2"))));
  }

  /** Returns whether the test is a contrast that was not declared a whole t test by a design. */
  public static boolean is(TestResult test) {
    return test.numbers() instanceof Contrast && test.design().type() == Design.Type.UNKNOWN;
  }

  @Override
  public Kind kind() {
    return KIND;
  }

  @Override
  public Statistic at(double t) {
    return new Contrast(t, df2, Inflation.ofT(t, df2), size, n1, n2);
  }

  @Override
  public String notation(Design design) {
    return new TStatistic(value, df2, logInflation).notation(design);
  }

  @Override
  public StatedDesign stated(Design design) {
    return design.type() == Design.Type.UNKNOWN
        ? new StatedDesign(TYPE, n1, n2, size)
        : StatedDesign.of(design);
  }
}
