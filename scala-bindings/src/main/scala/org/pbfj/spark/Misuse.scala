package org.pbfj.spark

import org.apache.spark.QueryContext
import org.apache.spark.sql.AnalysisException
import org.pbfj.scaladsl.attempt

/** A mistake in a query, found before any job runs. */
private[spark] final class Misuse(cause: String)
    extends AnalysisException(
      cause,
      None,
      None,
      None,
      None,
      Map.empty[String, String],
      Array.empty[QueryContext]
    )

private[spark] object Misuse {

  /** The core's refusal of an option is a fault of the query, and not of a row. */
  def unless[A](accepted: => A): A =
    attempt(accepted).fold(cause => throw new Misuse(cause), identity)
}
