package org.pbfj.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.Counts;
import org.pbfj.model.Likelihood;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.GammaRatio;

/**
 * A symmetric Dirichlet prior on shares: Gunel and Dickey's (1974) Bayes factor for a table, and
 * the multinomial one for a row of counts against its expected shares.
 */
final class DirichletPrior extends Prior {
  private static final long serialVersionUID = 1;

  private final double concentration;

  DirichletPrior(double concentration) {
    Require.between("concentration", concentration, 1, 1e9);
    this.concentration = concentration;
  }

  @Override
  public String name() {
    return "Dirichlet";
  }

  @Override
  public String setting(TestResult test) {
    return "concentration = " + Decimals.roughly(concentration, 6);
  }

  @Override
  public String toString() {
    return concentration == 1 ? "dirichlet" : Spelling.write("dirichlet", concentration);
  }

  @Override
  BayesFactor bayesFactor(TestResult test, Alternative alternative) {
    Counts counts = counts(test);
    if (alternative != Alternative.TWO_SIDED) {
      throw Fault.NO_DIRECTION.because(
          "prior = \"%s\" has no direction: use prior = \"%s\"",
          this, counts.defaultPrior().orElseThrow());
    }
    return new BayesFactor(
        counts.isRow()
            ? logAgainst(counts.shares(), counts.row(0), concentration)
            : logOfTable(counts));
  }

  @Override
  List<Remark> remarks(TestResult test) {
    return counts(test).isRow() || !counts(test).sampling().isEmpty()
        ? List.of()
        : List.of(Code.ASSUMED_ROWS_FIXED.of());
  }

  @Internal
  @Override
  public boolean takesCounts() {
    return true;
  }

  @Override
  Width width(TestResult test) {
    return new Width("concentration", concentration, 1, 100, true, DirichletPrior::new);
  }

  @Override
  Likelihood likelihood(TestResult test) {
    counts(test).likelihood(); // Most counts have no single effect, which this says.
    throw Fault.DOES_NOT_APPLY.because(
        "prior = \"%s\" gives no estimate or interval null: use prior = \"%s\"",
        this, counts(test).defaultPrior().orElseThrow());
  }

  private Counts counts(TestResult test) {
    requireApplies(
        test.numbers() instanceof Counts,
        test,
        "a table or a row of counts: give the counts themselves");
    return (Counts) test.numbers();
  }

  /** Every factor is taken against the table's own margins, whose shares cancel from the whole. */
  private double logOfTable(Counts counts) {
    double[] rows = counts.rowSums();
    double[] columns = counts.columnSums();
    double[] rowShares = sharesOf(rows);
    double[] columnShares = sharesOf(columns);
    double log = -logAgainst(columnShares, columns, rows.length * (concentration - 1) + 1);
    if (counts.sampling().equals(Counts.TOTAL_FIXED)) {
      double[] cells =
          IntStream.range(0, rows.length)
              .mapToObj(counts::row)
              .flatMapToDouble(DoubleStream::of)
              .toArray();
      double[] shares =
          DoubleStream.of(rowShares)
              .flatMap(row -> DoubleStream.of(columnShares).map(column -> row * column))
              .toArray();
      return log
          + logAgainst(shares, cells, concentration)
          - logAgainst(rowShares, rows, columns.length * (concentration - 1) + 1);
    }
    for (int row = 0; row < rows.length; row++) {
      log += logAgainst(columnShares, counts.row(row), concentration);
    }
    return log;
  }

  /**
   * Returns the log Bayes factor of counts against fixed shares. It is written in deviances,
   * because the log gammas of large counts cancel all but a few of their digits.
   */
  private static double logAgainst(double[] shares, double[] counts, double a) {
    double total = a * counts.length;
    double log = GammaRatio.logGamma(total) - counts.length * GammaRatio.logGamma(a);
    for (double count : counts) {
      total += count;
    }
    for (int i = 0; i < counts.length; i++) {
      double seen = counts[i] + a;
      double gap = seen - total * shares[i];
      log +=
          seen * Math.log1p(gap / (total * shares[i]))
              - gap
              + a * Math.log(shares[i])
              - GammaRatio.logPeakOfLogGamma(seen);
    }
    return log + GammaRatio.logPeakOfLogGamma(total);
  }

  private static double[] sharesOf(double[] sums) {
    double total = DoubleStream.of(sums).sum() + sums.length;
    double[] shares = new double[sums.length];
    Arrays.setAll(shares, i -> (sums[i] + 1) / total);
    return shares;
  }
}
