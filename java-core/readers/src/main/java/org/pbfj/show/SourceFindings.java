package org.pbfj.show;

import java.util.List;

/**
 * A file or a document with its results.
 *
 * @param name its name, or "" for results that came from none
 */
public record SourceFindings(String name, List<CountedFinding> entries) {
  public long count(Tally tally) {
    return entries.stream().filter(entry -> entry.is(tally)).count();
  }

  /** Returns whether it is a file whose rows only say why nothing in it could be read. */
  public boolean isUnread() {
    return !name.isEmpty()
        && !entries.isEmpty()
        && entries.stream()
            .map(CountedFinding::finding)
            .allMatch(row -> !Cells.of(row).fields().has("test") && row.text().isEmpty());
  }
}
