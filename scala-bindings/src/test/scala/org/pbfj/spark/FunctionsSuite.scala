package org.pbfj.spark

import org.apache.spark.sql.execution.{ProjectExec, WholeStageCodegenExec}
import org.apache.spark.sql.functions.{col, explode, lit, sum}
import org.apache.spark.sql.{Column, Row}
import org.pbfj.method.JzsScale.WIDE
import org.pbfj.model.Alternative.LESS
import org.pbfj.model.EvidenceScale.KASS_RAFTERY
import org.pbfj.spark.functions._
import org.pbfj.{Pbf, scaladsl => plain}

class FunctionsSuite extends SparkSuite {
  private val (x, a, b) = (col("x"), col("a"), col("b"))

  /** The row x = 0.5, a = 30, b = 4, in a form that the optimiser cannot fold. */
  private def numbers = bare.range(1).selectExpr("id + 0.5D AS x", "id + 30 AS a", "id + 4 AS b")

  private def assertForms(expected: Double, forms: Column*): Unit = {
    val values = numbers.select(forms: _*).collect().head.toSeq
    assert(values == Seq(math.exp(expected), expected, math.exp(expected), expected))
    val names = numbers.select(forms: _*).columns.toSeq.map(_.takeWhile(_ != '('))
    assert(names == Seq("", "log_", "try_", "try_log_").map(_ + names.head))
    ()
  }

  test("columns need no registration and have the defaults of plain Scala") {
    assertForms(
      plain.pbf(0.5, 30, 4).logBf10,
      pbf(x, a, b),
      log_pbf(x, a, b),
      try_pbf(x, a, b),
      try_log_pbf(x, a, b)
    )
    assertForms(
      plain.pbfT(0.5, 30).logBf10,
      pbf_t(x, a),
      log_pbf_t(x, a),
      try_pbf_t(x, a),
      try_log_pbf_t(x, a)
    )
    assertForms(
      plain.pbfR(0.5, 30).logBf10,
      pbf_r(x, a),
      log_pbf_r(x, a),
      try_pbf_r(x, a),
      try_log_pbf_r(x, a)
    )
    assertForms(
      plain.bfJzsT(0.5, 30).logBf10,
      bf_jzs_t(x, a),
      log_bf_jzs_t(x, a),
      try_bf_jzs_t(x, a),
      try_log_bf_jzs_t(x, a)
    )
    assertForms(
      plain.bfJzsF(0.5, 4, 30).logBf10,
      bf_jzs_f(x, b, a),
      log_bf_jzs_f(x, b, a),
      try_bf_jzs_f(x, b, a),
      try_log_bf_jzs_f(x, b, a)
    )
    assertForms(
      plain.bfJzsR2(0.5, 30, 4).logBf10,
      bf_jzs_r2(x, a, b),
      log_bf_jzs_r2(x, a, b),
      try_bf_jzs_r2(x, a, b),
      try_log_bf_jzs_r2(x, a, b)
    )
    assertForms(
      plain.bfBic(0.5, 30, 4).logBf10,
      bf_bic(x, a, b),
      log_bf_bic(x, a, b),
      try_bf_bic(x, a, b),
      try_log_bf_bic(x, a, b)
    )
  }

  test("columns pass their options on") {
    val factor = plain.pbf(0.5, 4, 30).bayesFactor
    val log = log_pbf(x, b, a)
    val (columns, expected) = Seq[(Column, Any)](
      pbf(x, a, b, alpha = 0) -> plain.pbf(0.5, 30, 4, 0).bf10,
      pbf_t(x, a, 0, LESS) -> plain.pbfT(0.5, 30, 0, LESS).bf10,
      pbf_r(x, a, 0, LESS) -> plain.pbfR(0.5, 30, 0, LESS).bf10,
      bf_jzs_t(x, a, Some(b), 1, LESS) -> plain.bfJzsT(0.5, 30, Some(4), 1, LESS).bf10,
      bf_jzs_f(x, b, a, rscale = 2) -> plain.bfJzsF(0.5, 4, 30, 2).bf10,
      bf_jzs_r2(x, a, b, rscale = 2) -> plain.bfJzsR2(0.5, 30, 4, 2).bf10,
      bf_bic(x, a, b, repeated = true) -> plain.bfBic(0.5, 30, 4, repeated = true).bf10,
      post_h1_from_log(log) -> factor.posteriorH1,
      try_post_h1_from_log(log, priorH1 = 0.2) -> factor.posteriorH1(0.2),
      evidence_from_log(log) -> factor.evidence.label,
      try_evidence_from_log(log, KASS_RAFTERY) -> factor.evidence(KASS_RAFTERY).label,
      try_pbf_scan(lit("t(30) = 0.5"), alpha = 0)(0)("bf10") -> plain.pbfT(0.5, 30, 0).bf10
    ).unzip
    assert(numbers.select(columns: _*).collect().head.toSeq == expected)
  }

  inBothModes("SQL has the same defaults, named arguments and named scales") {
    val (calls, expected) = Seq(
      "pbf(x, 4, 30)" -> plain.pbf(0.5, 4, 30).bf10,
      "pbf(df2 => 30, DF1 => 4, f => x)" -> plain.pbf(0.5, 4, 30).bf10,
      "pbf_r(x, 30, alternative => 'less')" -> plain.pbfR(0.5, 30, alternative = LESS).bf10,
      "bf_bic(x, 4, 30)" -> plain.bfBic(0.5, 4, 30).bf10,
      "bf_bic(x, 4, 30, true)" -> plain.bfBic(0.5, 4, 30, repeated = true).bf10,
      "bf_jzs_t(x, 30)" -> plain.bfJzsT(0.5, 30).bf10,
      "bf_jzs_t(x, 30, 4, 'wide')" -> plain.bfJzsT(0.5, 30, Some(4), WIDE.forT).bf10,
      "bf_jzs_f(x, 4, 30)" -> plain.bfJzsF(0.5, 4, 30).bf10,
      "bf_jzs_r2(x, 30, 4)" -> plain.bfJzsR2(0.5, 30, 4).bf10,
      "post_h1_from_log(log_pbf(x, 4, 30))" -> plain.pbf(0.5, 4, 30).posteriorH1
    ).unzip
    assert(
      row(
        s"SELECT ${calls.mkString(", ")} FROM (SELECT id + 0.5D AS x FROM range(1))"
      ).toSeq == expected
    )
  }

  inBothModes("any numeric type is accepted") {
    val types = Seq(
      "tinyint",
      "smallint",
      "int",
      "bigint",
      "float",
      "double",
      "decimal(5, 2)",
      "decimal(38, 20)"
    )
    val calls = types.map(name =>
      Seq(7, 2, 15).map(n => s"CAST(id + $n AS $name)").mkString("pbf(", ", ", ")")
    )
    assert(
      row(s"SELECT ${calls.mkString(", ")} FROM range(1)").toSeq == types.map(_ =>
        Pbf.f(7, 2, 15).bf10
      )
    )
  }

  inBothModes("a null in any place gives null") {
    val missing = "if(id = 0, NULL, id)"
    val calls = Seq(
      s"pbf($missing, 2, 15)",
      s"pbf(-1, 2, $missing)",
      s"log_pbf(7, 2, 15, $missing)",
      "pbf(NULL, id, 15)",
      s"pbf_t(2, 71, 0, CAST($missing AS string))",
      s"bf_jzs_t(2, 20, $missing)",
      "bf_bic(id, 2, 15, NULL)",
      s"evidence_from_log($missing)",
      s"pbf_scan(CAST($missing AS string))",
      "pbf_scan(NULL)"
    )
    assert(row(s"SELECT ${calls.mkString(", ")} FROM range(1)").toSeq == calls.map(_ => null))
  }

  inBothModes("a row out of range is an error that names the cause, or null from try_") {
    val rows =
      "FROM VALUES (7.16D, 15), (3D, 1), (double('NaN'), 15), (-1D, 15), (7.16D, 15) AS results(f, df2)"
    val good = Pbf.f(7.16, 2, 15).bf10
    assert(
      spark.sql(s"SELECT try_pbf(f, 2, df2) $rows").collect().map(_.get(0)).toSeq == Seq[Any](
        good,
        null,
        null,
        null,
        good
      )
    )
    val message = intercept[Exception](row(s"SELECT pbf(f, 2, df2) $rows WHERE f = 3")).getMessage
    assert(
      message.contains("pbf: df2 = 1 is too small for alpha = -0.5") && message.contains(
        "try_pbf gives null"
      )
    )
    assert(row("SELECT try_pbf_t(2, 71, 0, concat('up', id)) FROM range(1)") == Row(null))
  }

  inBothModes("try_ hides no error of its arguments") {
    assert(
      intercept[Exception](
        row("SELECT try_pbf(pbf(id - 1, 2, 15), 2, 15) FROM range(1)")
      ).getMessage.contains("f = -1")
    )
  }

  inBothModes("a guard keeps bad rows from a call") {
    val guarded = "if(id > 1, pbf(3, 1, id), 0) + if(id > 1, pbf(3, 1, id), 1)"
    assert(row(s"SELECT count($guarded) FROM range(5)") == Row(5L))
    assert(row("SELECT count(*) FROM range(5) WHERE id > 1 AND pbf(3, 1, id) > 0") == Row(3L))
  }

  test("a filter is not failed by rows that a join removes") {
    val joined = "SELECT df2 FROM range(5) a(df2) JOIN range(2, 5) b(kept) ON df2 + 0D = kept"
    // Spark 3.5 moves any filter, so there the manual says to use the try_ form.
    val call = if (spark.version.startsWith("3.")) "try_pbf" else "pbf"
    assert(row(s"SELECT count(*) FROM ($joined) WHERE $call(3, 1, df2) > 0") == Row(3L))
  }

  test("a mistake in a call is found before any job runs") {
    Seq(
      "pbf(7.16, 2)" -> "df2 is missing. Call it as pbf(f, df1, df2, alpha => -0.5)",
      "pbf(7.16, 2, 15, 0, 1)" -> "5 arguments are too many",
      "pbf(7.16, 2, 15, alfa => 0)" -> "there is no argument alfa",
      "pbf(7.16, 2, 15, f => 1)" -> "f is given twice",
      "pbf(f => 7.16, 2, 15)" -> "a positional argument follows a named one",
      "try_pbf('7,16', 2, 15)" -> "f is string, and must be numeric",
      "pbf(7.16, true, 15)" -> "df1 is boolean",
      "pbf_t(2, 71, 'greater')" -> "alpha is string",
      "pbf_scan(7)" -> "text is int, and must be a string",
      "try_pbf_t(2, 71, 0, 'two-sided')" -> "it must be one of \"two.sided\"",
      "post_h1_from_log(pbf(7.16, 2, 15))" -> "log_bf10 must be a logarithm",
      "evidence_from_bf(try_log_pbf(7.16, 2, 15))" -> "bf10 must be BF10",
      "try_bf_t(2, 20, prior => 'jsz')" -> "normal(",
      "bf_t(2, 20, null_low => -0.1)" -> "give both null_low and null_high",
      "bf_estimate(1, 2)" -> "prior is missing",
      "pbf_scan('', 0, 'jzs')" -> "give alpha or prior, not both"
    ).foreach { case (call, words) => assertMisuse(words)(spark.sql(s"SELECT $call")) }
    assertMisuse("f is string")(numbers.select(pbf(x.cast("string"), a, b)))
  }

  test("every function stays inside whole-stage code generation") {
    val calls = SqlFunctions.public.filter(_.aggregate.isEmpty).map { function =>
      val first = if (function.method == "scan") "concat('t(9) = ', id)" else "id + 0.5"
      val third =
        if (function.method == "estimate") "'normal(0, 1)'"
        else if (function.method == "chisq") "90"
        else "4"
      val arguments = function.method match {
        case "ratio" => Seq("id + 1", "0.5", "2", "'OR'")
        case "counts" => Seq("array(id, 3)")
        case _ => first +: Seq("30", third).take(function.parameters.count(_.required) - 1)
      }
      arguments.mkString(s"${function.name}(", ", ", ")")
    }
    // Spark gives up on any query of more than 100 fields, and all these together have more.
    calls.grouped(20).foreach { some =>
      val query = spark.range(1).selectExpr(some: _*)
      val stages =
        query.queryExecution.executedPlan.collect { case WholeStageCodegenExec(_: ProjectExec) =>
          ()
        }
      assert(stages.size == 1)
      assert(!query.collect().head.anyNull)
    }
  }

  test("every function has help with an example that runs") {
    SqlFunctions.public.foreach { function =>
      val help = spark
        .sql(s"DESCRIBE FUNCTION EXTENDED ${function.name}")
        .collect()
        .map(_.getString(0))
        .mkString("\n")
      assert(
        help.contains(function.signature) && function.parameters.forall(each =>
          help.contains(each.meaning)
        )
      )
      assert(!row(help.substring(help.indexOf("> SELECT") + 2, help.lastIndexOf(';'))).anyNull)
    }
  }

  test("a column is named as it was written, and works on aggregates") {
    assert(
      numbers.select(pbf(x, a, b), pbf(x, a, b, 0), bf_jzs_t(x, a, rscale = 1)).columns.toSeq ==
        Seq("pbf(x, a, b)", "pbf(x, a, b, 0.0)", "bf_jzs_t(x, a, rscale => 1.0)")
    )
    assert(numbers.agg(pbf_t(sum(x), sum(a))).collect().head == Row(Pbf.t(0.5, 30).bf10))
  }

  inBothModes("a scan keeps bounds and refusals, and treats text as text") {
    val text = "'); -- \" */ é F(2, 15) = 7.16, p = .03; F(1, 38) < 1; r(20) = 1.30"
    val found = spark
      .createDataFrame(Seq(Tuple1(text)))
      .select(explode(pbf_scan(col("_1"))))
      .select("col.*")
      .collect()
    val (result, finding) = (Pbf.f(7.16, 2, 15), Pbf.scan(text).get(0))
    assert(found.length == 3)
    assert(
      found(0) == Row(
        finding.text,
        "F",
        "=",
        7.16,
        2.0,
        15.0,
        result.pValue,
        result.logBf10,
        result.bf10,
        result.bf01,
        result.posteriorH1,
        "moderate evidence for H1",
        finding.low.get.bf10,
        finding.high.get.bf10,
        0.03,
        false,
        finding.notes.get(0),
        "pearson",
        null,
        null,
        null,
        "two.sided",
        null,
        null,
        Some(finding.context).filter(_.nonEmpty).orNull,
        null,
        null,
        null,
        null
      )
    )
    assert(
      Seq("relation", "bf10", "bf10_high")
        .map(found(1).getAs[Any]) == Seq[Any]("<", null, Pbf.f(1, 1, 38).bf10)
    )
    assert(
      found(2).getAs[Any]("bf10") == null && found(2).getAs[String]("note").contains("out of range")
    )
    assert(
      spark
        .range(1)
        .select(pbf_scan(lit(text), 0)(0)("statistic"), pbf_scan(lit("")))
        .collect()
        .head == Row(7.16, Nil)
    )
  }
}
