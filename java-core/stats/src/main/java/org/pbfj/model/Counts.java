package org.pbfj.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;

/**
 * A table of counts, or one row of them against expected shares. Its value is Pearson's χ². A 2 × 2
 * table has the likelihood of its odds ratio, and two counts have that of the first one's share.
 *
 * @hidden
 */
@Internal
public final class Counts implements LargeSampleStatistic {
  public static final String ROWS_FIXED = "rows.fixed";
  public static final String TOTAL_FIXED = "total.fixed";

  public static final Kind KIND =
      new Kind(
          "counts",
          TestResult.Family.CHISQ,
          Optional.of("dirichlet"),
          List.of("measure", "counts", "expected"),
          Counts::read);

  private static final long serialVersionUID = 1;
  private static final double MOST = 1e14;

  private final double[][] cells;
  private final double[] shares;
  private final String sampling;
  private final double chisq;
  private final double leastExpected;

  private Counts(double[][] cells, double[] shares, String sampling) {
    this.cells = cells;
    this.shares = shares;
    this.sampling = sampling;
    double total = total();
    double[] rows = rowSums();
    double[] columns = columnSums();
    double sum = 0;
    double least = total;
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        double expected = rows[i] * (isRow() ? shares[j] : columns[j] / total);
        sum += expected == 0 ? 0 : (cells[i][j] - expected) * (cells[i][j] - expected) / expected;
        least = Math.min(least, expected);
      }
    }
    chisq = sum;
    leastExpected = least;
  }

  /**
   * Returns the test of a table. One row or one column is tested against the expected shares, or
   * else equal ones. Those may be any positive weights, or the first of two shares alone.
   */
  public static TestResult of(double[][] table, double... expected) {
    if (table.length == 0 || Stream.of(table).anyMatch(row -> row.length != table[0].length)) {
      throw Fault.INCONSISTENT.because("counts must be a table whose rows are equally long");
    }
    double[][] cells =
        table[0].length == 1
            ? new double[][] {Stream.of(table).mapToDouble(row -> row[0]).toArray()}
            : Stream.of(table).map(double[]::clone).toArray(double[][]::new);
    double total = 0;
    for (double[] row : cells) {
      for (double count : row) {
        Require.whole("a count", count, 0);
        total += count;
      }
    }
    if (cells[0].length < 2) {
      throw Fault.UNUSABLE_DATA.because(
          "a test needs at least two counts, such as the successes and the failures");
    }
    Require.between("the total count", total, 1, MOST);
    if (cells.length > 1 && expected.length > 0) {
      throw Fault.INCONSISTENT.because(
          "expected shares belong to one row of counts, and a table is tested for independence");
    }
    Counts counts =
        new Counts(cells, cells.length > 1 ? expected : shares(expected, cells[0].length), "");
    TestResult test = TestResult.of(counts).with(Design.ofTotal(total));
    return Totals.among(counts).map(test::with).orElse(test);
  }

  /**
   * Reads counts that are written like "50 48;21 41", and shares that are written like "0.2 0.8".
   */
  private static TestResult read(Fields row) {
    String[] rows = row.text("counts").split(";", -1);
    double[][] table = new double[rows.length][];
    Arrays.setAll(table, index -> numbers(rows[index]));
    return of(table, numbers(row.textOrEmpty("expected")));
  }

  /** Returns the test with the totals that its design fixed: "rows.fixed" or "total.fixed". */
  public static TestResult sampled(TestResult test, String type) {
    Require.oneOf("type", type, new String[] {ROWS_FIXED, TOTAL_FIXED}, known -> known);
    if (!(test.numbers() instanceof Counts counts) || counts.isRow()) {
      throw Fault.INCONSISTENT.because(
          "type = \"%s\" does not fit %s: it is for a table of counts", type, test);
    }
    return test.withNumbers(new Counts(counts.cells, counts.shares, type));
  }

  /** Returns the totals that were fixed, or "" if that is unknown. */
  public String sampling() {
    return sampling;
  }

  public boolean isRow() {
    return cells.length == 1;
  }

  public boolean isSparse() {
    return leastExpected < 5;
  }

  public double[] row(int index) {
    return cells[index].clone();
  }

  public double[] shares() {
    return shares.clone();
  }

  public double[] rowSums() {
    double[] sums = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      for (double count : cells[i]) {
        sums[i] += count;
      }
    }
    return sums;
  }

  public double[] columnSums() {
    double[] sums = new double[cells[0].length];
    for (double[] row : cells) {
      for (int j = 0; j < row.length; j++) {
        sums[j] += row[j];
      }
    }
    return sums;
  }

  @Override
  public Kind kind() {
    return KIND;
  }

  @Override
  public double value() {
    return chisq;
  }

  @Override
  public double chisq() {
    return chisq;
  }

  /** An empty row or column of a table adds no degrees of freedom. */
  @Override
  public double df1() {
    return isRow()
        ? shares.length - 1
        : Math.max(1, (filled(rowSums()) - 1) * (filled(columnSums()) - 1));
  }

  @Override
  public Statistic at(double value) {
    return new ChiSquare(value, df1());
  }

  @Override
  public boolean isSigned() {
    return cells.length <= 2 && cells[0].length == 2;
  }

  @Override
  public double direction() {
    return cells[0][0] * (isRow() ? shares[1] : cells[1][1])
        - cells[0][1] * (isRow() ? shares[0] : cells[1][0]);
  }

  @Override
  public boolean hasOwnScale() {
    return isSigned() && !isRow();
  }

  @Override
  public Optional<Parameter> effect() {
    return isSigned()
        ? Optional.of(isRow() ? Parameter.share(shares[0]) : Parameter.ratio("OR"))
        : Optional.empty();
  }

  @Override
  public void write(FieldWriter row) {
    LargeSampleStatistic.super.write(row);
    row.put("measure", hasOwnScale() ? "OR" : "")
        .put("counts", Stream.of(cells).map(Counts::written).collect(Collectors.joining(";")))
        .put("expected", written(shares));
  }

  @Override
  public StatedDesign stated(Design design) {
    return new StatedDesign(sampling, design.n1(), Double.NaN, Double.NaN);
  }

  @Override
  public Optional<String> defaultPrior() {
    return isSigned() ? Optional.of(isRow() ? "beta(1, 1)" : "cochrane") : KIND.defaultPrior();
  }

  @Override
  public Likelihood likelihood() {
    if (!isSigned()) {
      throw Fault.NO_SINGLE_EFFECT.because(
          "these counts have no single effect: test two of them, or a 2 x 2 part of the table");
    }
    return isRow()
        ? CountLikelihoods.ofShare(cells[0][0], cells[0][1], shares[0])
        : CountLikelihoods.ofOddsRatio(cells[0][0], cells[0][1], cells[1][0], cells[1][1]);
  }

  /** Whether counts are weighed exactly or by their χ² depends on the prior. */
  @Override
  public List<Remark> remarks() {
    return List.of();
  }

  @Override
  public String notation(Design design) {
    double effect =
        !isSigned()
            ? Double.NaN
            : isRow()
                ? cells[0][0] / total()
                : cells[0][0] * cells[1][1] / (cells[0][1] * cells[1][0]);
    return (Double.isFinite(effect)
            ? (isRow() ? "share = " : "OR = ") + Decimals.roughly(effect, 3) + ", "
            : "")
        + at(chisq).notation(design);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Counts that
        && Arrays.deepEquals(cells, that.cells)
        && Arrays.equals(shares, that.shares)
        && sampling.equals(that.sampling);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(cells);
  }

  private double total() {
    double total = 0;
    for (double sum : rowSums()) {
      total += sum;
    }
    return total;
  }

  private static int filled(double[] sums) {
    int filled = 0;
    for (double sum : sums) {
      filled += sum > 0 ? 1 : 0;
    }
    return filled;
  }

  private static double[] shares(double[] expected, int count) {
    if (expected.length == 1 && count == 2) {
      Require.properProbability("expected", expected[0]);
      return new double[] {expected[0], 1 - expected[0]};
    }
    if (expected.length != 0 && expected.length != count) {
      throw Fault.INCONSISTENT.because(
          "expected has %s shares for %s counts: give one for each", expected.length, count);
    }
    DoubleStream.of(expected).forEach(share -> Require.positive("expected", share));
    double sum = DoubleStream.of(expected).sum();
    return IntStream.range(0, count)
        .mapToDouble(i -> expected.length == 0 ? 1.0 / count : expected[i] / sum)
        .toArray();
  }

  private static double[] numbers(String written) {
    try {
      return Stream.of(written.split(" ", -1))
          .filter(word -> !word.isBlank())
          .mapToDouble(word -> new BigDecimal(word.strip()).doubleValue())
          .toArray();
    } catch (NumberFormatException unreadable) {
      throw Fault.UNREADABLE_TABLE.because(
          "\""
              + written
              + "\" cannot be read: write counts like \"30 470;50 450\", and shares like \"0.2 0.8\"",
          unreadable);
    }
  }

  private static String written(double[] numbers) {
    StringJoiner written = new StringJoiner(" ");
    for (double number : numbers) {
      written.add(
          number == Math.rint(number) ? Long.toString((long) number) : Decimals.exact(number));
    }
    return written.toString();
  }
}
