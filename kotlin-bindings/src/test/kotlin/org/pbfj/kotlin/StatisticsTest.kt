package org.pbfj.kotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.pbfj.Pbf
import org.pbfj.model.Alternative.LESS
import org.pbfj.text.Markup

class StatisticsTest {
    @Test
    fun `the names choose the test, with Java's defaults`() {
        assertEquals(Pbf.f(7.16, 2.0, 15.0), pbf(7.16, 2, 15))
        assertEquals(Pbf.t(0.3, 43.0), pbf(t = 0.3, df = 43))
        assertEquals(Pbf.r(0.3, 43.0), pbf(r = 0.3, n = 43L))
        assertEquals(Pbf.r2(0.3, 43.0, 2.0), pbf(r2 = 0.3, n = 43, predictors = 2))
        assertEquals(Pbf.ss(84.0, 88.0, 2.0, 15.0), pbf(ssEffect = 84, ssError = 88, df1 = 2, df2 = 15))
        assertEquals(Pbf.of("r(41) = .30"), "r(41) = .30".pbf())
    }

    @Test
    fun `OrNull passes every argument on`() {
        assertEquals(Pbf.f(7.16, 2.0, 15.0).withAlpha(0.0), pbfOrNull(7.16, 2, 15, 0))
        assertEquals(Pbf.t(2.0, 71.0).withAlpha(0.0).withAlternative(LESS), pbfOrNull(t = 2, df = 71, alpha = 0, alternative = LESS))
        assertEquals(Pbf.r(0.3, 43.0).withAlpha(0.0).withAlternative(LESS), pbfOrNull(r = 0.3, n = 43, alpha = 0, alternative = LESS))
        assertEquals(Pbf.r2(0.3, 43.0, 2.0).withAlpha(0.0), pbfOrNull(r2 = 0.3, n = 43, predictors = 2, alpha = 0))
        assertEquals(Pbf.ss(84.0, 88.0, 2.0, 15.0).withAlpha(0.0), pbfOrNull(ssEffect = 84, ssError = 88, df1 = 2, df2 = 15, alpha = 0))
        assertEquals(Pbf.t(2.0, 71.0).withAlpha(0.0).withAlternative(LESS), "t(71) = 2".pbfOrNull(0, LESS))
    }

    @Test
    fun `input outside the domain is refused with its cause, or is null`() {
        assertRefused("df2 = 2 is too small for alpha = 0") { pbf(3, 1, 2, alpha = 0) }
        assertRefused("no direction") { "F(2, 15) = 7.16".pbf(alternative = LESS) }
        assertRefused("only a bound") { "F(2, 15) < 1".pbf() }
        assertNull(pbfOrNull(Double.NaN, 2, 15))
        assertNull(pbfOrNull(t = 2, df = 0))
        assertNull(pbfOrNull(r = 1.3, n = 20))
        assertNull(pbfOrNull(r2 = -0.1, n = 20, predictors = 2))
        assertNull(pbfOrNull(ssEffect = 1, ssError = -1, df1 = 1, df2 = 9))
    }

    @Test
    fun `results come apart and compare`() {
        val result = pbf(f = 7.16, df1 = 2, df2 = 15)
        val (bf10, bf01, posteriorH1, evidence) = result
        assertEquals(7.26805, bf10, 5e-6)
        assertEquals(1 / bf10, bf01, 1e-15)
        assertEquals(bf10 / (1 + bf10), posteriorH1, 1e-15)
        assertEquals("moderate evidence for H1", evidence.label())
        assertEquals(
            listOf(bf10, bf01, posteriorH1, evidence),
            result.bayesFactor.let { listOf(it.bf10, it.bf01, it.posteriorH1, it.evidence) },
        )
        assertEquals(0.0066, result.pValue, 5e-5)
        assertTrue(result > pbf(t = 2, df = 71))
        assertTrue(pbf(2001, 8, 18000) > pbf(2000, 8, 18000), "the order survives overflow")
    }

    @Test
    fun `findings have nulls where Java has empty optionals`() {
        val (exact, bound, refused) = "t(28) = 2.20, p = .36; F(1, 38) < 1; and t = 2.9".pbfScan(alpha = 0)
        assertEquals(
            listOf("t(28) = 2.20, p = .36", pbf(t = 2.2, df = 28, alpha = 0), 0.36, false, null),
            exact.run {
                listOf(text, result, pReported, pConsistent, refusal)
            },
        )
        assertEquals(listOf(null, pbf(0, 1, 38, 0).bayesFactor, pbf(1, 1, 38, 0).bayesFactor), bound.run { listOf(result, low, high) })
        assertEquals(List(6) { null }, refused.run { listOf(result, test, relation, low, pReported, pConsistent) })
        assertContains(exact.report(), "inconsistent")
        assertContains(refused.notes, "degrees of freedom")
    }

    @Test
    fun `a report carries the term, the format and the caveats`() {
        assertContains(pbf(t = 2, df = 17.8).report("a_b", Markup.LATEX), "For a\\_b", "\\mathrm{BF}_{10}", "fractional degrees")
    }
}
