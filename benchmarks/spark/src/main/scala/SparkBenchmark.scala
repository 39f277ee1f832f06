import java.util.Locale

import org.apache.commons.math3.special.Gamma.logGamma
import org.apache.spark.sql.functions.{avg, col, count, sum, udf, var_samp}
import org.apache.spark.sql.{DataFrame, SparkSession}
import org.pbfj.method.Prior
import org.pbfj.spark.functions._

/** Times pbfj's Spark functions beside what a user would otherwise write. */
object SparkBenchmark {
  private val Rows = 50000000L
  private val Segments = 100000L
  private val Rounds = 3

  def main(arguments: Array[String]): Unit = {
    val spark = SparkSession
      .builder()
      .master("local[2]")
      .config("spark.driver.host", "127.0.0.1")
      .config("spark.ui.enabled", "false")
      .getOrCreate()
    try {
      closedForm(spark, "log_pbf", "10 + id % 991")
      closedForm(spark, "log_pbf, fractional df", "10.25D + id % 991")
      segments(spark, "pbfAnova", "1.5")(
        _.pbfAnova("revenue", "arm", Seq("segment")).select("n", "log_bf10")
      )
      segments(spark, "pbfExperiment", "1.3") {
        _.pbfExperiment("revenue", "arm", 0, Seq("segment"), Prior.normal(0, 0.01))
          // Each of the two arms has the control beside it.
          .selectExpr("n1 + n2 / 2", "log_bf10", "low", "high", "q_value")
      }
    } finally spark.stop()
  }

  private def closedForm(spark: SparkSession, name: String, df2: String): Unit = {
    val formula = udf { (f: Double, x: Double, y: Double) =>
      val alpha = -0.5
      logGamma(x / 2 + alpha + 1) + logGamma(y / 2) - logGamma((x + y) / 2) - logGamma(alpha + 1) +
        (y / 2 - alpha - 1) * math.log(1 + x * f / y)
    }
    val (f, x, y) = (col("f"), col("df1"), col("df2"))
    def results =
      spark.range(Rows).selectExpr("id % 1009 * 0.01D AS f", "1 + id % 5 AS df1", s"$df2 AS df2")
    val (ours, peer) =
      race(total(results.select(log_pbf(f, x, y))), total(results.select(formula(f, x, y))))
    require(math.abs(ours.answer / peer.answer - 1) < 1e-9, s"the answers differ: $ours, $peer")
    report(
      s"Spark $name (speed-up over a logGamma UDF)",
      ours,
      peer,
      peer.seconds / ours.seconds,
      "at least 3"
    )
  }

  private def segments(spark: SparkSession, name: String, target: String)(
      analyse: DataFrame => DataFrame
  ): Unit = {
    // Every partition meets every segment, in no order, as in a log of events.
    def events = spark
      .range(Rows)
      .selectExpr(
        s"pmod(xxhash64(id), $Segments) AS segment",
        "pmod(hash(id), 3) AS arm",
        "100 + rand(1) AS revenue"
      )
    val revenue = col("revenue")
    val (ours, peer) = race(
      total(analyse(events)),
      total(
        events
          .groupBy("segment", "arm")
          .agg(count(revenue), avg(revenue), var_samp(revenue))
          .drop("segment", "arm")
      )
    )
    require(ours.answer == Rows && peer.answer == Rows, s"events were lost: $ours, $peer")
    report(
      s"Spark $name (time over count, avg and var_samp)",
      ours,
      peer,
      ours.seconds / peer.seconds,
      s"at most $target"
    )
  }

  /** Sums every column, so that none is optimised away, and returns the first sum. */
  private def total(table: DataFrame): Double = {
    val names = table.columns.indices.map(i => s"c$i")
    table.toDF(names: _*).select(names.map(sum(_).cast("double")): _*).collect().head.getDouble(0)
  }

  private final case class Timing(seconds: Double, answer: Double)

  /** The median of alternating rounds, after one round that warms up. */
  private def race(ours: => Double, peer: => Double): (Timing, Timing) = {
    def time(job: => Double) = {
      val start = System.nanoTime
      val answer = job
      Timing((System.nanoTime - start) / 1e9, answer)
    }
    def median(timings: Seq[Timing]) = timings.sortBy(_.seconds).apply(Rounds / 2)
    val (first, second) = Seq.fill(1 + Rounds)((time(ours), time(peer))).tail.unzip
    (median(first), median(second))
  }

  private def report(
      name: String,
      ours: Timing,
      peer: Timing,
      ratio: Double,
      target: String
  ): Unit =
    println(
      "%s: ours %.2f s, peer %.2f s, ratio %.2f (target %s)".formatLocal(
        Locale.ROOT,
        name,
        ours.seconds,
        peer.seconds,
        ratio,
        target
      )
    )
}
