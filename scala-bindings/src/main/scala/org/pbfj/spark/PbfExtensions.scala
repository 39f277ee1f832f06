package org.pbfj.spark

import org.apache.spark.sql.catalyst.FunctionIdentifier
import org.apache.spark.sql.{SparkSession, SparkSessionExtensions}

/** Gives every session the SQL functions: set `spark.sql.extensions` to this class's name. */
final class PbfExtensions extends (SparkSessionExtensions => Unit) {
  override def apply(extensions: SparkSessionExtensions): Unit = SqlFunctions.all.foreach {
    function =>
      extensions.injectFunction((FunctionIdentifier(function.name), function.info, function.call))
  }
}

object PbfExtensions {

  /** Gives one running session the SQL functions. A `newSession()` does not inherit them. */
  def register(spark: SparkSession): Unit = {
    val registry = spark.sessionState.functionRegistry
    SqlFunctions.all.foreach { function =>
      def registered = registry
        .listFunction()
        .filter(name => name.funcName == function.name && name.database.forall(_ == "session"))
      // Spark warns of each function that is replaced, but of none that is dropped first.
      registered.foreach(registry.dropFunction)
      // Releases qualify a temporary name differently, so let Spark choose, and then add the help.
      registry.createOrReplaceTempFunction(function.name, function.call, function.info.getSource)
      registered.foreach { name =>
        registry.dropFunction(name)
        registry.registerFunction(name, function.info, function.call _)
      }
    }
  }
}
