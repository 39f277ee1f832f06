package org.pbfj.app.r;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Require;
import org.pbfj.method.Combination;
import org.pbfj.method.Posterior;
import org.pbfj.method.Robustness;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Missing;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.table.NamedNumbers;
import org.pbfj.show.Cells;
import org.pbfj.text.Markup;
import org.pbfj.text.Relation;
import org.pbfj.text.Sentences;

/** The combination of a table's rows. The request's "gives" says which of its tables is wanted. */
final class CombinedStudies {
  private final Table.Row options;
  private final Table out;
  private final List<@Nullable TestResult> tests = new ArrayList<>();
  private final Combination combination;

  CombinedStudies(Table in) {
    options = in.row(0);
    out = new Table(in.size());
    in.rows().forEach(row -> tests.add(study(row, out.add())));
    combination =
        Combination.of(
            tests,
            Options.in(options).hypotheses(),
            options.number("level"),
            Require.oneOf(
                "model",
                options.text("model"),
                Combination.Model.values(),
                model -> model.name().toLowerCase(Locale.ROOT)),
            options.textOrNull("tau"));
  }

  Table table() {
    return switch (options.textOrEmpty("gives")) {
      case "curves" -> curves();
      case "robustness" -> robustness();
      default -> steps();
    };
  }

  /** With a "format", the last study also has the sentence of the whole. */
  private Table steps() {
    List<Table.Row> rows = out.rows().stream().filter(row -> tests.get(row.index) != null).toList();
    List<Posterior.Interval> estimates = combination.ownEstimates();
    for (int i = 0; i < rows.size(); i++) {
      Combination.Step step = combination.steps().get(i);
      Table.Row row = rows.get(i).put("log_bf10_added", step.added().logBf10());
      Cells.write(step.bayesFactor(), ResultTables.scale(options), row);
      ResultTables.put(row, step.effect());
      ResultTables.put(row, step.study().test(), step.effect().remarks());
      row.put("own_low", estimates.get(i).low())
          .put("own", estimates.get(i).median())
          .put("own_high", estimates.get(i).high());
      if (combination.model() != Combination.Model.COMMON) {
        Combination.Spread spread = combination.spreads().get(i);
        row.put("log_bf_heterogeneity", spread.heterogeneity().logBf10())
            .put("tau_median", spread.tauMedian())
            .put("tau", spread.tauPrior());
      }
    }
    if (options.has("format")) {
      rows.get(rows.size() - 1)
          .put(
              "sentence",
              Sentences.write(
                  combination,
                  Markup.fromLabel(options.text("format")),
                  ResultTables.scale(options)))
          .put("brief", String.join("; ", combination.briefNotes()));
    }
    return out;
  }

  private Table curves() {
    Table curves = new Table(1);
    ResultAnalyses.putCurves(combination.effect(), curves::add);
    return curves;
  }

  private Table robustness() {
    Table points = new Table(1);
    Robustness names = combination.steps().get(0).study().robustness();
    NavigableMap<Double, BayesFactor> curve = combination.robustness();
    BayesFactor most = Collections.max(curve.values());
    curve.forEach(
        (width, factor) -> {
          Table.Row point = points.add().put("parameter", names.parameter()).put("width", width);
          point.put("chosen", width == names.chosen().value()).put("maximum", factor.equals(most));
          Cells.write(factor, ResultTables.scale(options), point);
        });
    return points;
  }

  /** Returns null for a row that is missing or refused, and gives the latter its "cause". */
  private static @Nullable TestResult study(Table.Row row, Table.Row out) {
    if (NamedNumbers.relation(row) != Relation.EQUAL) {
      throw new IllegalArgumentException(
          "study "
              + (row.index + 1)
              + ", \""
              + row.textOrEmpty("text")
              + "\", is only a bound. To leave it out would select on significance: find its exact value, or drop the row yourself");
    }
    try {
      return ResultTables.test(row);
    } catch (Missing missing) {
      return null;
    } catch (IllegalArgumentException refusal) {
      out.put("cause", String.valueOf(refusal.getMessage()));
      return null;
    }
  }
}
