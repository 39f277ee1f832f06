package org.pbfj.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pbfj.method.Pearson;
import org.pbfj.method.PearsonResult;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;

/**
 * A stretch of text that reports a result, with its Pearson Bayes factor or the reason why it has
 * none. A bound such as "F &lt; 1" has a range of Bayes factors but no single one.
 */
public final class Finding {
  private final String text;
  private final int start;
  private final double alpha;
  private final Alternative alternative;
  private final @Nullable Reported reported;
  private final List<String> notes = new ArrayList<>();
  private @Nullable String refusal;
  private @Nullable PearsonResult atPrintedValue;
  private @Nullable BayesFactor low;
  private @Nullable BayesFactor high;
  private @Nullable Boolean pConsistent;

  Finding(
      String text,
      int start,
      @Nullable Reported reported,
      String cause,
      double alpha,
      Alternative alternative) {
    this.text = text;
    this.start = start;
    this.reported = reported;
    this.alpha = alpha;
    this.alternative = alternative;
    if (reported == null) {
      refuse(cause);
    } else {
      weigh(reported);
      checkP(reported);
    }
  }

  /** Returns the words that were read, as they stand in the source. */
  public String text() {
    return text;
  }

  /** Returns the index in the source of the first character. */
  public int start() {
    return start;
  }

  /** Returns the index just after the last character. */
  public int end() {
    return start + text.length();
  }

  /** Returns the shape of the prior. */
  public double alpha() {
    return alpha;
  }

  /** Returns the direction that H1 claims. */
  public Alternative alternative() {
    return alternative;
  }

  /** Returns the test at its printed value, which may be a bound; empty if it could not be read. */
  public Optional<TestResult> test() {
    return Optional.ofNullable(reported).map(Reported::test);
  }

  /** Returns how the statistic relates to its printed value; empty if it could not be read. */
  public Optional<Relation> relation() {
    return Optional.ofNullable(reported).map(Reported::relation);
  }

  /** Returns the Bayes factor; empty for a refusal and for a bound. */
  public Optional<PearsonResult> result() {
    return Optional.ofNullable(atPrintedValue)
        .filter(unused -> relation().equals(Optional.of(Relation.EQUAL)));
  }

  /**
   * Returns the Bayes factor.
   *
   * @throws IllegalArgumentException with the cause, for a refusal and for a bound
   */
  public PearsonResult resultOrThrow() {
    return result()
        .orElseThrow(() -> new IllegalArgumentException("\"" + abridged() + "\": " + notes.get(0)));
  }

  /** Returns the least Bayes factor that the rounding or the bound allows. */
  public Optional<BayesFactor> low() {
    return Optional.ofNullable(low);
  }

  /** Returns the greatest Bayes factor that the rounding or the bound allows. */
  public Optional<BayesFactor> high() {
    return Optional.ofNullable(high);
  }

  /** Returns the number printed for p, whether after "=" or as a bound; empty for "ns". */
  public OptionalDouble pReported() {
    ReportedP p = reported == null ? null : reported.p();
    PrintedNumber number = p == null ? null : p.number();
    return number == null ? OptionalDouble.empty() : OptionalDouble.of(number.value());
  }

  /**
   * Returns whether the reported p fits the statistic, allowing for rounding; empty without one.
   */
  public Optional<Boolean> pConsistent() {
    return Optional.ofNullable(pConsistent);
  }

  /** Returns why there is neither a Bayes factor nor a range. */
  public Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  /** Returns any refusal first, then the caveats and any mismatch of p. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public String toString() {
    return Sentences.write("", this, Markup.TEXT);
  }

  String abridged() {
    return text.length() <= 80 ? text : text.substring(0, text.offsetByCodePoints(0, 38)) + "...";
  }

  private void weigh(Reported reported) {
    try {
      PearsonResult result = PearsonResult.of(reported.test(), alpha, alternative);
      double[] range =
          reported.rangeOf(test -> Pearson.bayesFactor(test, alpha, alternative).logBf10());
      atPrintedValue = result;
      low = new BayesFactor(range[0]);
      high = new BayesFactor(range[1]);
      if (reported.relation() != Relation.EQUAL) {
        notes.add(
            "only a bound is reported"
                + (reported.boundsMagnitude() ? " (taken as one on the absolute value)" : "")
                + ", which gives a range of Bayes factors");
      }
      notes.addAll(result.notes());
    } catch (IllegalArgumentException | ArithmeticException cause) {
      refuse(String.valueOf(cause.getMessage()));
    }
  }

  private void checkP(Reported reported) {
    ReportedP p = reported.p();
    if (p == null) {
      return;
    }
    try {
      boolean fits =
          reported.fitsP(
              reported.test().kind() == TestResult.Kind.F ? Alternative.TWO_SIDED : alternative);
      if (!fits) {
        noteOnSource(reported.mismatch());
      }
      if (p.oneSided() && alternative == Alternative.TWO_SIDED) {
        noteOnSource("the text calls the test one-sided, but it was read as two-sided");
      }
      pConsistent = fits;
    } catch (ArithmeticException cause) {
      noteOnSource("p was not checked: " + cause.getMessage());
    }
  }

  /** The result keeps the note too, for those who take it out of the finding. */
  private void noteOnSource(String note) {
    notes.add(note);
    if (atPrintedValue != null) {
      atPrintedValue = atPrintedValue.withNote(note);
    }
  }

  private void refuse(String cause) {
    refusal = cause;
    notes.add(cause);
  }
}
