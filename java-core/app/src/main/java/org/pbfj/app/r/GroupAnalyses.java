package org.pbfj.app.r;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.pbfj.design.StudyDesign;
import org.pbfj.many.PairReading;
import org.pbfj.read.Reading;
import org.pbfj.sample.GroupSummary;

/**
 * The analyses of groups. R sends raw data in pieces, and sends their summaries back to be merged.
 */
final class GroupAnalyses {
  private GroupAnalyses() {}

  static Table summarise(Table in) {
    double[] values = in.numbers("value");
    double[] groups = in.numbers("group");
    Map<Double, GroupSummary> summaries = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      summaries.merge(groups[i], GroupSummary.of(values[i]), GroupSummary::merge);
    }
    Table out = new Table(summaries.size());
    summaries.forEach(
        (group, summary) ->
            out.add()
                .put("group", group)
                .put("count", (double) summary.count())
                .put("origin", summary.origin())
                .put("offset", summary.offset())
                .put("squares", summary.squares()));
    return out;
  }

  /** Gives the test of all the groups, and then the one for hypotheses that have a sign. */
  static Table groups(Table in) {
    Reading reading = Reading.attempt(() -> Reading.ofGroups(merged(in).values()));
    Table out = new Table(2);
    ResultTables.put(out.add(), reading);
    ResultTables.put(out.add(), reading.withSign());
    return out;
  }

  /** Gives the test of each pair of named groups, with its corrected "prior_h1". */
  static Table pairs(Table in) {
    Table.Row options = in.row(0);
    String control = options.textOrNull("control");
    Table out = new Table(1);
    for (PairReading pair :
        options.has("subject")
            ? PairReading.within(conditions(in), control)
            : PairReading.of(named(in), control)) {
      ResultTables.put(out.add(), pair.reading())
          .put("term", PairReading.term(pair.first(), pair.second()))
          .put("prior_h1", PairReading.priorH1(options.number("prior_h1"), pair.groups()));
    }
    return out;
  }

  private static Map<String, GroupSummary> named(Table in) {
    Map<Double, String> names = new HashMap<>();
    in.rows().forEach(row -> names.put(row.number("group"), row.textOrEmpty("name")));
    Map<String, GroupSummary> groups = new LinkedHashMap<>();
    merged(in)
        .forEach((group, summary) -> groups.put(Objects.requireNonNull(names.get(group)), summary));
    return groups;
  }

  /**
   * Each row is the "value" of a "subject", from 1, in a condition. The rows come in the order of
   * the conditions.
   */
  private static Map<String, double[]> conditions(Table in) {
    int subjects = (int) DoubleStream.of(in.numbers("subject")).max().orElse(0);
    Map<String, double[]> conditions = new LinkedHashMap<>();
    for (Table.Row row : in.rows()) {
      conditions
              .computeIfAbsent(
                  row.textOrEmpty("name"),
                  name -> DoubleStream.generate(() -> Double.NaN).limit(subjects).toArray())[
              (int) row.number("subject") - 1] =
          row.number("value");
    }
    return conditions;
  }

  /** Each row is a summary of a group, or of a part of one. */
  private static Map<Double, GroupSummary> merged(Table in) {
    Map<Double, GroupSummary> groups = new TreeMap<>();
    in.rows().forEach(row -> groups.merge(row.number("group"), summary(row), GroupSummary::merge));
    return groups;
  }

  private static GroupSummary summary(Table.Row row) {
    if (row.has("mean")) {
      long n = row.whole("n", 1, StudyDesign.MAX_N);
      return GroupSummary.ofMeanAndSd(n, row.number("mean"), n == 1 ? 0 : row.number("sd"));
    }
    return new GroupSummary(
        (long) row.number("count"),
        row.numberOrNaN("origin"),
        row.numberOrNaN("offset"),
        row.numberOrNaN("squares"));
  }
}
