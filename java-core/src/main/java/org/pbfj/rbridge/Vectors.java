package org.pbfj.rbridge;

import org.pbfj.batch.Batch;
import org.pbfj.batch.BatchResult;
import org.pbfj.numeric.Blocks;

/**
 * Long vectors without further arrays. rJava hands over copies, which are free to be overwritten,
 * and touching fresh memory costs more than the Bayes factor does.
 */
public final class Vectors {
  private static final int NA = Integer.MIN_VALUE;

  private Vectors() {}

  public static BatchResult pearsonF(double[] f, double[] df1, double[] df2, double[] alpha) {
    return f.length == 1
        ? Batch.pearsonF(f, df1, df2, alpha)
        : Batch.pearsonFInto(f, f, df1, df2, alpha);
  }

  /** For R's integers, which it would cost more to widen there. */
  public static BatchResult pearsonF(double[] f, int[] df1, int[] df2, double[] alpha) {
    return pearsonF(f, widen(df1), widen(df2), alpha);
  }

  /** Returns log BF₁₀ or BF₁₀, and leaves the batch of no further use. */
  public static double[] drain(BatchResult batch, boolean log) {
    return log ? batch.logBf10() : Blocks.exponentiate(batch.logBf10());
  }

  private static double[] widen(int[] integers) {
    double[] doubles = new double[integers.length];
    for (int i = 0; i < integers.length; i++) {
      doubles[i] = integers[i] == NA ? Double.NaN : integers[i];
    }
    return doubles;
  }
}
