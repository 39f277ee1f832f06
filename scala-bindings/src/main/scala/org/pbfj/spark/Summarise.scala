package org.pbfj.spark

import org.apache.spark.sql.catalyst.expressions.aggregate.DeclarativeAggregate
import org.apache.spark.sql.catalyst.expressions.objects.StaticInvoke
import org.apache.spark.sql.catalyst.expressions.{
  Add,
  AttributeReference,
  Cast,
  CreateStruct,
  EqualTo,
  Expression,
  If,
  IsNull,
  Literal
}
import org.apache.spark.sql.types.{DataType, DoubleType, LongType}
import org.apache.spark.sql.{Column, Row}
import org.pbfj.numeric.Moments
import org.pbfj.sample.GroupSummary

/**
 * Aggregates a double column into the four numbers of a `GroupSummary`, skipping nulls. Spark's own
 * `avg` and `var_samp` would lose the digits that follow a large constant part.
 */
private[spark] final case class Summarise(value: Expression) extends DeclarativeAggregate {
  private lazy val count = AttributeReference("count", LongType, nullable = false)()
  // Every expression already has a member named origin.
  private lazy val anchor = AttributeReference("origin", DoubleType, nullable = false)()
  private lazy val offset = AttributeReference("offset", DoubleType, nullable = false)()
  private lazy val squares = AttributeReference("squares", DoubleType, nullable = false)()

  override def prettyName: String = "pbf_summary"
  override def children: Seq[Expression] = Seq(value)
  override def nullable: Boolean = false
  override def dataType: DataType = evaluateExpression.dataType

  override lazy val aggBufferAttributes: Seq[AttributeReference] =
    Seq(count, anchor, offset, squares)

  override lazy val initialValues: Seq[Expression] = Literal(0L) +: Seq.fill(3)(Literal(0.0))

  override lazy val updateExpressions: Seq[Expression] =
    merged(IsNull(value), Literal(1L), value, Literal(0.0), Literal(0.0))

  override lazy val mergeExpressions: Seq[Expression] =
    merged(isZero(count.right), count.right, anchor.right, offset.right, squares.right)

  override lazy val evaluateExpression: Expression = CreateStruct(aggBufferAttributes)

  override protected def withNewChildrenInternal(newChildren: IndexedSeq[Expression]): Expression =
    Summarise(newChildren.head)

  /** `GroupSummary.merge`, on Spark's buffers so that it stays in generated code. */
  private def merged(
      otherIsEmpty: Expression,
      otherCount: Expression,
      otherOrigin: Expression,
      otherOffset: Expression,
      otherSquares: Expression
  ): Seq[Expression] = {
    val (size, otherSize) = (Cast(count, DoubleType), Cast(otherCount, DoubleType))
    val gap = step("gap", anchor, offset, otherOrigin, otherOffset)
    def choose(own: Expression, other: Expression, both: Expression) =
      If(otherIsEmpty, own, If(isZero(count), other, both))
    Seq(
      // This constructor, unlike Add.apply, is the same in every release of Spark 4.
      If(otherIsEmpty, count, new Add(count, otherCount)),
      choose(anchor, otherOrigin, anchor),
      choose(offset, otherOffset, step("mergedOffset", size, offset, otherSize, gap)),
      choose(
        squares,
        otherSquares,
        step("mergedSquares", size, squares, otherSize, otherSquares, gap)
      )
    )
  }

  private def isZero(size: Expression): Expression = EqualTo(size, Literal(0L))

  private def step(name: String, arguments: Expression*): Expression =
    StaticInvoke(classOf[Moments], DoubleType, name, arguments, returnNullable = false)
}

private[spark] object Summarise {
  def column(value: Column): Column =
    SparkLine.column(
      Summarise(SparkLine.expression(value.cast(DoubleType))).toAggregateExpression()
    )

  def read(summary: Row): GroupSummary =
    new GroupSummary(
      summary.getLong(0),
      summary.getDouble(1),
      summary.getDouble(2),
      summary.getDouble(3)
    )
}
