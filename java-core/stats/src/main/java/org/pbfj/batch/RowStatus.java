package org.pbfj.batch;

/** What became of one row of a batch. Every status but {@link #OK} leaves NaN as its value. */
public enum RowStatus {
  /** The row was computed. */
  OK,
  /** One of its inputs was NaN. */
  MISSING,
  /** One of its inputs was outside the method's domain. */
  OUT_OF_DOMAIN,
  /** Its integral did not converge. */
  NOT_CONVERGED
}
