package org.pbfj.spark

import org.apache.spark.sql.functions.{array, col, collect_list, sort_array, udf, when}
import org.apache.spark.sql.{Column, DataFrame, Dataset}
import org.pbfj.spark.EventColumns.{Group, Value}

/** The plans that reduce events to one tested row a segment. Only summaries are shuffled. */
private[spark] final class Segments(
    events: Dataset[_],
    value: String,
    group: String,
    by: Seq[String],
    test: SegmentTest
) {
  private val columns = new EventColumns(events, value, group, by, test.schema.map(_.name))

  def ofAllGroups: DataFrame = {
    val groups =
      columns.renamed.groupBy(columns.keys :+ Group: _*).agg(Summarise.column(Value).as("summary"))
    // Sorted, so that the order in which the groups arrive cannot move the last digit.
    tested(groups, sort_array(collect_list(when(columns.hasGroup, col("summary")))))
  }

  def ofTwoGroups(first: Any, second: Any): DataFrame = {
    val members = Seq(columns.groupIs("first", first), columns.groupIs("second", second))
    if (first == second)
      throw new Misuse(s"first and second are both $first: name two different groups")
    tested(columns.renamed, array(members.map(member => Summarise.column(when(member, Value))): _*))
  }

  private def tested(rows: DataFrame, summaries: Column): DataFrame =
    rows
      .groupBy(columns.keys: _*)
      .agg(udf(test, test.schema).withName("pbf_segment")(summaries).as("result"))
      .select(columns.keysAsNamed :+ col("result.*"): _*)
}
