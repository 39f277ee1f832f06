package org.pbfj.rbridge;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pbfj.method.BayesResult;
import org.pbfj.method.EffectEstimate;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Design;
import org.pbfj.model.Evidence;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Require;
import org.pbfj.text.Finding;
import org.pbfj.text.Relation;

/** The three values as the columns of an R result: read from a row, and written to one. */
final class Columns {
  /** Few in all, and one string each spares the wire from hashing a new one for every row. */
  private static final Map<Evidence, String> LABELS = new ConcurrentHashMap<>();

  private Columns() {}

  static Hypotheses hypotheses(Table.Row row) {
    String spelling = row.textOrNull("prior");
    Prior prior = spelling == null ? Prior.pearson(row.number("alpha")) : Prior.parse(spelling);
    Hypotheses hypotheses =
        Hypotheses.of(prior).withAlternative(Alternative.fromLabel(row.text("alternative")));
    return Double.isNaN(row.numberOrNaN("null_low"))
        ? hypotheses
        : hypotheses.withNull(row.number("null_low"), row.number("null_high"));
  }

  static EvidenceScale scale(Table.Row row) {
    return EvidenceScale.fromLabel(row.text("scale"));
  }

  static List<Remark> remarks(Table.Row row) {
    String stored = row.textOrNull("caveats");
    return stored == null ? List.of() : Remark.restore(stored);
  }

  /** The row's test with its caveats, but not yet its design. A source's refusal is thrown. */
  static TestResult test(Table.Row row) {
    List<Remark> remarks = remarks(row);
    for (Remark remark : remarks) {
      if (remark.isRefusal() && Double.isNaN(row.numberOrNaN("statistic"))) {
        throw new IllegalArgumentException(remark.words());
      }
    }
    TestResult test = numbers(row);
    for (Remark remark : remarks) {
      test = test.with(remark);
    }
    return test;
  }

  /**
   * The test with the row's design, if that names any; "total" is the n for a χ² or z that lacks
   * one.
   */
  static TestResult designed(TestResult test, Table.Row row) {
    String type = row.textOrNull("type");
    boolean lacksSize = test.family().isLargeSample() && Double.isNaN(test.design().n1());
    double n1 = row.numberOrNaN(lacksSize && row.has("total") ? "total" : "n1");
    double n2 = row.numberOrNaN("n2");
    if (type == null && Double.isNaN(n1) && Double.isNaN(n2)) {
      return test;
    }
    return test.with(
        new Design(type == null ? Design.Type.UNKNOWN : Design.Type.fromLabel(type), n1, n2));
  }

  /** A row of pbf(), made again from its columns. */
  static Finding finding(Table.Row row, Hypotheses hypotheses) {
    TestResult test = designed(test(row), row);
    String relation = row.textOrNull("relation");
    return relation == null
        ? Finding.of(test, hypotheses)
        : Finding.of(row.textOrEmpty("text"), test, relation(relation), hypotheses);
  }

  /** The result behind a row of pbf(). A bound or a refusal has none, and counts as missing. */
  static BayesResult result(Table.Row row) {
    if (Double.isNaN(row.numberOrNaN("log_bf10"))) {
      throw new Table.MissingValue();
    }
    return BayesResult.of(designed(test(row), row), hypotheses(row));
  }

  static Relation relation(String symbol) {
    return Require.oneOf("relation", symbol, Relation.values(), Relation::symbol);
  }

  static void put(Table.Row out, TestResult test) {
    Design design = test.design();
    out.put("test", test.family().symbol())
        .put("statistic", test.statistic())
        .put("df1", test.df1())
        .put("df2", test.df2())
        .put("type", design.type() == Design.Type.UNKNOWN ? "" : design.type().label())
        .put("n1", design.n1())
        .put("n2", design.n2());
    if (test.family() == TestResult.Family.ESTIMATE) {
      out.put("se", test.standardError());
    }
  }

  static void put(Table.Row out, Hypotheses hypotheses) {
    out.put("prior", hypotheses.prior().toString())
        .put("alpha", hypotheses.prior().alpha().orElse(Double.NaN))
        .put("alternative", hypotheses.alternative().label());
    if (hypotheses.hasInterval()) {
      out.put("null_low", hypotheses.nullLow()).put("null_high", hypotheses.nullHigh());
    }
  }

  static void put(Table.Row out, BayesFactor factor, EvidenceScale scale) {
    out.put("log_bf10", factor.logBf10())
        .put("bf10", factor.bf10())
        .put("bf01", factor.bf01())
        .put("evidence", label(factor.evidence(scale)));
  }

  static void put(Table.Row out, List<Remark> remarks) {
    if (!remarks.isEmpty()) {
      out.put("note", String.join("; ", Remark.inWords(remarks)))
          .put("caveats", Remark.store(remarks));
    }
  }

  static void put(Table.Row out, EffectEstimate effect) {
    out.put("parameter", effect.parameter())
        .put("low", effect.low())
        .put("median", effect.median())
        .put("high", effect.high());
  }

  /** What a source read, to be weighed later: a test, or why there is none. */
  static void putReading(Table.Row out, Finding finding) {
    putTest(out.put("text", finding.text()), finding);
    out.put(
        "caveats",
        Remark.store(finding.test().map(TestResult::remarks).orElseGet(finding::remarks)));
  }

  /** A whole row of pbf(). The options hold the scale and the prior probability of H1. */
  static void put(Table.Row out, Finding finding, Table.Row options) {
    put(out, finding.hypotheses());
    putTest(out, finding);
    finding.refusal().ifPresent(cause -> out.put("cause", cause));
    finding.high().ifPresent(high -> out.put("bf10_high", high.bf10()));
    finding.low().ifPresent(low -> out.put("bf10_low", low.bf10()));
    put(out, finding.remarks());
    finding.outcome().ifPresent(result -> put(out, result.bayesFactor(), scale(options)));
    try {
      finding
          .outcome()
          .ifPresent(
              result ->
                  out.put("post_h1", result.bayesFactor().posteriorH1(options.number("prior_h1"))));
    } catch (IllegalArgumentException badPrior) {
      String cause = String.valueOf(badPrior.getMessage());
      out.put("cause", cause)
          .put(
              "note",
              String.join(
                  "; ", Stream.concat(finding.notes().stream(), Stream.of(cause)).toList()));
    }
  }

  /** What a finding shows under any prior. */
  static void putTest(Table.Row out, Finding finding) {
    if (finding.test().isEmpty()) {
      return;
    }
    TestResult test = finding.test().get();
    Relation relation = finding.relation().orElseThrow();
    put(out.put("relation", finding.text().isEmpty() ? "" : relation.symbol()), test);
    finding.pConsistent().ifPresent(fits -> out.put("p_consistent", fits));
    finding.pReported().ifPresent(p -> out.put("p_reported", p));
    try {
      out.put(
          "p_value", relation == Relation.EQUAL ? test.pValue(finding.alternative()) : Double.NaN);
    } catch (IllegalArgumentException | ArithmeticException none) {
      // The row's refusal says why, or its Bayes factor stands without one.
    }
  }

  private static String label(Evidence evidence) {
    String known = LABELS.get(evidence);
    return known != null ? known : LABELS.computeIfAbsent(evidence, Evidence::label);
  }

  private static TestResult numbers(Table.Row row) {
    if (row.has("ss_effect")) {
      return TestResult.ss(
          row.number("ss_effect"), row.number("ss_error"), row.number("df1"), row.number("df2"));
    }
    if (row.has("r2")) {
      return TestResult.r2(row.number("r2"), row.number("n"), row.number("predictors"));
    }
    double statistic = row.number("statistic");
    return switch (TestResult.Family.fromSymbol(row.text("test"))) {
      case F -> TestResult.f(statistic, row.number("df1"), row.number("df2"));
      case T -> TestResult.t(statistic, row.has("df2") ? row.number("df2") : dfOfSizes(row));
      case R -> TestResult.r(statistic, row.number("df2") + 2);
      case CHISQ -> TestResult.chisq(statistic, row.number("df1"), row.numberOrNaN("n1"));
      case Z -> TestResult.z(statistic, row.numberOrNaN("n1"));
      case ESTIMATE -> TestResult.estimate(statistic, row.number("se"));
    };
  }

  /** Beside a column n2, a missing one is missing: only a type makes the row one of one group. */
  private static double dfOfSizes(Table.Row row) {
    String type = row.textOrEmpty("type");
    boolean oneGroup =
        type.isEmpty() ? !row.has("n2") : Design.of(Design.Type.fromLabel(type)).hasOneGroup();
    if (!oneGroup && !row.has("n2")) {
      throw new IllegalArgumentException("type = \"" + type + "\" needs df, or both n1 and n2");
    }
    return oneGroup ? row.number("n1") - 1 : row.number("n1") + row.number("n2") - 2;
  }
}
