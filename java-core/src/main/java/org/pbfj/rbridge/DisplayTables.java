package org.pbfj.rbridge;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pbfj.method.PearsonResult;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.EvidenceScale;
import org.pbfj.text.Finding;
import org.pbfj.text.Markup;
import org.pbfj.text.Reports;
import org.pbfj.text.Sentences;

/** Words for R's print methods, plots and sentences. */
final class DisplayTables {
  private DisplayTables() {}

  static Reply<?> format(Request request) {
    Function<Request.Row, Optional<BayesFactor>> factor =
        row -> Attempt.of(row, each -> new BayesFactor(each.number("log_bf10"))).value();
    return new Reply<>(request.rows())
        .text("result", row -> Attempt.of(row, DisplayTables::statement).value())
        .text("bf10", factor.andThen(each -> each.map(BayesFactor::formatBf10)))
        .text("bf01", factor.andThen(each -> each.map(BayesFactor::formatBf01)));
  }

  static Reply<?> report(Request request) {
    Markup markup = Markup.fromLabel(request.first().text("format"));
    return Attempt.each(request, row -> sentence(row, markup)).text("sentence", Attempt::value);
  }

  /** Each category's lower bound on the side of H1. */
  static Reply<?> bands(Request request) {
    EvidenceScale scale = EvidenceScale.fromLabel(request.first().text("scale"));
    return new Reply<>(IntStream.range(0, scale.strengths().size()).boxed().toList())
        .text("strength", band -> Optional.of(scale.strengths().get(band)))
        .number("from", band -> Optional.of(band == 0 ? 1 : scale.cuts().get(band - 1)));
  }

  private static String statement(Request.Row row) {
    return RowTests.test(row)
        .toString()
        .replace("=", Objects.requireNonNullElse(row.textOrNull("relation"), "="));
  }

  private static String sentence(Request.Row row, Markup markup) {
    String term = row.textOrEmpty("term");
    Optional<Finding> finding =
        Optional.ofNullable(row.textOrNull("text"))
            .map(text -> Reports.read(text, row.number("alpha"), row.alternative()));
    // Without its neighbours, a refused stretch of a scanned text may look readable.
    boolean readsTheSame =
        finding.isPresent() && finding.get().test().isPresent() == (row.textOrNull("test") != null);
    if (readsTheSame && Double.isNaN(row.numberOrNaN("log_bf10"))) {
      return Sentences.write(term, finding.get(), markup);
    }
    PearsonResult result = RowTests.stored(row);
    for (String note : finding.map(Finding::notes).orElse(List.of())) {
      if (row.textOrEmpty("note").contains(note) && !result.notes().contains(note)) {
        result = result.withNote(note);
      }
    }
    return Sentences.write(
        term, result, markup, scaleOf(result.bayesFactor(), row.textOrEmpty("evidence")));
  }

  /** A scale that gives the row the words that it already has. */
  private static EvidenceScale scaleOf(BayesFactor factor, String words) {
    return Arrays.stream(EvidenceScale.values())
        .filter(scale -> factor.evidence(scale).label().equals(words))
        .findFirst()
        .orElse(EvidenceScale.JEFFREYS);
  }
}
