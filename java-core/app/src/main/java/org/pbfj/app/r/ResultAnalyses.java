package org.pbfj.app.r;

import java.util.function.Supplier;
import org.pbfj.base.Decimals;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Comparison;
import org.pbfj.method.EffectEstimate;
import org.pbfj.method.PearsonTypeVi;
import org.pbfj.method.Posterior;
import org.pbfj.method.Robustness;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Missing;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.table.NamedNumbers;
import org.pbfj.show.Cells;
import org.pbfj.text.Finding;
import org.pbfj.text.Markup;
import org.pbfj.text.Sentences;

/** The analyses that take results: words, comparisons, estimates and the curves of plots. */
final class ResultAnalyses {
  private static final int CURVE_POINTS = 400;

  private ResultAnalyses() {}

  /** Returns as much of a row in words as it has. */
  static void format(Table.Row row, Supplier<Table.Row> answers) {
    Table.Row out = answers.get().put("note", Remark.note(row.remarks()));
    if (!Double.isNaN(row.numberOrNaN("log_bf10"))) {
      BayesFactor factor = new BayesFactor(row.number("log_bf10"));
      out.put("bf10", factor.formatBf10()).put("bf01", factor.formatBf01());
      if (row.has("scale")) {
        out.put("evidence", factor.evidence(ResultTables.scale(row)).label());
      }
    }
    if (row.has("alternative")) {
      out.put("method", Options.in(row).hypotheses().prior().name());
    }
    TestResult test = NamedNumbers.test(row);
    out.put("result", NamedNumbers.relation(row).relate(test));
    out.put("setting", Options.in(row).hypotheses().prior().setting(ResultTables.test(row)));
  }

  static void report(Table.Row row, Supplier<Table.Row> answers) {
    Markup markup = Markup.fromLabel(row.text("format"));
    String term = row.textOrEmpty("term");
    Table.Row out = answers.get();
    if (Double.isNaN(row.numberOrNaN("log_bf10"))) {
      out.put("sentence", Sentences.write(term, unweighed(row), markup));
      return;
    }
    BayesResult result = ResultTables.result(row);
    if (!Double.isNaN(row.numberOrNaN("q_value"))) {
      result =
          BayesResult.of(
              result.test().with(Code.Q_VALUE.of(Decimals.roughly(row.number("q_value"), 2))),
              result.hypotheses());
    }
    out.put("sentence", Sentences.write(term, result, markup, ResultTables.scale(row)));
    if (row.has("level")) { // a refusal leaves the sentence above
      EffectEstimate effect = result.effect(row.number("level"));
      out.put("sentence", Sentences.write(term, result, effect, markup, ResultTables.scale(row)));
    }
  }

  /** Each category's lower bound on the side of H1. */
  static void bands(Table.Row row, Supplier<Table.Row> answers) {
    EvidenceScale scale = ResultTables.scale(row);
    for (int band = 0; band < scale.strengths().size(); band++) {
      answers
          .get()
          .put("strength", scale.strengths().get(band))
          .put("from", band == 0 ? 1 : scale.cuts().get(band - 1));
    }
  }

  static void compare(Table.Row row, Supplier<Table.Row> answers) {
    for (Comparison.Entry entry : ResultTables.result(row).compare().entries()) {
      Table.Row out = answers.get().put("method", entry.method()).put("prior", entry.prior());
      out.put("note", String.join("; ", entry.notes()));
      Cells.write(entry.bayesFactor(), ResultTables.scale(row), out);
    }
  }

  static void robustness(Table.Row row, Supplier<Table.Row> answers) {
    Robustness check = ResultTables.result(row).robustness();
    double jzs = check.jzs().map(BayesResult::logBf10).orElse(Double.NaN);
    for (Robustness.Point point : check.points()) {
      Table.Row out =
          answers
              .get()
              .put("prior", point.result().prior().toString())
              .put("parameter", check.parameter())
              .put("width", point.value())
              .put("log_bf10_jzs", jzs)
              .put("chosen", point.equals(check.chosen()))
              .put("maximum", point.equals(check.maximum()));
      Cells.write(point.result().bayesFactor(), ResultTables.scale(row), out);
      ResultTables.put(out, point.result().test(), point.result().remarks());
    }
  }

  static void effect(Table.Row row, Supplier<Table.Row> answers) {
    BayesResult result = ResultTables.result(row);
    Table.Row out = answers.get().put("log_bf10", result.logBf10());
    EffectEstimate effect = result.effect(row.number("level"));
    ResultTables.put(out, effect);
    ResultTables.put(out, result.test(), effect.remarks());
  }

  static void effectCurves(Table.Row row, Supplier<Table.Row> answers) {
    putCurves(ResultTables.result(row).effect(row.number("level")), answers);
  }

  static void putCurves(EffectEstimate effect, Supplier<Table.Row> answers) {
    for (double at : effect.grid()) {
      // On a logarithmic axis the curves are the densities of the log ratio.
      double stretch = effect.scale().isRatio() ? at : 1;
      answers
          .get()
          .put("at", at)
          .put("prior", effect.priorDensity(at) * stretch)
          .put("posterior", effect.posteriorDensity(at) * stretch)
          .put("none", effect.scale().none());
    }
  }

  static void posterior(Table.Row row, Supplier<Table.Row> answers) {
    Posterior posterior = Posterior.of(ResultTables.result(row));
    Posterior.Interval tau = posterior.tau(row.number("level"));
    Posterior.Interval icc = posterior.icc(row.number("level"));
    Table.Row out = answers.get().put("note", String.join("; ", posterior.notes()));
    out.put("tau_low", tau.low()).put("tau_median", tau.median()).put("tau_high", tau.high());
    out.put("icc_low", icc.low()).put("icc_median", icc.median()).put("icc_high", icc.high());
  }

  /** The densities of log τ, over the bulk of both the prior and the posterior. */
  static void posteriorCurves(Table.Row row, Supplier<Table.Row> answers) {
    Posterior posterior = Posterior.of(ResultTables.result(row));
    PearsonTypeVi before = posterior.prior();
    PearsonTypeVi after = posterior.distribution();
    double from = Math.max(-700, Math.log(Math.min(before.quantile(0.001), after.quantile(0.001))));
    double to = Math.min(700, Math.log(Math.max(before.quantile(0.95), after.quantile(0.995))));
    for (int i = 0; i <= CURVE_POINTS; i++) {
      double tau = Math.exp(from + (to - from) * i / CURVE_POINTS);
      Table.Row out = answers.get().put("at", tau).put("caution", Posterior.CAUTION);
      out.put("prior", tau * before.density(tau)).put("posterior", tau * after.density(tau));
    }
  }

  /** A row without a Bayes factor has a sentence if it has a range, or a text that is refused. */
  private static Finding unweighed(Table.Row row) {
    Finding finding = ResultTables.finding(row);
    if (finding.outcome().isPresent() || (finding.high().isEmpty() && finding.text().isEmpty())) {
      throw new Missing();
    }
    return finding;
  }
}
