package org.pbfj.spark

import org.apache.spark.sql.catalyst.expressions.{Literal, NamedArgumentExpression}
import org.apache.spark.sql.functions.lit
import org.apache.spark.sql.{Column, DataFrame, Dataset}
import org.pbfj.method.JzsScale.MEDIUM
import org.pbfj.method.Pearson.DEFAULT_ALPHA
import org.pbfj.model.Alternative.TWO_SIDED
import org.pbfj.model.EvidenceScale.JEFFREYS
import org.pbfj.model.{Alternative, EvidenceScale}

/**
 * Bayes factors as Spark columns, under their SQL names. They need no registration.
 *
 * {{{
 * import org.pbfj.spark.functions._
 *
 * results.withColumn("bf10", pbf(col("f"), col("df1"), col("df2")))
 * events.pbfAnova(value = "revenue", group = "arm", by = Seq("experiment", "country"))
 * }}}
 *
 * A statistic may have any numeric type, and a null gives null. A row out of range fails the job,
 * except in the `try_` forms.
 */
object functions {

  /**
   * Tests of raw events, with one row for each segment: each combination of the `by` columns. An
   * event with a null value or group is left out. A segment that allows no test has nulls and a
   * `note`. Column names are taken literally, dots and all.
   */
  implicit final class PbfEvents(events: Dataset[_]) {

    /** The one-way ANOVA of `value` between the groups of each segment. */
    def pbfAnova(
        value: String,
        group: String,
        by: Seq[String] = Nil,
        alpha: Double = DEFAULT_ALPHA
    ): DataFrame =
      new Segments(events, value, group, by, new SegmentTest.Anova(alpha)).ofAllGroups

    /** The t test of two of the groups; t is positive if `first` has the larger mean. */
    def pbfT(
        value: String,
        group: String,
        first: Any,
        second: Any,
        by: Seq[String] = Nil,
        alpha: Double = DEFAULT_ALPHA,
        alternative: Alternative = TWO_SIDED,
        welch: Boolean = false
    ): DataFrame =
      new Segments(events, value, group, by, new SegmentTest.TwoGroups(alpha, alternative, welch))
        .ofTwoGroups(first, second)
  }

  /** The Pearson Bayes factor BF₁₀ of F(df1, df2) = f. */
  def pbf(f: Column, df1: Column, df2: Column, alpha: Double = DEFAULT_ALPHA): Column =
    call("pbf", f, df1, df2, lit(alpha))

  /** The natural logarithm of `pbf`. */
  def log_pbf(f: Column, df1: Column, df2: Column, alpha: Double = DEFAULT_ALPHA): Column =
    call("log_pbf", f, df1, df2, lit(alpha))

  /** As `pbf`, with null for a row out of range. */
  def try_pbf(f: Column, df1: Column, df2: Column, alpha: Double = DEFAULT_ALPHA): Column =
    call("try_pbf", f, df1, df2, lit(alpha))

  /** As `log_pbf`, with null for a row out of range. */
  def try_log_pbf(f: Column, df1: Column, df2: Column, alpha: Double = DEFAULT_ALPHA): Column =
    call("try_log_pbf", f, df1, df2, lit(alpha))

  /** The Pearson Bayes factor BF₁₀ of t(df) = t. */
  def pbf_t(
      t: Column,
      df: Column,
      alpha: Double = DEFAULT_ALPHA,
      alternative: Alternative = TWO_SIDED
  ): Column =
    call("pbf_t", t, df, lit(alpha), lit(alternative.label))

  /** The natural logarithm of `pbf_t`. */
  def log_pbf_t(
      t: Column,
      df: Column,
      alpha: Double = DEFAULT_ALPHA,
      alternative: Alternative = TWO_SIDED
  ): Column =
    call("log_pbf_t", t, df, lit(alpha), lit(alternative.label))

  /** As `pbf_t`, with null for a row out of range. */
  def try_pbf_t(
      t: Column,
      df: Column,
      alpha: Double = DEFAULT_ALPHA,
      alternative: Alternative = TWO_SIDED
  ): Column =
    call("try_pbf_t", t, df, lit(alpha), lit(alternative.label))

  /** As `log_pbf_t`, with null for a row out of range. */
  def try_log_pbf_t(
      t: Column,
      df: Column,
      alpha: Double = DEFAULT_ALPHA,
      alternative: Alternative = TWO_SIDED
  ): Column =
    call("try_log_pbf_t", t, df, lit(alpha), lit(alternative.label))

  /** The Pearson Bayes factor BF₁₀ of the correlation r of n pairs. */
  def pbf_r(
      r: Column,
      n: Column,
      alpha: Double = DEFAULT_ALPHA,
      alternative: Alternative = TWO_SIDED
  ): Column =
    call("pbf_r", r, n, lit(alpha), lit(alternative.label))

  /** The natural logarithm of `pbf_r`. */
  def log_pbf_r(
      r: Column,
      n: Column,
      alpha: Double = DEFAULT_ALPHA,
      alternative: Alternative = TWO_SIDED
  ): Column =
    call("log_pbf_r", r, n, lit(alpha), lit(alternative.label))

  /** As `pbf_r`, with null for a row out of range. */
  def try_pbf_r(
      r: Column,
      n: Column,
      alpha: Double = DEFAULT_ALPHA,
      alternative: Alternative = TWO_SIDED
  ): Column =
    call("try_pbf_r", r, n, lit(alpha), lit(alternative.label))

  /** As `log_pbf_r`, with null for a row out of range. */
  def try_log_pbf_r(
      r: Column,
      n: Column,
      alpha: Double = DEFAULT_ALPHA,
      alternative: Alternative = TWO_SIDED
  ): Column =
    call("try_log_pbf_r", r, n, lit(alpha), lit(alternative.label))

  /** The JZS BF₁₀ of a t test: of two groups if `n2` is given, else of one sample or of pairs. */
  def bf_jzs_t(
      t: Column,
      n1: Column,
      n2: Option[Column] = None,
      rscale: Double = MEDIUM.forT,
      alternative: Alternative = TWO_SIDED
  ): Column =
    jzsT("bf_jzs_t", Seq(t, n1) ++ n2, rscale, alternative)

  /** The natural logarithm of `bf_jzs_t`. */
  def log_bf_jzs_t(
      t: Column,
      n1: Column,
      n2: Option[Column] = None,
      rscale: Double = MEDIUM.forT,
      alternative: Alternative = TWO_SIDED
  ): Column =
    jzsT("log_bf_jzs_t", Seq(t, n1) ++ n2, rscale, alternative)

  /** As `bf_jzs_t`, with null for a row out of range. */
  def try_bf_jzs_t(
      t: Column,
      n1: Column,
      n2: Option[Column] = None,
      rscale: Double = MEDIUM.forT,
      alternative: Alternative = TWO_SIDED
  ): Column =
    jzsT("try_bf_jzs_t", Seq(t, n1) ++ n2, rscale, alternative)

  /** As `log_bf_jzs_t`, with null for a row out of range. */
  def try_log_bf_jzs_t(
      t: Column,
      n1: Column,
      n2: Option[Column] = None,
      rscale: Double = MEDIUM.forT,
      alternative: Alternative = TWO_SIDED
  ): Column =
    jzsT("try_log_bf_jzs_t", Seq(t, n1) ++ n2, rscale, alternative)

  /** The JZS BF₁₀ of a balanced one-way ANOVA. */
  def bf_jzs_f(f: Column, df1: Column, df2: Column, rscale: Double = MEDIUM.forAnova): Column =
    call("bf_jzs_f", f, df1, df2, lit(rscale))

  /** The natural logarithm of `bf_jzs_f`. */
  def log_bf_jzs_f(f: Column, df1: Column, df2: Column, rscale: Double = MEDIUM.forAnova): Column =
    call("log_bf_jzs_f", f, df1, df2, lit(rscale))

  /** As `bf_jzs_f`, with null for a row out of range. */
  def try_bf_jzs_f(f: Column, df1: Column, df2: Column, rscale: Double = MEDIUM.forAnova): Column =
    call("try_bf_jzs_f", f, df1, df2, lit(rscale))

  /** As `log_bf_jzs_f`, with null for a row out of range. */
  def try_log_bf_jzs_f(
      f: Column,
      df1: Column,
      df2: Column,
      rscale: Double = MEDIUM.forAnova
  ): Column =
    call("try_log_bf_jzs_f", f, df1, df2, lit(rscale))

  /** The JZS BF₁₀ of a regression. */
  def bf_jzs_r2(
      r2: Column,
      n: Column,
      predictors: Column,
      rscale: Double = MEDIUM.forRegression
  ): Column =
    call("bf_jzs_r2", r2, n, predictors, lit(rscale))

  /** The natural logarithm of `bf_jzs_r2`. */
  def log_bf_jzs_r2(
      r2: Column,
      n: Column,
      predictors: Column,
      rscale: Double = MEDIUM.forRegression
  ): Column =
    call("log_bf_jzs_r2", r2, n, predictors, lit(rscale))

  /** As `bf_jzs_r2`, with null for a row out of range. */
  def try_bf_jzs_r2(
      r2: Column,
      n: Column,
      predictors: Column,
      rscale: Double = MEDIUM.forRegression
  ): Column =
    call("try_bf_jzs_r2", r2, n, predictors, lit(rscale))

  /** As `log_bf_jzs_r2`, with null for a row out of range. */
  def try_log_bf_jzs_r2(
      r2: Column,
      n: Column,
      predictors: Column,
      rscale: Double = MEDIUM.forRegression
  ): Column =
    call("try_log_bf_jzs_r2", r2, n, predictors, lit(rscale))

  /** The BIC approximation to BF₁₀, between subjects or for repeated measures. */
  def bf_bic(f: Column, df1: Column, df2: Column, repeated: Boolean = false): Column =
    call("bf_bic", f, df1, df2, lit(repeated))

  /** The natural logarithm of `bf_bic`. */
  def log_bf_bic(f: Column, df1: Column, df2: Column, repeated: Boolean = false): Column =
    call("log_bf_bic", f, df1, df2, lit(repeated))

  /** As `bf_bic`, with null for a row out of range. */
  def try_bf_bic(f: Column, df1: Column, df2: Column, repeated: Boolean = false): Column =
    call("try_bf_bic", f, df1, df2, lit(repeated))

  /** As `log_bf_bic`, with null for a row out of range. */
  def try_log_bf_bic(f: Column, df1: Column, df2: Column, repeated: Boolean = false): Column =
    call("try_log_bf_bic", f, df1, df2, lit(repeated))

  /** P(H1 | data), from the logarithm of BF₁₀. */
  def post_h1_from_log(logBf10: Column, priorH1: Double = SqlFunctions.EvenPrior): Column =
    call("post_h1_from_log", logBf10, lit(priorH1))

  /** As `post_h1_from_log`, with null for a row out of range. */
  def try_post_h1_from_log(logBf10: Column, priorH1: Double = SqlFunctions.EvenPrior): Column =
    call("try_post_h1_from_log", logBf10, lit(priorH1))

  /** Words such as "moderate evidence for H1", from the logarithm of BF₁₀. */
  def evidence_from_log(logBf10: Column, scale: EvidenceScale = JEFFREYS): Column =
    call("evidence_from_log", logBf10, lit(scale.label))

  /** As `evidence_from_log`, with null for a row out of range. */
  def try_evidence_from_log(logBf10: Column, scale: EvidenceScale = JEFFREYS): Column =
    call("try_evidence_from_log", logBf10, lit(scale.label))

  /** An array with a struct for each t, F and r result in running text. */
  def pbf_scan(text: Column, alpha: Double = DEFAULT_ALPHA): Column =
    call("pbf_scan", text, lit(alpha))

  /** As `pbf_scan`, with null for a row out of range. */
  def try_pbf_scan(text: Column, alpha: Double = DEFAULT_ALPHA): Column =
    call("try_pbf_scan", text, lit(alpha))

  private def call(name: String, arguments: Column*): Column =
    SparkLine.column(SqlFunctions.named(name).call(arguments.map(SparkLine.expression)))

  private def jzsT(
      name: String,
      data: Seq[Column],
      rscale: Double,
      alternative: Alternative
  ): Column = {
    val options = Seq(
      NamedArgumentExpression("rscale", Literal(rscale)),
      NamedArgumentExpression("alternative", Literal(alternative.label))
    )
    SparkLine.column(SqlFunctions.named(name).call(data.map(SparkLine.expression) ++ options))
  }
}
