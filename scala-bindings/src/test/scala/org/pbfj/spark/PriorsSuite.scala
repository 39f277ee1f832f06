package org.pbfj.spark

import java.io.StringWriter

import org.apache.logging.log4j.LogManager
import org.apache.logging.log4j.core.Logger
import org.apache.logging.log4j.core.appender.WriterAppender
import org.apache.spark.sql.Row
import org.apache.spark.sql.functions.lit
import org.pbfj.Fixtures
import org.pbfj.method.Prior
import org.pbfj.model.Alternative.LESS
import org.pbfj.spark.functions._

class PriorsSuite extends SparkSuite {
  private val informed =
    "if(prior_df = double('inf'), concat('normal(', location, ',', scale, ')'), " +
      "concat('t(', location, ',', scale, ',', prior_df, ')'))"
  private val pearson = "concat('pearson(', alpha, ')')"

  private def ofT(options: String) =
    s"if(n2 IS NULL, log_bf_t(t, n1, $options), log_bf_t(t, n1, n2, $options))"

  Seq(
    "informed_t" -> ofT(s"prior => $informed, alternative => alternative"),
    "interval_t" -> ofT(
      s"prior => $informed, alternative => alternative, null_low => null_low, null_high => null_high"
    ),
    "correlation" -> "log_bf_r(r, n, concat('correlation(', kappa, ')'), alternative)",
    "estimate" -> s"log_bf_estimate(estimate, se, $informed, alternative)",
    "chi_square" -> s"log_bf_chisq(chisq, df, n, $pearson)",
    "hyper_g" -> "log_bf_f(f, df1, df2, concat('hyper-g(', a, ')'))"
  ).foreach { case (name, call) =>
    inBothModes(s"$name.csv is matched with a prior from a column") {
      val text = spark.read
        .option("header", "true")
        .csv(Fixtures.root.resolve(s"reference/$name.csv").toString)
      val rows = text
        .selectExpr(
          text.columns.toSeq.map(each =>
            if (each == "alternative") each else s"double($each) AS $each"
          ): _*
        )
        .selectExpr(call, "log_bf10")
        .collect()
      assert(rows.length > 20)
      rows.foreach(each =>
        assert(
          (each.getDouble(0) - each.getDouble(1)).abs <= 1e-8 * math.max(1, each.getDouble(1).abs)
        )
      )
    }
  }

  test("columns pass the prior and the hypotheses on") {
    val (jzs, normal) = (Prior.jzs(), Prior.normal(0, 0.35))
    val (columns, calls) = Seq(
      bf_t(
        lit(2),
        lit(20),
        Some(lit(22)),
        jzs,
        LESS,
        (-0.1, 0.2)
      ) -> "bf_t(2, 20, 22, 'jzs', 'less', -0.1, 0.2)",
      log_bf_t(lit(2), lit(20), prior = jzs) -> "log_bf_jzs_t(2, 20)",
      bf_f(lit(4), lit(2), lit(15)) -> "pbf(4, 2, 15)",
      try_bf_r(lit(0.3), lit(43), alternative = LESS) -> "pbf_r(0.3, 43, alternative => 'less')",
      bf_chisq(lit(9.1), lit(2), lit(170)) -> "bf_chisq(9.1, 2, 170)",
      try_log_bf_estimate(
        lit(-0.22),
        lit(0.09),
        normal
      ) -> "log_bf_estimate(-0.22, 0.09, 'normal(0, 0.35)')",
      pbf_scan(lit("z = 2.4; F(2, 15) = 4"), jzs, "all")(1)("bf10") -> "bf_jzs_f(4, 2, 15)"
    ).unzip
    assert(
      bare.range(1).select(columns: _*).collect().head == row(s"SELECT ${calls.mkString(", ")}")
    )
  }

  inBothModes("words and chances come from a Bayes factor too") {
    assert(
      row(
        "SELECT evidence_from_bf(id + 0.05), evidence_from_bf(double('inf')), round(post_h1_from_bf(3), 9), try_post_h1_from_bf(id - 1) FROM range(1)"
      ) ==
        Row("strong evidence for H0", "extreme evidence for H1", 0.75, null)
    )
  }

  test("a label that the optimiser moves into a branch that no row takes does no harm") {
    val query =
      "SELECT CASE WHEN alt = 'two-sided' THEN pbf_t(t, 71) ELSE pbf_t(t, 71, alternative => alt) END " +
        "FROM (SELECT id t, 'greater' alt FROM range(1) UNION ALL SELECT id, 'two-sided' FROM range(1))"
    spark
      .sql(query)
      .collect()
      .foreach(each => Fixtures.assertClose(each.getDouble(0), org.pbfj.Pbf.t(0, 71).bf10, 1e-12))
  }

  test("a file that cannot be read gives its cause") {
    assert(
      row("SELECT pbf_scan(binary('%PDF-1.4 cut short'))[0].note").getString(0).contains("PDF")
    )
  }

  private def warnings(body: => Any): Seq[String] = {
    val text = new StringWriter
    val appender = WriterAppender.createAppender(null, null, text, "warnings", false, true)
    val root = LogManager.getRootLogger.asInstanceOf[Logger]
    val level = root.getLevel
    appender.start()
    root.addAppender(appender)
    spark.sparkContext.setLogLevel("WARN")
    try body
    finally {
      root.removeAppender(appender)
      spark.sparkContext.setLogLevel(level.name)
    }
    text.toString.split("\n").toSeq.filter(_.nonEmpty)
  }

  test("a bad constant in a try_ call is logged once, and nothing else is") {
    val logged =
      warnings(assert(row("SELECT count(try_pbf(id, 2, 15, alpha => -5)) FROM range(9)") == Row(0)))
    assert(logged.size == 1 && logged.head.contains("alpha = -5"))
    assert(
      warnings(row("SELECT try_pbf(id, 2, id, 3), try_bf_r(id, id, 'jzs') FROM range(9)")).isEmpty
    )
    val session = bare.newSession()
    assert(warnings((1 to 2).foreach(_ => PbfExtensions.register(session))).isEmpty)
  }
}
