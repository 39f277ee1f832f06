package org.pbfj.app.r;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pbfj.base.Misuse;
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
          case "hypotheses" -> byRow(in, Sources::hypotheses);
          case "weigh" -> Sources.weigh(in);
          case "sheet" -> Sources.sheet(in);
          case "scan" -> Sources.scan(in);

          case "read" -> Sources.read(in, files);
          case "summarise" -> RawData.summarise(in);
          case "groups" -> RawData.groups(in);
          case "pairs" -> RawData.pairs(in);
          case "names" -> names();
          case "combine" -> Many.combine(in);

          case "adjust" -> Many.adjust(in);
          case "format" -> byRow(in, Uses::format);
          case "report" -> byRow(in, Uses::report);
          case "traits" -> byRow(in, Overviews::traits);
          case "page" -> Overviews.page(in);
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
    } catch (Misuse ofTheCall) {
      throw ofTheCall;
    } catch (IllegalArgumentException | ArithmeticException refusal) {
      last.get().put("cause", String.valueOf(refusal.getMessage()));
    }
  }
}
