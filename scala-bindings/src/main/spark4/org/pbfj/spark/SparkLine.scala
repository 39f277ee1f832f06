package org.pbfj.spark

import org.apache.spark.sql.Column
import org.apache.spark.sql.catalyst.expressions.Expression
import org.apache.spark.sql.classic.ClassicConversions.ColumnConstructorExt
import org.apache.spark.sql.classic.ColumnConversions

/** What Spark 4 does differently from Spark 3.5. */
private[spark] object SparkLine {
  // The public route extends Column's companion, which is private to Spark and goes unused.
  def column(expression: Expression): Column = new ColumnConstructorExt(null).apply(expression)

  def expression(column: Column): Expression = ColumnConversions.expression(column)

  /** Keeps the optimiser from moving a call ahead of the join or filter that guards it. */
  abstract class Fallible extends Expression {
    def throws: Boolean

    override lazy val throwable: Boolean = throws || children.exists(_.throwable)
  }
}
