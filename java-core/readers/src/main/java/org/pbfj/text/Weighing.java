package org.pbfj.text;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.base.Refusal;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.Fields;
import org.pbfj.model.Missing;
import org.pbfj.model.Ratio;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.read.Option;
import org.pbfj.read.Options;
import org.pbfj.read.Reading;
import org.pbfj.read.Reported;

/**
 * The one function from a reading to a finding. It settles whose option wins, and turns whatever
 * fails in a row into that row's refusal.
 *
 * @hidden
 */
@Internal
public final class Weighing {
  final Reading reading;
  final Options given;
  final Options options;
  private final @Nullable Prior unusedPrior;

  /** These are null if an option is faulty or missing. */
  @Nullable Hypotheses hypotheses;

  @Nullable TestResult test;
  @Nullable Boolean pConsistent;
  @Nullable BayesResult outcome;
  @Nullable BayesFactor low;
  @Nullable BayesFactor high;
  List<Remark> remarks = List.of();
  @Nullable Refusal refusal;

  private Weighing(Reading reading, Options given) {
    this.given = given;
    Prior chosen = given.prior().value();
    boolean isRatio =
        reading.reported() != null && reading.reported().test().numbers() instanceof Ratio;
    // One prior is given for a whole article, and a prior on g must not cost it its ratios.
    unusedPrior = isRatio && chosen != null && !chosen.fitsOwnScale() ? chosen : null;
    options = (unusedPrior == null ? given : given.with(Option.none())).over(reading.options());
    // No column could show an unreadable option, so its row must keep no test to be weighed again.
    Refusal unreadable = reading.place().row() == null ? null : options.unreadable().orElse(null);
    this.reading =
        unreadable == null
            ? reading
            : Reading.withoutTest(reading.text(), unreadable)
                .with(Fields.NONE, reading.options())
                .at(reading.place());
    refusal = this.reading.refusal();
  }

  /**
   * Weighs a reading. What the caller gave wins over the row's own options, and those over the
   * defaults.
   *
   * @throws IllegalArgumentException if the hypotheses could suit no test
   */
  public static Finding of(Reading reading, Options given) {
    Weighing weighing = new Weighing(reading, given);
    weighing.attempt(weighing::settleHypotheses);
    weighing.attempt(weighing::weigh);
    weighing.completeRemarks();
    return new Finding(weighing);
  }

  boolean isMissing() {
    return refusal == null && high == null && outcome == null;
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (Missing missing) {
      // The row stays without a Bayes factor, and without a cause.
    } catch (IllegalArgumentException | ArithmeticException cause) {
      Refusal next = Refusal.ofRow(cause);
      refusal = refusal == null ? next : refusal;
    }
  }

  private void settleHypotheses() {
    hypotheses = options.hypotheses(reading.defaultPrior());
  }

  /** A row that is refused still shows its test, and whether its p fits. */
  private void weigh() {
    Reading chosen =
        reading.signed() != null && hypotheses != null && hypotheses.isSigned()
            ? reading.withSign()
            : reading;
    Reading designed = options.describesTest() ? chosen.with(options::designed) : chosen;
    Reported reported = designed.reported();
    if (reported == null) {
      remarks =
          reading.fields().remarks().stream()
              .filter(remark -> !remark.isDerived() && !remark.isRefusal())
              .toList();
      return;
    }
    Reported.Check check = reported.check(options.alternative().orElse(Alternative.TWO_SIDED));
    test = check.test();
    pConsistent = check.fits();
    refusal = refusal == null ? designed.refusal() : refusal;
    remarks = test.remarks();
    if (hypotheses != null && refusal == null) {
      weigh(reported, test, hypotheses);
    }
  }

  private void weigh(Reported reported, TestResult test, Hypotheses hypotheses) {
    if (hypotheses.boundWithoutSize(test).isPresent()) {
      ToDoubleFunction<TestResult> bound =
          at -> hypotheses.boundWithoutSize(at).orElseThrow().logBf10();
      high =
          new BayesFactor(
              reported.isBound() ? reported.rangeOf(bound)[1] : bound.applyAsDouble(test));
      remarks = joined(List.of(Code.LACKS_N.of()), remarks);
      return;
    }
    BayesResult result = BayesResult.of(test, hypotheses);
    if (reported.hasRange()) {
      findRange(reported, hypotheses);
    }
    remarks = result.remarks();
    if (reported.isBound()) {
      remarks =
          joined(
              List.of((reported.boundsMagnitude() ? Code.BOUND_ON_SIZE : Code.BOUND).of()),
              remarks);
    } else {
      outcome = result;
    }
  }

  private void findRange(Reported reported, Hypotheses hypotheses) {
    // Under a prior that is not centred on 0, the least value lies neither at an end nor at 0.
    if (reported.isBound() && Hypotheses.of(hypotheses.prior()).isSigned()) {
      throw Fault.ONLY_A_BOUND.because("only a bound is reported, and this prior needs the value");
    }
    if (reported.isBound() && hypotheses.hasInterval()) {
      throw Fault.ONLY_A_BOUND.because(
          "only a bound is reported, and an interval null needs the value");
    }
    double[] range = reported.rangeOf(at -> BayesResult.of(at, hypotheses).logBf10());
    low = new BayesFactor(range[0]);
    high = new BayesFactor(range[1]);
  }

  private void completeRemarks() {
    if (refusal != null) {
      remarks = joined(List.of(Code.REFUSED.of(refusal.words())), remarks);
    } else if (isMissing() && reading.place().file() != null) {
      remarks = joined(List.of(Code.MISSING.of()), remarks);
    }
    Refusal ofOdds = options.priorH1().fault();
    if (outcome != null && ofOdds != null) {
      remarks = joined(remarks, List.of(Code.UNUSABLE_ODDS.of(ofOdds.words())));
    }
    if (unusedPrior != null) {
      remarks = joined(remarks, List.of(Code.PRIOR_UNUSED.of(unusedPrior.toString())));
    }
    // To weigh an earlier result anew is to ask for other options, so only a sheet is told.
    if (reading.place().row() != null) {
      remarks = joined(remarks, options.replacing(reading.options()));
    }
  }

  private static List<Remark> joined(List<Remark> first, List<Remark> rest) {
    return rest.isEmpty() ? first : Stream.concat(first.stream(), rest.stream()).toList();
  }
}
