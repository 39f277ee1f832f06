package org.pbfj.spark

import java.util.Optional

import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.util.{ArrayData, GenericArrayData}
import org.apache.spark.sql.types.{
  ArrayType,
  BooleanType,
  DoubleType,
  StringType,
  StructField,
  StructType
}
import org.apache.spark.unsafe.types.UTF8String
import org.pbfj.text.Finding

/** What `pbf_scan` returns. */
private[spark] object FindingColumns {
  val dataType: ArrayType = ArrayType(
    StructType(
      Seq("text", "test", "relation").map(StructField(_, StringType)) ++ ResultColumns.fields ++
        Seq("bf10_low", "bf10_high", "p_reported").map(StructField(_, DoubleType)) ++
        Seq(StructField("p_consistent", BooleanType), ResultColumns.noteField)
    ),
    containsNull = false
  )

  def array(findings: java.util.List[Finding]): ArrayData =
    new GenericArrayData(Array.tabulate[Any](findings.size)(i => row(findings.get(i))))

  private def row(finding: Finding): InternalRow = {
    val test = option(finding.test)
    val read = Seq(
      finding.text,
      test.map(_.kind.symbol).orNull,
      option(finding.relation).map(_.symbol).orNull
    )
    val checked = Seq[Option[Any]](
      option(finding.low).map(_.bf10),
      option(finding.high).map(_.bf10),
      Some(finding.pReported).filter(_.isPresent).map(_.getAsDouble),
      option(finding.pConsistent)
    ).map(_.orNull)
    val values =
      read ++ ResultColumns.values(test, option(finding.result)) ++ checked :+ ResultColumns.note(
        finding.notes
      )
    InternalRow.fromSeq(values.map {
      case text: String => UTF8String.fromString(text)
      case other => other
    })
  }

  private def option[A](value: Optional[A]): Option[A] =
    if (value.isPresent) Some(value.get) else None
}
