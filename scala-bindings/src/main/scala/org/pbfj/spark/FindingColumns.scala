package org.pbfj.spark

import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.util.{ArrayData, GenericArrayData}
import org.apache.spark.sql.types._
import org.pbfj.FileFinding
import org.pbfj.scaladsl.FromJava.{option, seq}
import org.pbfj.spark.ResultColumns.of
import org.pbfj.text.Finding

/** What `pbf_scan` returns. */
private[spark] object FindingColumns {
  val dataType: ArrayType = ArrayType(
    StructType(
      of(StringType, "text", "test", "relation") ++ ResultColumns.fields ++
        of(DoubleType, "bf10_low", "bf10_high", "p_reported") ++ of(BooleanType, "p_consistent") ++
        of(StringType, "note", "prior") ++ of(DoubleType, "n1", "n2") ++ of(IntegerType, "page")
    ),
    containsNull = false
  )

  def ofText(findings: java.util.List[Finding]): ArrayData =
    new GenericArrayData(seq(findings).map(row(_, None)).toArray[Any])

  def ofFile(findings: java.util.List[FileFinding]): ArrayData = new GenericArrayData(
    seq(findings)
      .map(each => row(each.finding, Some(each.page).filter(_.isPresent).map(_.getAsInt)))
      .toArray[Any]
  )

  private def row(finding: Finding, page: Option[Int]): InternalRow = {
    val test = option(finding.test)
    val read =
      Seq(Some(finding.text), test.map(_.family.symbol), option(finding.relation).map(_.symbol))
    val rest = Seq[Option[Any]](
      option(finding.low).map(_.bf10),
      option(finding.high).map(_.bf10),
      Some(finding.pReported.orElse(Double.NaN)),
      option(finding.pConsistent),
      Option(ResultColumns.note(seq(finding.notes))),
      Some(finding.hypotheses.prior.toString),
      test.map(_.design.n1),
      test.map(_.design.n2),
      page
    )
    ResultColumns.row(
      read.map(_.orNull) ++ ResultColumns.values(test, option(finding.outcome)) ++ rest.map(
        _.orNull
      )
    )
  }
}
