package org.pbfj.method;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Evidence;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;

/** A test result with its Pearson Bayes factor, ordered by the evidence for H1. */
public final class PearsonResult implements Comparable<PearsonResult>, Serializable {
  private static final long serialVersionUID = 1;

  private final TestResult test;
  private final double alpha;
  private final Alternative alternative;
  private final BayesFactor bayesFactor;
  private final String[] addedNotes;

  private PearsonResult(
      TestResult test, double alpha, Alternative alternative, String... addedNotes) {
    this.addedNotes = addedNotes;
    this.test = test;
    this.alpha = alpha + 0.0;
    this.alternative = alternative;
    bayesFactor = Pearson.bayesFactor(test, alpha, alternative);
  }

  /**
   * Computes the Bayes factor.
   *
   * @throws IllegalArgumentException outside the domain that {@link Pearson} gives
   */
  public static PearsonResult of(TestResult test, double alpha, Alternative alternative) {
    return new PearsonResult(test, alpha, alternative);
  }

  /** Returns the same test under another α. */
  public PearsonResult withAlpha(double alpha) {
    return new PearsonResult(test, alpha, alternative, addedNotes);
  }

  /** Returns the same test against another alternative. */
  public PearsonResult withAlternative(Alternative alternative) {
    return new PearsonResult(test, alpha, alternative, addedNotes);
  }

  /** Returns an equal result with one more note, such as a doubt about its source. */
  public PearsonResult withNote(String note) {
    return new PearsonResult(
        test,
        alpha,
        alternative,
        Stream.concat(Arrays.stream(addedNotes), Stream.of(note)).toArray(String[]::new));
  }

  /** Returns the same test, with its design, notes and direction, under another prior. */
  public BayesResult under(Prior prior) {
    TestResult noted = test;
    for (String note : addedNotes) {
      noted = noted.with(Remark.of("note", note));
    }
    return BayesResult.of(noted, Hypotheses.of(prior).withAlternative(alternative));
  }

  /** Returns this as the result that every prior gives, which has estimates and interval nulls. */
  public BayesResult general() {
    return under(Prior.pearson(alpha));
  }

  /** Returns the statistic and its degrees of freedom. */
  public TestResult test() {
    return test;
  }

  /** Returns the shape of the prior. */
  public double alpha() {
    return alpha;
  }

  /** Returns the direction that H1 claims. */
  public Alternative alternative() {
    return alternative;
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

  /** Returns the p value against the same alternative. */
  public double pValue() {
    return test.pValue(alternative);
  }

  /** Returns what a reader should know before trusting the number; usually nothing. */
  public List<String> notes() {
    return general().notes();
  }

  @Override
  public int compareTo(PearsonResult other) {
    return bayesFactor.compareTo(other.bayesFactor);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PearsonResult that
        && test.equals(that.test)
        && alpha == that.alpha
        && alternative == that.alternative;
  }

  @Override
  public int hashCode() {
    return Objects.hash(test, alpha, alternative.label());
  }

  @Override
  public String toString() {
    return general().describe("");
  }
}
