package org.pbfj.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;

/**
 * What the source of a test shows of the study behind it. The Pearson prior needs none of it; other
 * priors name whatever they have to assume.
 *
 * @param type the kind of study
 * @param n1 the size of the first or only group, the number of pairs, the common size of the groups
 *     of a one-way design, or the n of a χ² or z; NaN if unknown
 * @param n2 the size of the second of two groups; NaN if unknown
 */
public record Design(Type type, double n1, double n2) implements Serializable {
  /** The design of a bare statistic. */
  public static final Design UNKNOWN = of(Type.UNKNOWN);

  /** The kinds of study. */
  public enum Type {
    UNKNOWN,
    ONE_SAMPLE,
    PAIRED,
    TWO_SAMPLE,
    ONE_WAY,
    REGRESSION;

    /** Returns the type named "one.sample", "paired", "two.sample", "one.way" or "regression". */
    public static Type fromLabel(String label) {
      Type[] known = Arrays.copyOfRange(values(), 1, values().length);
      return Require.oneOf("type", label, known, Type::label);
    }

    /** Returns the name that R and SQL use. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }
  }

  /** Refuses sizes that no group can have. */
  public Design {
    if (!Double.isNaN(n1)) {
      Require.between("n1", n1, 1, 1e300);
    }
    if (!Double.isNaN(n2)) {
      Require.between("n2", n2, 1, 1e300);
    }
  }

  /** Returns a design of unknown sizes. */
  public static Design of(Type type) {
    return new Design(type, Double.NaN, Double.NaN);
  }

  /** Returns two independent groups of the given sizes. */
  public static Design twoSample(double n1, double n2) {
    Require.number("n1", n1);
    Require.number("n2", n2);
    return new Design(Type.TWO_SAMPLE, n1, n2);
  }

  /**
   * Returns the design of a χ² or z from n observations; n is NaN if unknown.
   *
   * @hidden
   */
  @Internal
  public static Design ofTotal(double n) {
    if (!Double.isNaN(n)) {
      Require.between("n", n, 1, 1e300);
    }
    return new Design(Type.UNKNOWN, n, Double.NaN);
  }

  /**
   * Returns the degrees of freedom of a t test with these sizes, or NaN if one is unknown.
   *
   * @hidden
   */
  @Internal
  public double errorDf() {
    return hasOneGroup() || (type == Type.UNKNOWN && Double.isNaN(n2)) ? n1 - 1 : n1 + n2 - 2;
  }

  /**
   * Returns the N of two independent groups, n1·n2/(n1 + n2).
   *
   * @hidden
   */
  @Internal
  public double effectiveSize() {
    return n1 / (n1 + n2) * n2;
  }

  /** Returns whether the test is of one sample's mean, or of the differences within pairs. */
  public boolean hasOneGroup() {
    return type == Type.ONE_SAMPLE || type == Type.PAIRED;
  }

  /** Completes what the degrees of freedom settle, and refuses what they contradict. */
  Design fittedTo(TestResult test) {
    if (test.family().isLargeSample()) {
      require(type == Type.UNKNOWN && Double.isNaN(n2), test, "it takes only its total n");
      return this;
    }
    if (type == Type.UNKNOWN) {
      return Double.isNaN(n1) && Double.isNaN(n2)
          ? UNKNOWN
          : new Design(typeOfSizes(test), n1, n2).fittedTo(test);
    }
    require(
        type == Type.REGRESSION || test.family() != TestResult.Family.R,
        test,
        "a correlation has no groups");
    require(type == Type.TWO_SAMPLE || Double.isNaN(n2), test, "only two groups have an n2");
    if (type == Type.REGRESSION) {
      require(
          Double.isNaN(n1) || n1 >= test.df1() + test.df2() + 1,
          test,
          "a regression has more observations than degrees of freedom");
      return of(type);
    }
    if (type == Type.ONE_WAY && test.family() == TestResult.Family.F) {
      require(
          Double.isNaN(n1) || allows(test, (test.df1() + 1) * (n1 - 1)),
          test,
          "df1 + 1 groups of n1 have (df1 + 1)(n1 - 1) error degrees of freedom");
      return this;
    }
    require(type != Type.ONE_WAY, test, "a t test of two groups is \"two.sample\"");
    require(test.df1() == 1, test, "only a test on 1 df compares one or two means");
    return hasOneGroup() ? fittedToOneGroup(test) : fittedToTwoGroups(test);
  }

  private Type typeOfSizes(TestResult test) {
    if (test.family() == TestResult.Family.R) {
      return Type.TWO_SAMPLE; // which is then refused, as any group is
    }
    return !Double.isNaN(n2) ? Type.TWO_SAMPLE : test.df1() == 1 ? Type.ONE_SAMPLE : Type.ONE_WAY;
  }

  private Design fittedToOneGroup(TestResult test) {
    require(
        !test.hasCorrectedDf(), test, "Welch's or fractional degrees of freedom need two groups");
    require(
        Double.isNaN(n1) || isSame(errorDf(), test.df2()),
        test,
        "n1 must be df + 1 for a one-sample or paired test; for two groups, give n2 too");
    return new Design(type, test.df2() + 1, Double.NaN);
  }

  private Design fittedToTwoGroups(TestResult test) {
    if (Double.isNaN(n1) != Double.isNaN(n2)) {
      double other = test.df2() + 2 - (Double.isNaN(n1) ? n2 : n1);
      require(!test.hasCorrectedDf() && other >= 1, test, "give both n1 and n2");
      return Double.isNaN(n1) ? twoSample(other, n2) : twoSample(n1, other);
    }
    require(
        Double.isNaN(n1) || allows(test, errorDf()),
        test,
        "n1 + n2 - 2 must be its degrees of freedom");
    return this;
  }

  /** Welch's correction only ever lowers the degrees of freedom. */
  private static boolean allows(TestResult test, double df) {
    return isSame(df, test.df2()) || (test.hasCorrectedDf() && test.df2() < df);
  }

  /** Allows for the 15 digits of a CSV file. */
  private static boolean isSame(double one, double other) {
    return Math.abs(one - other) <= 1e-14 * (other + 1);
  }

  private void require(boolean fits, TestResult test, String rule) {
    if (!fits) {
      String sizes =
          (Double.isNaN(n1) ? "" : " and n1 = " + Decimals.exact(n1))
              + (Double.isNaN(n2) ? "" : " and n2 = " + Decimals.exact(n2));
      String given =
          type == Type.UNKNOWN || (type == Type.TWO_SAMPLE && !sizes.isEmpty())
              ? sizes.substring(" and ".length())
              : "type = \"" + type.label() + "\"" + sizes;
      throw Fault.INCONSISTENT.because(
          "%s%s not fit %s: %s", given, given.contains(" and ") ? " do" : " does", test, rule);
    }
  }
}
