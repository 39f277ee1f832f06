package org.pbfj.show;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Require;
import org.pbfj.method.BayesResult;
import org.pbfj.model.Counts;
import org.pbfj.model.Evidence;
import org.pbfj.model.Remark;
import org.pbfj.model.Statistic;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.Place;
import org.pbfj.read.Reported;
import org.pbfj.read.StatedDesign;
import org.pbfj.text.Finding;
import org.pbfj.text.Relation;

/**
 * Every column of a result, with its type and its value. A host keeps an ordered list of their
 * labels. A number that is not known is NaN, and such a text is null.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum Column {
  FILE(text(row -> place(row).file())),
  PAGE(whole(row -> place(row).page() == 0 ? Double.NaN : place(row).page())),
  WORKSHEET(
      text(
          row ->
              Optional.ofNullable(place(row).row())
                  .map(Place.Row::worksheet)
                  .map(Column::unlessEmpty)
                  .orElse(null))),
  TERM(text(row -> unlessEmpty(row.term()))),
  CONTEXT(text(row -> unlessEmpty(row.context()))),
  TEXT(text(Finding::text)),
  TEST(
      text(
          row ->
              row.test()
                  .map(test -> test.family().symbol())
                  .orElseGet(() -> row.reading().fields().textOrNull("test")))),
  RELATION(text(row -> row.relation().map(Relation::symbol).orElse(null))),
  STATISTIC(ofTest("statistic", TestResult::statistic)),
  DF1(ofTest("df1", TestResult::df1)),
  DF2(ofTest("df2", TestResult::df2)),
  SE(
      ofTest(
          "se",
          test -> test.family() == TestResult.Family.ESTIMATE ? test.standardError() : Double.NaN)),
  TYPE(text(row -> unlessEmpty(design(row).type()))),
  N1(number(row -> design(row).n1())),
  N2(number(row -> design(row).n2())),
  N_EFFECTIVE(number(row -> design(row).effectiveSize())),
  MEASURE(text(row -> ofKind(row, Statistic::measure))),
  COUNTS(text(row -> ofKind(row, kind -> kind instanceof Counts counts ? counts.written() : null))),
  EXPECTED(
      text(
          row ->
              ofKind(row, kind -> kind instanceof Counts counts ? counts.writtenShares() : null))),
  P_VALUE(number(Column::pValue)),
  P_REPORTED(number(row -> row.pReported().orElse(Double.NaN))),
  P_CONSISTENT(
      new Value(
          Type.FLAG,
          row -> row.pConsistent().isEmpty() ? Double.NaN : row.pConsistent().get() ? 1 : 0,
          row -> null)),
  PRIOR(text(row -> row.options().prior().isUsable() ? row.hypotheses().prior().toString() : null)),
  ALPHA(number(Finding::alpha)),
  ALTERNATIVE(
      text(row -> row.options().alternative().isUsable() ? row.alternative().label() : null)),
  NULL_LOW(ofNull(Options.Interval::low)),
  NULL_HIGH(ofNull(Options.Interval::high)),
  PRIOR_H1(
      number(
          row ->
              row.options().priorH1().stated() instanceof Double stated
                  ? stated
                  : row.options().priorH1().isUsable() ? Options.EVEN_ODDS : Double.NaN)),
  SCALE(text(row -> row.scale().label())),
  LOG_BF10(ofOutcome(BayesResult::logBf10)),
  BF10(ofOutcome(BayesResult::bf10)),
  BF01(ofOutcome(BayesResult::bf01)),
  POST_H1(number(row -> row.posteriorH1().orElse(Double.NaN))),
  EVIDENCE(
      text(
          row ->
              row.outcome()
                  .map(result -> Labels.of(result.bayesFactor().evidence(row.scale())))
                  .orElse(null))),
  BF10_LOW(number(row -> row.low().isEmpty() ? Double.NaN : row.low().get().bf10())),
  BF10_HIGH(number(row -> row.high().isEmpty() ? Double.NaN : row.high().get().bf10())),
  NOTE(text(row -> Written.of(row.remarks()).note())),
  CAVEATS(text(row -> Written.of(row.remarks()).codes()));

  /** A flag is the number 0 or 1. */
  public enum Type {
    TEXT,
    NUMBER,
    WHOLE,
    FLAG
  }

  private interface Words {
    @Nullable String of(Finding row);
  }

  private record Value(Type type, ToDoubleFunction<Finding> number, Words text) {}

  /** Caches each label, so that a million rows share a dozen strings. */
  private static final class Labels {
    static final Map<Evidence, String> KNOWN = new ConcurrentHashMap<>();

    static String of(Evidence evidence) {
      String known = KNOWN.get(evidence);
      return known != null ? known : KNOWN.computeIfAbsent(evidence, Evidence::label);
    }
  }

  /**
   * Caches the recent remarks in words and in codes, since writing them costs more than weighing.
   */
  private record Written(@Nullable String note, @Nullable String codes) {
    static final Written NONE = new Written(null, null);
    static final Map<List<Remark>, Written> RECENT = new ConcurrentHashMap<>();

    static Written of(List<Remark> remarks) {
      Written known = remarks.isEmpty() ? NONE : RECENT.get(remarks);
      if (known == null) {
        if (RECENT.size() > 4096) {
          RECENT.clear();
        }
        known =
            new Written(
                unlessEmpty(String.join("; ", Remark.inWords(remarks))), Remark.store(remarks));
        RECENT.put(remarks, known);
      }
      return known;
    }
  }

  /** These columns depend on nothing that differs between rows that {@link #areAlike}. */
  private static final Set<Column> OF_THE_CALL =
      EnumSet.of(
          FILE,
          PAGE,
          WORKSHEET,
          TERM,
          CONTEXT,
          TEXT,
          TEST,
          RELATION,
          SE,
          TYPE,
          N1,
          N2,
          N_EFFECTIVE,
          MEASURE,
          COUNTS,
          EXPECTED,
          P_REPORTED,
          P_CONSISTENT,
          PRIOR,
          ALPHA,
          ALTERNATIVE,
          NULL_LOW,
          NULL_HIGH,
          PRIOR_H1,
          SCALE,
          BF10_LOW,
          BF10_HIGH);

  private final String label = name().toLowerCase(Locale.ROOT);
  private final Value value;

  Column(Value value) {
    this.value = value;
  }

  public static Column named(String label) {
    return Require.oneOf("column", label, values(), Column::label);
  }

  /**
   * Returns columns in which all the rows are known to agree, so that one row can answer for all.
   */
  public static Set<Column> sharedBy(List<Finding> rows) {
    for (Finding row : rows) {
      if (!areAlike(rows.get(0), row)) {
        return Set.of();
      }
    }
    return rows.isEmpty() ? Set.of() : OF_THE_CALL;
  }

  /** Returns whether a row is a bare F, t or r that differs from the first only in its numbers. */
  @SuppressWarnings("ReferenceEquality") // Comparing the values would cost more than it saves.
  private static boolean areAlike(Finding first, Finding row) {
    Reported reported = row.reading().reported();
    if (reported == null
        || reported.hasRange()
        || reported.p() != null
        || row.outcome().isEmpty()) {
      return false;
    }
    TestResult test = row.outcome().get().test();
    TestResult model = first.outcome().orElseThrow().test();
    return row.options() == first.options()
        && place(row) == Place.NOWHERE
        && row.text().isEmpty()
        && test.family() == model.family()
        && !test.family().isLargeSample()
        && StatedDesign.of(test).equals(StatedDesign.of(model));
  }

  public String label() {
    return label;
  }

  public Type type() {
    return value.type;
  }

  /** Returns the value of any column but a text, without boxing it. */
  public double numberIn(Finding row) {
    return value.number.applyAsDouble(row);
  }

  public @Nullable String textIn(Finding row) {
    return value.text.of(row);
  }

  /** Returns the value as a String, Double, Integer or Boolean, or null if it is not known. */
  public @Nullable Object valueIn(Finding row) {
    double number = numberIn(row);
    if (Double.isNaN(number)) {
      return textIn(row);
    }
    return switch (type()) {
      case FLAG -> (Object) (number == 1);
      case WHOLE -> (Object) (int) number;
      default -> (Object) number;
    };
  }

  private static Value text(Words words) {
    return new Value(Type.TEXT, row -> Double.NaN, words);
  }

  private static Value number(ToDoubleFunction<Finding> number) {
    return new Value(Type.NUMBER, number, row -> null);
  }

  private static Value whole(ToDoubleFunction<Finding> number) {
    return new Value(Type.WHOLE, number, row -> null);
  }

  /** A row without a test shows the number as it was given. */
  private static Value ofTest(String field, ToDoubleFunction<TestResult> number) {
    return number(
        row ->
            row.test().isPresent()
                ? number.applyAsDouble(row.test().get())
                : row.reading().fields().numberOrNaN(field));
  }

  private static Value ofOutcome(ToDoubleFunction<BayesResult> number) {
    return number(
        row -> row.outcome().isPresent() ? number.applyAsDouble(row.outcome().get()) : Double.NaN);
  }

  private static Value ofNull(ToDoubleFunction<Options.Interval> end) {
    return number(
        row ->
            row.options().nullInterval().stated() instanceof Options.Interval ends
                    && (ends.low() != 0 || ends.high() != 0)
                ? end.applyAsDouble(ends)
                : Double.NaN);
  }

  private static @Nullable String ofKind(Finding row, Function<Statistic, @Nullable String> part) {
    return row.test().isPresent() ? part.apply(row.test().get().numbers()) : null;
  }

  private static Place place(Finding row) {
    return row.reading().place();
  }

  private static @Nullable String unlessEmpty(String text) {
    return text.isEmpty() ? null : text;
  }

  /**
   * A design that does not fit is shown as it was stated, so that weighing it again cannot lose it.
   */
  private static StatedDesign design(Finding row) {
    StatedDesign stated = row.options().design().value();
    boolean unused =
        stated != null
            && row.outcome().isEmpty()
            && (row.test().isEmpty()
                || row.reading().with(row.options()::designed).refusal() != null);
    return stated != null && unused ? stated : StatedDesign.of(row.test().orElse(null));
  }

  private static double pValue(Finding row) {
    try {
      if (row.outcome().isPresent()) {
        return row.outcome().get().pValue();
      }
      return row.test().isPresent() && row.relation().orElseThrow() == Relation.EQUAL
          ? row.test().get().pValue(row.alternative())
          : Double.NaN;
    } catch (IllegalArgumentException | ArithmeticException none) {
      return Double.NaN; // The row's refusal says why, or its Bayes factor stands without one.
    }
  }
}
