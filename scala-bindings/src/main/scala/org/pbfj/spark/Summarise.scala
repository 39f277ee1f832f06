package org.pbfj.spark

import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.expressions._
import org.apache.spark.sql.catalyst.expressions.aggregate.DeclarativeAggregate
import org.apache.spark.sql.catalyst.expressions.objects.StaticInvoke
import org.apache.spark.sql.types.{DataType, DoubleType, LongType, StructType}
import org.pbfj.numeric.Moments
import org.pbfj.sample.GroupSummary

/**
 * An aggregate that keeps the four numbers of a `GroupSummary` in generated code. Spark's own `avg`
 * and `var_samp` would lose the digits that follow a large constant part.
 */
private[spark] abstract class Summarising extends DeclarativeAggregate {
  override def nullable: Boolean = false

  protected final class Summary(suffix: String) extends Serializable {
    private val count = AttributeReference(s"count$suffix", LongType, nullable = false)()
    private val Seq(anchor, offset, squares) = Seq("origin", "offset", "squares").map { name =>
      AttributeReference(name + suffix, DoubleType, nullable = false)()
    }: @unchecked

    def attributes: Seq[AttributeReference] = Seq(count, anchor, offset, squares)

    def initial: Seq[Expression] = Literal(0L) +: Seq.fill(3)(Literal(0.0))

    def added(value: Expression, skip: Expression): Seq[Expression] =
      merged(skip, Literal(1L), Cast(value, DoubleType), Literal(0.0), Literal(0.0))

    def merged: Seq[Expression] =
      merged(isZero(count.right), count.right, anchor.right, offset.right, squares.right)

    def struct: Expression = CreateNamedStruct(
      Summarise.Fields.zip(attributes).flatMap { case (name, each) => Seq(Literal(name), each) }
    )

    /** `GroupSummary.merge`, on Spark's buffers. */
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
        If(otherIsEmpty, count, plus(count, otherCount)),
        choose(anchor, otherOrigin, anchor),
        choose(offset, otherOffset, step("mergedOffset", size, offset, otherSize, gap)),
        choose(
          squares,
          otherSquares,
          step("mergedSquares", size, squares, otherSize, otherSquares, gap)
        )
      )
    }
  }

  /** This constructor, unlike Add.apply, is the same in every release of Spark 4. */
  protected def plus(one: Expression, other: Expression): Expression = new Add(one, other)

  private def isZero(size: Expression): Expression = EqualTo(size, Literal(0L))

  private def step(name: String, arguments: Expression*): Expression =
    StaticInvoke(classOf[Moments], DoubleType, name, arguments, returnNullable = false)
}

/** The summary of a column, without its nulls. */
private[spark] final case class Summarise(children: Seq[Expression]) extends Summarising {
  private lazy val summary = new Summary("")

  override def prettyName: String = "_pbf_summary"
  override def dataType: DataType = evaluateExpression.dataType
  override def aggBufferAttributes: Seq[AttributeReference] = summary.attributes
  override lazy val initialValues: Seq[Expression] = summary.initial
  override lazy val updateExpressions: Seq[Expression] =
    summary.added(children.head, IsNull(children.head))
  override lazy val mergeExpressions: Seq[Expression] = summary.merged
  override lazy val evaluateExpression: Expression = summary.struct

  override protected def withNewChildrenInternal(newChildren: IndexedSeq[Expression]): Expression =
    Summarise(newChildren)
}

private[spark] object Summarise {
  val Fields: Seq[String] = Seq("count", "origin", "offset", "squares")

  /** A summary, which may be followed by the number of rows that it was made from. */
  def isSummary(struct: StructType): Boolean = Seq(Fields, Fields :+ "rows").exists { names =>
    struct.map(field => field.name -> field.dataType) ==
      names.zip(Seq(LongType, DoubleType, DoubleType, DoubleType, LongType))
  }

  def read(row: InternalRow): GroupSummary =
    new GroupSummary(row.getLong(0), row.getDouble(1), row.getDouble(2), row.getDouble(3))
}
