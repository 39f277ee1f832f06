package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.api.dataFrameOf
import org.jetbrains.kotlinx.dataframe.api.take
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.pbfj.kotlin.assertContains
import org.pbfj.kotlin.assertRefused
import org.pbfj.kotlin.bfJzsF
import org.pbfj.kotlin.bfJzsT
import org.pbfj.kotlin.number
import org.pbfj.kotlin.pbf
import org.pbfj.kotlin.pbfScan
import org.pbfj.kotlin.reference
import org.pbfj.method.Pearson
import org.pbfj.method.Prior
import org.pbfj.model.Alternative.LESS
import kotlin.reflect.typeOf

class SummariesTest {
    private val studies =
        dataFrameOf(
            "F" to listOf(7.16, null, -3, "n/a", Double.NaN, 2),
            "x" to List(6) { 2 },
            "y" to List(5) { 15.0 } + 15.5,
        )

    @Test
    fun `a null stays null and a bad row has its cause, beside the good rows`() {
        val frame = studies.addPbf(f = "F", df1 = "x", df2 = "y")
        assertEquals(listOf(pbf(7.16, 2, 15).bf10(), null, null, null, null, pbf(2, 2, 15.5).bf10()), frame["bf10"].toList())
        assertEquals(listOf(null, null), frame["note"].toList().take(2))
        listOf("f = -3 is out of range", "f = \"n/a\" is not a number", "f = NaN", "fractional").forEachIndexed { i, cause ->
            assertContains(
                frame["note"][
                    i +
                        2,
                ],
                cause,
            )
        }
        assertEquals(studies.columns(), frame.columns().take(3))
    }

    @Test
    fun `each column holds its part of the result`() {
        val result = pbf(t = -2.5, df = 30, alpha = 0, alternative = LESS)
        val frame = dataFrameOf("a", "b")(-2.5, 30).addPbf(t = "a", df = "b", alpha = 0, alternative = LESS, priorH1 = 0.2)
        val expected =
            listOf(
                -2.5,
                30,
                0.0,
                "less",
                result.logBf10(),
                result.bf10(),
                result.bf01(),
                result.bayesFactor().posteriorH1(0.2),
                result.evidence().label(),
                null,
            )
        assertEquals(expected, frame[0].values())
        val correlation = dataFrameOf("a", "b")(-0.5, 30).addPbf(r = "a", n = "b", alpha = 0, alternative = LESS)
        assertEquals(pbf(r = -0.5, n = 30, alpha = 0, alternative = LESS).bf10(), correlation["bf10"][0])
    }

    @Test
    fun `the reference table has Java's bits`() {
        for ((alpha, rows) in reference("pearson_f.csv").groupBy { it.number("alpha") }) {
            val frame = dataFrameOf(*listOf("f", "df1", "df2").map { name -> name to rows.map { it.number(name) } }.toTypedArray())
            val java = rows.map { Pearson.logBf10F(it.number("f"), it.number("df1"), it.number("df2"), alpha) }
            assertEquals(java, frame.addPbf("f", "df1", "df2", alpha)["log_bf10"].toList())
        }
    }

    @Test
    fun `text is read row by row`() {
        val frame =
            dataFrameOf(
                "said",
            )("t(28) = 2.20, p = .36", null, "t(28) < 1", "nothing", 7).addPbf("said", alpha = 0, alternative = LESS)
        assertEquals(listOf(pbf(t = 2.2, df = 28, alpha = 0, alternative = LESS).bf10(), null, null, null, null), frame["bf10"].toList())
        assertEquals(listOf("=", null, "<", null, null), frame["relation"].toList())
        assertEquals(null, frame["note"][1])
        mapOf(0 to "inconsistent", 2 to "only a bound", 3 to "not a t, F or r", 4 to "not a string").forEach { (row, note) ->
            assertContains(frame["note"][row], note)
        }
    }

    @Test
    fun `columns keep their types without rows or values`() {
        assertEquals(typeOf<Double>(), studies.take(0).addPbf("F", "x", "y")["bf10"].type())
        assertEquals(typeOf<Double?>(), dataFrameOf("t" to listOf(null), "df" to listOf(9)).addPbf(t = "t", df = "df")["bf10"].type())
    }

    @Test
    fun `a wrong schema fails the call and names the column`() {
        assertRefused("f = \"f\" is not a column: the frame has \"F\", \"x\", \"y\"") { studies.addPbf("f", "x", "y") }
        assertRefused("t = \"a\" is a column of kotlin.String") { dataFrameOf("a", "b")("2.5", 9).addPbf(t = "a", df = "b") }
        assertRefused("prior_h1 = 2") { studies.addPbf("F", "x", "y", priorH1 = 2) }
    }

    @Test
    fun `any prior reaches a frame of summaries or of raw data`() {
        val frame = dataFrameOf("study", "t", "n1", "n2")("A", 2.3, 5, 95, "B", null, 9, 9, "C", 2, -4, 9).addPbf(Prior.jzs())
        assertEquals(listOf(bfJzsT(t = 2.3, n1 = 5, n2 = 95).bf10(), null, null), frame["bf10"].toList())
        assertEquals(listOf("jzs", null, null), listOf(frame["prior"][0], frame["alpha"][0], frame["note"][1]))
        val raw = dataFrameOf("y" to listOf(1, 2, 4, 6, 9, 8), "g" to "aabbcc".toList()).pbf("y", "g", Prior.jzs())
        assertEquals(bfJzsF(raw["statistic"][0] as Double, 2, 3).bf10(), raw["bf10"][0])
        val found = "F(2, 15) = 7.16; chi2(2, N = 170) = 9.1".pbfScan(Prior.parse("bic")).toDataFrame()
        assertEquals(listOf("F", "chisq", "bic", "bic"), found["test"].toList() + found["prior"].toList())
    }

    @Test
    fun `a second set of columns needs a prefix`() {
        val once = studies.addPbf("F", "x", "y")
        assertRefused("already has \"alpha\"") { once.addPbf("F", "x", "y", alpha = 0) }
        assertEquals(pbf(7.16, 2, 15, 0).bf10(), once.addPbf("F", "x", "y", alpha = 0, prefix = "zero_")["zero_bf10"][0])
    }
}
