package org.pbfj.show;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbfj.read.Fields;
import org.pbfj.text.Finding;

/** A finding with the tallies by which it is counted. */
public record CountedFinding(Finding finding, Set<Tally> tallies) {
  public static CountedFinding of(Finding finding) {
    Map<String, Object> columns = new HashMap<>();
    for (Column column :
        List.of(Column.P_VALUE, Column.P_CONSISTENT, Column.LOG_BF10, Column.BF10_HIGH)) {
      columns.put(column.label(), column.numberIn(finding));
    }
    columns.put(Column.SCALE.label(), finding.scale().label());
    return new CountedFinding(finding, Tally.of(Fields.of(columns)));
  }

  public boolean is(Tally tally) {
    return tallies.contains(tally);
  }

  /** Returns the sentence around the result, or "". A worksheet's name is no sentence. */
  public String sentence() {
    String context = finding.context();
    return context.equals(Column.WORKSHEET.textIn(finding)) ? "" : Wording.oneLine(context);
  }

  /** Returns the row's label and notes on one line, which say why a refusal is one. */
  public String explanation() {
    return (label().isEmpty() ? "" : label() + ": ")
        + Wording.oneLine(String.join("; ", finding.notes()));
  }

  /** Returns the worksheet and the term, as far as the row has them. */
  public String label() {
    return Stream.of(Column.WORKSHEET.textIn(finding), Column.TERM.textIn(finding))
        .filter(Objects::nonNull)
        .map(Wording::oneLine)
        .collect(Collectors.joining(": "));
  }
}
