package org.pbfj.kotlin.kernel

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test
import org.pbfj.kotlin.root

@Tag("kernel")
class ManualTest {
    @Test
    fun `each snippet runs and shows the text printed under it`() {
        val block = Regex("```kotlin\n(.*?)\n```(?:\n\n```text\n(.*?)\n```)?", RegexOption.DOT_MATCHES_ALL)
        val snippets = block.findAll(root.resolve("docs/kotlin.md").readText()).map { it.destructured }.toList()
        assertTrue(snippets.any { (_, printed) -> printed.isNotEmpty() })
        val kernel = Kernel()
        for ((code, printed) in snippets) {
            val output = kernel.run(code)
            if (printed.isNotEmpty()) assertEquals(printed, output.value.toString(), code)
        }
    }
}
