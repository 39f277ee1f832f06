package org.pbfj.kotlin.notebook

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertFalse
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Test
import org.pbfj.kotlin.assertContains
import org.pbfj.kotlin.compare
import org.pbfj.kotlin.pbf
import org.pbfj.kotlin.pbfPower
import org.pbfj.kotlin.pbfRead
import org.pbfj.kotlin.posterior
import org.pbfj.method.Posterior
import java.util.Locale

class TablesTest {
    private val welch = pbf(t = 2, df = 17.8)

    private fun html(value: Any) = checkNotNull(tabulate(value)).toHtml()

    private fun text(value: Any) = checkNotNull(tabulate(value)).toText()

    @Test
    fun `every view of a result shows its caveat`() {
        val finding = "t(17.8) = 2".pbfRead()
        for (view in listOf(
            welch,
            listOf(welch),
            setOf(welch),
            mapOf(1 to welch),
            finding,
            listOf(finding),
            welch.compare(),
            welch.posterior(),
        )) {
            assertContains(html(view), "fractional degrees of freedom")
            assertContains(text(view), "fractional degrees of freedom")
        }
        assertContains(html(welch.posterior()), Posterior.CAUTION)
    }

    @Test
    fun `users' words stay text`() {
        for (view in listOf(mapOf("<script>&amp;" to welch), "<script>&amp;".pbfRead())) {
            assertContains(html(view), "&lt;script&gt;&amp;amp;")
            assertFalse("<script" in html(view))
        }
    }

    @Test
    fun `cells stand under their headings in any locale`() {
        val usual = Locale.getDefault()
        Locale.setDefault(Locale.GERMANY)
        try {
            val expected =
                listOf(
                    "Term | Test | BF₁₀ | BF₀₁ | Evidence | alpha | Alternative",
                    "a | F(2, 15) = 7.16 | 7.268 | 0.1376 | moderate evidence for H1 | -0.5 | two.sided",
                    "b | null |  |  |  |  | ",
                )
            assertEquals(expected, text(mapOf("a" to pbf(7.16, 2, 15), "b" to null)).lines())
            assertContains(text(pbf(7.16, 2, 15).posterior()), "tau | 0.3584 | 1.835 | 21.70")
            assertContains(text(listOf(pbfPower(n = 10, tau = 0.5, groups = 3, bf = 1))), "tau = 0.5 | 10 in each group | 0.530")
        } finally {
            Locale.setDefault(usual)
        }
    }

    @Test
    fun `a Bayes factor beyond the range of doubles is written out`() =
        assertContains(text(pbf(2001, 8, 18000).bayesFactor()), "x 10^24", "x 10^-24")

    @Test
    fun `a long list says that it was cut`() {
        val lines = text(List(5000) { welch }).lines()
        assertEquals(102 to "The first 100 of 5000 rows are shown.", lines.size to lines.last())
    }

    @Test
    fun `other values are left to the kernel`() =
        listOf(null, 1, emptyList<Any>(), listOf(null), listOf(1), listOf(welch, 1), mapOf(welch to 1)).forEach { assertNull(tabulate(it)) }
}
