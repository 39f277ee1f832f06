package org.pbfj.kotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Test
import org.pbfj.Pbf
import org.pbfj.model.Alternative.LESS

class SamplesTest {
    // Student's sleep data; the expected statistics are those of R's t.test.
    private val first = doubleArrayOf(0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0)
    private val second = doubleArrayOf(1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4)

    @Test
    fun `arrays give each t test`() {
        assertEquals("t(9) = 1.33", first.pbf().test.toString())
        assertEquals("t(9) = -0.44", first.pbf(mu = 1).test.toString())
        assertEquals("t(18) = -1.86", first.pbf(second).test.toString())
        assertEquals("t(9) = -4.06", first.pbf(second, paired = true).test.toString())
        assertEquals("t(17.78) = -1.86", first.pbf(second, welch = true).test.toString())
        assertContains(first.pbf(second, welch = true).notes, "Welch")
    }

    @Test
    fun `the prior and the direction are passed on`() {
        assertEquals(first.pbf(mu = 1).withAlpha(0.0).withAlternative(LESS), first.pbfOrNull(1, 0, LESS))
        assertEquals(
            first.pbf(second, paired = true).withAlpha(0.0).withAlternative(LESS),
            first.pbfOrNull(second, paired = true, alpha = 0, alternative = LESS),
        )
    }

    @Test
    fun `every shape of groups gives Java's ANOVA`() {
        val arrays = mapOf("a" to first, "b" to second, "c" to doubleArrayOf(1.0, 4.0))
        val lists = arrays.mapValues { it.value.toList() }
        val items = lists.flatMap { (group, values) -> values.map { group to it } }
        val java = Pbf.anova(*arrays.values.toTypedArray())
        listOf(
            arrays.pbf(),
            arrays.values.pbf(),
            lists.pbf(),
            lists.values.pbf(),
            items.pbf({
                it.second
            }, { it.first }),
        ).forEach { assertEquals(java, it) }
        listOf(
            arrays.pbf(0),
            lists.pbf(0),
            items.pbf({ it.second }, { it.first }, 0),
            arrays.pbfOrNull(0),
            lists.pbfOrNull(0),
            items.pbfOrNull({ it.second }, { it.first }, 0),
        ).forEach { assertEquals(java.withAlpha(0.0), it) }
    }

    @Test
    fun `zero is one group whatever its sign`() {
        val items = listOf(0.0 to 1, -0.0 to 2, 1.0 to 4, 1.0 to 6)
        assertEquals(listOf(listOf(1, 2), listOf(4, 6)).pbf(), items.pbf({ it.second }, { it.first }))
    }

    @Test
    fun `data that allow no test are refused with the cause, or are null`() {
        assertRefused("only one group") { listOf(first).pbf() }
        assertRefused("NaN") { listOf(first, second + Double.NaN).pbf() }
        assertRefused("equally long") { first.pbf(second + 1.0, paired = true) }
        assertRefused("independent samples") { first.pbf(second, paired = true, welch = true) }
        assertNull(doubleArrayOf().pbfOrNull())
        assertNull(first.pbfOrNull(doubleArrayOf()))
        assertNull(mapOf(1 to first).pbfOrNull())
        assertNull(mapOf(1 to listOf(1, 1), 2 to listOf(2, 2)).pbfOrNull())
        assertNull(listOf(1, 2).pbfOrNull({ it }, { it }))
    }

    @Test
    fun `OrNull does not hide a fault in a selector`() = assertRefused("oops") { listOf("oops").pbfOrNull({ it.toDouble() }, { it }) }
}
