package org.pbfj.app.page;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbfj.show.Overview;
import org.pbfj.show.Source;
import org.pbfj.show.Trait;
import org.pbfj.show.Wording;

/** The choices above the results. The style sheet hides whatever lacks the chosen trait's class. */
enum Filter {
  WEAK(Trait.SIGNIFICANT_BUT_WEAK, "Significant but weak"),
  NO_EFFECT(Trait.SUPPORTS_H0, "Supports no effect"),
  MISFIT(Trait.P_MISMATCH, "p does not fit"),
  UNREAD(Trait.REFUSAL, "Could not be read");

  final Trait trait;
  final String title;

  Filter(Trait trait, String title) {
    this.trait = trait;
    this.title = title;
  }

  /** Returns the classes of a file, which stays in view as long as one of its results does. */
  static String classes(Source source) {
    return Stream.of(values())
        .filter(filter -> source.count(filter.trait) > 0)
        .map(filter -> " " + filter.trait.label())
        .collect(Collectors.joining("", "item", ""));
  }

  static String choices(Overview overview) {
    return Stream.of(values())
        .map(filter -> choice(filter.trait.label(), filter.title, overview.count(filter.trait), ""))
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
