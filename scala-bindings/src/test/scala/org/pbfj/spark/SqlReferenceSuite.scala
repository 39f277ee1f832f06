package org.pbfj.spark

import org.apache.spark.sql.functions.col
import org.apache.spark.sql.types.DoubleType
import org.pbfj.{Fixtures, ReferenceTable}

class SqlReferenceSuite extends SparkSuite {
  private def passes(table: ReferenceTable)(call: String => String): Unit =
    inBothModes(s"${table.name} is met with Java's bits by all four forms") {
      val texts = spark.read
        .option("header", true)
        .csv(Fixtures.root.resolve(s"reference/${table.name}.csv").toString)
      val typed = texts.columns.toSeq.map(name =>
        if (name == "alternative") col(name) else col(name).cast(DoubleType).as(name)
      )
      val rows = texts
        .select(typed: _*)
        .selectExpr(Seq("log_", "try_log_", "", "try_").map(call): _*)
        .collect()
        .toSeq
      table.check(rows.map(_.getDouble(0)))
      rows.foreach { each =>
        val log = each.getDouble(0)
        assert(each.toSeq == Seq(log, log, math.exp(log), math.exp(log)))
      }
    }

  passes(ReferenceTable.pearsonF)(form => s"${form}pbf(f, df1, df2, alpha)")
  passes(ReferenceTable.pearsonT)(form => s"${form}pbf_t(t, df, alpha, alternative)")
  passes(ReferenceTable.jzsF)(form => s"${form}bf_jzs_f(f, df1, df2, rscale)")
  passes(ReferenceTable.jzsR2)(form => s"${form}bf_jzs_r2(r2, n, predictors, rscale)")
  passes(ReferenceTable.jzsT) { form =>
    s"if(n2 IS NULL, ${form}bf_jzs_t(t, n1, rscale => rscale, alternative => alternative), " +
      s"${form}bf_jzs_t(t, n1, n2, rscale, alternative))"
  }

  inBothModes("reports are read or refused") {
    val cases = Fixtures.table("reports.tsv")
    val found = spark
      .createDataFrame(cases.map(each => Tuple1(each("text"))))
      .selectExpr("pbf_scan(_1)")
      .collect()
    assert(found.length == cases.size)
    cases.zip(found).foreach { case (expected, findings) =>
      val read =
        findings.getSeq[org.apache.spark.sql.Row](0).filter(_.getAs[Any]("bf10_low") != null)
      val actual =
        read.map(each => Seq("test", "relation", "statistic", "df1", "df2").map(each.getAs[Any]))
      if (expected("test").startsWith("refuse")) {
        assert(actual.isEmpty, expected)
      } else {
        val numbers = Seq("statistic", "df1", "df2").map(expected(_).toDouble)
        assert(actual == Seq(Seq[Any](expected("test"), expected("relation")) ++ numbers), expected)
      }
    }
  }
}
