package org.pbfj.kotlin

import org.pbfj.method.Bic
import org.pbfj.method.GarciaDonatoSun
import org.pbfj.method.Gonen
import org.pbfj.method.HyperG
import org.pbfj.method.Jzs
import org.pbfj.method.JzsScale
import org.pbfj.method.PearsonTypeVi
import org.pbfj.method.Sellke
import org.pbfj.method.Zellner
import org.pbfj.model.Alternative
import org.pbfj.model.Alternative.TWO_SIDED
import org.pbfj.model.BayesFactor

/** The BIC approximation, for independent observations or for [repeated] measures. */
public fun bfBic(
    f: Number,
    df1: Number,
    df2: Number,
    repeated: Boolean = false,
): BayesFactor = fTest(f, df1, df2).let { if (repeated) Bic.repeatedMeasures(it) else Bic.betweenSubjects(it) }

/** The JZS Bayes factor of a t test of two groups, or without [n2] of one sample or of pairs. */
public fun bfJzsT(
    t: Number,
    n1: Number,
    n2: Number? = null,
    rscale: JzsScale = JzsScale.MEDIUM,
    alternative: Alternative = TWO_SIDED,
): BayesFactor = bfJzsT(t, n1, n2, rscale.forT(), alternative)

/** The JZS Bayes factor of a t test at any positive [rscale]. */
public fun bfJzsT(
    t: Number,
    n1: Number,
    n2: Number? = null,
    rscale: Number,
    alternative: Alternative = TWO_SIDED,
): BayesFactor =
    if (n2 == null) {
        Jzs.oneSampleT(t.toDouble(), n1.toDouble(), rscale.toDouble(), alternative)
    } else {
        Jzs.twoSampleT(t.toDouble(), n1.toDouble(), n2.toDouble(), rscale.toDouble(), alternative)
    }

/** The JZS Bayes factor of a balanced one-way ANOVA. */
public fun bfJzsF(
    f: Number,
    df1: Number,
    df2: Number,
    rscale: JzsScale = JzsScale.MEDIUM,
): BayesFactor = bfJzsF(f, df1, df2, rscale.forAnova())

/** The JZS Bayes factor of a balanced one-way ANOVA at any positive [rscale]. */
public fun bfJzsF(
    f: Number,
    df1: Number,
    df2: Number,
    rscale: Number,
): BayesFactor = Jzs.anova(fTest(f, df1, df2), rscale.toDouble())

/** The JZS Bayes factor of a regression against its intercept alone. */
public fun bfJzsR2(
    r2: Number,
    n: Number,
    predictors: Number,
    rscale: JzsScale = JzsScale.MEDIUM,
): BayesFactor = bfJzsR2(r2, n, predictors, rscale.forRegression())

/** The JZS Bayes factor of a regression at any positive [rscale]. */
public fun bfJzsR2(
    r2: Number,
    n: Number,
    predictors: Number,
    rscale: Number,
): BayesFactor = Jzs.regression(regressionTest(r2, n, predictors), rscale.toDouble())

/** The Bayes factor under the hyper-g prior, for [a] above 2. */
public fun bfHyperG(
    f: Number,
    df1: Number,
    df2: Number,
    a: Number = HyperG.DEFAULT_A,
): BayesFactor = HyperG.bayesFactor(fTest(f, df1, df2), a.toDouble())

/** The Bayes factor under Zellner's prior at a fixed [g], which is the sample size unless given. */
public fun bfZellner(
    f: Number,
    df1: Number,
    df2: Number,
    g: Number? = null,
): BayesFactor = fTest(f, df1, df2).let { if (g == null) Zellner.bayesFactor(it) else Zellner.bayesFactor(it, g.toDouble()) }

/** Gönen's Bayes factor of two groups, for a prior [variance] of their standardised difference. */
public fun bfGonen(
    t: Number,
    n1: Number,
    n2: Number,
    variance: Number,
): BayesFactor = Gonen.twoSampleT(t.toDouble(), n1.toDouble(), n2.toDouble(), variance.toDouble())

/** García-Donato and Sun's Bayes factor of a balanced design under a Pearson Type VI prior. */
public fun bfGds(
    f: Number,
    df1: Number,
    df2: Number,
    alpha: Number,
    beta: Number,
    kappa: Number,
): BayesFactor = GarciaDonatoSun.bayesFactor(fTest(f, df1, df2), PearsonTypeVi(alpha.toDouble(), beta.toDouble(), kappa.toDouble()))

/** Sellke, Bayarri and Berger's upper bound on BF₁₀ for a p value. */
public fun bfSellke(p: Number): BayesFactor = Sellke.bound(p.toDouble())
