package org.pbfj.batch;

import static org.pbfj.batch.Rows.at;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.pbfj.base.Require;
import org.pbfj.method.Bic;
import org.pbfj.method.GarciaDonatoSun;
import org.pbfj.method.Gonen;
import org.pbfj.method.HyperG;
import org.pbfj.method.Jzs;
import org.pbfj.method.Pearson;
import org.pbfj.method.PearsonTypeVi;
import org.pbfj.method.Sellke;
import org.pbfj.method.Zellner;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Blocks;
import org.pbfj.numeric.ClosedForm;

/**
 * Every method over primitive arrays, with the same bits as its scalar call.
 *
 * <p>An array has one value a row, or one value for all rows. A bad row gets NaN and a status and
 * does not disturb the others. The Pearson functions allocate nothing for a good row. Large batches
 * use all cores. Any number of threads may call at once.
 */
public final class Batch {
  /** After a row that it cannot do, the hot loop is tried again within this many. */
  private static final int RUN = 256;

  private Batch() {}

  /** See {@link Pearson#logBf10F}. */
  public static BatchResult pearsonF(double[] f, double[] df1, double[] df2, double... alpha) {
    return pearsonFInto(new double[Rows.of(f, df1, df2, alpha).count()], f, df1, df2, alpha);
  }

  /**
   * Like {@link #pearsonF}, but writes into the caller's array, which has one place a row and may
   * be {@code f}.
   */
  public static BatchResult pearsonFInto(
      double[] logBf10, double[] f, double[] df1, double[] df2, double... alpha) {
    Rows rows = Rows.of(f, df1, df2, alpha);
    if (logBf10.length != rows.count()) {
      throw Require.refusal(
          "the length of logBf10", logBf10.length, "the number of rows, " + rows.count());
    }
    BatchResult result = new BatchResult(logBf10);
    IntToDoubleFunction anyRow =
        i -> Pearson.logBf10F(at(f, i), at(df1, i), at(df2, i), at(alpha, i));
    Blocks.run(
        rows.count(),
        Rows.CLOSED_FORM_BLOCK,
        (start, end) -> {
          for (int from = start; from < end; ) {
            int to = from + Math.min(RUN, end - from);
            rows.fill(
                result, anyRow, fillWhileRemembered(logBf10, f, df1, df2, alpha, from, to), to);
            from = to;
          }
        });
    return result;
  }

  /** The hot loop, kept apart so that the compiler inlines all of it. Returns where it stopped. */
  private static int fillWhileRemembered(
      double[] logBf10, double[] f, double[] df1, double[] df2, double[] alpha, int from, int to) {
    ClosedForm closedForm = ClosedForm.ofThisThread();
    for (int i = from; i < to; i++) {
      double value = closedForm.logBf10IfRemembered(at(f, i), at(df1, i), at(df2, i), at(alpha, i));
      if (Double.isNaN(value)) {
        return i;
      }
      logBf10[i] = value;
    }
    return to;
  }

  /** See {@link Pearson#logBf10T}. */
  public static BatchResult pearsonT(
      double[] t, double[] df, double[] alpha, Alternative alternative) {
    return Rows.of(t, df, alpha)
        .closedForm(i -> Pearson.logBf10T(at(t, i), at(df, i), at(alpha, i), alternative));
  }

  /** See {@link Pearson#logBf10R}. */
  public static BatchResult pearsonR(
      double[] r, double[] n, double[] alpha, Alternative alternative) {
    return Rows.of(r, n, alpha)
        .closedForm(i -> Pearson.logBf10R(at(r, i), at(n, i), at(alpha, i), alternative));
  }

  /** See {@link Pearson#logBf10R2}. */
  public static BatchResult pearsonR2(
      double[] r2, double[] n, double[] predictors, double... alpha) {
    return Rows.of(r2, n, predictors, alpha)
        .closedForm(i -> Pearson.logBf10R2(at(r2, i), at(n, i), at(predictors, i), at(alpha, i)));
  }

  /** See {@link Pearson#logBf10Ss}. */
  public static BatchResult pearsonSs(
      double[] ssEffect, double[] ssError, double[] df1, double[] df2, double... alpha) {
    return Rows.of(ssEffect, ssError, df1, df2, alpha)
        .closedForm(
            i ->
                Pearson.logBf10Ss(
                    at(ssEffect, i), at(ssError, i), at(df1, i), at(df2, i), at(alpha, i)));
  }

  /** See {@link Bic}. */
  public static BatchResult bic(double[] f, double[] df1, double[] df2, boolean repeated) {
    Function<TestResult, BayesFactor> method =
        repeated ? Bic::repeatedMeasures : Bic::betweenSubjects;
    return Rows.of(f, df1, df2).closedForm(i -> method.apply(test(f, df1, df2, i)).logBf10());
  }

  /** See {@link Jzs#oneSampleT}. */
  public static BatchResult jzsOneSampleT(
      double[] t, double[] n, double[] rscale, Alternative alternative) {
    return Rows.of(t, n, rscale)
        .integral(i -> Jzs.oneSampleT(at(t, i), at(n, i), at(rscale, i), alternative).logBf10());
  }

  /** See {@link Jzs#twoSampleT}. */
  public static BatchResult jzsTwoSampleT(
      double[] t, double[] n1, double[] n2, double[] rscale, Alternative alternative) {
    return Rows.of(t, n1, n2, rscale)
        .integral(
            i ->
                Jzs.twoSampleT(at(t, i), at(n1, i), at(n2, i), at(rscale, i), alternative)
                    .logBf10());
  }

  /** See {@link Jzs#anova}. */
  public static BatchResult jzsF(double[] f, double[] df1, double[] df2, double... rscale) {
    return Rows.of(f, df1, df2, rscale)
        .integral(i -> Jzs.anova(test(f, df1, df2, i), at(rscale, i)).logBf10());
  }

  /** See {@link Jzs#regression}. */
  public static BatchResult jzsR2(double[] r2, double[] n, double[] predictors, double... rscale) {
    return Rows.of(r2, n, predictors, rscale)
        .integral(
            i ->
                Jzs.regression(TestResult.r2(at(r2, i), at(n, i), at(predictors, i)), at(rscale, i))
                    .logBf10());
  }

  /** See {@link HyperG}. */
  public static BatchResult hyperG(double[] f, double[] df1, double[] df2, double... a) {
    return Rows.of(f, df1, df2, a)
        .integral(i -> HyperG.bayesFactor(test(f, df1, df2, i), at(a, i)).logBf10());
  }

  /** See {@link Zellner}. */
  public static BatchResult zellner(double[] f, double[] df1, double[] df2, double... g) {
    return Rows.of(f, df1, df2, g)
        .closedForm(i -> Zellner.bayesFactor(test(f, df1, df2, i), at(g, i)).logBf10());
  }

  /** See {@link Gonen}. */
  public static BatchResult gonen(double[] t, double[] n1, double[] n2, double... variance) {
    return Rows.of(t, n1, n2, variance)
        .closedForm(
            i -> Gonen.twoSampleT(at(t, i), at(n1, i), at(n2, i), at(variance, i)).logBf10());
  }

  /** See {@link GarciaDonatoSun}; the last three arrays give a {@link PearsonTypeVi} prior. */
  public static BatchResult garciaDonatoSun(
      double[] f, double[] df1, double[] df2, double[] alpha, double[] beta, double[] kappa) {
    return Rows.of(f, df1, df2, alpha, beta, kappa)
        .integral(
            i ->
                GarciaDonatoSun.bayesFactor(
                        test(f, df1, df2, i),
                        new PearsonTypeVi(at(alpha, i), at(beta, i), at(kappa, i)))
                    .logBf10());
  }

  /** See {@link Sellke}. */
  public static BatchResult sellke(double[] p) {
    return Rows.of(p).closedForm(i -> Sellke.bound(at(p, i)).logBf10());
  }

  private static TestResult test(double[] f, double[] df1, double[] df2, int row) {
    return TestResult.f(at(f, row), at(df1, row), at(df2, row));
  }
}
