package org.pbfj.spark

import java.lang.reflect.InvocationTargetException

import org.apache.spark.sql.catalyst.expressions.{Expression, Literal}
import org.pbfj.scaladsl.attempt
import org.slf4j.LoggerFactory

/**
 * Checks of a call as it was written. They run when it is built, because the optimiser later turns
 * columns into literals, even in a branch that no row takes.
 */
private[spark] object Constants {
  def fault(parameter: Parameter, child: Expression): Option[String] = child match {
    case call: CoreCall if parameter.name == "log_bf10" && call.function.exponentiates =>
      Some(s"log_bf10 must be a logarithm, and ${call.prettyName} gives BF10: use its log_ form")
    case call: CoreCall if parameter.name == "bf10" && call.prettyName.matches("(try_)?log_.*") =>
      Some(s"bf10 must be BF10, and ${call.prettyName} gives its logarithm: drop the log_")
    case label: Literal if label.value != null =>
      // A misspelt label would otherwise turn a whole try_ column into nulls.
      try {
        CoreCall
          .readerOf(parameter, label)
          .foreach(_.invoke(Calls, label.value.asInstanceOf[AnyRef]))
        None
      } catch { case failure: InvocationTargetException => Some(failure.getCause.getMessage) }
    case _ => None
  }

  /** Tries the literals of a try_ call beside harmless values, since it will never fail itself. */
  def warnIfRefused(call: CoreCall): Unit = {
    val trial = CoreCall(
      call.function.copy(throws = true),
      call.function.parameters.zip(call.children).map {
        case (_, literal: Literal) => literal
        case (parameter, _) => Literal(parameter.default.getOrElse(parameter.harmless))
      }
    )
    if (trial.checkInputDataTypes().isSuccess) attempt(trial.eval()).left.foreach { cause =>
      LoggerFactory
        .getLogger("org.pbfj.spark")
        .warn(s"With these constants every row may be null. ${cause.replaceAll(" \\(try_.*", "")}")
    }
  }
}
