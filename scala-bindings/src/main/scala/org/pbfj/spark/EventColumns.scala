package org.pbfj.spark

import org.apache.spark.sql.catalyst.expressions.{Literal, RowOrdering}
import org.apache.spark.sql.functions.{col, isnan, lit}
import org.apache.spark.sql.types.{DoubleType, FloatType, NumericType, StringType, StructField}
import org.apache.spark.sql.{Column, DataFrame, Dataset}

import scala.util.Try

/** The columns of a table of events that a test names, checked before any job runs. */
private[spark] final class EventColumns(
    events: Dataset[_],
    value: String,
    group: String,
    by: Seq[String],
    outputs: Seq[String]
) {
  import EventColumns._

  private val caseSensitive = events.sparkSession.conf.get("spark.sql.caseSensitive").toBoolean
  private val valueField = find("value", value)
  private val groupField = find("group", group)
  private val byFields = by.map(find("by", _))
  private val keyNames = by.indices.map(i => s"key$i")

  if (!valueField.dataType.isInstanceOf[NumericType]) {
    throw new Misuse(s"value: ${describe(valueField)}, and must be numeric: cast it")
  }
  (groupField +: byFields).filterNot(field => RowOrdering.isOrderable(field.dataType)).foreach {
    field =>
      throw new Misuse(s"${describe(field)}, which cannot be grouped by")
  }
  private val names = (valueField +: groupField +: byFields).map(_.name)
  names.diff(names.distinct).foreach { name =>
    throw new Misuse(s"the column `$name` is named twice among value, group and by")
  }
  byFields.filter(field => outputs.exists(same(_, field.name))).foreach { field =>
    throw new Misuse(s"by: the result has a column `${field.name}` of its own: rename yours")
  }

  /** The events as `keys`, `Group` and `Value`, whose plain names need no quoting. */
  def renamed: DataFrame = {
    val fields = byFields :+ groupField :+ valueField
    events.select(fields.zip(keyNames :+ "group" :+ "value").map { case (field, name) =>
      col(s"`${field.name.replace("`", "``")}`").as(name)
    }: _*)
  }

  def keys: Seq[Column] = keyNames.map(col)

  def keysAsNamed: Seq[Column] = keys.zip(byFields).map { case (key, field) => key.as(field.name) }

  /** A missing label would pass for one more group and change the degrees of freedom. */
  def hasGroup: Column = groupField.dataType match {
    case DoubleType | FloatType => Group.isNotNull && !isnan(Group)
    case _ => Group.isNotNull
  }

  /** Refuses a label of another kind, for which Spark would cast each row's group. */
  def groupIs(argument: String, label: Any): Column = {
    val fits = Try(Literal(label).dataType).toOption.map(_ -> groupField.dataType).exists {
      case (_: NumericType, _: NumericType) | (_: StringType, _: StringType) => true
      case (labelType, groupType) => labelType == groupType
    }
    if (!fits) throw new Misuse(s"$argument = $label cannot be a group: ${describe(groupField)}")
    // The double 0.1 equals no float.
    Group === (if (groupField.dataType == FloatType) lit(label).cast(FloatType) else lit(label))
  }

  private def find(argument: String, name: String): StructField =
    events.schema.fields.filter(field => same(field.name, name)) match {
      case Array(field) => field
      case found =>
        val count = if (found.isEmpty) "no column is" else s"${found.length} columns are"
        throw new Misuse(
          s"$argument: $count named `$name` among ${events.columns.mkString("`", "`, `", "`")}"
        )
    }

  private def same(one: String, other: String): Boolean =
    if (caseSensitive) one == other else one.equalsIgnoreCase(other)
}

private[spark] object EventColumns {
  def Group: Column = col("group")
  def Value: Column = col("value")

  private def describe(field: StructField): String =
    s"the column `${field.name}` is ${field.dataType.simpleString}"
}
