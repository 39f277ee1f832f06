package org.pbfj.numeric;

import java.util.Arrays;

/** One thread's values by (df1, df2, α), in fixed memory: a newcomer evicts its slot's holder. */
final class Memo {
  private static final int CELLS_A_SLOT = 4;

  private final double[] cells;

  /** The number of slots is a power of two. */
  Memo(int slots) {
    cells = new double[slots * CELLS_A_SLOT];
    Arrays.fill(cells, Double.NaN);
  }

  /** Returns the remembered value, or NaN. */
  double find(double df1, double df2, double alpha) {
    int at = firstCell(df1, df2);
    return cells[at] == df1 && cells[at + 1] == df2 && cells[at + 2] == alpha
        ? cells[at + 3]
        : Double.NaN;
  }

  double keep(double df1, double df2, double alpha, double value) {
    int at = firstCell(df1, df2);
    cells[at] = df1;
    cells[at + 1] = df2;
    cells[at + 2] = alpha;
    cells[at + 3] = value;
    return value;
  }

  /** Whole df1 up to 13 never collide within a run of df2, and neighbours share cache lines. */
  private int firstCell(double df1, double df2) {
    return ((int) (long) (13 * df2 + df1) * CELLS_A_SLOT) & (cells.length - 1);
  }
}
