package org.pbfj.spark

import java.nio.file.Files

import org.apache.spark.sql.Row
import org.apache.spark.sql.functions.{expr, inline, lit}
import org.pbfj.Fixtures
import org.pbfj.method.Prior
import org.pbfj.scaladsl.pbfRead

class SharedRowsSuite extends SparkSuite {
  private val sheet = Fixtures.root.resolve("reference/rows.csv")

  private def file(name: String) =
    spark.range(1).select(lit(Files.readAllBytes(sheet.resolveSibling(name))).as("bytes"))

  private def scan(options: String, name: String = "rows.csv"): Seq[Row] =
    file(name).select(inline(expr(s"pbf_scan(bytes$options)"))).collect().toSeq

  inBothModes("the rows are those of every language, column by column") {
    val expected = spark.read
      .options(Map("header" -> "true", "escape" -> "\""))
      .csv(sheet.resolveSibling("rows_weighed.csv").toString)
    val found = scan("") ++ scan("", "rows_of_trials.csv")
    val shared = found.head.schema.fieldNames.filter(expected.columns.contains)
    assert((found.size, shared.length) == ((21, 26)))
    for ((row, cells) <- found.zip(expected.collect()); name <- shared) {
      val cell = Option(cells.getAs[String](name)).getOrElse("")
      row.getAs[Any](name) match {
        case number: Double => assert(math.abs(number - cell.toDouble) < 1e-11, name)
        case other => assert(Option(other).mkString.equalsIgnoreCase(cell), name)
      }
    }
  }

  test("an argument wins over a column, and only if it was given") {
    def prior(rows: Seq[Row]) = rows(8).getAs[String]("prior")
    assert(prior(scan(", prior => 'pearson'")) == "pearson")
    assert(prior(scan(", -0.5")) == "pearson")
    assert(scan(", prior => 'pearson'")(8).getAs[String]("note").contains("replaced"))
    val plain = file("rows.csv").select(inline(functions.pbf_scan(expr("bytes"))))
    assert(prior(plain.collect().toSeq) == "jzs")
    assert(pbfRead(sheet).apply(8).finding.hypotheses.prior == Prior.jzs())
    assert(pbfRead(sheet, Prior.pearson()).last.finding.hypotheses.prior == Prior.pearson())
  }
}
