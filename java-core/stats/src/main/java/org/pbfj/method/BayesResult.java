package org.pbfj.method;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.Counts;
import org.pbfj.model.Design;
import org.pbfj.model.Evidence;
import org.pbfj.model.Parameter;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;

/**
 * A test, the hypotheses under which it was weighed, and their Bayes factor. Results are ordered by
 * the evidence for H1.
 */
public final class BayesResult implements Comparable<BayesResult>, Serializable {
  private static final long serialVersionUID = 1;

  private final TestResult test;
  private final Hypotheses hypotheses;
  private final BayesFactor bayesFactor;
  private final Remark[] assumed;

  /** The remarks and the columns both need the p value, which costs more than the Bayes factor. */
  private transient @Nullable Double pValue;

  private BayesResult(TestResult test, Hypotheses hypotheses) {
    this.test = test;
    this.hypotheses = hypotheses;
    test.requireSupports(hypotheses.alternative());
    bayesFactor =
        hypotheses.hasInterval()
            ? EffectModel.of(test, prior()).against(hypotheses)
            : prior().bayesFactor(test, hypotheses.alternative());
    List<Remark> remarks =
        test.numbers() instanceof Counts counts ? remarksOn(counts) : prior().remarks(test);
    assumed =
        (hypotheses.hasInterval() ? withEffectRemarks(remarks) : remarks).toArray(Remark[]::new);
  }

  /**
   * Weighs a test.
   *
   * @throws IllegalArgumentException if the hypotheses do not apply to it
   * @throws ArithmeticException if an integral does not converge
   */
  public static BayesResult of(TestResult test, Hypotheses hypotheses) {
    return new BayesResult(test, hypotheses);
  }

  /** Returns the same test, direction and null under another prior. */
  public BayesResult under(Prior prior) {
    return of(test, hypotheses.withPrior(prior));
  }

  /** Returns the same against another alternative. */
  public BayesResult withAlternative(Alternative alternative) {
    return of(test, hypotheses.withAlternative(alternative));
  }

  /** Returns the same against an {@link Hypotheses#withNull interval null}. */
  public BayesResult withNull(double low, double high) {
    return of(test, hypotheses.withNull(low, high));
  }

  /** Returns the same for a test of the given design, which must fit its degrees of freedom. */
  public BayesResult withDesign(Design design) {
    return of(test.with(design), hypotheses);
  }

  /** Returns the effect's posterior median and 95% interval under this prior. */
  public EffectEstimate effect() {
    return effect(Posterior.DEFAULT_LEVEL);
  }

  /** Returns the effect's posterior median and its interval of the given mass. */
  public EffectEstimate effect(double level) {
    return EffectEstimate.of(this, level);
  }

  /** Returns this test under every method that applies. */
  public Comparison compare() {
    return new Comparison(this);
  }

  /** Returns this test across the width of its prior. */
  public Robustness robustness() {
    return new Robustness(this);
  }

  /** Returns the statistic, its degrees of freedom and its design. */
  public TestResult test() {
    return test;
  }

  /** Returns the prior, the direction and the null. */
  public Hypotheses hypotheses() {
    return hypotheses;
  }

  /** Returns what H1 expects. */
  public Prior prior() {
    return hypotheses.prior();
  }

  /** Returns the Bayes factor, which also takes other prior odds and evidence scales. */
  public BayesFactor bayesFactor() {
    return bayesFactor;
  }

  /** Returns the natural logarithm of BF₁₀. */
  public double logBf10() {
    return bayesFactor.logBf10();
  }

  /** Returns the evidence for H1 over H0. */
  public double bf10() {
    return bayesFactor.bf10();
  }

  /** Returns the evidence for H0 over H1. */
  public double bf01() {
    return bayesFactor.bf01();
  }

  /** Returns P(H1 | data) when both hypotheses were equally likely. */
  public double posteriorH1() {
    return bayesFactor.posteriorH1();
  }

  /** Returns the category on Jeffreys' scale. */
  public Evidence evidence() {
    return bayesFactor.evidence();
  }

  /** Returns the p value against no effect, in the same direction, even under an interval null. */
  public double pValue() {
    Double known = pValue;
    if (known == null) {
      known = test.pValue(hypotheses.alternative());
      pValue = known;
    }
    return known;
  }

  /** Returns the caveats of the test, and what the prior had to assume. */
  public List<Remark> remarks() {
    List<Remark> stated = test.remarks();
    Remark conflict = Conflict.in(this);
    if (stated.isEmpty() && assumed.length == 0) {
      return conflict == null ? stated : List.of(conflict);
    }
    boolean twoSided = hypotheses.alternative() == Alternative.TWO_SIDED;
    return Stream.of(stated.stream(), Stream.of(assumed), Stream.ofNullable(conflict))
        .flatMap(Function.identity())
        .filter(remark -> twoSided || !Code.CALLED_ONE_SIDED.marks(remark))
        .toList();
  }

  /** Returns the {@link #remarks} in words. Read them before trusting the number. */
  public List<String> notes() {
    return Remark.inWords(remarks());
  }

  @Override
  public int compareTo(BayesResult other) {
    return bayesFactor.compareTo(other.bayesFactor);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BayesResult that
        && test.equals(that.test)
        && test.design().equals(that.test.design())
        && hypotheses.equals(that.hypotheses);
  }

  @Override
  public int hashCode() {
    return Objects.hash(test, hypotheses);
  }

  @Override
  public String toString() {
    return describe(prior().title() + ", ");
  }

  String describe(String title) {
    StringJoiner remarks = new StringJoiner("; ", " (", ")");
    remarks.add(title + prior().setting(test) + hypotheses.sides("; "));
    notes().forEach(remarks::add);
    return test + ": " + bayesFactor + ", " + evidence() + remarks;
  }

  /** Says what the counts test, and how far this prior rests on their χ². */
  private List<Remark> remarksOn(Counts counts) {
    List<Remark> remarks = new ArrayList<>();
    if (counts.isRow() && !hypotheses.hasInterval()) {
      remarks.add(
          Code.EXPECTED_SHARES.of(
              DoubleStream.of(counts.shares())
                  .mapToObj(share -> Decimals.roughly(share, 4))
                  .collect(Collectors.joining(", "))));
    } else if (counts.hasOwnScale() && !test.has(Code.ODDS_OF)) {
      remarks.add(Code.ODDS_OF.of("the first column", "the first row", "the second row"));
    }
    if (!prior().takesCounts()) {
      remarks.add(Code.LARGE_SAMPLE.of());
    }
    if (counts.isSparse()) {
      remarks.add(prior().takesCounts() ? Code.SPARSE_P.of() : Code.SPARSE_CHISQ.of());
    }
    remarks.addAll(prior().remarks(test));
    return remarks;
  }

  /** Adds what it takes to put the effect on its scale. */
  List<Remark> withEffectRemarks(List<Remark> remarks) {
    Set<Remark> all = new LinkedHashSet<>(remarks);
    all.addAll(Sizes.assumedForEffect(test));
    if (prior().likelihood(test).parameter().equals(Parameter.RHO_OF_SLOPE)) {
      all.add(Code.FIXED_PREDICTOR.of());
    }
    return List.copyOf(all);
  }

  /** Comparisons and robustness checks leave out the priors that do not apply. */
  Optional<BayesResult> ifApplies(Prior prior) {
    try {
      return Optional.of(under(prior));
    } catch (IllegalArgumentException doesNotApply) {
      return Optional.empty();
    }
  }
}
