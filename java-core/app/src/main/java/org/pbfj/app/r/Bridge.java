package org.pbfj.app.r;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pbfj.base.Refusal;
import org.pbfj.model.Code;
import org.pbfj.read.Missing;
import org.pbfj.show.Column;

/**
 * The R package's one entry for tables: an analysis takes a {@link Table} and gives one. Long
 * vectors go through {@link Vectors}.
 */
public final class Bridge {
  /**
   * An analysis whose rows stand alone. It takes an empty row from the supplier for each answer.
   */
  interface RowAnalysis {
    void run(Table.Row row, Supplier<Table.Row> answers);
  }

  static final int BLOCK = 128;

  private Bridge() {}

  /**
   * Runs the named analysis. Both tables are in the layout of {@link Wire}, and files have their
   * own bytes.
   */
  public static byte[] call(String analysis, byte[] request, byte[] files) {
    Table in = Wire.read(request);
    return Wire.write(
        switch (analysis) {
          case "hypotheses" -> byRow(in, SourceAnalyses::hypotheses);
          case "weigh" -> SourceAnalyses.weigh(in);
          case "sheet" -> SourceAnalyses.sheet(in);
          case "scan" -> SourceAnalyses.scan(in);

          case "read" -> SourceAnalyses.read(in, files);
          case "summarise" -> GroupAnalyses.summarise(in);
          case "groups" -> GroupAnalyses.groups(in);
          case "pairs" -> GroupAnalyses.pairs(in);
          case "names" -> names();
          case "combine" -> FalseDiscoveryAnalysis.combine(in);

          case "adjust" -> FalseDiscoveryAnalysis.adjust(in);
          case "format" -> byRow(in, ResultAnalyses::format);
          case "report" -> byRow(in, ResultAnalyses::report);
          case "tallies" -> byRow(in, OverviewAnalyses::tallies);
          case "page" -> OverviewAnalyses.page(in);
          case "bands" -> byRow(in, ResultAnalyses::bands);
          case "compare" -> byRow(in, ResultAnalyses::compare);
          case "robustness" -> byRow(in, ResultAnalyses::robustness);
          case "effect" -> byRow(in, ResultAnalyses::effect);
          case "effect_curves" -> byRow(in, ResultAnalyses::effectCurves);
          case "posterior" -> byRow(in, ResultAnalyses::posterior);
          case "posterior_curves" -> byRow(in, ResultAnalyses::posteriorCurves);
          case "pearson6" -> byRow(in, PlanAnalyses::pearson6);
          case "jzs_scale" -> byRow(in, PlanAnalyses::jzsScale);
          case "critical" -> byRow(in, PlanAnalyses::critical);
          case "power" -> byRow(in, PlanAnalyses::power);
          case "simulate" -> PlanAnalyses.simulate(in);
          default -> throw new IllegalArgumentException("unknown analysis " + analysis);
        });
  }

  /**
   * Each answer has the "row" that it came from. Missing input gives an empty answer, and a refusal
   * one with its "cause".
   */
  static Table byRow(Table in, RowAnalysis analysis) {
    return Table.inBlocks(
        in.size(),
        BLOCK,
        (from, to) -> {
          Table out = new Table(to - from);
          for (int index = from; index < to; index++) {
            answer(in.row(index), analysis, out);
          }
          return out;
        });
  }

  /** Gives each column with its type, and each remark's code. */
  private static Table names() {
    Table out = new Table(1);
    Stream.of(Column.values())
        .forEach(column -> out.add().put("name", column.label()).put("type", column.type().name()));
    Stream.of(Code.values())
        .forEach(code -> out.add().put("name", code.label()).put("type", "CODE"));
    return out;
  }

  private static void answer(Table.Row row, RowAnalysis analysis, Table out) {
    int before = out.size();
    Supplier<Table.Row> answers = () -> out.add().put("row", row.index + 1);
    Supplier<Table.Row> last = () -> out.size() > before ? out.row(out.size() - 1) : answers.get();
    try {
      analysis.run(row, answers);
    } catch (Missing missing) {
      last.get().put("missing", true);
    } catch (IllegalArgumentException | ArithmeticException refusal) {
      last.get().put("cause", Refusal.ofRow(refusal).words());
    }
  }
}
