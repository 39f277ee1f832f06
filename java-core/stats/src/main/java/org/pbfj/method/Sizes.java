package org.pbfj.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.model.Code;
import org.pbfj.model.Contrast;
import org.pbfj.model.Design;
import org.pbfj.model.LargeSampleStatistic;
import org.pbfj.model.Likelihood;
import org.pbfj.model.LinearStatistic;
import org.pbfj.model.Parameter;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;

/**
 * The sizes that priors need. Where the design does not show them, an F is taken as a balanced
 * one-way ANOVA and a t as two equal groups, and a remark says so.
 */
final class Sizes {
  private Sizes() {}

  static boolean isRegression(TestResult test) {
    return test.family() == TestResult.Family.R || test.design().type() == Design.Type.REGRESSION;
  }

  static boolean comparesMeans(TestResult test) {
    return test.numbers().effect().equals(Optional.of(Parameter.D))
        && test.df1() == 1
        && !isRegression(test);
  }

  /** The observations behind a test, less one for each subject's mean under repeated measures. */
  static double total(TestResult test) {
    if (test.family().isLargeSample()) {
      if (Double.isNaN(test.design().n1())) {
        throw Fault.LACKS_SIZE.because("%s lacks its sample size: give n", test);
      }
      return test.design().n1();
    }
    return test.df1() + test.df2() + (isRepeated(test) ? 0 : 1);
  }

  static List<Remark> assumedForTotal(TestResult test) {
    boolean open =
        test.design().type() == Design.Type.UNKNOWN && !isRepeated(test) && !test.has(Code.WELCH);
    if (Contrast.is(test)) {
      return List.of(Code.ASSUMED_TOTAL.of());
    }
    if (open && test.family() == TestResult.Family.T && !lacksGroups(test)) {
      return assumedForEffect(test);
    }
    return open && test.family() == TestResult.Family.F
        ? List.of(Code.ASSUMED_BETWEEN.of())
        : List.of();
  }

  /** Returns what a test says of its one effect. */
  static Likelihood likelihood(TestResult test) {
    return test.numbers() instanceof LinearStatistic linear
        ? linear.likelihood(effective(test))
        : ((LargeSampleStatistic) test.numbers()).likelihood();
  }

  /** The N by which g = N·δ² ties a prior on g to one on the standardised effect δ. */
  static double effective(TestResult test) {
    if (isRegression(test)) {
      return test.df1() + test.df2() + 1;
    }
    if (test.design().hasOneGroup()) {
      return test.df2() + 1;
    }
    if (Contrast.is(test) && test.numbers() instanceof Contrast contrast && contrast.size() > 0) {
      return contrast.size();
    }
    if (test.df1() == 1 && !hasTwoSizes(test) && (Contrast.is(test) || lacksGroups(test))) {
      throw Fault.LACKS_SIZE.because(
          "%s does not show its own sample size, which Cohen's d needs. %s. The Pearson prior with the point null needs no size",
          test,
          lacksGroups(test)
              ? "Give its estimate and se with a prior on that scale, or use pbf_pairs(y ~ condition | subject, data)"
              : "For two independent groups give n1 and n2; else give its estimate and se with a prior on that scale, or use pbf_pairs(y ~ condition | subject, data) within subjects");
    }
    double half = test.df2() / 2 + 1;
    return (hasTwoSizes(test) ? twoGroups(test) : new TwoGroups(half, half)).effectiveSize();
  }

  static List<Remark> assumedForEffect(TestResult test) {
    boolean known =
        isRegression(test)
            || test.family().isLargeSample()
            || Contrast.is(test)
            || !Double.isNaN(test.design().n1());
    return known ? List.of() : assume(test, Code.ASSUMED_GROUPS, test.df2() / 2 + 1);
  }

  /** The observations in each group of a balanced one-way design with these degrees of freedom. */
  static double replicates(TestResult test) {
    return 1 + test.df2() / (test.df1() + 1);
  }

  static List<Remark> assumedForReplicates(TestResult test) {
    if (lacksGroups(test) || Contrast.is(test) || test.has(Code.MAYBE_REPEATED)) {
      return List.of(Code.NO_GROUPS.of());
    }
    Design design = test.design();
    boolean known =
        design.type() == Design.Type.ONE_WAY
            ? !Double.isNaN(design.n1())
            : design.n1() == design.n2();
    return known
        ? List.of()
        : assume(test, Code.ASSUMED_BALANCED, test.df1() + 1, replicates(test));
  }

  /** Priors on d take Welch's t on the groups' own df, as BayesFactor and pingouin must. */
  static TestResult pooled(TestResult test) {
    if (!hasTwoSizes(test) || twoGroups(test).df() == test.df2()) {
      return test;
    }
    double df = twoGroups(test).df();
    return (test.family().isSigned()
            ? TestResult.t(test.statistic(), df)
            : TestResult.f(test.statistic(), 1, df))
        .with(test.design());
  }

  /** Returns what is assumed of a test that is weighed as {@link #pooled}. */
  static List<Remark> assumedForPooled(TestResult test) {
    String[] df = {Decimals.upTo(pooled(test).df2(), 2), Decimals.upTo(test.df2(), 2)};
    return df[0].equals(df[1]) ? assumedForEffect(test) : List.of(Code.POOLED_DF.of(df));
  }

  /**
   * Returns whether the test is within subjects, or of a mixed model, so that its df count no
   * groups.
   */
  static boolean lacksGroups(TestResult test) {
    return test.isWithinSubjects() || test.has(Code.MIXED_MODEL);
  }

  static boolean hasTwoSizes(TestResult test) {
    return !Double.isNaN(test.design().n2());
  }

  private static TwoGroups twoGroups(TestResult test) {
    return new TwoGroups(test.design().n1(), test.design().n2());
  }

  private static boolean isRepeated(TestResult test) {
    return test.design().hasOneGroup()
        || (test.family() == TestResult.Family.F && !isRegression(test) && test.isWithinSubjects());
  }

  /** A source whose sizes contradicted its df leaves nothing that can be assumed. */
  private static List<Remark> assume(TestResult test, Code code, double... sizes) {
    for (Remark remark : test.remarks()) {
      if (Code.DESIGN_MISFIT.marks(remark)) {
        throw Fault.INCONSISTENT.because(String.join("", remark.values()));
      }
    }
    return List.of(
        new Remark(
            code.label(), Arrays.stream(sizes).mapToObj(size -> Decimals.upTo(size, 2)).toList()));
  }
}
