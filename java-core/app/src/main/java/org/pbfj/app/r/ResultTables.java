package org.pbfj.app.r;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pbfj.base.Refusal;
import org.pbfj.method.BayesResult;
import org.pbfj.method.EffectEstimate;
import org.pbfj.method.Hypotheses;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.Reading;
import org.pbfj.read.Reported;
import org.pbfj.read.StatedDesign;
import org.pbfj.read.table.NamedNumbers;
import org.pbfj.show.Column;
import org.pbfj.text.Finding;
import org.pbfj.text.Weighing;

/** Results to and from the rows of a table. */
final class ResultTables {
  private static final Column[] COLUMNS = Column.values();

  private ResultTables() {}

  /**
   * Returns the table of findings. R warns of each row that has a "cause", whose code is its
   * "fault".
   */
  static Table table(List<Finding> findings) {
    Table out = new Table(findings.size(), Map.of());
    Set<Column> shared = Column.sharedBy(findings);
    for (Column column : COLUMNS) {
      if (shared.contains(column)) {
        out.fillAll(
            column.label(), column.numberIn(findings.get(0)), column.textIn(findings.get(0)));
      } else if (column.type() == Column.Type.TEXT) {
        out.fillTexts(column.label(), row -> column.textIn(findings.get(row)));
      } else {
        out.fillNumbers(column.label(), row -> column.numberIn(findings.get(row)));
      }
    }
    out.fillTexts("cause", row -> cause(findings.get(row)).map(Refusal::words).orElse(null));
    out.fillTexts(
        "code of cause",
        row -> cause(findings.get(row)).map(cause -> cause.code().name()).orElse(null));
    return out;
  }

  /** Returns a row of pbf(), weighed again from its columns. */
  static Finding finding(Table.Row row) {
    return Weighing.of(NamedNumbers.read(row, Options.in(row)), Options.NONE);
  }

  /** Returns the row's test with its design, and throws its refusal. */
  static TestResult test(Table.Row row) {
    return Options.in(row).designed(NamedNumbers.test(row));
  }

  /**
   * Returns the result behind a row of pbf(). A bound or a refusal has none, and counts as missing.
   */
  static BayesResult result(Table.Row row) {
    row.number("log_bf10");
    Options own = Options.in(row);
    return BayesResult.of(own.designed(NamedNumbers.test(row)), own.hypotheses());
  }

  static EvidenceScale scale(Table.Row row) {
    return EvidenceScale.fromLabel(row.text("scale"));
  }

  static void put(Table.Row out, Hypotheses hypotheses) {
    out.put("prior", hypotheses.prior().toString())
        .put("alpha", hypotheses.prior().alpha().orElse(Double.NaN))
        .put("alternative", hypotheses.alternative().label());
  }

  static void put(Table.Row out, BayesFactor factor, EvidenceScale scale) {
    out.put("log_bf10", factor.logBf10())
        .put("bf10", factor.bf10())
        .put("bf01", factor.bf01())
        .put("evidence", factor.evidence(scale).label());
  }

  static void put(Table.Row out, List<Remark> remarks) {
    out.put("note", String.join("; ", Remark.inWords(remarks)))
        .put("caveats", Remark.store(remarks));
  }

  static void put(Table.Row out, EffectEstimate effect) {
    out.put("parameter", effect.parameter())
        .put("low", effect.low())
        .put("median", effect.median())
        .put("high", effect.high());
  }

  /** Writes a reading of raw data, which R adds its remarks to and sends back to be weighed. */
  static Table.Row put(Table.Row out, Reading reading) {
    Reported reported = reading.reported();
    if (reported != null) {
      TestResult test = reported.test();
      StatedDesign design = StatedDesign.of(test);
      out.put("test", test.family().symbol())
          .put("statistic", test.statistic())
          .put("df1", test.df1())
          .put("df2", test.df2());
      out.put("type", design.type())
          .put("n1", design.n1())
          .put("n2", design.n2())
          .put("caveats", Remark.store(test.remarks()));
    }
    return reading.refusal() == null ? out : out.put("cause", reading.refusal().words());
  }

  private static Optional<Refusal> cause(Finding finding) {
    return finding.outcome().isPresent()
        ? Optional.ofNullable(finding.options().priorH1().fault())
        : finding.codedRefusal();
  }
}
