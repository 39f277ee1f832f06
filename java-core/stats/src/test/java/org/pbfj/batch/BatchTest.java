package org.pbfj.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;
import static org.pbfj.Fixtures.spread;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbfj.Weighed;
import org.pbfj.method.Jzs;
import org.pbfj.method.Pearson;
import org.pbfj.method.PearsonResult;
import org.pbfj.model.Alternative;
import org.pbfj.model.TestResult;

class BatchTest {
  private static final int ROWS = 50_000;

  private final SplittableRandom random = new SplittableRandom(8);
  private final double[] f = column(i -> spread(random, 1e-3, 1e3));
  private final double[] df1 =
      column(i -> i % 7 == 0 ? spread(random, 1, 99) : random.nextInt(1, 20));
  private final double[] df2 =
      column(i -> i % 5 == 0 ? spread(random, 3, 1e12) : random.nextInt(3, 5000));

  @Test
  void givesTheScalarsBitsFromManyThreads() throws Exception {
    double[] mixed = column(i -> i % 3 * -0.25);
    List<double[]> alphas =
        List.of(new double[] {-0.5}, new double[] {0}, new double[] {-0.1}, mixed);
    ForkJoinPool pool = new ForkJoinPool(8);
    List<double[]> batches =
        pool.submit(
                () ->
                    IntStream.range(0, 16)
                        .parallel()
                        .mapToObj(k -> Batch.pearsonF(f, df1, df2, alphas.get(k % 4)).logBf10())
                        .toList())
            .get();
    pool.shutdown();
    for (int k = 0; k < batches.size(); k++) {
      double[] alpha = alphas.get(k % 4);
      assertArrayEquals(
          column(
              i ->
                  PearsonResult.of(
                          TestResult.f(f[i], df1[i], df2[i]),
                          alpha[i % alpha.length],
                          Alternative.TWO_SIDED)
                      .logBf10()),
          batches.get(k));
    }
  }

  @Test
  void aBatchOfManyBlocksMayOverwriteItsInput() {
    double[] many =
        IntStream.range(0, 3 * Rows.CLOSED_FORM_BLOCK + 1)
            .mapToDouble(i -> i % 70_000 == 69_999 ? -i : f[i % ROWS])
            .toArray();
    double[] expected =
        Arrays.stream(many)
            .map(value -> value < 0 ? Double.NaN : Pearson.logBf10F(value, 2, 15, 0))
            .toArray();
    BatchResult result = Batch.pearsonFInto(many, many, new double[] {2}, new double[] {15}, 0);
    assertArrayEquals(expected, many);
    assertEquals(List.of(2, 69_999), List.of(result.refusedRows(), result.firstRefusedRow()));
  }

  @Test
  void oneValueServesAllRows() {
    assertArrayEquals(
        column(i -> Weighed.f(f[i], 2, 15).logBf10()),
        Batch.pearsonF(f, new double[] {2}, new double[] {15}, -0.5).logBf10());
    assertArrayEquals(
        column(i -> Weighed.f(3, df1[i], df2[i]).logBf10()),
        Batch.pearsonF(new double[] {3}, df1, df2, -0.5).logBf10());
    assertEquals(
        0,
        Batch.pearsonF(new double[0], new double[] {2}, new double[] {15}, -0.5).logBf10().length);
    assertRefused("the same number", () -> Batch.pearsonF(f, new double[2], df2, -0.5));
  }

  @Test
  void integralsDoNotDependOnTheThreadCount() throws Exception {
    double[] scalar = column(i -> Jzs.anova(TestResult.f(f[i], df1[i], df2[i]), 0.5).logBf10());
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      assertArrayEquals(scalar, pool.submit(() -> Batch.jzsF(f, df1, df2, 0.5).logBf10()).get());
      pool.shutdown();
    }
  }

  @Test
  void allocatesNothingPerRow() {
    double[] out = new double[ROWS];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Batch.pearsonFInto(out, f, df1, df2, -0.5);
    long before = threads.getCurrentThreadAllocatedBytes();
    Batch.pearsonFInto(out, f, df1, df2, -0.5);
    assertTrue(threads.getCurrentThreadAllocatedBytes() - before < ROWS / 10);
  }

  @Test
  void badRowsGetAStatusAndSpareTheOthers() {
    f[3] = Double.NaN;
    f[5] = -1;
    df2[9000] = 1;
    df1[ROWS - 1] = 0;
    BatchResult result = Batch.pearsonF(f, df1, df2, -0.5);
    assertEquals(
        List.of(RowStatus.MISSING, RowStatus.OK, RowStatus.OUT_OF_DOMAIN),
        List.of(result.status(3), result.status(4), result.status(5)));
    assertEquals(List.of(3, 5), List.of(result.refusedRows(), result.firstRefusedRow()));
    assertTrue(result.firstCause().startsWith("f = -1"));
    assertEquals(4, Arrays.stream(result.logBf10()).filter(Double::isNaN).count());
    assertEquals(ROWS - 1, Batch.pearsonF(f, df1, df2, -1).refusedRows());
  }

  @Test
  void anIntegralThatFailsSaysSo() {
    double[] one = {1};
    BatchResult result =
        Batch.garciaDonatoSun(one, one, new double[] {9}, one, new double[] {-1 + 1e-14, 0}, one);
    assertEquals(
        List.of(RowStatus.NOT_CONVERGED, RowStatus.OK),
        List.of(result.status(0), result.status(1)));
    assertTrue(result.firstCause().contains("did not converge"));
  }

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, ROWS).mapToDouble(value).toArray();
  }
}
