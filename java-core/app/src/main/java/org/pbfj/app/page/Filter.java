package org.pbfj.app.page;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbfj.show.Overview;
import org.pbfj.show.SourceFindings;
import org.pbfj.show.Tally;
import org.pbfj.show.Wording;

/** The choices above the results. The style sheet hides whatever lacks the chosen tally's class. */
enum Filter {
  WEAK(Tally.SIGNIFICANT_BUT_WEAK, "Significant but weak"),
  NO_EFFECT(Tally.SUPPORTS_H0, "Supports no effect"),
  MISFIT(Tally.P_MISMATCH, "p does not fit"),
  UNREAD(Tally.REFUSAL, "Could not be read");

  final Tally tally;
  final String title;

  Filter(Tally tally, String title) {
    this.tally = tally;
    this.title = title;
  }

  /** Returns the classes of a file, which stays in view as long as one of its results does. */
  static String classes(SourceFindings source) {
    return Stream.of(values())
        .filter(filter -> source.count(filter.tally) > 0)
        .map(filter -> " " + filter.tally.label())
        .collect(Collectors.joining("", "item", ""));
  }

  static String choices(Overview overview) {
    return Stream.of(values())
        .map(filter -> choice(filter.tally.label(), filter.title, overview.count(filter.tally), ""))
        .collect(
            Collectors.joining(
                "",
                "<fieldset class=\"filters\"><legend>Show</legend>\n"
                    + choice("all", "All", overview.entries().size(), " checked"),
                "</fieldset>\n"));
  }

  private static String choice(String id, String title, long count, String state) {
    return "<label><input type=\"radio\" name=\"filter\" id=\"%s\"%s> %s <b>%s</b></label>\n"
        .formatted(id, count == 0 ? " disabled" : state, title, Wording.number(count));
  }
}
