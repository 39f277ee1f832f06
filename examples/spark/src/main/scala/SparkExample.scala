import org.apache.spark.sql.functions.{col, desc, round}
import org.apache.spark.sql.{DataFrame, SparkSession}
import org.pbfj.model.Alternative
import org.pbfj.spark.functions._

object SparkExample {
  def main(arguments: Array[String]): Unit = {
    val spark = SparkSession
      .builder()
      .master("local[2]")
      .config("spark.sql.extensions", "org.pbfj.spark.PbfExtensions")
      .config("spark.driver.host", "127.0.0.1")
      .config("spark.ui.enabled", "false")
      .config("spark.sql.shuffle.partitions", "4")
      .getOrCreate()
    try {
      weighReportedResults(spark)
      analyse(generateEvents(spark))
    } finally spark.stop()
  }

  private def weighReportedResults(spark: SparkSession): Unit = {
    val results = spark.createDataFrame(Seq((7.16, 2, 15), (0.25, 2, 102))).toDF("f", "df1", "df2")
    results.createOrReplaceTempView("results")

    println("Reported results, as a column and in SQL:")
    results.withColumn("bf10", pbf(col("f"), col("df1"), col("df2"))).show()
    spark
      .sql("SELECT f, pbf(f, df1, df2) AS bf10, bf_jzs_f(f, df1, df2) AS jzs FROM results")
      .show()
  }

  /** 500 experiments in 4 countries. Arm "b" lifts revenue in every tenth experiment. */
  private def generateEvents(spark: SparkSession): DataFrame =
    spark
      .range(0, 1200000, 1, 4)
      .selectExpr(
        "id % 500 AS experiment",
        "element_at(array('BR', 'DE', 'JP', 'US'), int(id div 500 % 4) + 1) AS country",
        "element_at(array('control', 'a', 'b'), int(id div 2000 % 3) + 1) AS arm"
      )
      .selectExpr(
        "*",
        "20 + 5 * randn(1) + if(arm = 'b' AND experiment % 10 = 0, 2.5, 0) AS revenue"
      )
      .where("NOT (experiment = 7 AND country = 'JP' AND arm <> 'control')") // a failed roll-out

  private def analyse(events: DataFrame): Unit = {
    val by = Seq("experiment", "country")
    val segments = events.pbfAnova(value = "revenue", group = "arm", by = by).cache()

    println("Segments by evidence, and by whether they were given an effect:")
    segments
      .groupBy((col("experiment") % 10 === 0).as("effect"), col("evidence"))
      .count()
      .orderBy(col("effect"), desc("count"))
      .show(truncate = false)

    println("Segments that allow no test:")
    segments
      .where("bf10 IS NULL")
      .select("experiment", "country", "n", "note")
      .show(truncate = false)

    println("The strongest evidence that b beats control:")
    events
      .pbfT(
        "revenue",
        "arm",
        first = "b",
        second = "control",
        by,
        alternative = Alternative.GREATER
      )
      .orderBy(desc("log_bf10"))
      .select(
        by.map(col) ++ Seq("statistic", "df2", "log_bf10").map(name =>
          round(col(name), 2).as(name)
        ): _*
      )
      .show(5)
  }
}
