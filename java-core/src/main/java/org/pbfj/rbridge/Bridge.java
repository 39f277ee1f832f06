package org.pbfj.rbridge;

import java.util.function.Supplier;
import org.pbfj.numeric.Blocks;
import org.pbfj.numeric.Misuse;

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

  private static final int BLOCK = 128;

  private Bridge() {}

  /**
   * Runs the named analysis. Both tables are in the layout of {@link Wire}; a file has its own
   * bytes.
   */
  public static byte[] call(String analysis, byte[] request, byte[] file) {
    Table in = Wire.read(request);
    return Wire.write(
        switch (analysis) {
          case "hypotheses" -> byRow(in, Sources::hypotheses);
          case "weigh" -> byRow(in, Sources::weigh);
          case "scan" -> byRow(in, Sources::scan);
          case "summarise" -> Sources.summarise(in);
          case "groups" -> Sources.groups(in);
          case "sheet" -> Sheets.sheet(in);
          case "peek" -> Sheets.peek(in, file);
          case "open" -> Sheets.open(in, file);
          case "worksheets" -> Sheets.worksheets(in);
          case "combine" -> Many.combine(in);
          case "pairs" -> Many.pairs(in);
          case "adjust" -> Many.adjust(in);
          case "format" -> byRow(in, Uses::format);
          case "report" -> byRow(in, Uses::report);
          case "bands" -> byRow(in, Uses::bands);
          case "compare" -> byRow(in, Uses::compare);
          case "robustness" -> byRow(in, Uses::robustness);
          case "effect" -> byRow(in, Uses::effect);
          case "effect_curves" -> byRow(in, Uses::effectCurves);
          case "posterior" -> byRow(in, Uses::posterior);
          case "posterior_curves" -> byRow(in, Uses::posteriorCurves);
          case "pearson6" -> byRow(in, Plans::pearson6);
          case "jzs_scale" -> byRow(in, Plans::jzsScale);
          case "critical" -> byRow(in, Plans::critical);
          case "power" -> byRow(in, Plans::power);
          case "simulate" -> Plans.simulate(in);
          default -> throw new IllegalArgumentException("unknown analysis " + analysis);
        });
  }

  /**
   * Each answer has the "row" that it came from. Missing input gives an empty answer, and a refusal
   * one with its "cause".
   */
  static Table byRow(Table in, RowAnalysis analysis) {
    Table[] parts = new Table[Math.max(1, (in.size() + BLOCK - 1) / BLOCK)];
    Blocks.run(
        in.size(),
        BLOCK,
        (from, to) -> {
          Table out = new Table(to - from);
          for (int index = from; index < to; index++) {
            answer(in.row(index), analysis, out);
          }
          parts[from / BLOCK] = out;
        });
    return Table.stack(parts);
  }

  private static void answer(Table.Row row, RowAnalysis analysis, Table out) {
    int before = out.size();
    Supplier<Table.Row> answers = () -> out.add().put("row", row.index + 1);
    Supplier<Table.Row> last = () -> out.size() > before ? out.row(out.size() - 1) : answers.get();
    try {
      analysis.run(row, answers);
    } catch (Table.MissingValue missing) {
      last.get().put("missing", true);
    } catch (Misuse ofTheCall) {
      throw ofTheCall;
    } catch (IllegalArgumentException | ArithmeticException refusal) {
      last.get().put("cause", String.valueOf(refusal.getMessage()));
    }
  }
}
