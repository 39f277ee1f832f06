package org.pbfj.kotlin.notebook

import org.pbfj.kotlin.high
import org.pbfj.kotlin.low
import org.pbfj.kotlin.notebook.Table.Column
import org.pbfj.kotlin.notebook.Table.Kind
import org.pbfj.kotlin.report
import org.pbfj.kotlin.result
import org.pbfj.method.Comparison
import org.pbfj.method.PearsonResult
import org.pbfj.method.Posterior
import org.pbfj.model.BayesFactor
import org.pbfj.numeric.Decimals
import org.pbfj.text.Finding

internal fun bayesFactorTable(factor: BayesFactor) = Table(null, factorColumns(listOf(factor)))

internal fun resultTable(result: PearsonResult) = Table("Pearson Bayes factor", resultColumns(listOf(result)), listOf(result.report()))

internal fun resultColumns(results: List<PearsonResult?>): List<Column> =
    listOf(Column("Test", results.map { it?.test()?.toString() ?: "null" }, Kind.UNBROKEN)) +
        factorColumns(results.map { it?.bayesFactor() }) +
        Column("alpha", results.map { result -> result?.let { Decimals.exact(it.alpha()) }.orEmpty() }, Kind.NUMBER) +
        Column("Alternative", results.map { it?.alternative()?.label().orEmpty() }) +
        noteColumn(results.map { it?.notes().orEmpty() })

internal fun findingColumns(findings: List<Finding?>): List<Column> =
    listOf(Column("Text", findings.map { it?.text() ?: "null" })) +
        factorColumns(findings.map { it?.result?.bayesFactor() }) +
        Column("Range of BF₁₀", findings.map { it?.range().orEmpty() }, Kind.NUMBER) +
        Column("alpha", findings.map { finding -> finding?.let { Decimals.exact(it.alpha()) }.orEmpty() }, Kind.NUMBER) +
        Column("Alternative", findings.map { it?.alternative()?.label().orEmpty() }) +
        noteColumn(findings.map { it?.notes().orEmpty() })

internal fun comparisonTable(comparison: Comparison): Table {
    val entries = comparison.entries()
    return Table(
        "${comparison.result().test()} under each method (alternative = ${comparison.result().alternative().label()})",
        listOf(Column("Method", entries.map { it.method() }, Kind.UNBROKEN), Column("Prior", entries.map { it.prior() })) +
            factorColumns(entries.map { it.bayesFactor() }) +
            noteColumn(entries.map { it.notes() }),
    )
}

internal fun posteriorTable(posterior: Posterior): Table {
    val level = Posterior.DEFAULT_LEVEL
    val intervals = listOf(posterior.tau(level), posterior.icc(level))

    fun column(
        heading: String,
        part: (Posterior.Interval) -> Double,
    ) = Column(heading, intervals.map(part).map { if (it.isFinite()) Decimals.significant(it, 4) else Decimals.exact(it) }, Kind.NUMBER)
    return Table(
        "Posterior under H1, with ${Decimals.upTo(100 * level, 1)}% intervals",
        listOf(
            Column("Quantity", listOf("tau", "ICC")),
            column("Low") {
                it.low()
            },
            column("Median") { it.median() },
            column("High") { it.high() },
        ),
        posterior.notes().map { "Note: $it." },
    )
}

private fun factorColumns(factors: List<BayesFactor?>) =
    listOf(
        Column("BF₁₀", factors.map { it?.formatBf10().orEmpty() }, Kind.MAIN_NUMBER),
        Column("BF₀₁", factors.map { it?.formatBf01().orEmpty() }, Kind.NUMBER),
        Column("Evidence", factors.map { it?.evidence()?.label().orEmpty() }, Kind.UNBROKEN),
    )

private fun noteColumn(notes: List<List<String>>) = Column("Note", notes.map { it.joinToString("; ") })

private fun Finding.range() = listOfNotNull(low, high).joinToString(" to ") { it.formatBf10() }
