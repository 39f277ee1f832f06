package org.pbfj.rbridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pbfj.design.CriticalValues;
import org.pbfj.design.Effect;
import org.pbfj.design.Simulation;
import org.pbfj.design.SimulationOutcome;
import org.pbfj.design.StudyDesign;
import org.pbfj.design.StudyPlan;
import org.pbfj.model.BayesFactor;
import org.pbfj.numeric.Decimals;

/** Critical values, study plans and the simulation. */
final class DesignTables {
  private record Draw(SimulationOutcome outcome, int dataset) {
    BayesFactor factor() {
      return outcome.bayesFactors().get(dataset);
    }
  }

  private DesignTables() {}

  static Reply<?> critical(Request request) {
    return Attempt.each(
            request,
            row ->
                CriticalValues.f(
                    row.number("bf"), row.number("df1"), row.number("df2"), row.number("alpha")))
        .number("value", Attempt::value);
  }

  static Reply<?> power(Request request) {
    return Attempt.each(request, DesignTables::plan)
        .number("n", each -> each.map(plan -> (double) plan.n()))
        .number("size", each -> each.map(plan -> plan.effect().size()))
        .number("power", each -> each.map(StudyPlan::power))
        .number("h1_given_h1", each -> each.map(plan -> plan.underH1().forH1()))
        .number("h0_given_h1", each -> each.map(plan -> plan.underH1().forH0()))
        .number("neither_given_h1", each -> each.map(plan -> plan.underH1().neither()))
        .number("h1_given_h0", each -> each.map(plan -> plan.underH0().forH1()))
        .number("h0_given_h0", each -> each.map(plan -> plan.underH0().forH0()))
        .number("neither_given_h0", each -> each.map(plan -> plan.underH0().neither()));
  }

  /** A run of data sets in one cell, with a row for each method and data set. */
  static Reply<?> simulate(Request request) {
    Request.Row cell = request.first();
    Simulation simulation =
        new Simulation(
            count(cell, "groups", 2),
            count(cell, "replicates", 2),
            cell.number("tau"),
            (long) cell.number("seed"));
    int datasets = count(cell, "datasets", 1);
    long first = (long) cell.number("first");
    List<Draw> draws = new ArrayList<>();
    for (SimulationOutcome outcome : simulation.run(first, datasets, request.column("alpha"))) {
      IntStream.range(0, datasets).forEach(dataset -> draws.add(new Draw(outcome, dataset)));
    }
    return new Reply<>(draws)
        .text("method", draw -> Optional.of(draw.outcome().method()))
        .number("alpha", draw -> Optional.of(draw.outcome().alpha().orElse(Double.NaN)))
        .number("dataset", draw -> Optional.of((double) (first + draw.dataset())))
        .number("log_bf10", draw -> Optional.of(draw.factor().logBf10()))
        .number("post_h0", draw -> Optional.of(draw.factor().posteriorH0()))
        .number("accuracy", draw -> Optional.of(draw.outcome().accuracy()))
        .number("consistency", draw -> Optional.of(draw.outcome().consistency()));
  }

  private static StudyPlan plan(Request.Row row) {
    StudyDesign design =
        new StudyDesign(
            StudyDesign.Type.fromLabel(row.text("type")),
            count(row, "groups", 1),
            row.number("bf"),
            row.number("alpha"),
            row.alternative());
    Effect.Kind kind = Effect.Kind.valueOf(row.text("kind"));
    if (!row.has("n")) {
      Effect effect = new Effect(kind, row.number("size"));
      return design
          .solveN(effect, row.number("power"))
          .orElseThrow(() -> outOfReach("no n up to 1e15", row, effect.toString()));
    }
    long n = row.whole("n", 2, StudyDesign.MAX_N);
    return row.has("size")
        ? design.plan(n, new Effect(kind, row.number("size")))
        : design
            .solveEffect(n, kind, row.number("power"))
            .orElseThrow(() -> outOfReach("no effect", row, "n = " + n));
  }

  private static IllegalArgumentException outOfReach(String what, Request.Row row, String given) {
    return new IllegalArgumentException(
        what + " reaches power = " + Decimals.exact(row.number("power")) + " with " + given);
  }

  private static int count(Request.Row row, String name, int least) {
    return (int) row.whole(name, least, Integer.MAX_VALUE);
  }
}
