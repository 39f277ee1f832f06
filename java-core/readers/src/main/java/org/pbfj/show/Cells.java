package org.pbfj.show;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbfj.method.BayesResult;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.FieldWriter;
import org.pbfj.model.Fields;
import org.pbfj.model.Kind;
import org.pbfj.model.Kinds;
import org.pbfj.model.Remark;
import org.pbfj.model.StatedDesign;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.Place;
import org.pbfj.text.Finding;
import org.pbfj.text.Relation;

/** The value of each {@link Column} in one finding. */
public final class Cells implements FieldWriter {
  private static final List<String> GIVEN_NUMBERS = List.of("statistic", "df1", "df2", "se");

  private final Map<String, Object> values = new HashMap<>();

  private Cells() {}

  public static Cells of(Finding row) {
    Cells cells = new Cells();
    cells.values.put("text", "");
    write(row, cells);
    return cells;
  }

  /** Writes every value that is known. */
  public static void write(Finding row, FieldWriter out) {
    writePlace(row.reading().place(), out);
    writeTest(row, out);
    writeOptions(row, out);
    writeOutcome(row, out);
  }

  /** Returns the value as a String, Double, Integer or Boolean, or null if it is not known. */
  public @Nullable Object get(Column column) {
    Object value = values.get(column.label());
    if (value instanceof Double number && column.type() != Column.Type.NUMBER) {
      return column.type() == Column.Type.FLAG
          ? (Object) (number == 1)
          : (Object) number.intValue();
    }
    return value;
  }

  public Fields fields() {
    return Fields.of(values);
  }

  @Override
  public Cells put(String name, double value) {
    if (!Double.isNaN(value)) {
      values.put(name, value);
    }
    return this;
  }

  @Override
  public Cells put(String name, String value) {
    if (!value.isEmpty()) {
      values.put(name, value);
    }
    return this;
  }

  /** Returns the p value that the row's test gives, or NaN. */
  static double pValue(Finding row) {
    try {
      BayesResult outcome = row.outcome().orElse(null);
      if (outcome != null) {
        return outcome.pValue();
      }
      return row.test().isPresent() && row.relation().orElseThrow() == Relation.EQUAL
          ? row.test().get().pValue(row.alternative())
          : Double.NaN;
    } catch (IllegalArgumentException | ArithmeticException none) {
      return Double.NaN; // The row's refusal says why, or its Bayes factor stands without one.
    }
  }

  private static void writePlace(Place place, FieldWriter out) {
    out.put("file", Objects.requireNonNullElse(place.file(), ""))
        .put("page", place.page() == 0 ? Double.NaN : place.page())
        .put("worksheet", place.worksheet())
        .put("term", place.term())
        .put("context", place.context());
  }

  private static void writeTest(Finding row, FieldWriter out) {
    TestResult test = row.test().orElse(null);
    List<Remark> remarks = row.remarks();
    if (test == null) {
      // A row without a test shows its numbers as they were given.
      Fields given = row.reading().fields();
      String tag = given.textOrEmpty("test");
      out.put("test", tag.isEmpty() ? "" : Kinds.in(given).map(Kinds::savedTest).orElse(tag));
      GIVEN_NUMBERS.forEach(name -> out.put(name, given.numberOrNaN(name)));
      out.put("caveats", Remark.store(remarks));
    } else {
      Kind kind = test.numbers().kind();
      test.numbers().write(out.put("test", Kinds.savedTest(kind)));
      out.put("caveats", Kinds.savedCaveats(kind, remarks));
    }
    design(row).write(out);
    out.put("note", Remark.note(remarks))
        .put("text", row.text())
        .put("relation", row.relation().map(Relation::symbol).orElse(""))
        .put("p_value", pValue(row))
        .put("p_reported", row.pReported().orElse(Double.NaN));
    row.pConsistent().ifPresent(fits -> out.put("p_consistent", fits ? 1 : 0));
  }

  private static void writeOptions(Finding row, FieldWriter out) {
    Options options = row.options();
    out.put("prior", options.prior().isUsable() ? row.hypotheses().prior().toString() : "")
        .put("alpha", row.alpha())
        .put("alternative", options.alternative().isUsable() ? row.alternative().label() : "")
        .put("scale", row.scale().label());
    if (options.nullInterval().stated() instanceof Options.Interval ends
        && (ends.low() != 0 || ends.high() != 0)) {
      out.put("null_low", ends.low()).put("null_high", ends.high());
    }
    if (options.priorH1().stated() instanceof Double stated) {
      out.put("prior_h1", stated);
    } else if (options.priorH1().isUsable()) {
      out.put("prior_h1", Options.EVEN_ODDS);
    }
  }

  private static void writeOutcome(Finding row, FieldWriter out) {
    row.outcome().ifPresent(result -> write(result.bayesFactor(), row.scale(), out));
    out.put("post_h1", row.posteriorH1().orElse(Double.NaN));
    row.low().ifPresent(low -> out.put("bf10_low", low.bf10()));
    row.high().ifPresent(high -> out.put("bf10_high", high.bf10()));
  }

  /** Writes the columns that show a Bayes factor. */
  public static void write(BayesFactor factor, EvidenceScale scale, FieldWriter out) {
    out.put("log_bf10", factor.logBf10())
        .put("bf10", factor.bf10())
        .put("bf01", factor.bf01())
        .put("evidence", scale.inWords(factor.logBf10()));
  }

  /** A design that does not fit is shown as stated, so that weighing again cannot lose it. */
  private static StatedDesign design(Finding row) {
    StatedDesign stated = row.options().design().value();
    boolean unused =
        stated != null
            && row.outcome().isEmpty()
            && (row.test().isEmpty()
                || row.reading().with(row.options()::designed).refusal() != null);
    return stated != null && unused
        ? stated
        : row.test().map(StatedDesign::of).orElse(StatedDesign.NONE);
  }
}
