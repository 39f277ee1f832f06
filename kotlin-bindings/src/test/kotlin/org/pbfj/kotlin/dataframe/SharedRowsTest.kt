package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.api.dataFrameOf
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.pbfj.kotlin.pbfRead
import org.pbfj.kotlin.root
import org.pbfj.method.Prior
import org.pbfj.model.Alternative

class SharedRowsTest {
    @Test
    fun `the rows are those of every language, column by column`() {
        val frame = listOf("rows.csv", "rows_of_trials.csv").flatMap { root.resolve("reference/$it").pbfRead() }.toDataFrame()
        val expected = root.resolve("reference/rows_weighed.csv").pbfRead().map { it.cells() }
        val shared = frame.columnNames().filter { it in expected.first() }
        assertEquals(listOf(21, 22), listOf(frame.rowsCount(), shared.size))
        for (name in shared) {
            expected.forEachIndexed { row, cells ->
                when (val value = frame[name][row]) {
                    is Double -> assertEquals(cells.getValue(name).toDouble(), value, 1e-11, name)
                    else -> assertEquals(cells.getValue(name).lowercase(), (value ?: "").toString().lowercase(), name)
                }
            }
        }
    }

    @Test
    fun `an argument wins over a column, and only if it was given`() {
        val sheet = dataFrameOf("t", "n1", "n2", "prior", "alternative", "prior_h1")(2.3, 20, 22, "bic", "greater", 0.2)
        val own = sheet.addPbf(Prior.jzs(), prefix = "_")
        assertEquals(0.534484453121322, own["_post_h1"][0] as Double, 1e-11)
        assertEquals("the argument prior = jzs replaced the sheet's bic", own["_note"][0])
        assertEquals("two.sided", sheet.addPbf(Prior.jzs(), Alternative.TWO_SIDED, prefix = "_")["_alternative"][0])
        val file = root.resolve("reference/rows.csv")
        assertEquals(
            "pearson",
            file
                .pbfRead(Prior.pearson())
                .last()
                .finding()
                .hypotheses()
                .prior()
                .toString(),
        )
    }
}
