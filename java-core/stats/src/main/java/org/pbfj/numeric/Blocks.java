package org.pbfj.numeric;

import java.util.stream.IntStream;

/** Shares rows among all cores. Each row stands alone, so the bits do not depend on the threads. */
public final class Blocks {
  private static final int OF_EXPONENTIALS = 1 << 16;

  /** The work on a run of rows. */
  public interface Block {
    void compute(int from, int to);
  }

  private Blocks() {}

  public static void run(int rows, int size, Block block) {
    if (rows <= size) {
      block.compute(0, rows);
    } else {
      IntStream.rangeClosed(0, (rows - 1) / size)
          .parallel()
          .forEach(i -> block.compute(i * size, (int) Math.min(rows, (i + 1L) * size)));
    }
  }

  /** Overwrites logarithms with their exponentials. */
  public static double[] exponentiate(double[] values) {
    run(
        values.length,
        OF_EXPONENTIALS,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            values[row] = Math.exp(values[row]);
          }
        });
    return values;
  }
}
