package org.pbfj.spark

import org.apache.spark.sql.Column
import org.apache.spark.sql.catalyst.expressions.Expression

/** What Spark 3.5 does differently from Spark 4. */
private[spark] object SparkLine {
  def column(expression: Expression): Column = new Column(expression)

  def expression(column: Column): Expression = column.expr

  /** This optimiser cannot be told that an expression throws. */
  abstract class Fallible extends Expression {
    def throws: Boolean
  }
}
