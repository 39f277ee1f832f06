package org.pbfj.spark

import org.apache.spark.sql.{DataFrame, Row}
import org.pbfj.Fixtures.assertClose
import org.pbfj.design.ArmComparison
import org.pbfj.many.FalseDiscoveries
import org.pbfj.method.{Hypotheses, Prior}
import org.pbfj.sample.GroupSummary
import org.pbfj.spark.functions._

class ExperimentSuite extends SparkSuite {
  private val prior = Prior.normal(0, 0.3)

  private def events: DataFrame = bare
    .range(0, 6000, 1, 3)
    .selectExpr(
      "id AS user",
      "int(id % 5) AS country",
      "string(id % 3) AS arm",
      "20 + pmod(hash(id), 100) / 10D + id % 5 * (id % 3) / 4 AS revenue"
    )

  private def numbers(result: Row, names: String*) = names.map(result.getAs[Double])

  test("each row is the core's comparison, with q values across all rows") {
    // Country 9 repeats country 3, so that q values tie.
    val all = events
      .union(events.where("country = 3").selectExpr("user", "9", "arm", "revenue"))
      .coalesce(1)
    val groups = all
      .collect()
      .groupBy(each => (each.getInt(1), each.getString(2)))
      .map { case (key, rows) => key -> GroupSummary.of(rows.map(_.getDouble(3)): _*) }
    val rows = all.pbfExperiment("revenue", "arm", "0", Seq("country"), prior).collect()
    assert(rows.length == 12)
    val q = FalseDiscoveries.qValues(rows.map(_.getAs[Double]("log_bf10")): _*)
    assert(q.min < 0.001 && q.max == 1)
    rows.zip(q).foreach { case (actual, qValue) =>
      val (arm, control) =
        (groups((actual.getInt(0), actual.getString(1))), groups((actual.getInt(0), "0")))
      val it = ArmComparison.of(arm, control, Hypotheses.of(prior), 0.95)
      numbers(actual, "mean1", "mean2", "difference", "lift", "low", "high", "bf10", "q_value")
        .zip(
          Seq(
            arm.mean,
            control.mean,
            it.difference,
            it.lift,
            it.low,
            it.high,
            it.result.bf10,
            qValue
          )
        )
        .foreach { case (one, other) => assertClose(one, other, 1e-9) }
    }
  }

  test("a unit's events count once, and events without one are dropped") {
    val repeated = events
      .selectExpr("*", "explode(sequence(1, 4)) AS visit")
      .selectExpr(
        "user",
        "country",
        "arm",
        "revenue / 4 AS revenue",
        "visit = 2 AND revenue > 25 AS bought"
      )
    val anonymous = repeated.union(bare.sql("SELECT NULL, 1, '1', 1e6, true"))
    Seq("revenue" -> "revenue", "bought" -> "revenue > 25").foreach { case (metric, once) =>
      def first(results: DataFrame) = results.where("arm = '1'").collect().head
      val actual = first(anonymous.pbfExperiment(metric, "arm", "0", prior = prior, unit = "user"))
      val expected =
        first(events.selectExpr("arm", s"$once AS y").pbfExperiment("y", "arm", "0", prior = prior))
      assert(actual.getAs[Long]("n1") == 2000)
      assertClose(actual.getAs[Double]("log_bf10"), expected.getAs[Double]("log_bf10"), 1e-9)
      assert(
        actual
          .getAs[String]("note")
          .startsWith("1 row was dropped as missing; each user counts once")
      )
    }
  }

  test("a segment that lacks its control or its arms keeps a row with the cause") {
    val rows = events
      .where("NOT (country = 0 AND arm = '0' OR country = 1 AND arm <> '0')")
      .pbfExperiment("revenue", "arm", "0", Seq("country"), prior)
      .collect()
    val (tested, refused) = rows.partition(_.getInt(0) > 1)
    assert(
      refused.length == 3 && tested.length == 6 && tested.forall(_.getAs[Any]("q_value") != null)
    )
    refused.foreach { each =>
      assert(Seq("bf10", "q_value", "lift").forall(each.getAs[Any](_) == null))
      assert(each.getAs[String]("note").contains("no observations"))
    }
  }

  test("a prior that depends on n gives no interval, and bad options are refused at once") {
    val moving = events.pbfExperiment("revenue", "arm", "0", prior = Prior.pearson()).collect().head
    assert(
      moving.getAs[Any]("low") == null && moving.getAs[String]("note").contains("depends on n")
    )
    assertMisuse("false discoveries")(
      events.pbfExperiment("revenue", "arm", "0", prior = Prior.parse("bic"))
    )
    assertMisuse("level = 95")(
      events.pbfExperiment("revenue", "arm", "0", prior = prior, level = 95)
    )
    assertMisuse("control = 0 cannot be")(events.pbfExperiment("revenue", "arm", 0, prior = prior))
    assertMisuse("unit: no column")(
      events.pbfExperiment("revenue", "arm", "0", prior = prior, unit = "id")
    )
  }
}
