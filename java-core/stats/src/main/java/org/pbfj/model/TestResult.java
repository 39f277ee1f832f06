package org.pbfj.model;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;
import org.pbfj.numeric.Inflation;

/**
 * A test: its statistic, its degrees of freedom, its design if known, and its caveats. The
 * factories throw {@link IllegalArgumentException} for values that no test can give. Equality
 * ignores the design of an F, t or r, and every remark that the older {@link Caveat} does not name.
 */
public final class TestResult implements Serializable {
  private static final long serialVersionUID = 1;

  /** The older name for the first three of {@link Family}. */
  public enum Kind {
    F,
    T,
    R;

    /** Returns "F", "t" or "r". */
    public String symbol() {
      return Family.valueOf(name()).symbol();
    }
  }

  /** Every statistic that a test can report. */
  public enum Family {
    F("F"),
    T("t"),
    R("r"),
    CHISQ("chisq"),
    Z("z"),
    ESTIMATE("estimate");

    private final String symbol;

    Family(String symbol) {
      this.symbol = symbol;
    }

    /** Returns the family with the given {@link #symbol}. */
    public static Family fromSymbol(String symbol) {
      return Require.oneOf("test", symbol, values(), Family::symbol);
    }

    /** Returns the name that the column "test" has for it. */
    public String symbol() {
      return symbol;
    }

    /** Returns whether the statistic has a direction. */
    public boolean isSigned() {
      return this != F && this != CHISQ;
    }

    /** Returns whether its variance is taken as known, so that it has no error df. */
    public boolean isLargeSample() {
      return compareTo(CHISQ) >= 0;
    }
  }

  private static final Remark[] NO_REMARKS = {};

  private final Statistic numbers;
  private final Design design;
  private final Set<Caveat> stated;
  private final Remark[] remarks;
  private transient @Nullable TestResult deserialised;

  private TestResult(Statistic numbers, Design design, Set<Caveat> stated, Remark[] remarks) {
    this.stated = stated;
    this.numbers = numbers;
    this.design = design;
    this.remarks = remarks;
  }

  /** Returns F(df1, df2) = f. */
  public static TestResult f(double f, double df1, double df2) {
    return of(FStatistic.of(f, df1, df2));
  }

  /** Returns t(df) = t. */
  public static TestResult t(double t, double df) {
    return of(TStatistic.of(t, df));
  }

  /** Returns the t test of one sample, of pairs or of two groups, whose sizes settle its df. */
  public static TestResult t(double t, Design design) {
    return t(t, design.errorDf()).with(design);
  }

  /**
   * Returns the t of two groups on the error of a larger design, which has df degrees of freedom.
   */
  public static TestResult contrast(double t, double df, double n1, double n2) {
    Design groups = Design.twoSample(n1, n2);
    return Contrast.of(t(t, df), Double.NaN, groups.n1(), groups.n2());
  }

  /** Returns Pearson's correlation of n pairs, which has n − 2 degrees of freedom. */
  public static TestResult r(double r, double n) {
    return of(Correlation.of(r, n));
  }

  /** Returns the F test of a regression with an intercept and the given number of predictors. */
  public static TestResult r2(double r2, double n, double predictors) {
    double df2 = n - predictors - 1;
    double f = r2 / (1 - r2) * (df2 / predictors);
    return of(new FStatistic(f, predictors, df2, Inflation.ofR2(r2, n, predictors)))
        .with(Design.of(Design.Type.REGRESSION));
  }

  /** Returns the F test of an effect's sum of squares against the error's. */
  public static TestResult ss(double ssEffect, double ssError, double df1, double df2) {
    double f = ssEffect / Math.abs(ssError) * (df2 / df1);
    return of(new FStatistic(f, df1, df2, Inflation.ofSumsOfSquares(ssEffect, ssError, df1, df2)));
  }

  /** Returns χ²(df) = chisq from n observations, or events; n is NaN if unknown. */
  public static TestResult chisq(double chisq, double df, double n) {
    return of(new ChiSquare(chisq + 0.0, df)).with(Design.ofTotal(n));
  }

  /** Returns a z test from n observations, or events; n is NaN if unknown. */
  public static TestResult z(double z, double n) {
    return of(new ZStatistic(z + 0.0)).with(Design.ofTotal(n));
  }

  /** Returns the test against 0 of a normally distributed estimate, such as a log odds ratio. */
  public static TestResult estimate(double estimate, double se) {
    return of(new Estimate(estimate + 0.0, se, null));
  }

  /** Returns the test of a difference from its confidence interval at a level such as 0.95. */
  public static TestResult estimate(double estimate, double low, double high, double level) {
    return ConfidenceInterval.of(null, estimate, low, high, level).test();
  }

  /**
   * Returns the test of an odds, risk or hazard ratio from its confidence interval at a level such
   * as 0.95. Its statistic is the log ratio, while its null and its effect are ratios.
   *
   * @param measure "OR", "RR" or "HR"
   * @throws IllegalArgumentException if the ratio is far from the middle of its interval
   */
  public static TestResult ratio(
      String measure, double ratio, double low, double high, double level) {
    return ConfidenceInterval.of(
            Objects.requireNonNull(measure, "measure"), ratio, low, high, level)
        .test();
  }

  /**
   * Returns the test of independence in a table. A 2 × 2 table's odds ratio is the first row's odds
   * of the first column over the second row's.
   */
  public static TestResult counts(long[][] table) {
    return Counts.of(Stream.of(table).map(TestResult::widened).toArray(double[][]::new));
  }

  /**
   * Returns the same for a design that fixed the row totals, "rows.fixed", or only the grand total,
   * "total.fixed".
   */
  public static TestResult counts(long[][] table, String type) {
    return Counts.sampled(counts(table), type);
  }

  /** Returns the test of counts against their expected shares, or else against equal ones. */
  public static TestResult counts(long[] counts, double... expected) {
    return Counts.of(new double[][] {widened(counts)}, expected);
  }

  /** Returns the result with the given parts, as its accessors give them; t and r ignore df1. */
  public static TestResult of(Kind kind, double statistic, double df1, double df2) {
    return switch (kind) {
      case F -> f(statistic, df1, df2);
      case T -> t(statistic, df2);
      case R -> r(statistic, df2 + 2);
    };
  }

  /**
   * Returns the test of any kind of statistic.
   *
   * @hidden
   */
  @Internal
  public static TestResult of(Statistic numbers) {
    return new TestResult(numbers, Design.UNKNOWN, Set.of(), NO_REMARKS);
  }

  /** Returns this result with one more caveat. */
  public TestResult with(Caveat caveat) {
    Set<Caveat> more = EnumSet.of(caveat);
    more.addAll(stated);
    return new TestResult(numbers, design, more, remarks);
  }

  /** Returns this result with one more remark, unless it has it, or it is derived or a refusal. */
  public TestResult with(Remark remark) {
    if (remark.isDerived() || remark.isRefusal() || Arrays.asList(remarks).contains(remark)) {
      return this;
    }
    Remark[] more = Arrays.copyOf(remarks, remarks.length + 1);
    more[remarks.length] = remark;
    return Caveat.named(remark)
        .map(this::with)
        .orElse(new TestResult(numbers, design, stated, more));
  }

  /**
   * Returns this result as one of the given design.
   *
   * @throws IllegalArgumentException if the design contradicts the degrees of freedom
   */
  public TestResult with(Design design) {
    return new TestResult(numbers, design.fittedTo(this), stated, remarks);
  }

  /** Returns the same test had it given another value. */
  public TestResult withStatistic(double value) {
    return withNumbers(numbers.at(value + 0.0));
  }

  /**
   * Returns the same design and remarks with other numbers.
   *
   * @hidden
   */
  @Internal
  public TestResult withNumbers(Statistic other) {
    return new TestResult(other, design, stated, remarks);
  }

  /**
   * Returns the kind of test, with its numbers.
   *
   * @hidden
   */
  @Internal
  public Statistic numbers() {
    return numbers;
  }

  /**
   * Returns whether one of the {@link #remarks} has the code.
   *
   * @hidden
   */
  @Internal
  public boolean has(Code code) {
    for (Remark remark : remarks()) {
      if (code.marks(remark)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether the error is that within subjects, so that the df count no groups.
   *
   * @hidden
   */
  @Internal
  public boolean isWithinSubjects() {
    return stated.contains(Caveat.REPEATED_MEASURES)
        || stated.contains(Caveat.SPHERICITY_CORRECTED);
  }

  /** Returns whether the error df may be fewer than two groups have. */
  boolean hasCorrectedDf() {
    return stated.contains(Caveat.WELCH) || caveats().contains(Caveat.FRACTIONAL_DF);
  }

  /** Returns which statistic this is. */
  public Family family() {
    return numbers.kind().family();
  }

  /** Returns whether this is an F, t or r, and throws for any other {@link #family}. */
  public Kind kind() {
    return Kind.valueOf(linear().kind().family().name());
  }

  /** Returns the value of the statistic. */
  public double statistic() {
    return numbers.value() + 0.0;
  }

  /** Returns the effect's degrees of freedom: 1 for a statistic with a sign. */
  public double df1() {
    return numbers.df1();
  }

  /** Returns the error's degrees of freedom, or NaN for a large-sample test. */
  public double df2() {
    return numbers instanceof LinearStatistic linear ? linear.df2() : Double.NaN;
  }

  /** Returns the standard error of an estimate; that of any other statistic counts as 1. */
  public double standardError() {
    return numbers instanceof NormalEstimate estimate ? estimate.standardError() : 1;
  }

  /** Returns what is known of the design. */
  public Design design() {
    return design;
  }

  /** Returns log(1 + df1·F/df2) = −log(1 − R²), which is all that a Bayes factor needs of F. */
  public double logInflation() {
    return linear().logInflation();
  }

  /** Returns the χ² of a large-sample test, or the square of its z; NaN for an F, t or r. */
  public double chisq() {
    return numbers instanceof LargeSampleStatistic large ? large.chisq() : Double.NaN;
  }

  /** Returns those of the {@link #remarks} that have an older name. */
  public Set<Caveat> caveats() {
    Set<Caveat> all =
        hasUnexplainedFraction() ? EnumSet.of(Caveat.FRACTIONAL_DF) : EnumSet.noneOf(Caveat.class);
    all.addAll(stated);
    return Collections.unmodifiableSet(all);
  }

  /** Returns all that the source said, and a remark on fractional df that nothing explains. */
  public List<Remark> remarks() {
    if (stated.isEmpty() && !hasUnexplainedFraction() && remarks.length == 0) {
      return numbers.remarks();
    }
    List<Remark> all = new ArrayList<>();
    caveats().forEach(caveat -> all.add(caveat.code().of()));
    all.addAll(numbers.remarks());
    all.addAll(Arrays.asList(remarks));
    return List.copyOf(all);
  }

  /** Returns the two-sided p value. */
  public double pValue() {
    return pValue(Alternative.TWO_SIDED);
  }

  /** Returns the p value against the given alternative. An F test has no direction. */
  public double pValue(Alternative alternative) {
    requireSupports(alternative);
    double twoSided = Math.exp(logPValue());
    if (alternative == Alternative.TWO_SIDED) {
      return twoSided;
    }
    return alternative.agreesWith(numbers.direction()) ? twoSided / 2 : 1 - twoSided / 2;
  }

  /** Returns the logarithm of the two-sided p value, which survives p below 1e-308. */
  public double logPValue() {
    return numbers.logPValue();
  }

  /** Throws {@link IllegalArgumentException} if a direction is asked of an F or χ² test. */
  public void requireSupports(Alternative alternative) {
    if (!numbers.isSigned()
        && Objects.requireNonNull(alternative, "alternative") != Alternative.TWO_SIDED) {
      throw Fault.NO_DIRECTION.because(
          "alternative = \"%s\" needs a signed statistic, and %s, or use \"two.sided\"",
          alternative.label(),
          family() == Family.F
              ? "an F test has no direction: give t or r"
              : "a chi-square test has no direction: give z");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TestResult that
        && stated.equals(that.stated)
        && (numbers instanceof LinearStatistic
            ? family() == that.family()
                && statistic() == that.statistic()
                && df1() == that.df1()
                && df2() == that.df2()
                && (!(numbers instanceof Contrast || that.numbers instanceof Contrast)
                    || numbers.equals(that.numbers))
            : numbers.equals(that.numbers) && design.equals(that.design));
  }

  @Override
  public int hashCode() {
    return Objects.hash(family().symbol(), statistic(), df1(), df2());
  }

  /** Returns the result as papers print it, such as "F(2, 15) = 7.16". */
  @Override
  public String toString() {
    return numbers.notation(design);
  }

  private static double[] widened(long[] counts) {
    return Arrays.stream(counts).asDoubleStream().toArray();
  }

  private boolean hasUnexplainedFraction() {
    return (Math.floor(df1()) < df1() || Math.floor(df2()) < df2())
        && stated.stream().allMatch(Caveat.REPEATED_MEASURES::equals)
        && Stream.of(remarks).noneMatch(Code.MIXED_MODEL::marks);
  }

  private LinearStatistic linear() {
    if (numbers instanceof LinearStatistic linear) {
      return linear;
    }
    throw Fault.DOES_NOT_APPLY.because("%s is not an F, t or r, which this method needs", this);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    deserialised = SerialisedTest.read(in.readFields());
  }

  private Object readResolve() {
    return Objects.requireNonNull(deserialised);
  }
}
