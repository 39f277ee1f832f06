package org.pbfj.batch;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Runs a scalar function over columns, each as long as the batch or of length 1. */
final class Rows {
  /** Small enough to share out evenly, large enough that a quadrature dwarfs the hand-over. */
  static final int BLOCK = 256;

  private final double[][] columns;
  private final int count;

  private Rows(double[][] columns) {
    this.columns = columns;
    int length = 1;
    for (double[] column : columns) {
      if (column.length != 1 && length != 1 && column.length != length) {
        throw new IllegalArgumentException(
            "columns have "
                + length
                + " and "
                + column.length
                + " rows: each must have the same number, or 1");
      }
      length = column.length == 1 ? length : column.length;
    }
    count = length;
  }

  static Rows of(double[]... columns) {
    return new Rows(columns);
  }

  static double at(double[] column, int row) {
    return column[column.length == 1 ? 0 : row];
  }

  int count() {
    return count;
  }

  /** Computes the rows on the calling thread. */
  BatchResult each(IntToDoubleFunction function) {
    BatchResult result = new BatchResult(new double[count]);
    fill(result, function, 0, count);
    return result;
  }

  /**
   * Computes the rows on all cores. Each stands alone, so the bits do not depend on the threads.
   */
  BatchResult eachInParallel(IntToDoubleFunction function) {
    if (count <= BLOCK) {
      return each(function);
    }
    BatchResult result = new BatchResult(new double[count]);
    IntStream.range(0, (count - 1) / BLOCK + 1)
        .parallel()
        .forEach(
            block ->
                fill(result, function, block * BLOCK, (int) Math.min(count, (block + 1L) * BLOCK)));
    return result;
  }

  void fill(BatchResult result, IntToDoubleFunction function, int from, int to) {
    double[] values = result.logBf10();
    for (int row = from; row < to; row++) {
      if (isMissing(row)) {
        result.mark(row, RowStatus.MISSING);
        continue;
      }
      try {
        values[row] = function.applyAsDouble(row);
      } catch (IllegalArgumentException | ArithmeticException cause) {
        result.refuse(row, cause);
      }
    }
  }

  private boolean isMissing(int row) {
    for (double[] column : columns) {
      if (Double.isNaN(at(column, row))) {
        return true;
      }
    }
    return false;
  }
}
