package org.pbfj.spark

import org.apache.spark.sql.catalyst.expressions.Literal
import org.apache.spark.sql.types.{BooleanType, DataType, NullType, NumericType, StringType}

/**
 * One argument of a SQL function.
 *
 * @param reader
 *   the method of `Calls` that reads the argument when it is a string
 * @param optional
 *   whether leaving it out, with no default, selects another method
 */
private[spark] final case class Parameter(
    name: String,
    meaning: String,
    kind: Parameter.Kind = Parameter.Numeric,
    default: Option[Any] = None,
    reader: Option[String] = None,
    optional: Boolean = false
) {
  def required: Boolean = default.isEmpty && !optional

  /** Strings are never cast to numbers: outside ANSI mode "7,16" would silently become null. */
  def accepts(dataType: DataType): Boolean = dataType match {
    case NullType => true
    case _: NumericType => kind == Parameter.Numeric
    case _: StringType => reader.isDefined
    case BooleanType => kind == Parameter.Flag
    case _ => false
  }

  def signature: String = default match {
    case Some(value) => s"$name => ${Literal(value).sql.stripSuffix("D")}"
    case None => if (optional) s"[$name]" else name
  }
}

private[spark] object Parameter {
  sealed abstract class Kind(val words: String) extends Serializable
  case object Numeric extends Kind("numeric")
  case object Text extends Kind("a string")
  case object Flag extends Kind("a boolean")
}
