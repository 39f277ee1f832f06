package org.pbfj.app.r;

import org.pbfj.many.FalseDiscoveries;
import org.pbfj.read.Options;

/** The q values of a table's rows. */
final class FalseDiscoveryAnalysis {
  private FalseDiscoveryAnalysis() {}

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
        .map(row -> Options.in(row).hypotheses())
        .distinct()
        .forEach(FalseDiscoveries::requireControlled);
    double[] qValues = FalseDiscoveries.qValues(logs);
    Table out = new Table(in.size());
    for (Table.Row row : in.rows()) {
      boolean isWeighed = !Double.isNaN(row.numberOrNaN("log_bf10"));
      out.add().put("q_value", isWeighed ? qValues[row.index] : Double.NaN);
    }
    return out;
  }
}
