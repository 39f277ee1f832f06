package org.pbfj.rbridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pbfj.method.Comparison;
import org.pbfj.method.JzsScale;
import org.pbfj.method.PearsonResult;
import org.pbfj.method.PearsonTypeVi;
import org.pbfj.method.Posterior;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Require;

/** The comparison of methods, the posterior and the prior's distribution. */
final class MethodTables {
  private static final int CURVE_POINTS = 400;

  private record Summary(Posterior.Interval tau, Posterior.Interval icc, List<String> notes) {}

  private MethodTables() {}

  static Reply<?> compare(Request request) {
    List<Attempt<Comparison.Entry>> entries = new ArrayList<>();
    for (Request.Row row : request.rows()) {
      Attempt<Comparison> comparison = Attempt.of(row, MethodTables::comparison);
      comparison
          .value()
          .ifPresentOrElse(
              value ->
                  value
                      .entries()
                      .forEach(entry -> entries.add(comparison.with(Optional.of(entry)))),
              () -> entries.add(comparison.with(Optional.empty())));
    }
    return Attempt.reply(entries)
        .number("row", each -> Optional.of(each.row().number("row")))
        .text("method", each -> each.map(Comparison.Entry::method))
        .text("prior", each -> each.map(Comparison.Entry::prior))
        .number("log_bf10", each -> each.map(entry -> entry.bayesFactor().logBf10()))
        .number("bf10", each -> each.map(entry -> entry.bayesFactor().bf10()))
        .number("bf01", each -> each.map(entry -> entry.bayesFactor().bf01()))
        .text(
            "evidence",
            each ->
                each.map(
                    entry ->
                        entry
                            .bayesFactor()
                            .evidence(EvidenceScale.fromLabel(each.row().text("scale")))
                            .label()))
        .text("note", each -> each.note(Comparison.Entry::notes));
  }

  static Reply<?> posterior(Request request) {
    return Attempt.each(
            request,
            row -> {
              Posterior posterior = Posterior.of(RowTests.stored(row));
              return new Summary(
                  posterior.tau(row.number("level")),
                  posterior.icc(row.number("level")),
                  posterior.notes());
            })
        .number("tau_low", each -> each.map(summary -> summary.tau().low()))
        .number("tau_median", each -> each.map(summary -> summary.tau().median()))
        .number("tau_high", each -> each.map(summary -> summary.tau().high()))
        .number("icc_low", each -> each.map(summary -> summary.icc().low()))
        .number("icc_median", each -> each.map(summary -> summary.icc().median()))
        .number("icc_high", each -> each.map(summary -> summary.icc().high()))
        .text("note", each -> each.note(Summary::notes));
  }

  /** The densities of log τ, over the bulk of both the prior and the posterior. */
  static Reply<?> posteriorCurves(Request request) {
    Posterior posterior = Posterior.of(RowTests.result(request.first()));
    PearsonTypeVi before = posterior.prior();
    PearsonTypeVi after = posterior.distribution();
    double from = Math.max(-700, Math.log(Math.min(before.quantile(0.001), after.quantile(0.001))));
    double to = Math.min(700, Math.log(Math.max(before.quantile(0.95), after.quantile(0.995))));
    return new Reply<>(
            IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i -> Math.exp(from + (to - from) * i / CURVE_POINTS))
                .toList())
        .number("tau", Optional::of)
        .number("prior", tau -> Optional.of(tau * before.density(tau)))
        .number("posterior", tau -> Optional.of(tau * after.density(tau)))
        .text("caution", tau -> Optional.of(Posterior.CAUTION));
  }

  static Reply<?> pearson6(Request request) {
    return Attempt.each(request, MethodTables::pearson6).number("value", Attempt::value);
  }

  static Reply<?> jzsScale(Request request) {
    return new Reply<>(
            request.rows().stream()
                .map(row -> Optional.ofNullable(row.textOrNull("rscale")).map(JzsScale::fromLabel))
                .toList())
        .number("t", scale -> scale.map(JzsScale::forT))
        .number("anova", scale -> scale.map(JzsScale::forAnova))
        .number("regression", scale -> scale.map(JzsScale::forRegression));
  }

  private static double pearson6(Request.Row row) {
    double at = row.number(row.has("x") ? "x" : row.has("q") ? "q" : "p");
    PearsonTypeVi distribution =
        new PearsonTypeVi(row.number("alpha"), row.number("beta"), row.number("kappa"));
    boolean log = row.flag("log");
    if (row.has("p")) {
      if (!log) {
        Require.between("p", at, 0, 1);
      }
      return distribution.quantileAtLogTail(log ? at : Math.log(at), row.flag("lower"));
    }
    double logValue =
        row.has("x") ? distribution.logDensity(at) : distribution.logTail(at, row.flag("lower"));
    return log ? logValue : Math.exp(logValue);
  }

  private static Comparison comparison(Request.Row row) {
    PearsonResult result = RowTests.stored(row);
    boolean isT = result.test().kind() == TestResult.Kind.T;
    String type = row.textOrEmpty("type");
    if (type.equals("regression")) {
      return Comparison.ofRegression(result);
    }
    if (isT && !Double.isNaN(row.numberOrNaN("n2"))) {
      return Comparison.ofTwoSample(result, row.number("n1"), row.number("n2"));
    }
    double n1 = row.numberOrNaN("n1");
    if (isT && !Double.isNaN(n1) && n1 != result.test().df2() + 1) {
      throw Require.refusal(
          "n1", n1, "df + 1 for a one-sample or paired test; for two groups, give n2 too");
    }
    boolean oneSample =
        type.equals("one.sample") || type.equals("paired") || (isT && !Double.isNaN(n1));
    return oneSample ? Comparison.ofOneSample(result) : Comparison.of(result);
  }
}
