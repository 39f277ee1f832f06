package org.pbfj.spark

import org.apache.spark.sql.catalyst.util.ArrayData
import org.apache.spark.unsafe.types.UTF8String
import org.pbfj.method.{Jzs, JzsScale, Pearson}
import org.pbfj.model.{Alternative, BayesFactor, EvidenceScale, TestResult}
import org.pbfj.text.Reports

/**
 * The core in Catalyst's types, as static methods that generated code calls by name. Each Bayes
 * factor is log BF₁₀.
 */
private[spark] object Calls {
  private val Alternatives = Alternative.values
  private val AlternativeLabels = Alternatives.map(each => UTF8String.fromString(each.label))

  def pearsonF(f: Double, df1: Double, df2: Double, alpha: Double): Double =
    Pearson.logBf10F(f, df1, df2, alpha)

  def pearsonT(t: Double, df: Double, alpha: Double, alternative: Alternative): Double =
    Pearson.logBf10T(t, df, alpha, alternative)

  def pearsonR(r: Double, n: Double, alpha: Double, alternative: Alternative): Double =
    Pearson.logBf10R(r, n, alpha, alternative)

  def jzsT(t: Double, n1: Double, rscale: Double, alternative: Alternative): Double =
    Jzs.oneSampleT(t, n1, rscale, alternative).logBf10

  def jzsT(t: Double, n1: Double, n2: Double, rscale: Double, alternative: Alternative): Double =
    Jzs.twoSampleT(t, n1, n2, rscale, alternative).logBf10

  def jzsF(f: Double, df1: Double, df2: Double, rscale: Double): Double =
    Jzs.anova(TestResult.f(f, df1, df2), rscale).logBf10

  def jzsR2(r2: Double, n: Double, predictors: Double, rscale: Double): Double =
    Jzs.regression(TestResult.r2(r2, n, predictors), rscale).logBf10

  def bic(f: Double, df1: Double, df2: Double, repeated: Boolean): Double =
    org.pbfj.scaladsl.bfBic(f, df1, df2, repeated).logBf10

  def bf10(logBf10: Double): Double = new BayesFactor(logBf10).bf10

  def postH1(logBf10: Double, priorH1: Double): Double =
    new BayesFactor(logBf10).posteriorH1(priorH1)

  def evidence(logBf10: Double, scale: EvidenceScale): UTF8String =
    UTF8String.fromString(new BayesFactor(logBf10).evidence(scale).label)

  def scan(text: String, alpha: Double): ArrayData = FindingColumns.array(Reports.scan(text, alpha))

  /** Compares bytes first, since decoding a label would cost more than the Bayes factor. */
  def alternative(label: UTF8String): Alternative = {
    var i = 0
    while (i < Alternatives.length && !AlternativeLabels(i).equals(label)) i += 1
    if (i < Alternatives.length) Alternatives(i) else Alternative.fromLabel(label.toString)
  }

  def evidenceScale(label: UTF8String): EvidenceScale = EvidenceScale.fromLabel(label.toString)

  def rscaleForT(label: UTF8String): Double = JzsScale.fromLabel(label.toString).forT

  def rscaleForAnova(label: UTF8String): Double = JzsScale.fromLabel(label.toString).forAnova

  def rscaleForRegression(label: UTF8String): Double =
    JzsScale.fromLabel(label.toString).forRegression

  def text(text: UTF8String): String = text.toString

  /** Returns if the failure is a refusal of one row that is to give null, and throws otherwise. */
  def refuse(failure: Throwable, function: String, throws: Boolean): Unit = failure match {
    case _: IllegalArgumentException | _: ArithmeticException =>
      if (throws) {
        throw new IllegalArgumentException(
          s"$function: ${failure.getMessage} (try_$function gives null for such a row)"
        )
      }
    case _ => throw failure
  }
}
