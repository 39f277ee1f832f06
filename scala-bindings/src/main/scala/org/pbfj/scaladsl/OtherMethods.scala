package org.pbfj.scaladsl

import org.pbfj.method.{Bic, Gonen, HyperG, Jzs, JzsScale, Sellke, Zellner}
import org.pbfj.model.{Alternative, BayesFactor, TestResult}

/** The Bayes factors other than Pearson's, with the arguments and defaults that R has. */
private[scaladsl] trait OtherMethods {

  /** JZS for a t test: of two groups if `n2` is given, else of one sample or of pairs. */
  def bfJzsT(
      t: Double,
      n1: Double,
      n2: Option[Double] = None,
      rscale: Double = JzsScale.MEDIUM.forT,
      alternative: Alternative = Alternative.TWO_SIDED
  ): BayesFactor =
    n2.fold(Jzs.oneSampleT(t, n1, rscale, alternative))(
      Jzs.twoSampleT(t, n1, _, rscale, alternative)
    )

  /** JZS for a balanced one-way ANOVA. */
  def bfJzsF(
      f: Double,
      df1: Double,
      df2: Double,
      rscale: Double = JzsScale.MEDIUM.forAnova
  ): BayesFactor =
    Jzs.anova(TestResult.f(f, df1, df2), rscale)

  /** JZS for a regression. */
  def bfJzsR2(
      r2: Double,
      n: Double,
      predictors: Double,
      rscale: Double = JzsScale.MEDIUM.forRegression
  ): BayesFactor =
    Jzs.regression(TestResult.r2(r2, n, predictors), rscale)

  /** The BIC approximation, between subjects or for repeated measures. */
  def bfBic(f: Double, df1: Double, df2: Double, repeated: Boolean = false): BayesFactor = {
    val test = TestResult.f(f, df1, df2)
    if (repeated) Bic.repeatedMeasures(test) else Bic.betweenSubjects(test)
  }

  /** The hyper-g prior, for a > 2. */
  def bfHyperG(f: Double, df1: Double, df2: Double, a: Double = HyperG.DEFAULT_A): BayesFactor =
    HyperG.bayesFactor(TestResult.f(f, df1, df2), a)

  /** Zellner's fixed g, which is the sample size unless given. */
  def bfZellner(f: Double, df1: Double, df2: Double, g: Option[Double] = None): BayesFactor = {
    val test = TestResult.f(f, df1, df2)
    g.fold(Zellner.bayesFactor(test))(Zellner.bayesFactor(test, _))
  }

  /** Gönen's two-sample t test, with the prior variance of the effect size. */
  def bfGonen(t: Double, n1: Double, n2: Double, variance: Double): BayesFactor =
    Gonen.twoSampleT(t, n1, n2, variance)

  /** Sellke's upper bound on BF₁₀, from a p value. */
  def bfSellke(p: Double): BayesFactor = Sellke.bound(p)
}
