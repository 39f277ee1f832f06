package org.pbfj.method;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.Evidence;
import org.pbfj.model.TestResult;

/**
 * The older name for a {@link BayesResult} of an F, t or r under the Pearson prior and the point
 * null. It is a view of {@link #general}, ordered by the evidence for H1.
 */
public final class PearsonResult implements Comparable<PearsonResult>, Serializable {
  private static final long serialVersionUID = 1;

  private final BayesResult general;
  private transient @Nullable PearsonResult deserialised;

  private PearsonResult(BayesResult general) {
    this.general = general;
  }

  /**
   * Computes the Bayes factor.
   *
   * @throws IllegalArgumentException outside the domain that {@link Pearson} gives
   */
  public static PearsonResult of(TestResult test, double alpha, Alternative alternative) {
    test.kind(); // This refuses any other test.
    return new PearsonResult(
        BayesResult.of(test, Hypotheses.of(Prior.pearson(alpha)).withAlternative(alternative)));
  }

  /** Returns the same test under another α. */
  public PearsonResult withAlpha(double alpha) {
    return of(test(), alpha, alternative());
  }

  /** Returns the same test against another alternative. */
  public PearsonResult withAlternative(Alternative alternative) {
    return of(test(), alpha(), alternative);
  }

  /** Returns an equal result with one more note, such as a doubt about its source. */
  public PearsonResult withNote(String note) {
    return of(test().with(Code.NOTE.of(note)), alpha(), alternative());
  }

  /** Returns the same test, with its design, notes and direction, under another prior. */
  public BayesResult under(Prior prior) {
    return general.under(prior);
  }

  /** Returns this as the result that every prior gives, which has estimates and interval nulls. */
  public BayesResult general() {
    return general;
  }

  /** Returns the effect's posterior median and 95% interval. */
  public EffectEstimate effect() {
    return general.effect();
  }

  /** Returns the effect's posterior median and its interval of the given mass. */
  public EffectEstimate effect(double level) {
    return general.effect(level);
  }

  /** Returns this test across α. */
  public Robustness robustness() {
    return general.robustness();
  }

  /** Returns this test under every method that applies. */
  public Comparison compare() {
    return general.compare();
  }

  /** Returns the statistic and its degrees of freedom. */
  public TestResult test() {
    return general.test();
  }

  /** Returns the shape of the prior. */
  public double alpha() {
    return general.prior().alpha().orElseThrow();
  }

  /** Returns the direction that H1 claims. */
  public Alternative alternative() {
    return general.hypotheses().alternative();
  }

  /** Returns the Bayes factor, which also takes other prior odds and evidence scales. */
  public BayesFactor bayesFactor() {
    return general.bayesFactor();
  }

  /** Returns the natural logarithm of BF₁₀. */
  public double logBf10() {
    return general.logBf10();
  }

  /** Returns the evidence for H1 over H0. */
  public double bf10() {
    return general.bf10();
  }

  /** Returns the evidence for H0 over H1. */
  public double bf01() {
    return general.bf01();
  }

  /** Returns P(H1 | data) when both hypotheses were equally likely. */
  public double posteriorH1() {
    return general.posteriorH1();
  }

  /** Returns the category on Jeffreys' scale. */
  public Evidence evidence() {
    return general.evidence();
  }

  /** Returns the p value against the same alternative. */
  public double pValue() {
    return general.pValue();
  }

  /** Returns what a reader should know before trusting the number; usually nothing. */
  public List<String> notes() {
    return general.notes();
  }

  @Override
  public int compareTo(PearsonResult other) {
    return general.compareTo(other.general);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PearsonResult that
        && test().equals(that.test())
        && general.hypotheses().equals(that.general.hypotheses());
  }

  @Override
  public int hashCode() {
    return general.hashCode();
  }

  @Override
  public String toString() {
    return general.describe("");
  }

  /** Releases up to 0.2.0 wrote the parts in place of the general result. */
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    ObjectInputStream.GetField fields = in.readFields();
    if (fields.get("general", null) instanceof BayesResult whole) {
      deserialised = new PearsonResult(whole);
      return;
    }
    TestResult test = (TestResult) fields.get("test", null);
    for (String note : (String[]) fields.get("addedNotes", null)) {
      test = test.with(Code.NOTE.of(note));
    }
    deserialised =
        of(test, fields.get("alpha", 0.0), (Alternative) fields.get("alternative", null));
  }

  private Object readResolve() {
    return Objects.requireNonNull(deserialised);
  }
}
