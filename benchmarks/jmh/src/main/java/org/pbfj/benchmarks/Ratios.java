package org.pbfj.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link PearsonRows} and prints each ratio. */
public final class Ratios {
  private static final int ROWS = 1_000_000;

  private record Cost(double nanosPerRow, double bytes) {}

  private Ratios() {}

  public static void main(String[] args) throws RunnerException {
    Cost ours = run("batch", "whole", ROWS);
    Cost log = run("oneLog", "whole", ROWS);
    print("batch against four logGamma", ours, run("fourLogGammas", "whole", ROWS), "at least 15");
    print("batch against one Math.log", ours, log, "at least 0.5");
    print("batch against one Math.log1p", ours, run("oneLog1p", "whole", ROWS), "none");
    for (String df : List.of("fractional", "large")) {
      Cost missing = run("batch", df, ROWS);
      print(
          "batch, " + df + " df, against four logGamma",
          missing,
          run("fourLogGammas", df, ROWS),
          "none");
      print(
          "batch, " + df + " df, against two logBeta",
          missing,
          run("twoLogBetas", df, ROWS),
          "none");
      print("batch, " + df + " df, against one Math.log", missing, log, "at least 0.5");
    }
    Cost tenfold = run("batch", "whole", 10 * ROWS);
    System.out.printf(
        Locale.ROOT,
        "batch at ten times the rows: %.1f times the time; %.0f and %.0f bytes allocated a call%n",
        10 * tenfold.nanosPerRow() / ours.nanosPerRow(),
        ours.bytes(),
        tenfold.bytes());
  }

  private static Cost run(String method, String df, int rows) throws RunnerException {
    RunResult result =
        new Runner(
                new OptionsBuilder()
                    .include("PearsonRows." + method + "$")
                    .param("df", df)
                    .param("rows", String.valueOf(rows))
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.NANOSECONDS)
                    .forks(1)
                    // One core, as the peers use.
                    .jvmArgsAppend("-Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
                    .warmupIterations(3)
                    .warmupTime(TimeValue.milliseconds(500))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.milliseconds(500))
                    .addProfiler(GCProfiler.class)
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .runSingle();
    return new Cost(
        result.getPrimaryResult().getStatistics().getPercentile(50) / rows,
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
  }

  private static void print(String name, Cost ours, Cost peer, String target) {
    System.out.printf(
        Locale.ROOT,
        "%s: ours %.2f ns, peer %.2f ns, ratio %.2f (target %s)%n",
        name,
        ours.nanosPerRow(),
        peer.nanosPerRow(),
        peer.nanosPerRow() / ours.nanosPerRow(),
        target);
  }
}
