package org.pbfj.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbfj.numeric.BetaTail;
import org.pbfj.numeric.GammaTail;
import org.pbfj.numeric.Inflation;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.Require;

/**
 * A test: its statistic, its degrees of freedom, its design if known, and its caveats. The
 * factories throw {@link IllegalArgumentException} for values that no test can give. Equality
 * ignores the design of an F, t or r, and every remark that is not a {@link Caveat}.
 */
public final class TestResult implements Serializable {
  private static final long serialVersionUID = 1;

  /** The statistics of a linear model. {@link Family} has the others too. */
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

  /** Shared, and like every set of stated caveats never changed. */
  private static final EnumSet<Caveat> NO_CAVEATS = EnumSet.noneOf(Caveat.class);

  private static final Remark[] NO_REMARKS = {};

  // Only streams that 0.1.0 wrote fill this, and they lack the last four fields.
  private final @Nullable Kind kind = null;
  private final double statistic;
  private final double df1;
  private final double df2;
  private final double logInflation;
  private final EnumSet<Caveat> stated;
  private final Family family;
  private final double standardError;
  private final Design design;
  private final Remark[] remarks;

  private TestResult(
      Family family, double statistic, double df1, double df2, double logInflation, double error) {
    this.family = family;
    this.statistic = statistic + 0.0;
    this.df1 = df1;
    this.df2 = df2;
    this.logInflation = logInflation;
    standardError = error;
    stated = NO_CAVEATS;
    design = Design.UNKNOWN;
    remarks = NO_REMARKS;
  }

  private TestResult(TestResult numbers, EnumSet<Caveat> stated, Design design, Remark[] remarks) {
    family = numbers.family;
    statistic = numbers.statistic;
    df1 = numbers.df1;
    df2 = numbers.df2;
    logInflation = numbers.logInflation;
    standardError = numbers.standardError;
    this.stated = stated;
    this.design = design;
    this.remarks = remarks;
  }

  /** Returns F(df1, df2) = f. */
  public static TestResult f(double f, double df1, double df2) {
    return linear(Family.F, f, df1, df2, Inflation.ofF(f, df1, df2));
  }

  /** Returns t(df) = t. */
  public static TestResult t(double t, double df) {
    return linear(Family.T, t, 1, df, Inflation.ofT(t, df));
  }

  /** Returns Pearson's correlation of n pairs, which has n − 2 degrees of freedom. */
  public static TestResult r(double r, double n) {
    return linear(Family.R, r, 1, n - 2, Inflation.ofR(r, n));
  }

  /** Returns the F test of a regression with an intercept and the given number of predictors. */
  public static TestResult r2(double r2, double n, double predictors) {
    double df2 = n - predictors - 1;
    double f = r2 / (1 - r2) * (df2 / predictors);
    return linear(Family.F, f, predictors, df2, Inflation.ofR2(r2, n, predictors))
        .with(Design.of(Design.Type.REGRESSION));
  }

  /** Returns the F test of an effect's sum of squares against the error's. */
  public static TestResult ss(double ssEffect, double ssError, double df1, double df2) {
    double f = ssEffect / Math.abs(ssError) * (df2 / df1);
    return linear(Family.F, f, df1, df2, Inflation.ofSumsOfSquares(ssEffect, ssError, df1, df2));
  }

  /** Returns χ²(df) = chisq from n observations, or events; n is NaN if unknown. */
  public static TestResult chisq(double chisq, double df, double n) {
    Require.between("chisq", chisq, 0, 1e300);
    Require.positive("df", df);
    return largeSample(Family.CHISQ, chisq, df, 1).withSize(n);
  }

  /** Returns a z test from n observations, or events; n is NaN if unknown. */
  public static TestResult z(double z, double n) {
    Require.between("z", z, -1e150, 1e150);
    return largeSample(Family.Z, z, 1, 1).withSize(n);
  }

  /** Returns the test against 0 of a normally distributed estimate, such as a log odds ratio. */
  public static TestResult estimate(double estimate, double se) {
    Require.finite("estimate", estimate);
    Require.positive("se", se);
    Require.between("estimate / se", estimate / se, -1e150, 1e150);
    return largeSample(Family.ESTIMATE, estimate, 1, se);
  }

  /** Returns the result with the given parts, as its accessors give them; t and r ignore df1. */
  public static TestResult of(Kind kind, double statistic, double df1, double df2) {
    return switch (kind) {
      case F -> f(statistic, df1, df2);
      case T -> t(statistic, df2);
      case R -> r(statistic, df2 + 2);
    };
  }

  /** Returns this result with one more caveat. */
  public TestResult with(Caveat caveat) {
    EnumSet<Caveat> more = EnumSet.copyOf(stated);
    more.add(caveat);
    return new TestResult(this, more, design, remarks);
  }

  /** Returns this result with one more remark, unless it has it, or it is derived or a refusal. */
  public TestResult with(Remark remark) {
    if (remark.isDerived() || remark.isRefusal() || Arrays.asList(remarks).contains(remark)) {
      return this;
    }
    for (Caveat caveat : Caveat.values()) {
      if (code(caveat).equals(remark.code())) {
        return with(caveat);
      }
    }
    Remark[] more = Arrays.copyOf(remarks, remarks.length + 1);
    more[remarks.length] = remark;
    return new TestResult(this, stated, design, more);
  }

  /**
   * Returns this result as one of the given design.
   *
   * @throws IllegalArgumentException if the design contradicts the degrees of freedom
   */
  public TestResult with(Design design) {
    return new TestResult(this, stated, design.fittedTo(this), remarks);
  }

  /** Returns the same test had it given another value. */
  public TestResult withStatistic(double value) {
    TestResult numbers =
        switch (family) {
          case F, T, R -> of(kind(), value, df1, df2);
          case CHISQ -> chisq(value, df1, Double.NaN);
          case Z -> z(value, Double.NaN);
          case ESTIMATE -> estimate(value, standardError);
        };
    return new TestResult(numbers, stated, design, remarks);
  }

  /** Returns which statistic this is. */
  public Family family() {
    return family;
  }

  /** Returns whether this is an F, t or r, and throws for any other {@link #family}. */
  public Kind kind() {
    requireLinear();
    return family == Family.F ? Kind.F : family == Family.T ? Kind.T : Kind.R;
  }

  /** Returns the value of the statistic. */
  public double statistic() {
    return statistic;
  }

  /** Returns the effect's degrees of freedom: 1 for a statistic with a sign. */
  public double df1() {
    return df1;
  }

  /** Returns the error's degrees of freedom, or NaN for a large-sample test. */
  public double df2() {
    return df2;
  }

  /** Returns the standard error of an estimate; that of any other statistic counts as 1. */
  public double standardError() {
    return standardError;
  }

  /** Returns what is known of the design. */
  public Design design() {
    return design;
  }

  /** Returns log(1 + df1·F/df2) = −log(1 − R²), which is all that a Bayes factor needs of F. */
  public double logInflation() {
    requireLinear();
    return logInflation;
  }

  /** Returns the χ² of a large-sample test, or the square of its z; NaN for an F, t or r. */
  public double chisq() {
    double z = statistic / standardError;
    return family == Family.CHISQ ? statistic : family.isLargeSample() ? z * z : Double.NaN;
  }

  /** Returns the stated caveats, and one for fractional degrees of freedom that none explains. */
  public Set<Caveat> caveats() {
    EnumSet<Caveat> all = EnumSet.copyOf(stated);
    boolean explained = all.contains(Caveat.WELCH) || all.contains(Caveat.SPHERICITY_CORRECTED);
    if (!explained && (df1 % 1 > 0 || df2 % 1 > 0)) {
      all.add(Caveat.FRACTIONAL_DF);
    }
    return Collections.unmodifiableSet(all);
  }

  /** Returns the {@link #caveats} and all else that the source said. */
  public List<Remark> remarks() {
    boolean largeSample = family == Family.CHISQ || family == Family.Z;
    if (stated.isEmpty() && !largeSample && df1 == Math.rint(df1) && df2 == Math.rint(df2)) {
      return List.of(remarks);
    }
    List<Remark> all = new ArrayList<>();
    caveats().forEach(caveat -> all.add(Remark.of(code(caveat))));
    if (largeSample) {
      all.add(Remark.of("large_sample"));
    }
    Collections.addAll(all, remarks);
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
    return alternative.agreesWith(statistic) ? twoSided / 2 : 1 - twoSided / 2;
  }

  /** Returns the logarithm of the two-sided p value, which survives p below 1e-308. */
  public double logPValue() {
    return family.isLargeSample()
        ? GammaTail.logUpper(df1 / 2, chisq() / 2)
        : BetaTail.logLower(df2 / 2, df1 / 2, -logInflation, Logs.log1mExp(-logInflation));
  }

  /** Throws {@link IllegalArgumentException} if a direction is asked of an F or χ² test. */
  public void requireSupports(Alternative alternative) {
    if (!family.isSigned()
        && Objects.requireNonNull(alternative, "alternative") != Alternative.TWO_SIDED) {
      throw new IllegalArgumentException(
          "alternative = \""
              + alternative.label()
              + "\" needs a signed statistic, and "
              + (family == Family.F
                  ? "an F test has no direction: give t or r"
                  : "a chi-square test has no direction: give z")
              + ", or use \"two.sided\"");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TestResult that
        && family == that.family
        && statistic == that.statistic
        && df1 == that.df1
        && (family.isLargeSample() ? design.equals(that.design) : df2 == that.df2)
        && standardError == that.standardError
        && stated.equals(that.stated);
  }

  @Override
  public int hashCode() {
    return Objects.hash(family.symbol(), statistic, df1, df2);
  }

  /** Returns the result as papers print it, such as "F(2, 15) = 7.16". */
  @Override
  public String toString() {
    return Notation.of(this);
  }

  private static TestResult linear(
      Family family, double statistic, double df1, double df2, double logInflation) {
    return new TestResult(family, statistic, df1, df2, logInflation, 1);
  }

  private static TestResult largeSample(Family family, double statistic, double df, double error) {
    return new TestResult(family, statistic, df, Double.NaN, Double.NaN, error);
  }

  private TestResult withSize(double n) {
    if (!Double.isNaN(n)) {
      Require.between("n", n, 1, 1e300);
    }
    return with(new Design(Design.Type.UNKNOWN, n, Double.NaN));
  }

  private void requireLinear() {
    if (family.isLargeSample()) {
      throw new IllegalArgumentException(this + " is not an F, t or r, which this method needs");
    }
  }

  private static String code(Caveat caveat) {
    return caveat.name().toLowerCase(Locale.ROOT);
  }

  private Object readResolve() {
    return kind == null
        ? this
        : new TestResult(
            linear(Family.valueOf(kind.name()), statistic, df1, df2, logInflation),
            stated,
            Design.UNKNOWN,
            NO_REMARKS);
  }
}
