package org.pbfj

import java.lang.Double.doubleToLongBits

import org.pbfj.method.{HyperG, Jzs, Pearson}
import org.pbfj.model.{Alternative, TestResult}
import org.scalatest.Assertions.assert

/** A reference table with Java's answer to each row, and the error that a row may have. */
final class ReferenceTable(
    val name: String,
    inJava: ReferenceTable.Case => Double,
    budget: ReferenceTable.Case => Double
) {
  val cases: Seq[ReferenceTable.Case] = Fixtures.table(s"$name.csv").map(new ReferenceTable.Case(_))

  /** Holds a binding's log BF₁₀, in the order of `cases`, to the table and to Java's bits. */
  def check(logBf10: Seq[Double]): Unit = {
    assert(logBf10.size == cases.size)
    cases.zip(logBf10).foreach { case (row, actual) =>
      assert(math.abs(actual - row("log_bf10")) <= budget(row), row.cells)
      assert(doubleToLongBits(actual) == doubleToLongBits(inJava(row)), row.cells)
    }
  }
}

object ReferenceTable {
  final class Case(val cells: Map[String, String]) {
    def apply(column: String): Double = cells(column).toDouble
    def alternative: Alternative = Alternative.fromLabel(cells("alternative"))
    def n2: Option[Double] = Some(cells("n2")).filter(_.nonEmpty).map(_.toDouble)
    def f: TestResult = TestResult.f(apply("f"), apply("df1"), apply("df2"))
    def size: Double = math.max(1, math.abs(apply("log_bf10")))
  }

  val pearsonF = new ReferenceTable(
    "pearson_f",
    row => Pearson.logBf10F(row("f"), row("df1"), row("df2"), row("alpha")),
    row => 1e-13 * math.max(row.size, row("df1"))
  )

  val pearsonT = new ReferenceTable(
    "pearson_t",
    row => Pearson.logBf10T(row("t"), row("df"), row("alpha"), row.alternative),
    row => row.size * (if (row.alternative == Alternative.TWO_SIDED) 1e-13 else 1e-11)
  )

  val jzsT: ReferenceTable = quadrature("jzs_t") { row =>
    row.n2 match {
      case Some(n2) =>
        Jzs.twoSampleT(row("t"), row("n1"), n2, row("rscale"), row.alternative).logBf10
      case None => Jzs.oneSampleT(row("t"), row("n1"), row("rscale"), row.alternative).logBf10
    }
  }

  val jzsF: ReferenceTable = quadrature("jzs_f")(row => Jzs.anova(row.f, row("rscale")).logBf10)

  val jzsR2: ReferenceTable = quadrature("jzs_r2") { row =>
    Jzs.regression(TestResult.r2(row("r2"), row("n"), row("predictors")), row("rscale")).logBf10
  }

  val hyperG: ReferenceTable =
    quadrature("hyper_g")(row => HyperG.bayesFactor(row.f, row("a")).logBf10)

  private def quadrature(name: String)(inJava: Case => Double) =
    new ReferenceTable(name, inJava, _.size * 1e-9)
}
