package org.pbfj.app.r;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.pbfj.base.Decimals;
import org.pbfj.base.Require;
import org.pbfj.design.CriticalValues;
import org.pbfj.design.Effect;
import org.pbfj.design.Planner;
import org.pbfj.design.Simulation;
import org.pbfj.design.SimulationOutcome;
import org.pbfj.design.StudyDesign;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.JzsScale;
import org.pbfj.method.Pearson;
import org.pbfj.method.PearsonTypeVi;
import org.pbfj.model.BayesFactor;
import org.pbfj.read.Options;

/** The analyses that need no result: planning, the simulation and the priors' own numbers. */
final class PlanAnalyses {
  private PlanAnalyses() {}

  static void critical(Table.Row row, Supplier<Table.Row> answers) {
    double f =
        CriticalValues.f(
            row.number("bf"), row.number("df1"), row.number("df2"), row.number("alpha"));
    answers.get().put("value", f);
  }

  static void power(Table.Row row, Supplier<Table.Row> answers) {
    Planner.Plan plan = plan(row);
    Table.Row out = answers.get().put("n", (double) plan.n()).put("size", plan.effect().size());
    out.put("power", plan.power()).put("note", String.join("; ", plan.notes()));
    ResultTables.put(out, Options.in(row).hypotheses());
    Map.of("_given_h1", plan.underH1(), "_given_h0", plan.underH0())
        .forEach(
            (truth, chances) ->
                out.put("h1" + truth, chances.forH1())
                    .put("h0" + truth, chances.forH0())
                    .put("neither" + truth, chances.neither()));
  }

  /** A run of data sets in one cell, with a row for each method and data set. */
  static Table simulate(Table in) {
    Table.Row cell = in.row(0);
    Simulation simulation =
        new Simulation(
            cell.count("groups", 2),
            cell.count("replicates", 2),
            cell.number("tau"),
            (long) cell.number("seed"));
    int datasets = cell.count("datasets", 1);
    long first = (long) cell.number("first");
    List<SimulationOutcome> outcomes = simulation.run(first, datasets, in.numbers("alpha"));
    Table out = new Table(outcomes.size() * datasets);
    for (SimulationOutcome outcome : outcomes) {
      for (int dataset = 0; dataset < datasets; dataset++) {
        BayesFactor factor = outcome.bayesFactors().get(dataset);
        out.add()
            .put("method", outcome.method())
            .put("alpha", outcome.alpha().orElse(Double.NaN))
            .put("dataset", (double) (first + dataset))
            .put("log_bf10", factor.logBf10())
            .put("post_h0", factor.posteriorH0())
            .put("accuracy", outcome.accuracy())
            .put("consistency", outcome.consistency());
      }
    }
    return out;
  }

  static void jzsScale(Table.Row row, Supplier<Table.Row> answers) {
    JzsScale scale = JzsScale.fromLabel(row.text("rscale"));
    answers
        .get()
        .put("t", scale.forT())
        .put("anova", scale.forAnova())
        .put("regression", scale.forRegression());
  }

  static void pearson6(Table.Row row, Supplier<Table.Row> answers) {
    double at = row.number(row.has("x") ? "x" : row.has("q") ? "q" : "p");
    PearsonTypeVi distribution =
        new PearsonTypeVi(row.number("alpha"), row.number("beta"), row.number("kappa"));
    boolean log = row.flag("log");
    if (row.has("p")) {
      if (!log) {
        Require.between("p", at, 0, 1);
      }
      answers
          .get()
          .put("value", distribution.quantileAtLogTail(log ? at : Math.log(at), row.flag("lower")));
    } else {
      double logValue =
          row.has("x") ? distribution.logDensity(at) : distribution.logTail(at, row.flag("lower"));
      answers.get().put("value", log ? logValue : Math.exp(logValue));
    }
  }

  private static Planner.Plan plan(Table.Row row) {
    Hypotheses hypotheses = Options.in(row).hypotheses();
    Planner planner =
        new StudyDesign(
                StudyDesign.Type.fromLabel(row.text("type")),
                row.count("groups", 1),
                row.number("bf"),
                Pearson.DEFAULT_ALPHA,
                hypotheses.alternative())
            .under(hypotheses.prior());
    Effect.Kind kind = Effect.Kind.valueOf(row.text("kind"));
    if (!row.has("n")) {
      Effect effect = new Effect(kind, row.number("size"));
      return planner
          .solveN(effect, row.number("power"))
          .orElseThrow(() -> outOfReach("no n up to 1e15", row, effect.toString()));
    }
    long n = row.whole("n", 2, StudyDesign.MAX_N);
    return row.has("size")
        ? planner.plan(n, new Effect(kind, row.number("size")))
        : planner
            .solveEffect(n, kind, row.number("power"))
            .orElseThrow(() -> outOfReach("no effect", row, "n = " + n));
  }

  private static IllegalArgumentException outOfReach(String what, Table.Row row, String given) {
    return new IllegalArgumentException(
        what + " reaches power = " + Decimals.exact(row.number("power")) + " with " + given);
  }
}
