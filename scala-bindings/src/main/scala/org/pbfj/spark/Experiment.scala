package org.pbfj.spark

import org.apache.spark.sql.expressions.Window
import org.apache.spark.sql.functions._
import org.apache.spark.sql.{Column, DataFrame}
import org.pbfj.many.FalseDiscoveries
import org.pbfj.method.Hypotheses
import org.pbfj.model.Code
import org.pbfj.base.Require
import org.pbfj.spark.EventColumns.{Group, Tested}

/** The plan of `pbfExperiment`: each arm's summary beside its control's, the flags and q values. */
private[spark] final class Experiment(columns: EventColumns, split: Split) {
  private val keys = columns.keys
  private val summaries = new ArmSummaries(columns)

  def under(hypotheses: Hypotheses, level: Double): DataFrame = {
    if (columns.renamed.isStreaming)
      throw new Misuse("q values need every row: on a stream, use pbf_t_test with robust => true")
    Misuse.unless(FalseDiscoveries.requireControlled(hypotheses))
    Misuse.unless(Require.properProbability("level", level))
    val tested = Seq("n1", "n2", "mean1", "mean2", "difference", "lift", "low", "high") ++ Tested
    val flags = Seq(
      "split_broken" -> col("split.broken"),
      "split_log_bf10" -> col("split.log_bf10"),
      "lost_units" -> (lost("arm") + lost("control")),
      "shared_units" -> col("shared")
    )
    val labels =
      columns.named(tested ++ Seq("q_value", "note") ++ flags.map(_._1), withGroup = true)
    val rows = besideControl.select(
      keys ++ Seq(col("arm.group"), compared(hypotheses, level).as("result")) ++
        flags.map { case (name, flag) => flag.as(name) }: _*
    )
    withQValues(rows).select(
      labels ++ tested.map(name => col(s"result.$name")) ++
        (Seq("q_value", "result.note") ++ flags.map(_._1)).map(col): _*
    )
  }

  /** A segment that has only its control keeps a row, so that it is not lost without a word. */
  private def besideControl: DataFrame = {
    val arm = struct(Group, col("summary"), col("units"), col("dropped"), col("blank"))
    val unassigned = when(!columns.hasGroup, col("dropped") + col("summary.count"))
    summaries.table
      .groupBy(keys: _*)
      .agg(
        collect_list(when(columns.hasGroup && !split.isControl, arm)).as("arms"),
        first(when(split.isControl, arm), ignoreNulls = true).as("control"),
        split.check(collect_list(when(columns.hasGroup, split.sizes))).as("split"),
        coalesce(sum(unassigned), lit(0L)).as("unassigned"),
        sum("shared").as("shared")
      )
      .withColumn("arm", explode_outer(col("arms")))
  }

  private def compared(hypotheses: Hypotheses, level: Double): Column = {
    val (welch, robust) = (false, true)
    columns.call(
      "_pbf_two_groups",
      coalesce(col("arm.summary"), summaries.empty),
      coalesce(col("control.summary"), summaries.empty),
      dropped,
      lit(hypotheses.prior.toString),
      lit(hypotheses.alternative.label),
      lit(welch),
      lit(robust),
      lit(level),
      concat_ws(";", col("split.remarks") +: (warnings ++ metric): _*)
    )
  }

  private def warnings: Seq[Column] = {
    val lostUnits = Seq("arm", "control").flatMap(side => Seq(lost(side), number(s"$side.units")))
    val nullable = lit((columns.value +: columns.per.toSeq).mkString(" or "))
    val anyLost = lost("arm") + lost("control") > 0
    val anyBlank = number("arm.blank") + number("control.blank") > 0
    Seq(
      when(anyLost, remark(Code.LOST_UNITS, lostUnits :+ nullable: _*))
        .when(lit(columns.per.isDefined) && anyBlank, remark(Code.HALF_RATIO, nullable)),
      when(col("shared") > 0, remark(Code.SHARED_UNITS, col("shared")))
    )
  }

  /** Says what was tested, where that is not the mean of the rows. */
  private def metric: Seq[Column] = {
    val reduced = if (columns.takesAnyEvent) Code.ANY_EVENT else Code.PER_UNIT
    columns.per
      .map(Code.RATIO_OF_SUMS.of(columns.value, _, columns.unit.getOrElse("row")))
      .orElse(columns.unit.map(reduced.of(_)))
      .map(each => lit(each.toString))
      .toSeq
  }

  private def remark(code: Code, values: Column*): Column =
    columns.call("_pbf_remark", lit(code.label), array(values.map(_.cast("string")): _*))

  private def dropped: Column =
    number("arm.dropped") + number("control.dropped") + col("unassigned")

  private def lost(side: String): Column = number(s"$side.units") - number(s"$side.summary.count")

  /** A count of the arm or the control, either of which a segment may lack. */
  private def number(field: String): Column = coalesce(col(field), lit(0L))

  /** One executor sorts the rows of the result, and may spill them. */
  private def withQValues(results: DataFrame): DataFrame = {
    val logBf10 = col("result.log_bf10")
    val rising = Window.partitionBy(col("untested")).orderBy(logBf10)
    val all = rising.rowsBetween(Window.unboundedPreceding, Window.unboundedFollowing)
    val ratio = columns.call("_pbf_fdr", logBf10, col("tests") - col("weaker"), col("tests"))
    results
      .withColumn("untested", logBf10.isNull)
      .select(
        col("*"),
        count(logBf10).over(all).as("tests"),
        (rank().over(rising) - 1).as("weaker")
      )
      .withColumn("q_value", min(ratio).over(rising))
  }
}
