package org.pbfj.rbridge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pbfj.design.StudyDesign;
import org.pbfj.sample.GroupSummary;
import org.pbfj.sample.SampleTests;

/** Raw data, which R sends in pieces whose summaries it sends back to be merged. */
final class GroupTables {
  private GroupTables() {}

  static Reply<?> summarise(Request request) {
    double[] values = request.column("value");
    double[] groups = request.column("group");
    Map<Double, GroupSummary> summaries = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      summaries.merge(groups[i], GroupSummary.of(values[i]), GroupSummary::merge);
    }
    return new Reply<>(List.copyOf(summaries.entrySet()))
        .number("group", entry -> Optional.of(entry.getKey()))
        .number("count", entry -> Optional.of((double) entry.getValue().count()))
        .number("origin", entry -> Optional.of(entry.getValue().origin()))
        .number("offset", entry -> Optional.of(entry.getValue().offset()))
        .number("squares", entry -> Optional.of(entry.getValue().squares()));
  }

  /** One result from all the rows, each a summary of a group or of a part of one. */
  static Reply<?> anova(Request request) {
    return ResultTables.analyse(
        List.of(request.first()),
        unused -> {
          Map<Double, GroupSummary> groups = new TreeMap<>();
          request
              .rows()
              .forEach(row -> groups.merge(row.number("group"), summary(row), GroupSummary::merge));
          return SampleTests.anova(groups.values());
        });
  }

  private static GroupSummary summary(Request.Row row) {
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
