package org.pbfj.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Refusal;
import org.pbfj.base.Require;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.Code;
import org.pbfj.model.Design;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Fields;
import org.pbfj.model.Missing;
import org.pbfj.model.Remark;
import org.pbfj.model.StatedDesign;
import org.pbfj.model.TestResult;

/**
 * All that a caller or a row may choose about a test. Each option may be left unstated.
 *
 * @param size the n of a χ² or z that lacks its own
 */
public record Options(
    Option<Prior> prior,
    Option<Alternative> alternative,
    Option<Interval> nullInterval,
    Option<Double> priorH1,
    Option<EvidenceScale> scale,
    Option<StatedDesign> design,
    Option<Double> size) {
  public static final Options NONE = of(null, null, null, null);
  public static final double EVEN_ODDS = 0.5;

  /** The ends of H0. */
  public record Interval(double low, double high) {
    public static final Interval POINT = new Interval(0, 0);

    @Override
    public String toString() {
      return ("[" + Decimals.exact(low) + ", " + Decimals.exact(high) + "]")
          .replace("Infinity", "Inf");
    }
  }

  /** Returns the options with these values, of which null states nothing. */
  public static Options of(
      @Nullable Prior prior,
      @Nullable Alternative alternative,
      @Nullable Double priorH1,
      @Nullable EvidenceScale scale) {
    return new Options(
        Option.of(prior),
        Option.of(alternative),
        Option.none(),
        priorH1 == null ? Option.none() : probability(priorH1),
        Option.of(scale),
        Option.none(),
        Option.none());
  }

  /** Returns the prior, and the direction and the null if they were chosen. */
  public static Options of(Hypotheses given) {
    return new Options(
        Option.of(given.prior()),
        Option.of(given.statesAlternative() ? given.alternative() : null),
        Option.of(given.statesNull() ? new Interval(given.nullLow(), given.nullHigh()) : null),
        Option.none(),
        Option.none(),
        Option.none(),
        Option.none());
  }

  /** Returns the Pearson prior of a shape that may be out of range. */
  public static Options ofAlpha(double alpha) {
    return NONE.with(Option.read(alpha, () -> Prior.pearson(alpha)));
  }

  /** Reads the options that a row has. A spelt prior counts before an α. */
  public static Options in(Fields row) {
    String spelling = row.textOrNull("prior");
    Interval ends = new Interval(row.numberOrNaN("null_low"), row.numberOrNaN("null_high"));
    double size = row.numberOrNaN("total");
    return new Options(
        spelling != null
            ? Option.read(spelling, () -> Prior.parse(spelling))
            : row.has("alpha") || row.has("prior")
                ? Option.read(row.numberOrNaN("alpha"), () -> Prior.pearson(row.number("alpha")))
                : Option.none(),
        row.has("alternative")
            ? Option.read(
                row.textOrEmpty("alternative"),
                () -> Alternative.fromLabel(row.text("alternative")))
            : Option.none(),
        Double.isNaN(ends.low) && Double.isNaN(ends.high)
            ? Option.none()
            : Option.read(ends, () -> whole(ends)),
        row.has("prior_h1") ? probability(row.numberOrNaN("prior_h1")) : Option.none(),
        row.textOrNull("scale") == null
            ? Option.none()
            : Option.read(row.text("scale"), () -> EvidenceScale.fromLabel(row.text("scale"))),
        Option.of(StatedDesign.in(row)),
        Option.of(Double.isNaN(size) ? null : size));
  }

  /** Returns these options, completed by the others. */
  @SuppressWarnings("ReferenceEquality") // The test only spares most rows a copy.
  public Options over(Options others) {
    return others == NONE
        ? this
        : new Options(
            prior.over(others.prior),
            alternative.over(others.alternative),
            nullInterval.over(others.nullInterval),
            priorH1.over(others.priorH1),
            scale.over(others.scale),
            design.over(others.design),
            size.over(others.size));
  }

  /** Returns a remark for each of the others that these replace with a different value. */
  public List<Remark> replacing(Options others) {
    return Stream.of(
            replaced("prior", prior, others.prior),
            replaced("alternative", alternative, others.alternative),
            replaced("null", nullInterval, others.nullInterval),
            replaced("prior_h1", priorH1, others.priorH1),
            replaced("scale", scale, others.scale),
            replaced("design", design, others.design))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Returns the hypotheses, with the default for what is unstated. Throws at a faulty option. */
  public Hypotheses hypotheses() {
    return hypotheses(Optional.empty());
  }

  /** Returns the same for a kind with this default prior. Pearson's refuses a kind without. */
  public Hypotheses hypotheses(Optional<String> defaultPrior) {
    Interval ends = nullInterval.get(Interval.POINT);
    return Hypotheses.of(
        prior.get(Prior.parse(defaultPrior.orElse("pearson"))),
        alternative.get(Alternative.TWO_SIDED),
        ends.low,
        ends.high);
  }

  /** Returns whether {@link #designed} has anything to add. */
  public boolean describesTest() {
    return design.value() != null || size.value() != null;
  }

  /** Returns the test with the stated design and size. Throws if they do not fit it. */
  public TestResult designed(TestResult bare) {
    StatedDesign sizes = design.value();
    TestResult test = sizes == null ? bare : sizes.appliedTo(bare);
    Double total = size.value();
    return total != null
            && test.family().isLargeSample()
            && !test.numbers().hasOwnScale()
            && Double.isNaN(test.design().n1())
        ? test.with(Design.ofTotal(total))
        : test;
  }

  /** Returns why the words of an option that the Bayes factor needs cannot be read. */
  public Optional<Refusal> unreadable() {
    return Stream.of(prior, alternative, nullInterval, scale)
        .flatMap(option -> option.unreadable().stream())
        .findFirst();
  }

  public Options withoutDesign() {
    return new Options(prior, alternative, nullInterval, priorH1, scale, Option.none(), size);
  }

  public Options with(Option<Prior> other) {
    return new Options(other, alternative, nullInterval, priorH1, scale, design, size);
  }

  private static Option<Double> probability(double value) {
    return Option.read(
        value,
        () -> {
          if (Double.isNaN(value)) {
            throw new Missing();
          }
          Require.between("prior_h1", value, 0, 1);
          return value;
        });
  }

  private static Interval whole(Interval ends) {
    if (Double.isNaN(ends.low) || Double.isNaN(ends.high)) {
      throw Fault.INCONSISTENT.because(
          "the null has only one end: give both null_low and null_high, of which one may be Inf or -Inf");
    }
    return ends;
  }

  private static <T> Optional<Remark> replaced(String name, Option<T> given, Option<T> own) {
    return given.replaces(own)
        ? Optional.of(Code.REPLACED.of(name + " = " + given.words(), own.words()))
        : Optional.empty();
  }
}
