package org.pbfj.rbridge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbfj.many.FalseDiscoveries;
import org.pbfj.many.Pairs;
import org.pbfj.method.Combination;
import org.pbfj.method.Hypotheses;
import org.pbfj.model.TestResult;
import org.pbfj.sample.GroupSummary;
import org.pbfj.text.Markup;
import org.pbfj.text.Sentences;

/** The analyses whose rows depend on each other. */
final class Many {
  private Many() {}

  /** With a "format", the last study also has the sentence of the whole. */
  static Table combine(Table in) {
    List<@Nullable TestResult> tests = new ArrayList<>();
    in.rows().forEach(row -> tests.add(study(row)));
    Table.Row options = in.row(0);
    Combination combination =
        Combination.of(tests, Columns.hypotheses(options), options.number("level"));
    Iterator<Combination.Step> steps = combination.steps().iterator();
    Table out = new Table(tests.size());
    for (TestResult test : tests) {
      Table.Row row = out.add();
      if (test != null) {
        Combination.Step step = steps.next();
        Columns.put(
            row.put("log_bf10_added", step.added().logBf10()),
            step.bayesFactor(),
            Columns.scale(options));
        Columns.put(row, step.effect());
        Columns.put(row, step.effect().remarks());
      }
      if (test != null && !steps.hasNext() && options.has("format")) {
        row.put(
            "sentence",
            Sentences.write(
                combination, Markup.fromLabel(options.text("format")), Columns.scale(options)));
      }
    }
    return out;
  }

  /** Takes the summaries of named groups, and gives each pair's test for each "prior_h1". */
  static Table pairs(Table in) {
    Map<Double, String> names = new HashMap<>();
    in.rows().forEach(row -> names.put(row.number("group"), row.textOrEmpty("name")));
    Map<String, GroupSummary> groups = new LinkedHashMap<>();
    Sources.merged(in)
        .forEach((group, summary) -> groups.put(Objects.requireNonNull(names.get(group)), summary));
    Table.Row options = in.row(0);
    Hypotheses plain = Sources.standIn(in);
    Table out = new Table(groups.size());
    for (Pairs.Pair pair :
        options.has("control")
            ? Pairs.against(options.text("control"), groups, plain)
            : Pairs.of(groups, plain)) {
      Table.Row row =
          out.add()
              .put("term", pair.term())
              .put("prior_h1", pair.priorH1(options.number("prior_h1")));
      Columns.putReading(row, pair.finding());
    }
    return out;
  }

  /** A bound such as "F &lt; 1" is a test that was made, so it counts, as one without evidence. */
  static Table adjust(Table in) {
    double[] logs = new double[in.size()];
    for (Table.Row row : in.rows()) {
      double log = row.numberOrNaN("log_bf10");
      boolean isBound = Double.isNaN(log) && !Double.isNaN(row.numberOrNaN("bf10_high"));
      logs[row.index] = isBound ? Double.NEGATIVE_INFINITY : log;
    }
    in.rows().stream()
        .filter(row -> !Double.isNaN(logs[row.index]))
        .map(Columns::hypotheses)
        .distinct()
        .forEach(FalseDiscoveries::requireControlled);
    double[] qValues = FalseDiscoveries.qValues(logs);
    Table out = new Table(in.size());
    for (Table.Row row : in.rows()) {
      out.add()
          .put(
              "q_value",
              Double.isNaN(row.numberOrNaN("log_bf10")) ? Double.NaN : qValues[row.index]);
    }
    return out;
  }

  /** Null for a row that is missing, refused or only a bound. */
  private static @Nullable TestResult study(Table.Row row) {
    try {
      String relation = row.textOrEmpty("relation");
      return relation.isEmpty() || relation.equals("=")
          ? Columns.designed(Columns.test(row), row)
          : null;
    } catch (Table.MissingValue | IllegalArgumentException none) {
      return null;
    }
  }
}
