package org.pbfj.app.r;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.pbfj.batch.Batch;
import org.pbfj.batch.BatchResult;
import org.pbfj.model.Alternative;
import org.pbfj.numeric.Blocks;

/**
 * Long vectors without further arrays. rJava hands over copies, which are free to be overwritten,
 * and touching fresh memory costs more than the Bayes factor does.
 */
public final class Vectors {
  private static final int NA = Integer.MIN_VALUE;

  private static final Map<String, Method> BATCHES =
      Arrays.stream(Batch.class.getMethods())
          .filter(method -> method.getReturnType() == BatchResult.class)
          .collect(Collectors.toMap(Method::getName, method -> method));

  private Vectors() {}

  /**
   * One row of a method of {@link Batch}, or NaN. Each Java object costs R more than a Bayes factor
   * does, so this takes and gives none. The option is the method's alternative or flag, if any; the
   * row ends with whether the logarithm is wanted.
   */
  public static double one(String name, double[] row, String option)
      throws ReflectiveOperationException {
    Method method = Objects.requireNonNull(BATCHES.get(name));
    Class<?>[] types = method.getParameterTypes();
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      if (types[i] == double[].class) {
        arguments[i] = new double[] {row[i]};
      } else {
        arguments[i] =
            types[i] == boolean.class
                ? Boolean.parseBoolean(option)
                : Alternative.fromLabel(option);
      }
    }
    BatchResult batch = (BatchResult) method.invoke(null, arguments);
    return drain(batch, row[row.length - 1] == 1)[0];
  }

  public static BatchResult pearsonF(double[] f, double[] df1, double[] df2, double[] alpha) {
    return f.length == 1
        ? Batch.pearsonF(f, df1, df2, alpha)
        : Batch.pearsonFInto(f, f, df1, df2, alpha);
  }

  /** This overload takes R's integers, which it would cost more to widen there. */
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
