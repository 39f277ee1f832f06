package org.pbfj.spark

import org.apache.spark.sql.execution.aggregate.HashAggregateExec
import org.apache.spark.sql.functions.{col, lit, map}
import org.apache.spark.sql.{DataFrame, Row}
import org.pbfj.Fixtures.assertClose
import org.pbfj.model.Alternative.GREATER
import org.pbfj.spark.functions._
import org.pbfj.{Fixtures, Pbf}

class SegmentsSuite extends SparkSuite {
  private def events(rows: String): DataFrame =
    spark.sql(s"SELECT * FROM VALUES $rows AS events(segment, arm, revenue)")

  private def healthy = events(
    "('s', 'a', 1), ('s', 'a', 2), ('s', 'a', 4), ('s', 'b', 6), ('s', 'b', 9)"
  )

  private def cells(result: Row, names: String*): Seq[Any] = names.map(result.getAs[Any])

  private def bySegment(results: DataFrame): Map[Any, Row] =
    results.collect().map(each => each.get(0) -> each).toMap

  Seq("SiRstv" -> 12, "AtmWtAg" -> 9)
    .++((1 to 9).map(i => s"SmLs0$i" -> Seq(12, 9, 4)((i - 1) / 3)))
    .foreach { case (name, digits) =>
      test(s"NIST $name keeps the core's digits in 1, 7 and 64 partitions") {
        val lines = Fixtures.lines(Fixtures.external(s"nist/$name.dat")).map(_.trim.split("\\s+"))
        val certified = lines.find(_.head == "Between").get.last.toDouble
        val data = lines.drop(60).collect { case Array(arm, value) => (arm, value.toDouble) }
        val core =
          Pbf.anova(data.groupBy(_._1).values.map(_.map(_._2).toArray).toSeq: _*).test.statistic
        val errors = Seq(1, 7, 64).map { partitions =>
          val parts = spark.sparkContext.parallelize(
            new scala.util.Random(partitions).shuffle(data),
            partitions
          )
          val f = spark
            .createDataFrame(parts)
            .pbfAnova("_2", "_1")
            .collect()
            .head
            .getAs[Double]("statistic")
          assertClose(f, core, 1e-12)
          assertClose(f, certified, math.pow(10, -digits.toDouble))
          f / certified - 1
        }
        val kept = ((core / certified - 1) +: errors)
          .map(error => math.round(10 * math.min(15, -math.log10(error.abs))) / 10.0)
        info(s"digits in the core ${kept.head}, in Spark ${kept.tail.mkString(", ")}")
      }
    }

  inBothModes("unbalanced groups match R's aov and t.test") {
    val script =
      """d <- chickwts
        |cat(paste(d$feed, d$weight), "", sep = "\n")
        |a <- summary(aov(weight ~ feed, d))[[1]]
        |cat(sprintf("%.17g", c(a$F[1], a$Df, a$Pr[1])), "\n")
        |for (pooled in c(TRUE, FALSE)) {
        |  t <- t.test(d$weight[d$feed == "soybean"], d$weight[d$feed == "horsebean"], "greater", var.equal = pooled)
        |  cat(sprintf("%.17g", c(t$statistic, 1, t$parameter, t$p.value)), "\n")
        |}""".stripMargin
    val (data, answers) = Fixtures
      .run(Seq("Rscript", "-e", script))
      .split("\n")
      .toSeq
      .map(_.trim.split(" "))
      .span(_.length == 2)
    val chicks = spark
      .createDataFrame(data.map(cells => (cells(0), cells(1).toInt)))
      .toDF("feed", "weight")
      .repartition(5)
    val results = chicks.pbfAnova("weight", "feed") +: Seq(false, true).map { welch =>
      chicks.pbfT(
        "weight",
        "feed",
        first = "soybean",
        second = "horsebean",
        alternative = GREATER,
        welch = welch
      )
    }
    val rows = results.map(_.collect().head)
    assert(answers.tail.size == 3)
    rows.zip(answers.tail).foreach { case (actual, expected) =>
      Seq("statistic", "df1", "df2", "p_value").zip(expected).foreach { case (name, value) =>
        assertClose(actual.getAs[Double](name), value.toDouble, 1e-12)
      }
    }
    assert(cells(rows(0), "n", "groups", "note") == Seq[Any](71, 6, null))
    assert(cells(rows(1), "n", "n1", "n2", "note") == Seq[Any](24, 14, 10, null))
    assert(
      rows(1).getAs[Double]("bf10") == Pbf
        .t(rows(1).getAs[Double]("statistic"), 22)
        .withAlternative(GREATER)
        .bf10
    )
    assert(rows(2).getAs[String]("note").contains("Welch"))
  }

  test("a row holds the core's result") {
    // Spark merges the smaller group first.
    val result = Pbf.anova(Array(6, 9), Array(1, 2, 4)).withAlpha(0)
    val actual = healthy.coalesce(1).pbfAnova("revenue", "arm", Seq("segment"), alpha = 0).collect()
    assert(
      actual.toSeq == Seq(
        Row(
          "s",
          5L,
          2L,
          result.test.statistic,
          1.0,
          3.0,
          result.pValue,
          result.logBf10,
          result.bf10,
          result.bf01,
          result.posteriorH1,
          result.evidence.label,
          null
        )
      )
    )
  }

  inBothModes("a degenerate segment gets nulls and a note, and the rest go on") {
    val all = healthy.union(
      events(
        """('one', 'a', 1D), ('one', 'a', 2), ('flat', 'a', 0.1), ('flat', 'a', 0.1), ('flat', 'a', 0.1), ('flat', 'b', 3),
        |('nan', 'a', 1), ('nan', 'a', 2), ('nan', 'b', double('NaN')), ('inf', 'a', 1), ('inf', 'b', 2),
        |('inf', 'b', double('inf')), ('few', 'a', 1), ('few', 'b', 2), ('improper', 'a', 1), ('improper', 'a', 2),
        |('improper', 'b', 5), ('empty', 'a', NULL), ('empty', NULL, 1)""".stripMargin
      )
    )
    val notes = Seq(
      "one" -> "group has",
      "flat" -> "no variance",
      "nan" -> "NaN",
      "inf" -> "infinite",
      "few" -> "too few",
      "improper" -> "improper",
      "empty" -> "observations"
    )
    Seq(
      all.pbfAnova("revenue", "arm", Seq("segment")),
      all.pbfT("revenue", "arm", "a", "b", Seq("segment"))
    ).map(bySegment).foreach { rows =>
      assert(rows.size == notes.size + 1)
      assertClose(
        rows("s").getAs[Double]("bf10"),
        Pbf.anova(Array(1, 2, 4), Array(6, 9)).bf10,
        1e-14
      )
      notes.foreach { case (segment, words) =>
        assert(
          cells(rows(segment), "log_bf10", "bf10", "bf01", "post_h1", "evidence").forall(_ == null)
        )
        assert(rows(segment).getAs[String]("note").contains(words))
      }
    }
  }

  test("a missing value or group is left out, and a null key is a segment") {
    val rows = events(
      "(NULL, 1D, 1), (NULL, 1, 2), (NULL, 1, NULL), (NULL, 2, 6), (NULL, 2, 9), (NULL, NULL, 50), (NULL, double('NaN'), 70)"
    )
    val result = bySegment(rows.pbfAnova("revenue", "arm", Seq("segment")))(null)
    assert(cells(result, "n", "groups", "note") == Seq[Any](4, 2, "3 rows were dropped as missing"))
    assertClose(result.getAs[Double]("bf10"), Pbf.anova(Array(1, 2), Array(6, 9)).bf10, 1e-14)
    assert(
      cells(healthy.limit(0).pbfAnova("revenue", "arm").collect().head, "n", "bf10") == Seq[Any](
        0,
        null
      )
    )
  }

  test("groups may be numbers or booleans") {
    val expected =
      healthy.pbfT("revenue", "arm", "b", "a").collect().head.getAs[Double]("statistic")
    assert(expected > 0)
    Seq[(String, Any, Any)](
      ("arm = 'b'", true, false),
      ("if(arm = 'b', 1L, 0L)", 1, 0),
      ("float(if(arm = 'b', 0.1, 0.2))", 0.1, 0.2)
    ).foreach { case (arm, first, second) =>
      val result =
        healthy.selectExpr(s"$arm AS arm", "revenue").pbfT("revenue", "arm", first, second)
      assert(result.collect().head.getAs[Double]("statistic") == expected)
    }
  }

  test("names with dots, spaces and backticks work, as do the names used inside") {
    Seq(
      Seq("geo.country", "test arm", "net `rev`"),
      Seq("value", "key0", "group"),
      Seq("result", "summary", "n")
    ).foreach { names =>
      val result = healthy
        .toDF(names: _*)
        .pbfAnova(names(2), names(1).toUpperCase(java.util.Locale.ROOT), names.take(1))
      assert(result.columns.head == names.head)
      assert(cells(result.collect().head, names.head, "df2") == Seq[Any]("s", 3.0))
    }
  }

  test("the schema and the prior are checked before a job starts") {
    assertMisuse("value: no column is named `income` among `segment`")(
      healthy.pbfAnova("income", "arm")
    )
    assertMisuse("`segment` is string, and must be numeric")(healthy.pbfAnova("segment", "arm"))
    assertMisuse("`arm` is named twice")(healthy.pbfAnova("revenue", "arm", Seq("arm")))
    assertMisuse("2 columns are named `arm`")(
      healthy.toDF("arm", "arm", "revenue").pbfAnova("revenue", "arm")
    )
    assertMisuse("a column `note` of its own")(
      healthy.toDF("note", "arm", "revenue").pbfAnova("revenue", "arm", Seq("note"))
    )
    assertMisuse("cannot be grouped by")(
      healthy.withColumn("m", map(lit(1), col("arm"))).pbfAnova("revenue", "m")
    )
    assertMisuse("alpha = -1 is out of range")(healthy.pbfAnova("revenue", "arm", alpha = -1))
    assertMisuse("first = 1 cannot be a group")(healthy.pbfT("revenue", "arm", 1, "b"))
    assertMisuse("second = null cannot be a group")(healthy.pbfT("revenue", "arm", "a", null))
    assertMisuse("two different groups")(healthy.pbfT("revenue", "arm", "a", "a"))
  }

  test("events are reduced to fixed-size summaries before the first shuffle") {
    val many = spark.range(100).selectExpr("id % 5 AS segment", "id % 2 AS arm", "id AS revenue")
    Seq(
      many.pbfAnova("revenue", "arm", Seq("segment")),
      many.pbfT("revenue", "arm", 0, 1, Seq("segment"))
    ).foreach { result =>
      val first = result.queryExecution.sparkPlan.collect { case aggregate: HashAggregateExec =>
        aggregate
      }.last
      assert(
        first.supportCodegen && first.aggregateExpressions.forall(_.mode.toString == "Partial")
      )
    }
  }
}
