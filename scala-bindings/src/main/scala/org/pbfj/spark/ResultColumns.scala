package org.pbfj.spark

import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.types.{DataType, DoubleType, StringType, StructField}
import org.apache.spark.unsafe.types.UTF8String
import org.pbfj.method.BayesResult
import org.pbfj.model.TestResult

/** The columns that every kind of result shares, under the names that R gives them. */
private[spark] object ResultColumns {
  val fields: Seq[StructField] =
    of(DoubleType, EventColumns.Tested.init: _*) ++ of(StringType, EventColumns.Tested.last)

  def of(dataType: DataType, names: String*): Seq[StructField] = names.map(StructField(_, dataType))

  /** The values of `fields`, with null for what is not known. */
  def values(test: Option[TestResult], result: Option[BayesResult]): Seq[Any] =
    test.fold(Seq.fill[Any](3)(null)) { it =>
      Seq[Any](it.statistic, it.df1, if (it.family.isLargeSample) null else it.df2)
    } ++ result.fold(Seq.fill[Any](6)(null)) { it =>
      Seq[Any](it.pValue, it.logBf10, it.bf10, it.bf01, it.posteriorH1, it.evidence.label)
    }

  def note(notes: Seq[String]): String = if (notes.isEmpty) null else notes.mkString("; ")

  /** NaN, which the core gives for what it does not know, becomes null. */
  def row(values: Seq[Any]): InternalRow = InternalRow.fromSeq(values.map {
    case text: String => UTF8String.fromString(text)
    case number: Double if number.isNaN => null
    case other => other
  })
}
