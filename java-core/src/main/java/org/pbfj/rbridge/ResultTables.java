package org.pbfj.rbridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pbfj.method.PearsonResult;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.TestResult;
import org.pbfj.text.Finding;
import org.pbfj.text.Relation;
import org.pbfj.text.Reports;

/** The rows of pbf() and pbf_scan(). */
final class ResultTables {
  /** One row, from numbers or from text. The test may be known where there is no Bayes factor. */
  private record Line(
      Attempt<PearsonResult> attempt, Optional<TestResult> test, Optional<Finding> finding) {}

  private record Located(Line line, int start, int end) {}

  private ResultTables() {}

  static Reply<?> analyse(Request request) {
    return analyse(request.rows(), RowTests::test);
  }

  static Reply<?> analyse(List<Request.Row> rows, Function<Request.Row, TestResult> testOf) {
    return results(rows.stream().map(row -> weigh(row, testOf)).toList(), line -> line);
  }

  static Reply<?> read(Request request) {
    List<Line> lines = new ArrayList<>();
    for (Request.Row row : request.rows()) {
      Attempt<Finding> finding =
          Attempt.of(
              row,
              each -> Reports.read(each.text("text"), each.number("alpha"), each.alternative()));
      lines.add(
          finding
              .map(found -> found(row, found))
              .orElse(
                  new Line(finding.with(Optional.empty()), Optional.empty(), Optional.empty())));
    }
    return findings(lines, line -> line);
  }

  static Reply<?> scan(Request request) {
    List<Located> found = new ArrayList<>();
    for (Request.Row row : request.rows()) {
      String text = row.textOrEmpty("text");
      int counted = 0;
      int characters = 0; // R counts code points, from 1
      for (Finding finding : Reports.scan(text, row.number("alpha"))) {
        characters += text.codePointCount(counted, finding.start());
        counted = finding.start();
        found.add(
            new Located(
                found(row, finding),
                characters + 1,
                characters + text.codePointCount(counted, finding.end())));
      }
    }
    return findings(found, Located::line)
        .text("text", each -> each.line().finding().map(Finding::text))
        .number("document", each -> Optional.of(each.line().attempt().row().number("document")))
        .number("start", each -> Optional.of((double) each.start()))
        .number("end", each -> Optional.of((double) each.end()));
  }

  private static Line weigh(Request.Row row, Function<Request.Row, TestResult> testOf) {
    Attempt<TestResult> test = Attempt.of(row, testOf);
    test.value().ifPresent(value -> value.requireSupports(row.alternative()));
    Attempt<PearsonResult> result =
        test.map(
                value ->
                    Attempt.of(
                        row,
                        each -> PearsonResult.of(value, each.number("alpha"), each.alternative())))
            .orElse(test.with(Optional.empty()));
    return new Line(result, test.value(), Optional.empty());
  }

  private static Line found(Request.Row row, Finding finding) {
    finding.test().ifPresent(test -> test.requireSupports(finding.alternative()));
    return new Line(
        new Attempt<>(row, finding.result(), finding.refusal()),
        finding.test(),
        Optional.of(finding));
  }

  private static <T> Reply<T> results(List<T> rows, Function<T, Line> line) {
    Function<T, Optional<TestResult>> test = line.andThen(Line::test);
    Function<T, Attempt<PearsonResult>> attempt = line.andThen(Line::attempt);
    return new Reply<>(rows)
        .text("test", test.andThen(each -> each.map(value -> value.kind().symbol())))
        .number("statistic", test.andThen(each -> each.map(TestResult::statistic)))
        .number("df1", test.andThen(each -> each.map(TestResult::df1)))
        .number("df2", test.andThen(each -> each.map(TestResult::df2)))
        .number("p_value", line.andThen(ResultTables::pValue))
        .number("log_bf10", attempt.andThen(each -> each.map(PearsonResult::logBf10)))
        .number("bf10", attempt.andThen(each -> each.map(PearsonResult::bf10)))
        .number("bf01", attempt.andThen(each -> each.map(PearsonResult::bf01)))
        .number("post_h1", attempt.andThen(each -> posterior(each).value()))
        .text("evidence", attempt.andThen(ResultTables::evidence))
        .text("note", line.andThen(ResultTables::note))
        .text("cause", attempt.andThen(each -> each.cause().or(() -> posterior(each).cause())));
  }

  private static <T> Reply<T> findings(List<T> rows, Function<T, Line> line) {
    Function<T, Optional<Finding>> finding = line.andThen(Line::finding);
    return results(rows, line)
        .text(
            "relation",
            finding.andThen(each -> each.flatMap(Finding::relation).map(Relation::symbol)))
        .number(
            "bf10_low", finding.andThen(each -> each.flatMap(Finding::low).map(BayesFactor::bf10)))
        .number(
            "bf10_high",
            finding.andThen(each -> each.flatMap(Finding::high).map(BayesFactor::bf10)))
        .number(
            "p_reported",
            finding.andThen(each -> each.map(value -> value.pReported().orElse(Double.NaN))))
        .flag("p_consistent", finding.andThen(each -> each.flatMap(Finding::pConsistent)));
  }

  private static Optional<Double> pValue(Line line) {
    boolean bound =
        line.finding().flatMap(Finding::relation).orElse(Relation.EQUAL) != Relation.EQUAL;
    return line.test()
        .filter(test -> !bound)
        .flatMap(
            test ->
                Attempt.of(line.attempt().row(), row -> test.pValue(row.alternative())).value());
  }

  private static Attempt<Double> posterior(Attempt<PearsonResult> attempt) {
    return attempt
        .map(
            result ->
                Attempt.of(
                    attempt.row(), row -> result.bayesFactor().posteriorH1(row.number("prior_h1"))))
        .orElse(attempt.with(Optional.empty()));
  }

  private static Optional<String> evidence(Attempt<PearsonResult> attempt) {
    return attempt.map(
        result ->
            result
                .bayesFactor()
                .evidence(EvidenceScale.fromLabel(attempt.row().text("scale")))
                .label());
  }

  private static Optional<String> note(Line line) {
    Attempt<PearsonResult> attempt = line.attempt();
    List<String> notes = new ArrayList<>();
    line.finding()
        .ifPresentOrElse(
            finding -> notes.addAll(finding.notes()),
            () -> attempt.note(PearsonResult::notes).ifPresent(notes::add));
    attempt.value().flatMap(unused -> posterior(attempt).cause()).ifPresent(notes::add);
    return Reply.joined(notes);
  }
}
