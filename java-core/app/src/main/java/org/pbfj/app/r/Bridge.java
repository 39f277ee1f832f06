package org.pbfj.app.r;

import java.util.function.Function;
import java.util.function.Supplier;
import org.pbfj.app.PrivateLog;
import org.pbfj.base.Refusal;
import org.pbfj.model.Missing;
import org.pbfj.read.table.SheetCells;
import org.pbfj.show.Wording;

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

  static {
    PrivateLog.silence();
  }

  private Bridge() {}

  /**
   * Runs the named analysis. Both tables are in the layout of {@link Wire}, and files have their
   * own bytes.
   */
  public static byte[] call(String analysis, byte[] request, byte[] files) {
    Table in = Wire.read(request);
    Table out =
        switch (analysis) {
          case "hypotheses" -> byRow(in, SourceAnalyses::hypotheses);
          case "weigh" -> SourceAnalyses.weigh(in);
          case "sheet" -> SourceAnalyses.sheet(in);
          case "scan" -> SourceAnalyses.scan(in);
          case "read" -> SourceAnalyses.read(in, files);
          case "summarise" -> GroupAnalyses.summarise(in);
          case "groups" -> GroupAnalyses.groups(in);
          case "pairs" -> GroupAnalyses.pairs(in);
          case "names" -> Vocabulary.names();
          case "columns_of_kinds" -> Vocabulary.columnsOfKinds(in);
          case "remark" -> inWords(in, Vocabulary::remark);
          case "default_prior" -> inWords(in, Vocabulary::defaultPrior);
          case "probability" -> inWords(in, row -> Wording.probability(row.number("p")));
          case "unguarded" -> inWords(in, row -> SheetCells.unguarded(row.text("cell")));
          case "total" -> inWords(in, Vocabulary::total);
          case "combine" -> new CombinedStudies(in).table();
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
        };
    return Wire.write(out, in);
  }

  /**
   * Each answer has the "row" that it came from. Missing input gives an empty answer, and a refusal
   * one with its "cause".
   */
  static Table byRow(Table in, RowAnalysis analysis) {
    return Table.inBlocks(in.size(), BLOCK, (out, index) -> answer(in.row(index), analysis, out));
  }

  /** Gives one "text" for each row. */
  private static Table inWords(Table in, Function<Table.Row, String> words) {
    return byRow(in, (row, answers) -> answers.get().put("text", words.apply(row)));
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
