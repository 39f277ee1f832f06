package org.pbfj.app.page;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbfj.base.Decimals;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Prior;
import org.pbfj.model.BayesFactor;
import org.pbfj.show.CountedFinding;
import org.pbfj.show.Overview;
import org.pbfj.show.Tally;
import org.pbfj.show.Wording;
import org.pbfj.text.Finding;

/** One result on the page: its sentence, its evidence and its notes. */
final class Card {
  /** A bar ends at this Bayes factor, so that one huge value does not flatten the others. */
  private static final double LOG_EDGE = Math.log(300);

  /** A refused text may be a whole document. */
  private static final int LONGEST_TEXT = 400;

  private final CountedFinding entry;
  private final Finding row;
  private final Overview overview;
  private final Optional<BayesResult> jzs;

  Card(CountedFinding entry, Overview overview) {
    this.entry = entry;
    this.overview = overview;
    row = entry.finding();
    jzs = row.outcome().flatMap(Card::underJzs);
  }

  /** Returns where a Bayes factor lies along a bar, whose middle is 1. */
  static String position(double logBf10) {
    return Decimals.fixed(50 + 50 * Math.max(-1, Math.min(1, logBf10 / LOG_EDGE)), 1) + "%";
  }

  String html() {
    String classes = entry.tallies().stream().map(Tally::label).collect(Collectors.joining(" "));
    return "<li class=\"item %s\"><div>%s<p class=\"quote\">%s</p>%s</div><div class=\"weight\">%s</div></li>\n"
        .formatted(classes, place(), quotation(), notes(), weight());
  }

  private String place() {
    int page = row.reading().place().page();
    String words =
        Stream.of(page == 0 ? "" : "Page " + page, entry.label(), reading().orElse(""))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · "));
    String flags =
        Stream.of(Filter.WEAK, Filter.MISFIT)
            .filter(filter -> entry.is(filter.tally))
            .map(filter -> " <b>" + filter.title + "</b>")
            .collect(Collectors.joining());
    return words.isEmpty() && flags.isEmpty()
        ? ""
        : "<p class=\"place\">" + Escaped.text(words) + flags + "</p>";
  }

  /** Returns what was taken from the quoted words, so that a reader can check it against them. */
  private Optional<String> reading() {
    if (row.test().isEmpty()) {
      return entry.sentence().isEmpty() || row.text().isEmpty()
          ? Optional.empty()
          : Optional.of("could not read " + text());
    }
    boolean isQuoted = !row.text().isEmpty() || !entry.sentence().isEmpty();
    return test(", which gives ").filter(test -> isQuoted).map(test -> "read as " + test);
  }

  private Optional<String> test(String beforeP) {
    return Wording.test(row)
        .map(test -> test + Wording.pValue(row).map(p -> beforeP + p).orElse(""));
  }

  private String quotation() {
    if (!entry.sentence().isEmpty()) {
      return Quotation.of(entry.sentence(), row.text());
    }
    return text().isEmpty()
        ? test(", ").map(Quotation::marked).orElse("No test was read.")
        : Quotation.marked(text());
  }

  private String text() {
    String text = Wording.oneLine(row.text());
    return text.codePointCount(0, text.length()) > LONGEST_TEXT
        ? text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…"
        : text;
  }

  private String notes() {
    List<String> own = row.notes();
    List<String> ofJzs = jzs.map(BayesResult::notes).orElse(List.of());
    return Stream.concat(
            own.stream().map(note -> "Note: " + note),
            ofJzs.stream().filter(note -> !own.contains(note)).map(note -> "Under JZS: " + note))
        .map(note -> "<p class=\"note\">" + Escaped.text(Wording.oneLine(note)) + ".</p>")
        .collect(Collectors.joining());
  }

  private String weight() {
    if (row.outcome().isEmpty() && row.high().isEmpty()) {
      return "<p>No Bayes factor</p>";
    }
    String prior = overview.unusualPrior(entry).map(Card::aside).orElse("");
    if (row.outcome().isEmpty()) {
      double low = row.low().map(BayesFactor::logBf10).orElse(Double.NEGATIVE_INFINITY);
      return headline("BF10: " + Wording.range(row).orElseThrow())
          + bar(low, row.high().orElseThrow().logBf10())
          + "<p>only a range</p>"
          + prior;
    }
    BayesFactor factor = row.outcome().get().bayesFactor();
    return headline(factor.toString())
        + bar(Math.min(0, factor.logBf10()), Math.max(0, factor.logBf10()))
        + "<p>"
        + Escaped.typeset(factor.evidence(row.scale()).label())
        + "</p>"
        + prior
        + jzs.map(other -> aside("Under JZS, " + other.bayesFactor())).orElse("");
  }

  private static String headline(String words) {
    return "<p class=\"factor\">" + Escaped.typeset(words) + "</p>";
  }

  private static String aside(String words) {
    return "<p class=\"aside\">" + Escaped.typeset(words) + "</p>";
  }

  private static String bar(double from, double to) {
    return "<div class=\"bar\" aria-hidden=\"true\" style=\"--from:%s;--to:%s\"><i></i></div>"
        .formatted(position(from), position(to));
  }

  private static Optional<BayesResult> underJzs(BayesResult result) {
    Prior jzs = Prior.jzs();
    try {
      return result.prior().name().equals(jzs.name())
          ? Optional.empty()
          : Optional.of(result.under(jzs));
    } catch (IllegalArgumentException | ArithmeticException doesNotApply) {
      return Optional.empty();
    }
  }
}
