package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.api.dataFrameOf
import org.jetbrains.kotlinx.dataframe.api.select
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.pbfj.kotlin.assertContains
import org.pbfj.kotlin.compare
import org.pbfj.kotlin.pbf
import org.pbfj.kotlin.pbfScan
import org.pbfj.model.Alternative.GREATER
import org.pbfj.model.EvidenceScale.KASS_RAFTERY

class ConversionsTest {
    @Test
    fun `results keep their terms, directions and notes`() {
        val results = mapOf("a" to pbf(7.16, 2, 15), "b" to pbf(t = 2, df = 17.8, alternative = GREATER))
        val frame = results.toDataFrame(priorH1 = 0.2)
        assertEquals(listOf("a", "b"), frame["term"].toList())
        assertEquals(results.values.map { it.pValue() }, frame["p_value"].toList())
        assertEquals(results.values.map { it.bayesFactor().posteriorH1(0.2) }, frame["post_h1"].toList())
        assertContains(frame[1].values(), "greater", "fractional")
        assertEquals(
            frame.columns().drop(1),
            results.values
                .toDataFrame(0.2)
                .columns()
                .drop(1),
        )
    }

    @Test
    fun `a bound has a range and no single Bayes factor or p`() {
        val frame = "t(28) = 2.20, p = .036; F(1, 38) < 1; t = 2.9".pbfScan().toDataFrame()
        assertEquals(listOf(pbf(t = 2.2, df = 28).bf10(), null, null), frame["bf10"].toList())
        assertEquals(listOf(0.036, true), listOf(frame["p_reported"][0], frame["p_consistent"][0]))
        assertEquals(
            listOf(null, pbf(0, 1, 38).bf10(), pbf(1, 1, 38).bf10()),
            listOf("p_value", "bf10_low", "bf10_high").map { frame[it][1] },
        )
        assertContains(frame[2].values(), "t = 2.9", "degrees of freedom")
    }

    @Test
    fun `a comparison has a row a method, with what it assumed`() {
        val comparison = pbf(t = 2, df = 28).compare()
        val frame = comparison.toDataFrame()
        assertEquals(comparison.entries().map { it.bayesFactor().logBf10() }, frame["log_bf10"].toList())
        assertContains(frame[1].values(), "JZS", "rscale = 0.707", "assumed two independent groups of 15")
    }

    @Test
    fun `every frame takes another evidence scale`() {
        val result = pbf(7.16, 2, 15)
        val input = dataFrameOf("f", "df1", "df2", "t", "r", "text")(7.16, 2, 15, 3.5, 0.7, "F(2, 15) = 7.16")
        listOf(
            listOf(result).toDataFrame(scale = KASS_RAFTERY),
            mapOf("a" to result).toDataFrame(scale = KASS_RAFTERY),
            "F(2, 15) = 7.16".pbfScan().toDataFrame(scale = KASS_RAFTERY),
            result.compare().toDataFrame(KASS_RAFTERY),
            input.addPbf("f", "df1", "df2", scale = KASS_RAFTERY),
            input.addPbf(t = "t", df = "df2", scale = KASS_RAFTERY),
            input.addPbf(r = "r", n = "df2", scale = KASS_RAFTERY),
            input.select("text").addPbf("text", scale = KASS_RAFTERY),
            dataFrameOf("y" to listOf(1, 2, 3, 6, 7, 8), "g" to listOf(1, 1, 1, 2, 2, 2)).pbf("y", "g", scale = KASS_RAFTERY),
        ).forEach { assertEquals("positive evidence for H1", it["evidence"][0]) }
    }
}
