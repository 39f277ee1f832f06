package org.pbfj.text;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.base.Refusal;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.PearsonResult;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.read.Option;
import org.pbfj.read.Options;
import org.pbfj.read.Reading;
import org.pbfj.read.Reported;
import org.pbfj.read.ReportedP;
import org.pbfj.read.prose.Parser;

/**
 * One row of a source: a result with its Bayes factor, or the reason why it has none. A bound such
 * as "F &lt; 1" has a range of Bayes factors but no single one.
 */
public final class Finding {
  private final Weighing weighed;

  Finding(Weighing weighed) {
    this.weighed = weighed;
  }

  /** Weighs a test that is known exactly. What the hypotheses refuse becomes the refusal. */
  public static Finding of(TestResult test, Hypotheses hypotheses) {
    return Weighing.of(Reading.of(test), Options.of(hypotheses));
  }

  /** Weighs again a test that was once read from the text, which shows how it was rounded. */
  public static Finding of(String text, TestResult test, Relation relation, Hypotheses hypotheses) {
    return Weighing.of(Parser.readBefore(text, test, relation), Options.of(hypotheses));
  }

  /** Returns a row that holds no test, for the given cause. */
  public static Finding refused(String text, String cause, Hypotheses hypotheses) {
    return Weighing.of(Reading.refused(text, Fault.STATED, cause), Options.of(hypotheses));
  }

  /** Returns the same reading, direction and null under another prior. */
  public Finding under(Prior prior) {
    return under(Options.of(prior, null, null, null));
  }

  /** Returns the same reading under other hypotheses. */
  public Finding under(Hypotheses other) {
    return under(
        Options.of(
            other
                .withAlternative(other.alternative())
                .withNull(other.nullLow(), other.nullHigh())));
  }

  /**
   * Returns the same reading with some options changed.
   *
   * @hidden
   */
  @Internal
  public Finding under(Options changed) {
    return Weighing.of(reading(), changed.over(weighed.given));
  }

  /** Returns the same reading after a change to its test, such as a design; a misfit is refused. */
  public Finding with(UnaryOperator<TestResult> change) {
    Reading reading = hypotheses().isSigned() ? reading().withSign() : reading();
    Options own = reading.options();
    return Weighing.of(
        reading.with(own::designed).with(change).with(reading.fields(), own.withoutDesign()),
        weighed.given);
  }

  /**
   * Returns what the source said.
   *
   * @hidden
   */
  @Internal
  public Reading reading() {
    return weighed.reading;
  }

  /**
   * Returns the options that counted.
   *
   * @hidden
   */
  @Internal
  public Options options() {
    return weighed.options;
  }

  /**
   * Returns whether the row lacks a value, and is no refusal for any other cause.
   *
   * @hidden
   */
  @Internal
  public boolean isMissing() {
    return weighed.isMissing();
  }

  /** Returns the words that were read, as they stand in the source. */
  public String text() {
    return reading().text();
  }

  /**
   * Returns the sentence in which it stands, cut to a readable length; for a workbook's row, its
   * worksheet; or "".
   */
  public String context() {
    return reading().place().context();
  }

  /** Returns the label of its row in a sheet or a table, or "". */
  public String term() {
    return reading().place().term();
  }

  /** Returns the index in the source of the first character. */
  public int start() {
    return reading().place().start();
  }

  /** Returns the index just after the last character. */
  public int end() {
    return start() + text().length();
  }

  /** Returns the prior, the direction and the null. The default stands for what is faulty. */
  public Hypotheses hypotheses() {
    return weighed.hypotheses != null
        ? weighed.hypotheses
        : Hypotheses.of(options().prior().orElse(Prior.pearson())).withAlternative(alternative());
  }

  /**
   * Returns the shape of the Pearson prior, even one that is out of range, or NaN under another.
   */
  public double alpha() {
    Option<Prior> prior = options().prior();
    return prior.stated() instanceof Double alpha
        ? alpha
        : prior.fault() == null ? hypotheses().prior().alpha().orElse(Double.NaN) : Double.NaN;
  }

  /** Returns the direction that H1 claims. */
  public Alternative alternative() {
    return options().alternative().orElse(Alternative.TWO_SIDED);
  }

  /**
   * Returns P(H1 | data) at the row's own "prior_h1", or else at even odds; empty without an {@link
   * #outcome}.
   */
  public OptionalDouble posteriorH1() {
    Option<Double> priorH1 = options().priorH1();
    return weighed.outcome == null || !priorH1.isUsable()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            weighed.outcome.bayesFactor().posteriorH1(priorH1.orElse(Options.EVEN_ODDS)));
  }

  /** Returns the row's own "scale" of evidence, or else Jeffreys'. */
  public EvidenceScale scale() {
    return options().scale().orElse(EvidenceScale.JEFFREYS);
  }

  /** Returns the test at its printed value, which may be a bound; empty if it could not be read. */
  public Optional<TestResult> test() {
    return Optional.ofNullable(weighed.test);
  }

  /** Returns how the statistic relates to its printed value; empty if it could not be read. */
  public Optional<Relation> relation() {
    return Optional.ofNullable(reading().reported()).map(Reported::relation);
  }

  /** Returns the Bayes factor; empty for a refusal and for a bound. */
  public Optional<BayesResult> outcome() {
    return Optional.ofNullable(weighed.outcome);
  }

  /**
   * Returns the {@link #outcome} of an F, t or r under the Pearson prior and the point null.
   *
   * @throws IllegalStateException for any other outcome
   */
  public Optional<PearsonResult> result() {
    BayesResult outcome = weighed.outcome;
    if (outcome == null) {
      return Optional.empty();
    }
    if (Double.isNaN(alpha())
        || hypotheses().hasInterval()
        || outcome.test().family().isLargeSample()) {
      throw new IllegalStateException(outcome + " is no PearsonResult: call outcome()");
    }
    return Optional.of(PearsonResult.of(outcome.test(), alpha(), alternative()));
  }

  /**
   * Returns the {@link #result}.
   *
   * @throws IllegalArgumentException with the cause, for a refusal and for a bound
   */
  public PearsonResult resultOrThrow() {
    return result()
        .orElseThrow(
            () ->
                Fault.STATED.because(
                    "\"%s\": %s", abridged(), refusal().orElseGet(() -> notes().get(0))));
  }

  /** Returns the least Bayes factor that the rounding or the bound allows. */
  public Optional<BayesFactor> low() {
    return Optional.ofNullable(weighed.low);
  }

  /** Returns the greatest Bayes factor that the rounding, the bound or a missing n allows. */
  public Optional<BayesFactor> high() {
    return Optional.ofNullable(weighed.high);
  }

  /** Returns the number printed for p, whether after "=" or as a bound; empty for "ns". */
  public OptionalDouble pReported() {
    Reported reported = reading().reported();
    ReportedP p = reported == null ? null : reported.p();
    return p == null || Double.isNaN(p.value())
        ? OptionalDouble.empty()
        : OptionalDouble.of(p.value());
  }

  /**
   * Returns whether the reported p fits the statistic, allowing for rounding; empty without one.
   */
  public Optional<Boolean> pConsistent() {
    return Optional.ofNullable(weighed.pConsistent);
  }

  /** Returns why there is neither a Bayes factor nor a range. */
  public Optional<String> refusal() {
    return isMissing()
        ? Optional.of(Code.MISSING.of().words())
        : codedRefusal().map(Refusal::words);
  }

  /**
   * Returns the {@link #refusal} with its code; empty for a row that only lacks a value.
   *
   * @hidden
   */
  @Internal
  public Optional<Refusal> codedRefusal() {
    return Optional.ofNullable(weighed.refusal);
  }

  /** Returns any refusal or bound first, then the caveats and any mismatch of p. */
  public List<Remark> remarks() {
    return weighed.remarks;
  }

  /** Returns the {@link #remarks} in words. */
  public List<String> notes() {
    return Remark.inWords(remarks());
  }

  @Override
  public String toString() {
    return Sentences.write("", this, Markup.TEXT);
  }

  String abridged() {
    String words = text().isEmpty() && weighed.test != null ? weighed.test.toString() : text();
    return words.length() <= 80
        ? words
        : words.substring(0, words.offsetByCodePoints(0, 38)) + "...";
  }
}
