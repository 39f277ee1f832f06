package org.pbfj.app.r;

import java.util.List;
import org.pbfj.base.Refusal;
import org.pbfj.method.BayesResult;
import org.pbfj.method.EffectEstimate;
import org.pbfj.method.Hypotheses;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Kinds;
import org.pbfj.model.Remark;
import org.pbfj.model.StatedDesign;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.Reading;
import org.pbfj.read.Reported;
import org.pbfj.read.table.NamedNumbers;
import org.pbfj.show.Cells;
import org.pbfj.text.Finding;
import org.pbfj.text.Weighing;

/** Results to and from the rows of a table. */
final class ResultTables {
  private ResultTables() {}

  /** Writes a finding. R warns of each row that has a "cause", and branches on its code. */
  static Table.Row put(Table.Row out, Finding finding) {
    Cells.write(finding, out);
    Refusal ofOdds = finding.outcome().isPresent() ? finding.options().priorH1().fault() : null;
    Refusal cause = finding.codedRefusal().orElse(ofOdds);
    return cause == null
        ? out
        : out.put("cause", cause.words()).put("code of cause", cause.code().name());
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

  static void put(Table.Row out, TestResult test, List<Remark> remarks) {
    out.put("note", Remark.note(remarks))
        .put("caveats", Kinds.savedCaveats(test.numbers().kind(), remarks));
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
      out.put("test", test.numbers().kind().tag()).put("caveats", Remark.store(test.remarks()));
      test.numbers().write(out);
      StatedDesign.of(test).write(out);
    }
    return reading.refusal() == null ? out : out.put("cause", reading.refusal().words());
  }
}
