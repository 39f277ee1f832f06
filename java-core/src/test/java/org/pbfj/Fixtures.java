package org.pbfj;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.pbfj.method.BayesResult;
import org.pbfj.method.EffectEstimate;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.Design;
import org.pbfj.model.TestResult;

/** The reference tables, other people's data, and seeded random numbers. */
public final class Fixtures {
  private Fixtures() {}

  /** One row of a table, by column name. */
  public record Row(Map<String, String> cells) {
    public double number(String column) {
      return Double.parseDouble(text(column).replaceFirst("Inf$", "Infinity"));
    }

    public String text(String column) {
      return cells.get(column);
    }

    public Alternative alternative() {
      return Alternative.fromLabel(text("alternative"));
    }

    /** An empty n2 is a one-sample test. */
    public TestResult t() {
      return text("n2").isEmpty()
          ? TestResult.t(number("t"), number("n1") - 1).with(Design.of(Design.Type.ONE_SAMPLE))
          : Pbf.t(number("t"), number("n1"), number("n2")).test();
    }

    public Prior effectPrior() {
      return Prior.t(number("location"), number("scale"), number("prior_df"));
    }

    public BayesResult weigh(TestResult test, Prior prior) {
      return BayesResult.of(test, Hypotheses.of(prior).withAlternative(alternative()));
    }

    public TestResult f() {
      return TestResult.f(number("f"), number("df1"), number("df2"));
    }
  }

  public static List<Row> reference(String name) {
    return table(Path.of(System.getProperty("pbfj.root"), "reference", name));
  }

  public static Path external(String name) {
    String folder = System.getenv("PBFJ_EXTERNAL_DATA");
    assumeTrue(folder != null && !folder.isEmpty(), "PBFJ_EXTERNAL_DATA is not set");
    return Path.of(folder, name);
  }

  public static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  public static List<Row> table(Path file) {
    String separator =
        file.toString().endsWith(".tsv") ? "\t" : ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)";
    List<String> lines = lines(file);
    String[] names = lines.get(0).split(separator, -1);
    List<Row> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(separator, -1);
      Map<String, String> row = new LinkedHashMap<>();
      for (int i = 0; i < names.length; i++) {
        row.put(names[i], cells[i].replace("\"", ""));
      }
      rows.add(new Row(row));
    }
    assertFalse(rows.isEmpty());
    return rows;
  }

  /** A number whose logarithm is uniform. */
  public static double spread(SplittableRandom random, double low, double high) {
    return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
  }

  /** Box and Muller's rule, because the stream of {@code nextGaussian} may change with the JDK. */
  public static double normal(SplittableRandom random) {
    return Math.sqrt(-2 * Math.log(1 - random.nextDouble()))
        * Math.cos(2 * Math.PI * random.nextDouble());
  }

  /** Asserts an error of at most {@code budget} × max(1, |expected|). */
  public static void assertWithin(double budget, double expected, double actual, Object input) {
    assertEquals(expected, actual, budget * Math.max(1, Math.abs(expected)), input::toString);
  }

  /** Asserts each quantile to 1e-6 of the interval's width. */
  public static void assertQuantiles(Row row, String prefix, EffectEstimate effect) {
    double budget = 1e-6 * (row.number(prefix + "high") - row.number(prefix + "low"));
    assertEquals(row.number(prefix + "low"), effect.low(), budget, row::toString);
    assertEquals(row.number(prefix + "median"), effect.median(), budget, row::toString);
    assertEquals(row.number(prefix + "high"), effect.high(), budget, row::toString);
  }

  public static void assertRefused(String words, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message.contains(words), message);
  }
}
