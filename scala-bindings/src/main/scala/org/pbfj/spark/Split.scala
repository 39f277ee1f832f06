package org.pbfj.spark

import org.apache.spark.sql.Column
import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.util.ArrayData
import org.apache.spark.sql.functions.{array, col, lit, struct, when}
import org.apache.spark.sql.types.{BooleanType, DoubleType, StringType, StructType}
import org.pbfj.design.ArmSizes
import org.pbfj.model.Remark
import org.pbfj.base.Require
import org.pbfj.scaladsl.FromJava.seq
import org.pbfj.spark.EventColumns.Group

/** The control and the planned shares of an experiment, as the columns that check a segment. */
private[spark] final class Split(columns: EventColumns, control: Any, shares: Seq[(Any, Double)]) {
  val isControl: Column = Group <=> columns.label("control", control)

  private val arms = shares.map(_._1)

  shares.foreach { case (arm, share) => Misuse.unless(Require.positive(s"split($arm)", share)) }
  if (arms.nonEmpty && (arms.size < 2 || arms.distinct != arms || !arms.contains(control))) {
    throw new Misuse(
      s"split names ${arms.mkString(", ")}: it must name control = $control and every other arm once"
    )
  }

  /** An arm's name and sizes. Spark decides which label it equals, and the core compares names. */
  val sizes: Column = {
    val name = arms.foldLeft(when(isControl, control.toString)) { (known, arm) =>
      known.when(Group <=> columns.label("split", arm), nameOf(arm))
    }
    struct(name.otherwise(Group.cast("string")).as("name"), col("units"), col("summary.count"))
  }

  /** The check of a segment, from the array of its arms' `sizes`. */
  def check(sizes: Column): Column = columns.call(
    "_pbf_split",
    sizes,
    lit(control.toString),
    array(arms.map(arm => lit(nameOf(arm))): _*).cast("array<string>"),
    array(shares.map(each => lit(each._2)): _*).cast("array<double>")
  )

  /** The control may be written 0 in one argument and 0.0 in the other. */
  private def nameOf(arm: Any): String = (if (arm == control) control else arm).toString
}

/** What `_pbf_split` returns. */
private[spark] object SplitColumns {
  val schema: StructType =
    new StructType()
      .add("broken", BooleanType)
      .add("log_bf10", DoubleType)
      .add("remarks", StringType)

  def of(arms: ArrayData, control: String, names: ArrayData, shares: ArrayData): InternalRow = {
    val found = (0 until arms.numElements()).map(arms.getStruct(_, 3)).map { arm =>
      new ArmSizes.Arm(arm.getString(0), arm.getLong(1), arm.getLong(2))
    }
    val split = new java.util.HashMap[String, java.lang.Double]
    (0 until names.numElements()).foreach { i =>
      split.put(names.getUTF8String(i).toString, shares.getDouble(i))
    }
    val sizes = new ArmSizes(java.util.Arrays.asList(found: _*))
    val check = sizes.against(split)
    val remarks = seq(sizes.lacking(control)) ++ seq(check.remarks)
    ResultColumns.row(
      Seq[Any](
        if (check.logBf10.isNaN) null else check.isBroken,
        check.logBf10,
        Remark.store(java.util.Arrays.asList(remarks: _*))
      )
    )
  }
}
