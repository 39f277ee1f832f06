package org.pbfj.batch;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbfj.numeric.Blocks;

/** The values of a batch, with a status for each row and the cause of the first refusal. */
public final class BatchResult {
  private static final RowStatus[] STATUSES = RowStatus.values();

  private final double[] values;
  private byte @Nullable [] statuses;
  private int refusedRows;
  private int firstRefusedRow = -1;
  private String firstCause = "";

  BatchResult(double[] values) {
    this.values = values;
  }

  /** Returns log BF₁₀ for each row, or NaN where there is none. The array is not a copy. */
  public double[] logBf10() {
    return values;
  }

  /** Returns BF₁₀ for each row, in a new array. */
  public double[] bf10() {
    return Blocks.exponentiate(values.clone());
  }

  /** Returns what became of a row. */
  public synchronized RowStatus status(int row) {
    Objects.checkIndex(row, values.length);
    return statuses == null ? RowStatus.OK : STATUSES[statuses[row]];
  }

  /** Returns how many rows were out of domain or did not converge. Missing rows do not count. */
  public synchronized int refusedRows() {
    return refusedRows;
  }

  /** Returns the index of the first of them, or −1. */
  public synchronized int firstRefusedRow() {
    return firstRefusedRow;
  }

  /** Returns its cause, or "". The scalar call throws the cause of any other row. */
  public synchronized String firstCause() {
    return firstCause;
  }

  synchronized void mark(int row, RowStatus status) {
    if (statuses == null) {
      statuses = new byte[values.length];
    }
    statuses[row] = (byte) Arrays.binarySearch(STATUSES, status);
    values[row] = Double.NaN;
  }

  synchronized void refuse(int row, RuntimeException cause) {
    mark(
        row,
        cause instanceof ArithmeticException ? RowStatus.NOT_CONVERGED : RowStatus.OUT_OF_DOMAIN);
    refusedRows++;
    if (firstRefusedRow < 0 || row < firstRefusedRow) {
      firstRefusedRow = row;
      firstCause = String.valueOf(cause.getMessage());
    }
  }
}
