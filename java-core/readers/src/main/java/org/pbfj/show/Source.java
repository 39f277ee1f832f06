package org.pbfj.show;

import java.util.List;

/**
 * A file or a document with its results.
 *
 * @param name its name, or "" for results that came from none
 */
public record Source(String name, List<Entry> entries) {
  public long count(Trait trait) {
    return entries.stream().filter(entry -> entry.is(trait)).count();
  }

  /** Returns whether it is a file whose rows only say why nothing in it could be read. */
  public boolean isUnread() {
    return !name.isEmpty()
        && !entries.isEmpty()
        && entries.stream()
            .map(Entry::finding)
            .allMatch(row -> Column.TEST.textIn(row) == null && row.text().isEmpty());
  }
}
