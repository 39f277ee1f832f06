package org.pbfj.app.command;

import org.pbfj.model.BayesFactor;
import org.pbfj.show.Wording;
import org.pbfj.text.Finding;

/** One typed result in full, as R prints it. Scripts rely on these lines. */
final class OneResult {
  private static final int WIDTH = 71;
  private static final int LONGEST_QUOTE = 32;

  private OneResult() {}

  static String of(Finding row) {
    Lines lines = new Lines(WIDTH);
    lines
        .add(row.hypotheses().prior().name() + " Bayes factor (" + Wording.settings(row) + ")")
        .add("");
    lines.add("  " + result(row) + Wording.pValue(row).map(p -> ", " + p).orElse("")).add("");
    if (row.outcome().isPresent()) {
      BayesFactor factor = row.outcome().get().bayesFactor();
      boolean overflows = row.low().filter(low -> Double.isInfinite(low.bf10())).isPresent();
      String rounding =
          Wording.range(row).map(range -> "  (rounding allows " + range + ")").orElse("");
      lines.add("  " + factor + (overflows ? "" : rounding)).add("  BF01 = " + factor.formatBf01());
      lines
          .add(
              "  P(H1 | data) "
                  + Wording.probability(factor.posteriorH1())
                  + " at equal prior odds")
          .add("");
      lines.add("  The data give " + factor.evidence(row.scale()) + ".");
    } else {
      lines.add(
          Wording.range(row)
              .map(range -> "  BF10 lies from " + range + ".")
              .orElse("  No Bayes factor."));
    }
    if (!row.notes().isEmpty()) {
      lines.wrap(Wording.oneLine("Note: " + String.join("; ", row.notes()) + "."), 2, 2);
    }
    return lines.toString();
  }

  /** Returns the test, or else the start of the text that could not be read. */
  static String result(Finding row) {
    int[] start = Wording.oneLine(row.text()).codePoints().limit(LONGEST_QUOTE).toArray();
    return Wording.test(row)
        .orElse(start.length == 0 ? "no test" : '"' + new String(start, 0, start.length) + '"');
  }
}
