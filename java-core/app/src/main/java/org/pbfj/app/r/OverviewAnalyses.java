package org.pbfj.app.r;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pbfj.app.page.Page;
import org.pbfj.base.Fault;
import org.pbfj.model.Code;
import org.pbfj.read.Options;
import org.pbfj.read.Place;
import org.pbfj.read.Reading;
import org.pbfj.read.table.NamedNumbers;
import org.pbfj.show.CountedFinding;
import org.pbfj.show.SourceFindings;
import org.pbfj.show.Tally;
import org.pbfj.text.Finding;
import org.pbfj.text.Weighing;

/**
 * The analyses that show many results at once: the tallies that summary() adds up, and the page.
 */
final class OverviewAnalyses {
  private OverviewAnalyses() {}

  static void tallies(Table.Row row, Supplier<Table.Row> answers) {
    Table.Row out = answers.get();
    Tally.of(row).forEach(tally -> out.put(tally.label(), true));
  }

  /** Each row has the name of its "source", and is counted by the tallies that summary() sees. */
  static Table page(Table in) {
    Map<String, List<CountedFinding>> entries =
        in.rows().parallelStream()
            .collect(
                Collectors.groupingBy(
                    row -> row.textOrEmpty("source"),
                    LinkedHashMap::new,
                    Collectors.mapping(OverviewAnalyses::entry, Collectors.toList())));
    List<SourceFindings> sources =
        entries.entrySet().stream()
            .map(each -> new SourceFindings(each.getKey(), each.getValue()))
            .toList();
    Table out = new Table(1);
    out.add().put("html", Page.of(sources));
    return out;
  }

  private static CountedFinding entry(Table.Row row) {
    Set<Tally> tallies = Tally.of(row);
    Finding finding =
        Weighing.of(NamedNumbers.read(row, Options.in(row)).at(place(row)), Options.NONE);
    if (tallies.contains(Tally.REFUSAL) && finding.refusal().isEmpty()) {
      // The page must not show a Bayes factor that the result lacks, as after an edit of its row.
      String cause = Objects.requireNonNullElse(row.textOrNull("note"), Code.MISSING.of().words());
      finding =
          Weighing.of(
              Reading.refused(finding.text(), Fault.STATED, cause).at(place(row)), Options.NONE);
    }
    return new CountedFinding(finding, tallies);
  }

  private static Place place(Table.Row row) {
    String worksheet = row.textOrNull("worksheet");
    double page = row.numberOrNaN("page");
    return new Place(
        row.textOrEmpty("source"),
        page >= 1 ? (int) page : 0,
        0,
        row.textOrEmpty("term"),
        row.textOrEmpty("context"),
        worksheet == null ? null : new Place.Row(worksheet, List.of(), List.of()));
  }
}
