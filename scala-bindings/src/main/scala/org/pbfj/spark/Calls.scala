package org.pbfj.spark

import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.util.ArrayData
import org.apache.spark.unsafe.types.UTF8String
import org.pbfj.Pbf
import org.pbfj.read.file.FileReadings
import org.pbfj.many.FalseDiscoveries
import org.pbfj.method.{BayesResult, Hypotheses, Jzs, JzsScale, Pearson, Prior}
import org.pbfj.model.{
  Alternative,
  BayesFactor,
  Code,
  Counts,
  Design,
  EvidenceScale,
  Ratio,
  Remark,
  TestResult
}
import org.pbfj.base.Require
import org.pbfj.read.prose.Parser
import org.pbfj.read.Options
import org.pbfj.scaladsl.FromJava.seq
import org.pbfj.text.{Reports, Weighing}

/**
 * The core in Catalyst's types, as static methods that generated code calls by name. Each Bayes
 * factor is log BF₁₀.
 */
private[spark] object Calls {
  type Families = java.util.Set[TestResult.Family]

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

  def t(t: Double, n1: Double, prior: Prior, side: Alternative, low: Double, high: Double): Double =
    weigh(TestResult.t(t, n1 - 1).`with`(Design.of(Design.Type.ONE_SAMPLE)), prior, side, low, high)

  def t(
      t: Double,
      n1: Double,
      n2: Double,
      prior: Prior,
      side: Alternative,
      low: Double,
      high: Double
  ): Double =
    weigh(TestResult.t(t, Design.twoSample(n1, n2)), prior, side, low, high)

  def f(f: Double, df1: Double, df2: Double, prior: Prior): Double =
    Pbf.of(TestResult.f(f, df1, df2), prior).logBf10

  def r(r: Double, n: Double, prior: Prior, side: Alternative): Double =
    weigh(TestResult.r(r, n), prior, side, 0, 0)

  def chisq(chisq: Double, df: Double, n: Double, prior: Prior): Double =
    Pbf.of(TestResult.chisq(chisq, df, n), prior).logBf10

  def estimate(
      estimate: Double,
      se: Double,
      prior: Prior,
      side: Alternative,
      low: Double,
      high: Double
  ): Double =
    weigh(TestResult.estimate(estimate, se), prior, side, low, high)

  def ratio(
      ratio: Double,
      low: Double,
      high: Double,
      measure: String,
      level: Double,
      prior: Option[Prior],
      side: Alternative,
      nullLow: Double,
      nullHigh: Double
  ): Double = {
    val test = TestResult.ratio(measure, ratio, low, high, level)
    weigh(test, orDefault(prior, test), side, nullLow, nullHigh)
  }

  def counts(
      counts: Array[Array[Double]],
      prior: Option[Prior],
      side: Alternative,
      low: Double,
      high: Double,
      expected: Array[Array[Double]],
      sampling: String
  ): Double = {
    val table = Counts.of(counts, expected.head: _*)
    val test = if (sampling == Counts.ROWS_FIXED) table else Counts.sampled(table, sampling)
    weigh(test, orDefault(prior, test), side, low, high)
  }

  def bf10(logBf10: Double): Double = new BayesFactor(logBf10).bf10

  def postH1(logBf10: Double, priorH1: Double): Double =
    new BayesFactor(logBf10).posteriorH1(priorH1)

  def postH1FromBf(bf10: Double, priorH1: Double): Double =
    postH1(BayesFactor.ofBf10(bf10).logBf10, priorH1)

  def evidence(logBf10: Double, scale: EvidenceScale): UTF8String =
    UTF8String.fromString(new BayesFactor(logBf10).evidence(scale).label)

  def evidenceFromBf(bf10: Double, scale: EvidenceScale): UTF8String =
    evidence(BayesFactor.ofBf10(bf10).logBf10, scale)

  /** An α that is NaN and an empty prior are options that the caller left out. */
  def scan(document: AnyRef, alpha: Double, prior: Option[Prior], tests: Families): ArrayData = {
    val chosen = if (alpha.isNaN) prior else Some(Prior.pearson(alpha))
    val readings = document match {
      case bytes: Array[Byte] => FileReadings.read("", tests, () => bytes)
      case text => Parser.scan(text.toString, tests)
    }
    val stated = Options.of(chosen.orNull, null, null, null)
    ResultColumns.Scanned.array(seq(readings).map(Weighing.of(_, stated)))
  }

  def twoGroups(
      first: InternalRow,
      second: InternalRow,
      dropped: Double,
      prior: Prior,
      side: Alternative,
      welch: Boolean,
      robust: Boolean,
      level: Double,
      remarks: String
  ): InternalRow = GroupColumns.ofTwo(
    (first, second),
    Hypotheses.of(prior).withAlternative(side),
    GroupColumns.Options(welch, robust, level),
    GroupColumns.leftOut(dropped.toLong) ++ seq(Remark.restore(remarks))
  )

  def split(arms: ArrayData, control: String, names: ArrayData, shares: ArrayData): InternalRow =
    SplitColumns.of(arms, control, names, shares)

  def remark(code: String, values: ArrayData): UTF8String = {
    val texts = (0 until values.numElements()).map(values.getUTF8String(_).toString)
    UTF8String.fromString(Code.named(code).of(texts: _*).toString)
  }

  def falseDiscoveries(logBf10: Double, rank: Double, tests: Double): Double =
    FalseDiscoveries.ratio(logBf10, rank.toLong, tests.toLong)

  def prior(spelling: UTF8String): Prior = Prior.parse(spelling.toString)

  def statedPrior(spelling: UTF8String): Option[Prior] =
    Some(spelling).filter(_.toString != Parameters.Unstated).map(prior)

  def measure(label: UTF8String): String = oneOf("measure", label, seq(Ratio.MEASURES))

  def sampling(label: UTF8String): String =
    oneOf("type", label, Seq(Counts.ROWS_FIXED, Counts.TOTAL_FIXED))

  def families(symbols: UTF8String): Families = Reports.families(symbols.toString)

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

  private def oneOf(name: String, label: UTF8String, choices: Seq[String]): String =
    Require.oneOf[String](name, label.toString, choices.toArray, each => each)

  private def orDefault(prior: Option[Prior], test: TestResult): Prior =
    prior.getOrElse(Prior.parse(test.numbers.defaultPrior.orElseThrow))

  private def weigh(test: TestResult, prior: Prior, side: Alternative, low: Double, high: Double) =
    BayesResult.of(test, Hypotheses.of(prior).withAlternative(side).withNull(low, high)).logBf10
}
