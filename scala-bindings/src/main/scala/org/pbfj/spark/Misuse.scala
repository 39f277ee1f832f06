package org.pbfj.spark

import org.apache.spark.QueryContext
import org.apache.spark.sql.AnalysisException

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
