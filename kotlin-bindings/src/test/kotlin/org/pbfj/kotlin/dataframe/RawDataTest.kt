package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.api.dataFrameOf
import org.jetbrains.kotlinx.dataframe.api.rename
import org.jetbrains.kotlinx.dataframe.api.take
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.pbfj.kotlin.assertContains
import org.pbfj.kotlin.assertRefused
import org.pbfj.kotlin.pbf

class RawDataTest {
    private val events =
        dataFrameOf(
            "site" to List(7) { "north" } + List(2) { null } + List(2) { "east" } + List(4) { "west" },
            "arm" to listOf(1, 1, 2, 2, 2, null, Double.NaN, 1, 1, 1, 2, 1, 1, 2, 2),
            "y" to listOf(1, 2, 4, 7, null, 9, 9, 3, null, "lost", 5, 2, 4, 3, 8),
        )

    @Test
    fun `each part has a row, and one that allows no test costs no other`() {
        val frame = events.pbf(value = "y", group = "arm", by = listOf("site"), alpha = -0.25)
        val north = listOf(listOf(1, 2), listOf(4, 7)).pbf(-0.25)
        assertEquals(listOf("north", null, "east", "west"), frame["site"].toList())
        assertEquals(listOf(north.bf10(), null, null, listOf(listOf(2, 4), listOf(3, 8)).pbf(-0.25).bf10()), frame["bf10"].toList())
        assertEquals(listOf("north", "arm", "F", north.test().statistic(), 1.0, 2.0, north.pValue(), -0.25), frame[0].values().take(8))
        assertEquals("left out 3 of 7 rows for a missing value or group", frame["note"][0])
        assertContains(frame["note"][1], "only one group", "left out 1 of 2")
        assertContains(frame["note"][2], "value = \"lost\" is not a number")
        assertEquals(null, frame["note"][3])
    }

    @Test
    fun `no rows give a cause, or no parts`() {
        assertContains(events.take(0).pbf("y", "arm")["note"][0], "no group has observations")
        assertEquals(0, events.take(0).pbf("y", "arm", listOf("site")).rowsCount())
    }

    @Test
    fun `a wrong schema fails the call`() {
        assertRefused("group = \"Arm\" is not a column") { events.pbf("y", "Arm") }
        assertRefused("value = \"site\" is a column of kotlin.String?") { events.pbf("site", "arm") }
        assertRefused("different columns") { events.pbf("y", "arm", listOf("arm")) }
        assertRefused("already has \"test\"") { events.rename("site" to "test").pbf("y", "arm", listOf("test")) }
    }
}
