package org.pbfj.spark

import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.types.{DoubleType, LongType, StructType}
import org.pbfj.design.ArmComparison
import org.pbfj.base.Fault
import org.pbfj.method.Hypotheses
import org.pbfj.model.{Code, Remark, TestResult}
import org.pbfj.read.Reading
import org.pbfj.sample.{GroupSummary, SampleTests}
import org.pbfj.scaladsl.attempt
import org.pbfj.spark.ResultColumns.{of, Tested}
import org.pbfj.text.Weighing

/** What the aggregates return for the summaries of groups. A refusal becomes the note. */
private[spark] object GroupColumns {
  final case class Options(welch: Boolean, robust: Boolean, level: Double)

  val anova: StructType =
    StructType(of(LongType, "n", "groups") ++ Tested.fields)

  val two: StructType = StructType(
    of(LongType, "n", "n1", "n2") ++ Tested.fields ++
      of(DoubleType, "mean1", "mean2", "difference", "lift", "low", "high")
  )

  def leftOut(rows: Long): Seq[Remark] = if (rows == 0) Nil else Seq(Code.DROPPED.of(rows.toString))

  def ofAll(groups: Seq[GroupSummary], hypotheses: Hypotheses, dropped: Long): InternalRow = {
    val test = attempt(SampleTests.anova(java.util.Arrays.asList(groups: _*)))
    ResultColumns.row(
      Seq[Any](groups.map(_.count).sum, groups.count(_.count > 0).toLong) ++
        tested(test, hypotheses, leftOut(dropped))
    )
  }

  /**
   * Both summaries are of one column, or of a ratio. A refusal among the remarks stops the test.
   */
  def ofTwo(
      summaries: (InternalRow, InternalRow),
      hypotheses: Hypotheses,
      options: Options,
      remarks: Seq[Remark]
  ): InternalRow = {
    val (first, second) = (group(summaries._1), group(summaries._2))
    val (refusals, caveats) = remarks.partition(_.isRefusal)
    def unlessRefused[A](test: => A): Either[String, A] =
      if (refusals.nonEmpty) Left(refusals.head.words)
      else
        attempt {
          Seq(summaries._1, summaries._2).flatMap(SummariseRatio.read).foreach(_.requireSteady())
          test
        }
    val arm =
      if (options.robust)
        Some(unlessRefused(ArmComparison.of(first, second, hypotheses, options.level)))
      else None
    val test = arm.map(_.map(_.result.test)).getOrElse {
      unlessRefused {
        if (options.welch) SampleTests.welchT(first, second)
        else SampleTests.twoSampleT(first, second)
      }
    }
    val interval = arm.flatMap(_.toOption).fold(Seq[Any](null, null))(it => Seq(it.low, it.high))
    ResultColumns.row(
      Seq[Any](first.count + second.count, first.count, second.count) ++
        tested(test, hypotheses, caveats) ++
        Seq[Any](first.mean, second.mean, first.meanAbove(second), first.liftOver(second)) ++
        interval
    )
  }

  private def group(summary: InternalRow): GroupSummary =
    SummariseRatio.read(summary).fold(Summarise.read(summary))(_.linearised)

  private def tested(
      test: Either[String, TestResult],
      hypotheses: Hypotheses,
      remarks: Seq[Remark]
  ): Seq[Any] = {
    val reading = test.fold(Reading.refused("", Fault.STATED, _), Reading.of(_: TestResult))
    val noted = remarks.foldLeft(reading)(_.noting(_))
    Tested.values(Weighing.of(noted, org.pbfj.read.Options.of(hypotheses)))
  }
}
