package org.pbfj.scaladsl

import org.pbfj.Fixtures.assertClose
import org.pbfj.Pbf
import org.pbfj.design.{Effect, StudyDesign}
import org.pbfj.method.{Gonen, PearsonResult}
import org.pbfj.model.Alternative.{GREATER, LESS, TWO_SIDED}
import org.scalatest.funsuite.AnyFunSuite

class ScalaApiSuite extends AnyFunSuite {
  private val plants =
    Seq("a" -> 4.2, "b" -> 5.9, "a" -> 4.8, "c" -> 7.0, "b" -> 6.4, "a" -> 5.1, "c" -> 6.1)

  private def cause(call: => Any): String =
    attempt(call).fold(identity, value => fail(s"got $value"))

  test("the defaults are the core's") {
    assertClose(pbf(f = 7.16, df1 = 2, df2 = 15).bf10, 7.26805, 1e-6)
    assertClose(pbf(f = 7.16, df1 = 2, df2 = 15, alpha = 0).bf10, 10.39708, 1e-6)
    assert(pbfT(t = 2, df = 71) == Pbf.t(2, 71))
    assert(pbfR(r = 0.3, n = 43) == Pbf.r(0.3, 43))
    assert(
      pbfR(0.3, 43, alpha = 0, alternative = LESS) == Pbf
        .r(0.3, 43)
        .withAlpha(0)
        .withAlternative(LESS)
    )
    assert(pbfR2(r2 = 0.2, n = 100, predictors = 3) == Pbf.r2(0.2, 100, 3))
    assert(pbfSs(ssEffect = 84, ssError = 88, df1 = 2, df2 = 15) == Pbf.ss(84, 88, 2, 15))
  }

  test("the other methods have R's defaults") {
    assert(bfJzsT(2.5, 20) == bfJzsT(2.5, 20, None, math.sqrt(0.5), TWO_SIDED))
    assert(bfJzsF(7.16, 2, 15) == bfJzsF(7.16, 2, 15, rscale = 0.5))
    assert(bfJzsR2(0.2, 100, 3) == bfJzsR2(0.2, 100, 3, rscale = math.sqrt(0.125)))
    assert(bfHyperG(7.16, 2, 15) == bfHyperG(7.16, 2, 15, a = 3))
    assert(bfZellner(7.16, 2, 15) == bfZellner(7.16, 2, 15, g = Some(18)))
    assert(bfZellner(7.16, 2, 15) != bfZellner(7.16, 2, 15, g = Some(5)))
    assert(bfGonen(t = 2.5, n1 = 20, n2 = 22, variance = 0.5) == Gonen.twoSampleT(2.5, 20, 22, 0.5))
    assertClose(bfBic(7.16, 2, 15).bf10, 23.13, 1e-3)
    assertClose(bfBic(1.336, 1, 22, repeated = true).bf01, 2.435, 1e-3)
    assertClose(bfSellke(0.0066).bf10, 11.10, 1e-3)
  }

  test("a refusal throws, or is a Left with the same cause") {
    val thrown = intercept[IllegalArgumentException](pbf(3, 1, 2, alpha = 0))
    assert(thrown.getMessage.startsWith("df2 = 2 is too small"))
    assert(pbfEither(3, 1, 2, alpha = 0) == Left(thrown.getMessage))
    assert(pbfEither(7.16, 2, 15) == Right(Pbf.f(7.16, 2, 15)))
    assertThrows[IllegalStateException](attempt(throw new IllegalStateException))
  }

  test("strings are read and scanned") {
    assert("F(2, 15) = 7.16".pbf == pbf(7.16, 2, 15))
    assert("t(71) = 2".pbf(alternative = GREATER) == pbfT(2, 71, alternative = GREATER))
    assert("t(71) = 2".pbf(alpha = 0) == pbfT(2, 71, alpha = 0))
    assert("F(1, 38) < 1".pbfEither.left.exists(_.contains("only a bound")))
    val text = "First t(28) = 2.20, and then F(2, 15) = 7.16."
    assert(text.pbfScan.map(_.resultOrThrow) == Seq(pbfT(2.2, 28), pbf(7.16, 2, 15)))
    assert(text.pbfScan(alpha = 0).map(_.alpha) == Seq(0.0, 0.0))
  }

  test("grouped observations give the core's ANOVA") {
    val expected = Pbf.anova(Array(4.2, 4.8, 5.1), Array(5.9, 6.4), Array(7.0, 6.1))
    assert(plants.pbfAnova(value = _._2, group = _._1) == expected)
    assert(plants.pbfAnovaEither(_._2, _._1, alpha = 0) == Right(expected.withAlpha(0)))
    assert(plants.pbfAnovaEither(_._2, _ => "all").left.exists(_.contains("only one group")))
  }

  test("a missing group is refused, not counted") {
    Seq[Any](null, None, Double.NaN).foreach { label =>
      assert(
        cause((plants :+ (label -> 1.0)).pbfAnova(_._2, _._1)).startsWith(s"a group is $label")
      )
    }
  }

  test("a t test takes its sign from the first group") {
    val result = plants.pbfT(_._2, _._1, first = "b", second = "a", alternative = GREATER)
    assert(result.test.statistic > 0)
    assert(result.logBf10 == plants.pbfT(_._2, _._1, "a", "b", alternative = LESS).logBf10)
    assertClose(
      result.withAlternative(TWO_SIDED).logBf10,
      plants.filter(_._1 != "c").pbfAnova(_._2, _._1).logBf10,
      1e-13
    )
    assert(plants.pbfT(_._2, _._1, "a", "b", welch = true).notes.get(0).contains("Welch"))
    assert(cause(plants.pbfT(_._2, _._1, "a", "z")) == "no observation is in the group z")
    assert(cause(plants.pbfT(_._2, _._1, "a", "a")).contains("two different groups"))
  }

  test("results match by test and by evidence") {
    def kind(result: PearsonResult) = result match {
      case FTest(f, df1, df2) => s"F $f $df1 $df2"
      case TTest(t, df) => s"t $t $df"
      case RTest(r, df) => s"r $r $df"
      case _ => "none"
    }
    def side(result: PearsonResult) = result match {
      case ForH1(strength) => s"H1 $strength"
      case ForH0(strength) => s"H0 $strength"
      case _ => "neither"
    }
    val results = Seq(pbf(7.16, 2, 15), pbfT(0, 200), pbfR(0.9, 43))
    assert(results.map(kind) == Seq("F 7.16 2.0 15.0", "t 0.0 200.0", "r 0.9 41.0"))
    assert(results.map(side) == Seq("H1 moderate", "H0 strong", "H1 extreme"))
  }

  test("results are ordered where BF10 overflows") {
    val ascending = Seq(pbfT(0, 200), pbf(2001, 8, 18000), pbf(3001, 8, 18000))
    assert(ascending(1).bf10.isInfinity)
    assert(ascending.reverse.sorted == ascending)
    assert(ascending.min(byEvidence.reverse) == ascending.last)
  }

  test("planning finds the smallest n that reaches the power") {
    val effect = Effect.cohensF(0.25)
    val plan = pbfSampleSize(effect, power = 0.8, groups = 3).get
    assert(plan == StudyDesign.oneWay(3).solveN(effect, 0.8).get)
    assert(pbfPower(plan.n, effect, groups = 3).power >= 0.8)
    assert(pbfPower(plan.n - 1, effect, groups = 3).power < 0.8)
    assert(
      pbfPower(50, effect, bf = 3, alpha = 0).design == StudyDesign
        .oneWay(2)
        .withThreshold(3)
        .withAlpha(0)
    )
    assert(pbfSampleSize(Effect.cohensF(0), power = 0.8).isEmpty)
  }
}
