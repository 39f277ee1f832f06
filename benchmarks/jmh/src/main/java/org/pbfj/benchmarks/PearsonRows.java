package org.pbfj.benchmarks;

import java.util.SplittableRandom;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.pbfj.batch.Batch;
import org.pbfj.batch.BatchResult;

/** One pass over many F results, by the batch API and by what one would write without it. */
@State(Scope.Benchmark)
public class PearsonRows {
  private static final double ALPHA = -0.5;

  /** Whole df that the table holds, or fractional or very large ones that miss it. */
  @Param("whole")
  public String df = "";

  @Param("1000000")
  public int rows;

  private double[] f = {};
  private double[] df1 = {};
  private double[] df2 = {};
  private double[] out = {};

  @Setup
  public void draw() {
    SplittableRandom random = new SplittableRandom(1);
    f = random.doubles(rows, 0, 10).toArray();
    df1 =
        (df.equals("fractional")
                ? random.doubles(rows, 1, 6)
                : random.ints(rows, 1, 7).asDoubleStream())
            .toArray();
    df2 =
        switch (df) {
          case "fractional" -> random.doubles(rows, 10, 500).toArray();
          case "large" -> random.longs(rows, 10_000, 1_000_000_000_000L).asDoubleStream().toArray();
          default -> random.ints(rows, 10, 501).asDoubleStream().toArray();
        };
    out = new double[rows];
  }

  @Benchmark
  public BatchResult batch() {
    return Batch.pearsonFInto(out, f, df1, df2, ALPHA);
  }

  @Benchmark
  public double[] fourLogGammas() {
    for (int i = 0; i < rows; i++) {
      double a = df1[i] / 2;
      double b = df2[i] / 2;
      out[i] =
          Gamma.logGamma(a + ALPHA + 1)
              + Gamma.logGamma(b)
              - Gamma.logGamma(a + b)
              - Gamma.logGamma(ALPHA + 1)
              + (b - ALPHA - 1) * Math.log1p(a * f[i] / b);
    }
    return out;
  }

  /** The library's way to the same accuracy. */
  @Benchmark
  public double[] twoLogBetas() {
    for (int i = 0; i < rows; i++) {
      double a = df1[i] / 2;
      double b = df2[i] / 2;
      out[i] =
          Beta.logBeta(a, b)
              - Beta.logBeta(a, ALPHA + 1)
              + (b - ALPHA - 1) * Math.log1p(a * f[i] / b);
    }
    return out;
  }

  @Benchmark
  public double[] oneLog() {
    for (int i = 0; i < rows; i++) {
      out[i] = Math.log(f[i]);
    }
    return out;
  }

  @Benchmark
  public double[] oneLog1p() {
    for (int i = 0; i < rows; i++) {
      out[i] = Math.log1p(f[i]);
    }
    return out;
  }
}
