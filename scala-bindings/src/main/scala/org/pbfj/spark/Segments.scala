package org.pbfj.spark

import org.apache.spark.sql.functions.{col, count, lit}
import org.apache.spark.sql.{Column, DataFrame, Dataset}
import org.pbfj.method.Prior
import org.pbfj.model.Alternative
import org.pbfj.spark.EventColumns.{Group, Tested, Value}

/** The plans that reduce events to one tested row a segment. Only summaries are shuffled. */
private[spark] final class Segments(
    events: Dataset[_],
    value: String,
    group: String,
    by: Seq[String],
    prior: Prior
) {
  private val columns = new EventColumns(events, value, "group" -> group, by)

  def ofAllGroups: DataFrame = {
    // Summarising first keeps the events in generated code, but a stream allows one aggregation.
    val summary = columns.call("_pbf_summary", Value).withField("rows", count(lit(1)))
    val rows =
      if (events.isStreaming) columns.renamed
      else columns.renamed.groupBy(columns.keys :+ Group: _*).agg(summary.as("value"))
    tested(rows, Seq("groups"), columns.call("pbf_anova", Value, Group, lit(prior.toString)))
  }

  def ofTwoGroups(first: Any, second: Any, alternative: Alternative, welch: Boolean): DataFrame = {
    val labels = Seq(columns.label("first", first), columns.label("second", second))
    val options = Seq[Any](prior.toString, alternative.label, welch).map(lit)
    val test = columns.call("pbf_t_test", Seq(Value, Group) ++ labels ++ options: _*)
    tested(columns.renamed, Seq("n1", "n2"), test)
  }

  private def tested(rows: DataFrame, sizes: Seq[String], test: Column): DataFrame = {
    val outputs = ("n" +: sizes) ++ Tested :+ "note"
    rows
      .groupBy(columns.keys: _*)
      .agg(test.as("result"))
      .select(columns.named(outputs) ++ outputs.map(name => col("result")(name).as(name)): _*)
  }
}
