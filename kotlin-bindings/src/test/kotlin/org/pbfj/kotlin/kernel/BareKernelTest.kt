package org.pbfj.kotlin.kernel

import org.jetbrains.kotlinx.jupyter.exceptions.ReplCompilerException
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertFalse
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.io.TempDir
import org.pbfj.kotlin.assertContains
import java.io.File

/** pbfj in a kernel that has neither DataFrame nor Lets-Plot. */
@Tag("kernel")
class BareKernelTest {
    private val kernel = Kernel()

    private fun add(coordinates: String) = kernel.run("@file:Repository(\"*mavenLocal\")\n@file:DependsOn(\"$coordinates\")")

    private fun assertDoesNotCompile(code: String) = assertThrows<ReplCompilerException>(code) { kernel.run(code) }

    @Test
    fun `one dependency brings the imports and the tables`() {
        assertDoesNotCompile("pbf(f = 7.16, df1 = 2, df2 = 15)")
        add(Jars.pbfj)
        assertDoesNotCompile("import org.jetbrains.kotlinx.dataframe.DataFrame")
        assertDoesNotCompile("import org.jetbrains.letsPlot.intern.Plot")
        assertContains(kernel.run("pbf(f = 7.16, df1 = 2, df2 = 15)")["text/html"], ">7.268<")
        assertContains(kernel.run("pbfPower(n = 10, tau = 0.5, groups = 3, bf = 1)")["text/html"], "power = 0.530")
        assertEquals("[1, 2]", kernel.run("listOf(1, 2)")["text/plain"])
    }

    @Test
    fun `an ambiguous call does not compile`() {
        add(Jars.pbfj)
        listOf(
            "pbf(0.3, 43)",
            "pbf(t = 2, n = 43)",
            "pbf(7.16, 2, 15, alternative = Alternative.LESS)",
            "pbfPower(30, 3)",
        ).forEach(::assertDoesNotCompile)
    }

    @Test
    fun `the bindings give no platform type`() {
        add(Jars.pbfj)
        val types =
            kernel.run(
                """
                inline fun <reified T> type(value: T) = kotlin.reflect.typeOf<T>().toString()
                val x = pbf(7.16, 2, 15)
                val finding = "".pbfRead()
                listOf(type(x), type(x.notes), type(x.test), type(x.evidence), type("".pbfScan()), type(finding.result),
                    type(finding.text), type(x.compare().entries), type(x.posterior().tau), type(pbfPower(n = 9, d = 1)))
                """.trimIndent(),
            )
        assertContains(types.value, "kotlin.collections.List<kotlin.String>", "PearsonResult?")
        assertFalse('!' in types.value.toString(), types.value.toString())
    }

    @Test
    fun `the descriptor loads it`(
        @TempDir folder: File,
    ) {
        val descriptor = File("pbfj.json").readText()
        val version = Jars.pbfj.substringAfterLast(':')
        assertContains(descriptor, "\"name\": \"v\", \"value\": \"$version\"")
        val located = folder.resolve("pbfj.json").apply { writeText(Jars.locate(descriptor.replace("\$v", version), ", ")) }
        kernel.run("%use @file[${located.invariantSeparatorsPath}]")
        assertContains(kernel.run("\"F(2, 15) = 7.16\".pbf()")["text/html"], ">7.268<")
    }

    @Test
    fun `a library that comes too late is explained once`() {
        add(Jars.pbfj)
        add("org.jetbrains.kotlinx:dataframe-core:0.12.0")
        assertContains(kernel.run("pbf(7.16, 2, 15)")["text/html"], ">7.268<")
        assertEquals(1, kernel.displays.count { "load DataFrame first" in it["text/plain"].orEmpty() })
    }
}
