package org.pbfj.spark

import org.apache.spark.sql.{AnalysisException, Row, SparkSession}
import org.pbfj.Fixtures
import org.scalatest.Assertion
import org.scalatest.funsuite.AnyFunSuite

/** A suite on the one local Spark that all suites share, since starting it takes seconds. */
abstract class SparkSuite extends AnyFunSuite {

  /** Has no SQL function registered. */
  protected lazy val bare: SparkSession = SparkSuite.shared.newSession()

  protected lazy val spark: SparkSession = {
    val session = bare.newSession()
    PbfExtensions.register(session)
    session
  }

  /** Runs a test with code generation forced on, and again with it off. */
  protected def inBothModes(name: String)(body: => Any): Unit =
    Seq("generated" -> "CODEGEN_ONLY", "interpreted" -> "NO_CODEGEN").foreach {
      case (mode, factory) =>
        test(s"$name ($mode)") {
          val settings = Seq(
            "spark.sql.codegen.factoryMode" -> factory,
            "spark.sql.codegen.wholeStage" -> (mode == "generated").toString
          )
          settings.foreach { case (key, value) => spark.conf.set(key, value) }
          try body
          finally settings.foreach { case (key, _) => spark.conf.unset(key) }
        }
    }

  protected def row(query: String): Row = spark.sql(query).collect().head

  protected def assertMisuse(words: String)(query: => Any): Assertion =
    assert(intercept[AnalysisException](query).getMessage.contains(words))
}

object SparkSuite {
  private lazy val shared = SparkSession
    .builder()
    .master("local[2]")
    .config("spark.driver.host", "127.0.0.1")
    .config("spark.driver.bindAddress", "127.0.0.1")
    .config("spark.ui.enabled", "false")
    .config("spark.sql.shuffle.partitions", "3")
    .config("spark.sql.warehouse.dir", Fixtures.scratch("warehouse").toString)
    // Spark would otherwise hide code that does not compile, or work out small tables on the driver.
    .config("spark.sql.codegen.fallback", "false")
    .config(
      "spark.sql.optimizer.excludedRules",
      "org.apache.spark.sql.catalyst.optimizer.ConvertToLocalRelation"
    )
    .getOrCreate()
}
