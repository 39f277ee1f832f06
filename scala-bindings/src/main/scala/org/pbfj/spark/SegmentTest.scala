package org.pbfj.spark

import org.apache.spark.sql.Row
import org.apache.spark.sql.api.java.UDF1
import org.apache.spark.sql.types.{LongType, StructField, StructType}
import org.pbfj.Pbf
import org.pbfj.model.{Alternative, TestResult}
import org.pbfj.sample.{GroupSummary, SampleTests}
import org.pbfj.scaladsl.attempt

/** Turns the summaries of one segment's groups into its row. A refusal becomes the row's note. */
private[spark] sealed abstract class SegmentTest(
    sizeNames: Seq[String],
    alpha: Double,
    alternative: Alternative
) extends UDF1[scala.collection.Seq[Row], Row] {
  // A bad prior is a fault of the call and not of a segment, so let the core refuse it now.
  attempt(Pbf.of(TestResult.t(0, Double.MaxValue), alpha, alternative)).left.foreach(cause =>
    throw new Misuse(cause)
  )

  protected def sizes(groups: Seq[GroupSummary]): Seq[Long]

  protected def test(groups: Seq[GroupSummary]): TestResult

  final def schema: StructType = StructType(
    ("n" +: sizeNames).map(
      StructField(_, LongType)
    ) ++ ResultColumns.fields :+ ResultColumns.noteField
  )

  final override def call(summaries: scala.collection.Seq[Row]): Row = {
    val groups = summaries.iterator.map(Summarise.read).toVector
    val tested = attempt(test(groups))
    val weighed = tested.flatMap { found =>
      attempt {
        val result = Pbf.of(found, alpha, alternative)
        ResultColumns.values(Some(found), Some(result)) :+ ResultColumns.note(result.notes)
      }
    }
    val values = weighed.fold(ResultColumns.values(tested.toOption, None) :+ _, identity[Seq[Any]])
    Row.fromSeq((groups.map(_.count).sum +: sizes(groups)) ++ values)
  }
}

private[spark] object SegmentTest {
  final class Anova(alpha: Double)
      extends SegmentTest(Seq("groups"), alpha, Alternative.TWO_SIDED) {
    override protected def sizes(groups: Seq[GroupSummary]): Seq[Long] = Seq(
      groups.count(_.count > 0).toLong
    )

    override protected def test(groups: Seq[GroupSummary]): TestResult =
      SampleTests.anova(java.util.Arrays.asList(groups: _*))
  }

  final class TwoGroups(alpha: Double, alternative: Alternative, welch: Boolean)
      extends SegmentTest(Seq("n1", "n2"), alpha, alternative) {
    override protected def sizes(groups: Seq[GroupSummary]): Seq[Long] = groups.map(_.count)

    override protected def test(groups: Seq[GroupSummary]): TestResult =
      if (welch) SampleTests.welchT(groups(0), groups(1))
      else SampleTests.twoSampleT(groups(0), groups(1))
  }
}
