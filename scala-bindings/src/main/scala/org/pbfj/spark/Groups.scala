package org.pbfj.spark

import org.apache.spark.sql.types._

/** Which types name groups. */
private[spark] object Groups {
  def canLabel(dataType: DataType): Boolean = dataType match {
    case _: MapType | CalendarIntervalType => false
    case array: ArrayType => canLabel(array.elementType)
    case struct: StructType => struct.forall(field => canLabel(field.dataType))
    case other => other.typeName != "variant"
  }

  /** False for a label of another kind, for which Spark would cast each row's group. */
  def fits(label: DataType, group: DataType): Boolean = (label, group) match {
    case (_: NumericType, _: NumericType) | (_: StringType, _: StringType) => true
    case _ => label == group && label != NullType
  }

  def mayBeNaN(group: DataType): Boolean = group == DoubleType || group == FloatType
}
