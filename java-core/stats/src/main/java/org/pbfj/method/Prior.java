package org.pbfj.method;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Counts;
import org.pbfj.model.Design;
import org.pbfj.model.Likelihood;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;

/**
 * What H1 expects, as a value. {@link #toString} is its one spelling, which {@link #parse} reads. A
 * factory throws {@link IllegalArgumentException} for a parameter outside its domain, and takes any
 * {@link Number} so that Kotlin can pass whole ones.
 */
public abstract class Prior implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * The parameter that a robustness check varies.
   *
   * @param logarithmic whether its values are spread over their logarithm
   */
  record Width(
      String name,
      double value,
      double from,
      double to,
      boolean logarithmic,
      DoubleFunction<Prior> at) {
    private static final int STEPS = 99;

    /** Returns an even grid over the usual range, widened to take in the chosen value. */
    double[] values() {
      double least = Math.min(from, value);
      double most = Math.max(to, value);
      return IntStream.rangeClosed(0, STEPS)
          .mapToDouble(
              i ->
                  logarithmic
                      ? least * Math.pow(most / least, (double) i / STEPS)
                      : least + (most - least) * i / STEPS)
          .map(each -> Double.parseDouble(Decimals.roughly(each, 12)))
          .toArray();
    }
  }

  Prior() {}

  /**
   * Reads a spelling such as "jzs(wide)", "cochrane", "dirichlet" or "beta(4, 2)". A misspelling is
   * refused with the accepted forms.
   */
  public static Prior parse(String spelling) {
    return Spelling.parse(spelling);
  }

  /** Returns the default: the Pearson prior with α = −½. */
  public static Prior pearson() {
    return pearson(Pearson.DEFAULT_ALPHA);
  }

  /** Returns the Pearson prior of shape α &gt; −1. */
  public static Prior pearson(Number alpha) {
    return new PearsonPrior(alpha.doubleValue());
  }

  /** Returns the default prior of BayesFactor and JASP. */
  public static Prior jzs() {
    return JzsPrior.named(JzsScale.MEDIUM);
  }

  /** Returns the JZS prior at a named scale, whose value depends on the design. */
  public static Prior jzs(JzsScale rscale) {
    return JzsPrior.named(rscale);
  }

  /** Returns the JZS prior at a positive scale. */
  public static Prior jzs(Number rscale) {
    return JzsPrior.at(rscale.doubleValue());
  }

  /** Returns a normal prior on Cohen's d, or on an estimate's own scale. */
  public static Prior normal(Number location, Number scale) {
    return t(location, scale, Double.POSITIVE_INFINITY);
  }

  /** Returns a Cauchy prior on Cohen's d, or on an estimate's own scale. */
  public static Prior cauchy(Number location, Number scale) {
    return t(location, scale, 1);
  }

  /**
   * Returns a Student t prior on Cohen's d, a log ratio or an estimate's own scale (Gronau, Ly and
   * Wagenmakers 2020).
   */
  public static Prior t(Number location, Number scale, Number df) {
    return new EffectPrior(location.doubleValue(), scale.doubleValue(), df.doubleValue());
  }

  /**
   * Returns the stretched beta prior on a correlation; κ = 1 is uniform, as in JASP (Ly, Verhagen
   * and Wagenmakers 2016).
   */
  public static Prior correlation(Number kappa) {
    return new CorrelationPrior(kappa.doubleValue());
  }

  /** Returns the method's name, such as "JZS". */
  public abstract String name();

  /** Returns how a sentence names it, such as "JZS prior". */
  public String title() {
    return name() + " prior";
  }

  /** Returns its parameters as they apply to a test, such as "rscale = 0.707". */
  public abstract String setting(TestResult test);

  /** Returns the α of a Pearson prior, and nothing for any other. */
  public OptionalDouble alpha() {
    return OptionalDouble.empty();
  }

  /** Returns the spelling. */
  @Override
  public abstract String toString();

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Prior && toString().equals(other.toString());
  }

  @Override
  public final int hashCode() {
    return toString().hashCode();
  }

  /** Against the point null. Throws {@link IllegalArgumentException} where it does not apply. */
  abstract BayesFactor bayesFactor(TestResult test, Alternative alternative);

  /** Returns what it has to assume of a test, or to warn of. */
  List<Remark> remarks(TestResult test) {
    return List.of();
  }

  /** Returns whether a χ² or z needs its n. */
  boolean needsSize() {
    return false;
  }

  /**
   * Returns whether it is the same prior on the effect at every n, as several studies or looks
   * need.
   */
  public boolean isFixedOnEffect() {
    return false;
  }

  /**
   * Returns whether it is a prior on a ratio's or an estimate's own scale.
   *
   * @hidden
   */
  @Internal
  public boolean fitsOwnScale() {
    return false;
  }

  /**
   * Returns whether it weighs counts themselves, and not their χ².
   *
   * @hidden
   */
  @Internal
  public boolean takesCounts() {
    return fitsOwnScale();
  }

  /** Returns whether it tells a positive effect from a negative one even without a direction. */
  boolean isSigned() {
    return false;
  }

  Width width(TestResult test) {
    throw Fault.DOES_NOT_APPLY.because("prior = \"%s\" has no width to vary", this);
  }

  /** Returns what the data say of the one effect that a test has. */
  Likelihood likelihood(TestResult test) {
    requireStandardised(test, test.numbers().hasOwnScale() || test.numbers() instanceof Counts);
    if (test.df1() == 1
        && test.design().type() == Design.Type.REGRESSION
        && test.family() != TestResult.Family.R) {
      throw Fault.NO_SINGLE_EFFECT.because(
          "%s tests a slope, which has no Cohen's d: give r, or the estimate and its standard error",
          test);
    }
    return Sizes.likelihood(test);
  }

  /** This prior on the scale of {@link #likelihood}. */
  EffectDensity density(TestResult test) {
    throw Fault.DOES_NOT_APPLY.because(
        "prior = \"%s\" says nothing of the effect's size: use \"pearson\" or \"jzs\"", this);
  }

  final void requireApplies(boolean applies, TestResult test, String tests) {
    if (!applies) {
      throw Fault.DOES_NOT_APPLY.because(
          "prior = \"%s\" does not apply to %s: it is for %s", this, test, tests);
    }
  }

  final Kernel kernel(TestResult test, Alternative alternative) {
    requireStandardised(test, test.family() == TestResult.Family.ESTIMATE);
    return new Kernel(test, alternative);
  }

  /** A prior on g is one on a standardised effect, and an estimate's scale is unknown. */
  private void requireStandardised(TestResult test, boolean hasOwnScale) {
    if (hasOwnScale) {
      Optional<String> own = test.numbers().defaultPrior();
      String start = "prior = \"" + this + "\" does not apply";
      throw own.isEmpty()
          ? Fault.NO_DEFAULT_PRIOR.because("%s: %s", start, EffectPrior.HOW_TO_CHOOSE)
          : Fault.DOES_NOT_APPLY.because(
              "%s to the effect of %s: use prior = \"%s\"", start, test, own.get());
    }
  }
}
