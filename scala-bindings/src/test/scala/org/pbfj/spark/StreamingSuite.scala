package org.pbfj.spark

import java.nio.charset.StandardCharsets.UTF_8
import java.nio.file.Files

import org.apache.spark.sql.Row
import org.apache.spark.sql.functions.col
import org.pbfj.spark.functions._
import org.pbfj.{Fixtures, Pbf}

class StreamingSuite extends SparkSuite {
  test("the column functions work across the batches of a streaming query") {
    val folder = Fixtures.scratch("stream")
    val query = bare.readStream
      .schema("f double, df1 int, df2 int")
      .csv(folder.toString)
      .select(try_log_pbf(col("f"), col("df1"), col("df2")).as("log_bf10"))
      .withColumn("evidence", evidence_from_log(col("log_bf10")))
      .writeStream
      .format("memory")
      .queryName("weighed")
      .option("checkpointLocation", Fixtures.scratch("checkpoint").toString)
      .start()
    try {
      Seq("7.16,2,15\n-1,2,15\n", "0,1,200\n").zipWithIndex.foreach { case (batch, i) =>
        // Moved in whole, so that the query never sees half a file.
        Files.move(
          Files.write(Fixtures.scratch("batch").resolve("rows"), batch.getBytes(UTF_8)),
          folder.resolve(s"$i.csv")
        )
        query.processAllAvailable()
      }
    } finally query.stop()
    def weighed(f: Double, df1: Double, df2: Double) =
      Row(Pbf.f(f, df1, df2).logBf10, Pbf.f(f, df1, df2).evidence.label)
    assert(
      bare.table("weighed").collect().toSeq == Seq(
        weighed(7.16, 2, 15),
        Row(null, null),
        weighed(0, 1, 200)
      )
    )
  }
}
