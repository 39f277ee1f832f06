package org.pbfj.spark

import org.apache.spark.sql.types.{DoubleType, StringType, StructField}
import org.pbfj.method.PearsonResult
import org.pbfj.model.TestResult

/** The columns that every kind of result shares, under the names that R gives them. */
private[spark] object ResultColumns {
  val fields: Seq[StructField] =
    Seq("statistic", "df1", "df2", "p_value", "log_bf10", "bf10", "bf01", "post_h1")
      .map(StructField(_, DoubleType)) :+ StructField("evidence", StringType)

  val noteField: StructField = StructField("note", StringType)

  /** The values of `fields`, with null for what is not known. */
  def values(test: Option[TestResult], result: Option[PearsonResult]): Seq[Any] =
    test.fold(Seq.fill[Any](3)(null))(it => Seq(it.statistic, it.df1, it.df2)) ++
      result.fold(Seq.fill[Any](6)(null)) { it =>
        Seq[Any](it.pValue, it.logBf10, it.bf10, it.bf01, it.posteriorH1, it.evidence.label)
      }

  def note(notes: java.util.List[String]): String =
    if (notes.isEmpty) null else String.join("; ", notes)
}
