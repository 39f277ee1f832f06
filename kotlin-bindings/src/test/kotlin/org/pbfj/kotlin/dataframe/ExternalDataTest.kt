package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.api.dataFrameOf
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.ValueSource
import org.pbfj.model.Alternative
import org.pbfj.text.Reports
import java.io.File

@EnabledIfEnvironmentVariable(named = "PBFJ_EXTERNAL_DATA", matches = ".+")
class ExternalDataTest {
    private val folder get() = File(System.getenv("PBFJ_EXTERNAL_DATA"))

    /** The sets whose values a double holds to nine digits of their differences. */
    @ParameterizedTest
    @ValueSource(strings = ["SiRstv", "AtmWtAg", "SmLs01", "SmLs02", "SmLs03", "SmLs04", "SmLs05", "SmLs06"])
    fun `frames of NIST's data give the certified F`(name: String) {
        val lines =
            folder
                .resolve("nist/$name.dat")
                .readLines()
                .filter { it.isNotBlank() }
                .map { it.trim().split(Regex(" +")) }
        val certified = lines.first { it.first() == "Between" }.last().toDouble()
        val data = lines.takeLastWhile { it.first() != "Data:" }
        val frame = dataFrameOf("group" to data.map { it[0] }, "y" to data.map { it[1].toDouble() })
        assertEquals(certified, frame.pbf("y", "group")["statistic"][0] as Double, 1e-9 * certified)
    }

    @Test
    fun `every published result has Java's Bayes factor or a note`() {
        val lines = folder.resolve("published_results.csv").readLines().drop(1)
        val texts = lines.map { if (it.startsWith('"')) it.split('"')[1] else it.substringBefore(',') }
        val frame = dataFrameOf("raw" to texts).addPbf("raw")
        val java =
            texts.map {
                Reports
                    .read(it, -0.5, Alternative.TWO_SIDED)
                    .result()
                    .orElse(null)
                    ?.logBf10()
            }
        assertEquals(java, frame["log_bf10"].toList())
        assertTrue(java.count { it != null } > texts.size * 0.9)
        assertTrue(java.indices.all { java[it] != null || frame["note"][it] != null })
    }
}
