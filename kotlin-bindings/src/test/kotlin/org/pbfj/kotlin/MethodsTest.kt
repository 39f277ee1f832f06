package org.pbfj.kotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.pbfj.method.Comparison
import org.pbfj.method.JzsScale
import org.pbfj.model.Alternative.GREATER

class MethodsTest {
    private fun Comparison.of(method: String) = entries.single { it.method == method }.bayesFactor

    @Test
    fun `published values`() {
        assertEquals(23.13, bfBic((84.0 / 2) / (88.0 / 15), 2, 15).bf10, 0.005)
        assertEquals(2.435, bfBic(1.336, 1, 22, repeated = true).bf01, 0.0005)
        assertEquals(11.10, bfSellke(0.0066).bf10, 0.005)
    }

    @Test
    fun `the defaults are those of a comparison`() {
        val anova = pbf(7.16, 2, 15).compare()
        assertEquals(anova.of("JZS"), bfJzsF(7.16, 2, 15))
        assertEquals(anova.of("Hyper-g"), bfHyperG(7.16, 2, 15))
        assertEquals(anova.of("Zellner"), bfZellner(7.16, 2, 15))
        assertEquals(pbf(t = 2, df = 28).compare(10, 20).of("JZS"), bfJzsT(2, 10, 20))
        assertEquals(pbf(t = 2, df = 28).compare(10, 20).of("Gonen"), bfGonen(2, 10, 20, variance = 1))
        assertEquals(pbf(t = 2, df = 28).compareOneSample().of("JZS"), bfJzsT(2, 29))
        assertEquals(pbf(r2 = 0.3, n = 43, predictors = 2).compareRegression().of("JZS"), bfJzsR2(0.3, 43, 2))
    }

    @Test
    fun `a named scale is that of the design`() {
        assertEquals(bfJzsT(2, 29, rscale = 1, alternative = GREATER), bfJzsT(2, 29, rscale = JzsScale.WIDE, alternative = GREATER))
        assertEquals(bfJzsF(7.16, 2, 15, 1), bfJzsF(7.16, 2, 15, JzsScale.ULTRAWIDE))
        assertEquals(bfJzsR2(0.3, 43, 2, 0.5), bfJzsR2(0.3, 43, 2, JzsScale.WIDE))
    }

    @Test
    fun `routes to the same prior agree`() {
        assertEquals(pbf(7.16, 2, 15).logBf10, bfGds(7.16, 2, 15, alpha = -0.5, beta = 6, kappa = 6).logBf10, 1e-9)
        assertEquals(bfGonen(2, 10, 10, variance = 3).logBf10, bfZellner(4, 1, 18, g = 15).logBf10, 1e-13)
    }
}
