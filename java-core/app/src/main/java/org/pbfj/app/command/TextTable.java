package org.pbfj.app.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbfj.method.BayesResult;
import org.pbfj.model.BayesFactor;
import org.pbfj.show.Cells;
import org.pbfj.show.Column;
import org.pbfj.show.CountedFinding;
import org.pbfj.show.Overview;
import org.pbfj.show.SourceFindings;
import org.pbfj.show.Tally;
import org.pbfj.show.Wording;
import org.pbfj.text.Finding;

/** Results for a terminal: a summary, then each file's rows with their sentences and notes. */
final class TextTable {
  private static final List<String> HEADER =
      List.of("page", "result", "p", "BF10", "evidence", "notes");
  private static final int GAP = 2;
  private static final int INDENT = 2;
  private static final int CONTEXT_INDENT = 6;

  private final Overview overview;
  private final int width;
  private final Lines lines;

  private TextTable(Overview overview, int width) {
    this.overview = overview;
    this.width = width;
    lines = new Lines(width);
  }

  static String of(List<SourceFindings> sources, int width) {
    Overview overview = new Overview(sources);
    if (sources.size() == 1 && sources.get(0).name().isEmpty() && overview.entries().size() == 1) {
      return OneResult.of(overview.entries().get(0).finding());
    }
    TextTable table = new TextTable(overview, width);
    overview.sentences().forEach(sentence -> table.lines.wrap(sentence, 0, INDENT));
    if (!overview.priors().isEmpty()) {
      table.lines.wrap(overview.priors(), 0, INDENT);
    }
    if (!overview.entries().isEmpty()) {
      sources.forEach(table::add);
    }
    return table.lines.toString();
  }

  private void add(SourceFindings source) {
    lines.add("");
    if (!source.name().isEmpty()) {
      lines.wrap(Wording.oneLine(source.name()), 0, 0);
    }
    if (source.entries().isEmpty()) {
      lines.wrap("No test result was found.", INDENT, INDENT);
    } else if (source.isUnread()) {
      for (CountedFinding entry : source.entries()) {
        lines.wrap(entry.explanation(), INDENT, INDENT);
      }
    } else {
      addRows(source.entries());
    }
  }

  private void addRows(List<CountedFinding> entries) {
    Map<String, Integer> footnotes = new LinkedHashMap<>();
    List<List<String>> rows = new ArrayList<>();
    entries.forEach(entry -> rows.add(cells(entry, footnotes)));
    int[] widths = widths(rows, 1);
    if (INDENT + IntStream.of(widths).sum() > width) {
      widths = widths(rows, 0.9); // One long result must not push every row over the edge.
    }
    addRow(HEADER, widths);
    for (int i = 0; i < rows.size(); i++) {
      addRow(rows.get(i), widths);
      // Results that share a sentence have it once, below the last of them.
      String context = context(entries.get(i));
      if (!context.isEmpty()
          && (i + 1 == rows.size() || !context.equals(context(entries.get(i + 1))))) {
        lines.wrap(context, CONTEXT_INDENT, CONTEXT_INDENT);
      }
    }
    if (!footnotes.isEmpty()) {
      lines.add("");
      footnotes.forEach(
          (note, number) ->
              lines.wrap("[" + number + "] " + Wording.oneLine(note), INDENT, CONTEXT_INDENT));
    }
  }

  private List<String> cells(CountedFinding entry, Map<String, Integer> footnotes) {
    Finding row = entry.finding();
    List<String> notes = new ArrayList<>(row.notes());
    overview.unusualPrior(entry).ifPresent(prior -> notes.add(0, "weighed under the " + prior));
    if (entry.is(Tally.SIGNIFICANT_BUT_WEAK)) {
      notes.add(0, "significant but weak");
    }
    StringJoiner marks = new StringJoiner(",", "[", "]").setEmptyValue("");
    for (String note : notes) {
      footnotes.putIfAbsent(note, footnotes.size() + 1);
      marks.add(String.valueOf(footnotes.get(note)));
    }
    Optional<BayesFactor> factor = row.outcome().map(BayesResult::bayesFactor);
    return List.of(
        Objects.toString(Cells.of(row).get(Column.named("page")), ""),
        OneResult.result(row),
        Wording.pValue(row).map(p -> p.replaceAll("[p= ]", "")).orElse(""),
        factor.map(BayesFactor::formatBf10).orElse(""),
        factor
            .map(known -> Wording.briefly(known.evidence(row.scale())))
            .or(() -> Wording.range(row).map(range -> "BF10 " + range))
            .orElse("none"),
        marks.toString());
  }

  private static String context(CountedFinding entry) {
    return Stream.of(entry.label(), entry.sentence())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(": "));
  }

  /** Returns each column's width, in which this share of its cells fits. An empty column has 0. */
  private static int[] widths(List<List<String>> rows, double share) {
    int[] widths = new int[HEADER.size()];
    for (int i = 0; i < widths.length; i++) {
      int column = i;
      int[] lengths = rows.stream().mapToInt(row -> row.get(column).length()).sorted().toArray();
      int needed =
          Math.max(HEADER.get(i).length(), lengths[(int) Math.ceil(share * (lengths.length - 1))]);
      widths[i] = lengths[lengths.length - 1] == 0 ? 0 : needed + GAP;
    }
    return widths;
  }

  private void addRow(List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0, end = 0; column < widths.length; column++) {
      if (widths[column] > 0) {
        end += widths[column];
        line.append(cells.get(column));
        line.append(" ".repeat(Math.max(GAP, end - line.length())));
      }
    }
    lines.wrap(line.toString(), INDENT, CONTEXT_INDENT);
  }
}
