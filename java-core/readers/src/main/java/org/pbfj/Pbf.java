package org.pbfj;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pbfj.base.Internal;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Pearson;
import org.pbfj.method.PearsonResult;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.Design;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.Reading;
import org.pbfj.read.file.FileReadings;
import org.pbfj.read.prose.Parser;
import org.pbfj.sample.GroupSummary;
import org.pbfj.sample.SampleTests;
import org.pbfj.text.Finding;
import org.pbfj.text.Markup;
import org.pbfj.text.Reports;
import org.pbfj.text.Sentences;
import org.pbfj.text.Weighing;

/**
 * The Pearson Bayes factor of whatever holds a result.
 *
 * <pre>{@code
 * Pbf.f(7.16, 2, 15).bf10();             // 7.268
 * Pbf.t(2.3, 20, 22).under(Prior.jzs()).effect().median();
 * Pbf.of("t(71) = 2.00").withAlternative(Alternative.GREATER);
 * }</pre>
 *
 * <p>The default is two-sided with α = −½. Input outside the domain gives an {@link
 * IllegalArgumentException} that names the cause. Other methods are in {@link org.pbfj.method},
 * study planning in {@link org.pbfj.design} and arrays in {@link org.pbfj.batch}.
 */
public final class Pbf {
  private Pbf() {}

  /** Weighs F(df1, df2) = f. */
  public static PearsonResult f(double f, double df1, double df2) {
    return of(TestResult.f(f, df1, df2));
  }

  /** Weighs t(df) = t. */
  public static PearsonResult t(double t, double df) {
    return of(TestResult.t(t, df));
  }

  /** Weighs the t test of two independent groups of the given sizes. */
  public static PearsonResult t(double t, double n1, double n2) {
    return of(TestResult.t(t, Design.twoSample(n1, n2)));
  }

  /** Weighs Pearson's correlation of n pairs. */
  public static PearsonResult r(double r, double n) {
    return of(TestResult.r(r, n));
  }

  /** Weighs a regression's R² against the model with only an intercept. */
  public static PearsonResult r2(double r2, double n, double predictors) {
    return of(TestResult.r2(r2, n, predictors));
  }

  /** Weighs an effect's sum of squares against the error's. */
  public static PearsonResult ss(double ssEffect, double ssError, double df1, double df2) {
    return of(TestResult.ss(ssEffect, ssError, df1, df2));
  }

  /** Weighs the one-way ANOVA of raw data, one array a group. */
  public static PearsonResult anova(double[]... groups) {
    return of(SampleTests.anova(Arrays.stream(groups).map(GroupSummary::of).toList()));
  }

  /** Weighs any test result. */
  public static PearsonResult of(TestResult test) {
    return of(test, Pearson.DEFAULT_ALPHA, Alternative.TWO_SIDED);
  }

  /** Weighs any test result under the given prior and alternative. */
  public static PearsonResult of(TestResult test, double alpha, Alternative alternative) {
    return PearsonResult.of(test, alpha, alternative);
  }

  /** Weighs any test, a χ², a z or an estimate too, under any prior that applies to it. */
  public static BayesResult of(TestResult test, Prior prior) {
    return BayesResult.of(test, Hypotheses.of(prior));
  }

  /** Weighs a result such as "F(2, 15) = 7.16". {@link Reports#read} also takes bounds. */
  public static PearsonResult of(String text) {
    return Reports.read(text, Pearson.DEFAULT_ALPHA, Alternative.TWO_SIDED).resultOrThrow();
  }

  /** Finds and weighs every t, F and r result in running text. */
  public static List<Finding> scan(String text) {
    return Reports.scan(text, Pearson.DEFAULT_ALPHA);
  }

  /** Reads a file, or every file below a folder, under a sheet's own options or the defaults. */
  public static List<FileFinding> read(Path path) {
    return read(path, Options.NONE);
  }

  /**
   * Reads a file, or every file below a folder. Articles are scanned, for χ² and z too, and sheets
   * are read by row. A file that cannot be read gives one finding with the cause. The prior wins
   * over a sheet's own, and so do a direction and a null that were chosen.
   */
  public static List<FileFinding> read(Path path, Hypotheses hypotheses) {
    return read(path, Options.of(hypotheses));
  }

  /**
   * Reads a file or a folder under any options.
   *
   * @hidden
   */
  @Internal
  public static List<FileFinding> read(Path path, Options given) {
    return FileReadings.filesBelow(path).parallelStream()
        .map(file -> weigh(FileReadings.read(file, Parser.ALL).stream(), given))
        .flatMap(List::stream)
        .toList();
  }

  /** Reads the bytes of a file, whose name may be "", and scans an article for the given tests. */
  public static List<FileFinding> read(
      String name, byte[] bytes, Hypotheses hypotheses, Set<TestResult.Family> tests) {
    return weigh(FileReadings.read(name, tests, () -> bytes).stream(), Options.of(hypotheses));
  }

  /** Returns a result as a plain sentence. {@link Sentences} also writes Markdown and LaTeX. */
  public static String report(PearsonResult result) {
    return Sentences.write("", result, Markup.TEXT);
  }

  /** Returns a result under any prior as a plain sentence. */
  public static String report(BayesResult result) {
    return Sentences.write("", result, Markup.TEXT, EvidenceScale.JEFFREYS);
  }

  private static List<FileFinding> weigh(Stream<Reading> readings, Options given) {
    return readings.map(reading -> FileFinding.of(Weighing.of(reading, given))).toList();
  }
}
