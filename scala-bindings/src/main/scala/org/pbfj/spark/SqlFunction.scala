package org.pbfj.spark

import java.util.Locale

import org.apache.spark.sql.catalyst.expressions.{
  Expression,
  ExpressionInfo,
  Literal,
  NamedArgumentExpression
}
import org.apache.spark.sql.types.{DataType, DoubleType}

/**
 * A SQL function: its signature, its help and the method of `Calls` behind it.
 *
 * @param exponentiates
 *   whether the method's log BF₁₀ is returned as BF₁₀
 * @param throws
 *   whether a row outside the domain is an error and not a null
 */
private[spark] final case class SqlFunction(
    name: String,
    returns: String,
    method: String,
    parameters: Seq[Parameter],
    example: String,
    dataType: DataType = DoubleType,
    exponentiates: Boolean = false,
    throws: Boolean = true
) {
  def signature: String = parameters.map(_.signature).mkString(s"$name(", ", ", ")")

  /** Matches positional and named arguments to the parameters, and fills in the defaults. */
  def call(arguments: Seq[Expression]): Expression = {
    if (arguments.size > parameters.size) throw misuse(s"${arguments.size} arguments are too many")
    val firstNamed = arguments.indexWhere(_.isInstanceOf[NamedArgumentExpression])
    val passed = arguments.zipWithIndex.map {
      case (named: NamedArgumentExpression, _) => named.key.toLowerCase(Locale.ROOT) -> named.value
      case (value, position) if firstNamed < 0 || position < firstNamed =>
        parameters(position).name -> value
      case _ => throw misuse("a positional argument follows a named one")
    }
    bind(passed)
  }

  private def bind(passed: Seq[(String, Expression)]): Expression = {
    passed.map(_._1).foreach { key =>
      if (!parameters.exists(_.name == key)) throw misuse(s"there is no argument $key")
      if (passed.count(_._1 == key) > 1) throw misuse(s"$key is given twice")
    }
    val values = passed.toMap
    val bound = parameters.flatMap { parameter =>
      val value = values.get(parameter.name).orElse(parameter.default.map(Literal(_)))
      if (value.isEmpty && parameter.required) throw misuse(s"${parameter.name} is missing")
      value.map(parameter -> _)
    }
    CoreCall(copy(parameters = bound.map(_._1)), bound.map(_._2))
  }

  /** What `DESCRIBE FUNCTION` prints. */
  def info: ExpressionInfo = {
    val refusal = if (throws) s"is an error; try_$name gives null instead" else "gives null"
    val usage = s"$signature - Returns $returns. A null gives null. A value out of range $refusal."
    val arguments = parameters.map(each => s"      * ${each.name} - ${each.meaning}\n").mkString
    new ExpressionInfo(
      classOf[CoreCall].getName,
      null,
      name,
      usage,
      s"\n    Arguments:\n$arguments  ",
      s"\n    Examples:\n      > SELECT $name($example);\n  ",
      "",
      "",
      "",
      "",
      "scala_udf"
    )
  }

  private def misuse(cause: String): Misuse = new Misuse(s"$name: $cause. Call it as $signature")
}
