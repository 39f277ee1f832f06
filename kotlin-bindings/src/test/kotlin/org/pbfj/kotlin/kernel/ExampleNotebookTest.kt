package org.pbfj.kotlin.kernel

import kotlinx.serialization.json.Json
import kotlinx.serialization.json.jsonArray
import kotlinx.serialization.json.jsonObject
import kotlinx.serialization.json.jsonPrimitive
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertFalse
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.TestInstance
import org.pbfj.kotlin.assertContains
import org.pbfj.kotlin.root
import java.io.File
import kotlin.math.exp

@Tag("kernel")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ExampleNotebookTest {
    private val kernel = Kernel()
    private val outputs = codeCells().mapValues { kernel.run(it.value) }

    /** Everything that was shown, to be looked at in a browser. */
    private val page =
        File("target/notebook.html").apply {
            writeText((kernel.displays + outputs.values).joinToString("\n") { it["text/html"] ?: it["image/svg+xml"].orEmpty() })
        }

    // The numbers are the paper's, those of the reference tables, and R's for the plants and the plan.
    private val checks: Map<String, (Kernel.Output) -> Unit> =
        mapOf(
            "load" to { assertEquals(null, it["text/html"]) },
            "result" to { assertContains(it["text/html"], ">7.268<", ">0.1376<", "moderate evidence for H1", "p = .007") },
            "parts" to { assertNumbers(listOf(exp(0.23201195334911697), exp(-0.23201195334911697)), it.value) },
            "alpha-plot" to { assertContains(it["image/svg+xml"], "<svg", "BF10 = 7.268 at alpha = -0.5") },
            "comparison" to { assertContains(it["text/plain"], "JZS | rscale = 0.5 | 7.817", "BIC | n = 18 | 23.14", "assumed a") },
            "terms" to { assertContains(it["text/plain"], "dose | F(2, 15) = 7.16 | 7.268", "age | r(141) = 0.12", "fractional degrees") },
            "scan" to { assertContains(it["text/html"], "F(1, 38) &lt; 1", "only a bound", "p = 0.36 is inconsistent", "t = 2.9") },
            "summaries" to {
                assertNumbers(listOf(7.26805, null, null), it.column("bf10"), 1e-5)
                assertContains(it.column("note"), "[null, null, f = -3 is out of range")
            },
            "plants" to {
                assertNumbers(listOf(4.846087862), it.column("statistic"))
                assertNumbers(listOf(1.9969277103), it.column("bf10"))
            },
            "scan-frame" to { assertEquals(listOf(true, null, false, null), it.column("p_consistent")) },
            "effect" to { assertContains(it["text/plain"], "Posterior of d", "jzs") },
            "effect-plot" to { assertContains(it["image/svg+xml"], "BF10 = 17.26", "posterior") },
            "robustness" to { assertContains(it["text/plain"], "chosen | 0.7071 | 17.26") },
            "robustness-plot" to { assertContains(it["image/svg+xml"], "maximum", "strong evidence for H1") },
            "studies" to { assertContains(it["text/plain"], "BF₁₀ added", "t(198) = 0.9") },
            "studies-plot" to { assertContains(it["image/svg+xml"], "All studies", "all so far") },
            "pairs" to { assertContains(it["text/plain"], "trt1", "P(H1), corrected") },
            "pairs-plot" to { assertContains(it["image/svg+xml"], "Pairs of groups", "trt2") },
            "plan" to { assertContains(it["text/html"], "n = 126 in each group: power = 0.805", "&lt; 0.001") },
            "power-plot" to { assertContains(it["image/svg+xml"], "<svg", "at n = 126") },
        )

    @Test
    fun `every cell gives its values`() {
        assertEquals(checks.keys, outputs.keys)
        checks.forEach { (id, check) -> check(outputs.getValue(id)) }
    }

    @Test
    fun `tables and plots load nothing`() {
        val loads = Regex("""<script|<link|<img|<image|<iframe|src=|href=|@import|url\((?!#)""")
        for (id in listOf("result", "comparison", "terms", "scan", "plan", "alpha-plot", "power-plot", "effect", "studies", "pairs-plot")) {
            val output = outputs.getValue(id)
            assertFalse(loads in checkNotNull(output["text/html"] ?: output["image/svg+xml"]), id)
        }
    }

    @Test
    fun `a term named script is text in tables and in frames`() {
        val term = "<script>alert(1)</script>"
        for (code in listOf("mapOf(\"$term\" to result)", "mapOf(\"$term\" to result).toDataFrame()")) {
            val html = checkNotNull(kernel.run(code)["text/html"])
            page.appendText(html)
            assertFalse("<script>alert" in html, code)
            assertContains(html.replace("&#60;", "&lt;").replace("&#62;", "&gt;"), "&lt;script&gt;alert(1)")
        }
    }

    // This JVM has no DataFrame of its own to cast to.
    private fun Kernel.Output.column(name: String) = kernel.run("(Out[$cell] as AnyFrame)[\"$name\"].toList()").value

    private fun assertNumbers(
        expected: List<Double?>,
        actual: Any?,
        tolerance: Double = 1e-9,
    ) {
        assertEquals(expected.map { it == null }, (actual as List<*>).map { it == null })
        expected.filterNotNull().zip(actual.filterNotNull()) { wanted, got -> assertEquals(wanted, got as Double, tolerance) }
    }

    private fun codeCells(): Map<String, String> {
        val notebook = Json.parseToJsonElement(root.resolve("examples/kotlin/pbfj.ipynb").readText())
        val cells =
            notebook.jsonObject
                .getValue("cells")
                .jsonArray
                .map { it.jsonObject }
        return cells.filter { it.getValue("cell_type").jsonPrimitive.content == "code" }.associate { cell ->
            cell.getValue("id").jsonPrimitive.content to cell.getValue("source").jsonArray.joinToString("") { it.jsonPrimitive.content }
        }
    }
}
