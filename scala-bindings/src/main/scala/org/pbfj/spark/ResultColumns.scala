package org.pbfj.spark

import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.util.{ArrayData, GenericArrayData}
import org.apache.spark.sql.types._
import org.apache.spark.unsafe.types.UTF8String
import org.pbfj.show.{Cells, Column}
import org.pbfj.text.Finding

/** Some columns of the core's table, in Catalyst's types. */
private[spark] final class ResultColumns(val names: Seq[String]) {
  private val columns = names.map(Column.named)

  val fields: Seq[StructField] = columns.map { column =>
    val dataType = column.`type` match {
      case Column.Type.TEXT => StringType
      case Column.Type.NUMBER => DoubleType
      case Column.Type.WHOLE => IntegerType
      case Column.Type.FLAG => BooleanType
    }
    StructField(column.label, dataType)
  }

  def arrayType: ArrayType = ArrayType(StructType(fields), containsNull = false)

  def values(finding: Finding): Seq[Any] = columns.map(Cells.of(finding).get)

  def array(findings: Seq[Finding]): ArrayData =
    new GenericArrayData(findings.map(each => ResultColumns.row(values(each))).toArray[Any])
}

private[spark] object ResultColumns {

  /** Every aggregate returns these. */
  val Tested: ResultColumns = new ResultColumns(EventColumns.Tested :+ "note")

  /** `pbf_scan` returns these. */
  val Scanned: ResultColumns = new ResultColumns(
    Seq("text", "test", "relation") ++ EventColumns.Tested ++
      Seq("bf10_low", "bf10_high", "p_reported", "p_consistent", "note", "prior", "n1", "n2") ++
      Seq("page", "alternative", "null_low", "null_high") ++
      Seq("context", "term", "worksheet", "se", "measure")
  )

  def of(dataType: DataType, names: String*): Seq[StructField] = names.map(StructField(_, dataType))

  /** NaN, which the core gives for what it does not know, becomes null. */
  def row(values: Seq[Any]): InternalRow = InternalRow.fromSeq(values.map {
    case text: String => UTF8String.fromString(text)
    case number: Double if number.isNaN => null
    case other => other
  })
}
