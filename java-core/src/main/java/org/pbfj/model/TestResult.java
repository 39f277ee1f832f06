package org.pbfj.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbfj.numeric.BetaTail;
import org.pbfj.numeric.Decimals;
import org.pbfj.numeric.Inflation;
import org.pbfj.numeric.Logs;

/**
 * An F, t or r statistic with its degrees of freedom. The factories throw {@link
 * IllegalArgumentException} for values that no test can give.
 */
public final class TestResult implements Serializable {
  private static final long serialVersionUID = 1;

  /** The statistic that a test reports. */
  public enum Kind {
    F,
    T,
    R;

    /** Returns "F", "t" or "r". */
    public String symbol() {
      return this == F ? "F" : this == T ? "t" : "r";
    }
  }

  /** Shared, and like every set of stated caveats never changed. */
  private static final EnumSet<Caveat> NO_CAVEATS = EnumSet.noneOf(Caveat.class);

  private final Kind kind;
  private final double statistic;
  private final double df1;
  private final double df2;
  private final double logInflation;
  private final EnumSet<Caveat> stated;

  private TestResult(
      Kind kind,
      double statistic,
      double df1,
      double df2,
      double logInflation,
      EnumSet<Caveat> stated) {
    this.kind = kind;
    this.statistic = statistic + 0.0;
    this.df1 = df1;
    this.df2 = df2;
    this.logInflation = logInflation;
    this.stated = stated;
  }

  private TestResult(Kind kind, double statistic, double df1, double df2, double logInflation) {
    this(kind, statistic, df1, df2, logInflation, NO_CAVEATS);
  }

  /** Returns F(df1, df2) = f. */
  public static TestResult f(double f, double df1, double df2) {
    return new TestResult(Kind.F, f, df1, df2, Inflation.ofF(f, df1, df2));
  }

  /** Returns t(df) = t. */
  public static TestResult t(double t, double df) {
    return new TestResult(Kind.T, t, 1, df, Inflation.ofT(t, df));
  }

  /** Returns Pearson's correlation of n pairs, which has n − 2 degrees of freedom. */
  public static TestResult r(double r, double n) {
    return new TestResult(Kind.R, r, 1, n - 2, Inflation.ofR(r, n));
  }

  /** Returns the F test of a regression with an intercept and the given number of predictors. */
  public static TestResult r2(double r2, double n, double predictors) {
    double df2 = n - predictors - 1;
    return new TestResult(
        Kind.F,
        r2 / (1 - r2) * (df2 / predictors),
        predictors,
        df2,
        Inflation.ofR2(r2, n, predictors));
  }

  /** Returns the F test of an effect's sum of squares against the error's. */
  public static TestResult ss(double ssEffect, double ssError, double df1, double df2) {
    return new TestResult(
        Kind.F,
        ssEffect / Math.abs(ssError) * (df2 / df1),
        df1,
        df2,
        Inflation.ofSumsOfSquares(ssEffect, ssError, df1, df2));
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
    return new TestResult(kind, statistic, df1, df2, logInflation, more);
  }

  /** Returns whether this is an F, t or r. */
  public Kind kind() {
    return kind;
  }

  /** Returns the value of F, t or r. */
  public double statistic() {
    return statistic;
  }

  /** Returns the effect's degrees of freedom: 1 for t and r. */
  public double df1() {
    return df1;
  }

  /** Returns the error's degrees of freedom. */
  public double df2() {
    return df2;
  }

  /** Returns log(1 + df1·F/df2) = −log(1 − R²), which is all that a Bayes factor needs of F. */
  public double logInflation() {
    return logInflation;
  }

  /** Returns the stated caveats, and one for fractional degrees of freedom that none explains. */
  public Set<Caveat> caveats() {
    EnumSet<Caveat> all = EnumSet.copyOf(stated);
    boolean explained = all.contains(Caveat.WELCH) || all.contains(Caveat.SPHERICITY_CORRECTED);
    if (!explained && (df1 != Math.rint(df1) || df2 != Math.rint(df2))) {
      all.add(Caveat.FRACTIONAL_DF);
    }
    return Collections.unmodifiableSet(all);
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
    return BetaTail.logLower(df2 / 2, df1 / 2, -logInflation, Logs.log1mExp(-logInflation));
  }

  /** Throws {@link IllegalArgumentException} if a direction is asked of an F test. */
  public void requireSupports(Alternative alternative) {
    if (kind == Kind.F
        && Objects.requireNonNull(alternative, "alternative") != Alternative.TWO_SIDED) {
      throw new IllegalArgumentException(
          "alternative = \""
              + alternative.label()
              + "\" needs a signed statistic, and an F test has no direction: give t or r, or use \"two.sided\"");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TestResult that
        && kind == that.kind
        && statistic == that.statistic
        && df1 == that.df1
        && df2 == that.df2
        && stated.equals(that.stated);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.symbol(), statistic, df1, df2);
  }

  /** Returns the result as papers print it, such as "F(2, 15) = 7.16". */
  @Override
  public String toString() {
    String degrees = (kind == Kind.F ? Decimals.upTo(df1, 2) + ", " : "") + Decimals.upTo(df2, 2);
    return kind.symbol() + "(" + degrees + ") = " + formatStatistic();
  }

  /** Two decimals, or more where the value has just three or would look like 0 or a perfect r. */
  private String formatStatistic() {
    double size = Math.abs(statistic);
    if (size > 0 && size < 0.01) {
      return Decimals.roughly(statistic, 2);
    }
    if (kind == Kind.R && size >= 0.995 && size < 1) {
      return Decimals.upTo(statistic, 1 - (int) Math.floor(Math.log10(1 - size)));
    }
    String exact = Decimals.exact(statistic);
    return exact.indexOf('.') == exact.length() - 4 && exact.contains(".")
        ? exact
        : Decimals.fixed(statistic, 2);
  }
}
