package org.pbfj.show;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbfj.text.Finding;

/** A finding with the tallies by which it is counted. */
public record CountedFinding(Finding finding, Set<Tally> tallies) {
  public static CountedFinding of(Finding finding) {
    return new CountedFinding(finding, Tally.of(Cells.of(finding).fields()));
  }

  public boolean is(Tally tally) {
    return tallies.contains(tally);
  }

  /** Returns the sentence around the result, or "". A worksheet's name is no sentence. */
  public String sentence() {
    String context = finding.context();
    return context.equals(finding.reading().place().worksheet()) ? "" : Wording.oneLine(context);
  }

  /** Returns the row's label and notes on one line, which say why a refusal is one. */
  public String explanation() {
    return (label().isEmpty() ? "" : label() + ": ")
        + Wording.oneLine(String.join("; ", finding.notes()));
  }

  /** Returns the worksheet and the term, as far as the row has them. */
  public String label() {
    return Stream.of(finding.reading().place().worksheet(), finding.term())
        .filter(part -> !part.isEmpty())
        .map(Wording::oneLine)
        .collect(Collectors.joining(": "));
  }
}
