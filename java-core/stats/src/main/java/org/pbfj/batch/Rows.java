package org.pbfj.batch;

import java.util.function.IntToDoubleFunction;
import org.pbfj.base.Fault;
import org.pbfj.numeric.Blocks;

/** Runs a scalar function over columns, each as long as the batch or of length 1. */
final class Rows {
  /** Blocks small enough to share out evenly, and large enough to dwarf the hand-over. */
  static final int CLOSED_FORM_BLOCK = 1 << 16;

  private static final int INTEGRAL_BLOCK = 256;

  private final double[][] columns;
  private final int count;

  private Rows(double[][] columns) {
    this.columns = columns;
    int length = 1;
    for (double[] column : columns) {
      if (column.length != 1 && length != 1 && column.length != length) {
        throw Fault.INCONSISTENT.because(
            "columns have %s and %s rows: each must have the same number, or 1",
            length, column.length);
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

  BatchResult closedForm(IntToDoubleFunction function) {
    return compute(CLOSED_FORM_BLOCK, function);
  }

  BatchResult integral(IntToDoubleFunction function) {
    return compute(INTEGRAL_BLOCK, function);
  }

  private BatchResult compute(int blockSize, IntToDoubleFunction function) {
    BatchResult result = new BatchResult(new double[count]);
    Blocks.run(count, blockSize, (from, to) -> fill(result, function, from, to));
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
