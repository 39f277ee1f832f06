package org.pbfj.kotlin.notebook

import org.pbfj.FileFinding
import org.pbfj.base.Decimals
import org.pbfj.kotlin.high
import org.pbfj.kotlin.low
import org.pbfj.kotlin.notebook.Table.Column
import org.pbfj.kotlin.notebook.Table.Kind
import org.pbfj.kotlin.outcome
import org.pbfj.kotlin.report
import org.pbfj.kotlin.shape
import org.pbfj.method.BayesResult
import org.pbfj.method.Comparison
import org.pbfj.method.Hypotheses
import org.pbfj.method.Posterior
import org.pbfj.model.BayesFactor
import org.pbfj.text.Finding

internal fun bayesFactorTable(factor: BayesFactor) = Table(null, factorColumns(listOf(factor)))

internal fun resultTable(result: BayesResult): Table {
    val title = if (result.prior().shape != null) "Pearson Bayes factor" else "Bayes factor"
    return Table(title, resultColumns(listOf(result)), listOf(result.report()))
}

internal fun resultColumns(results: List<BayesResult?>): List<Column> =
    listOf(Column("Test", results.map { it?.test()?.toString() ?: "null" }, Kind.UNBROKEN)) +
        factorColumns(results.map { it?.bayesFactor() }) +
        hypothesisColumns(results.map { it?.hypotheses() }) +
        noteColumn(results.map { it?.notes().orEmpty() })

internal fun findingColumns(findings: List<Finding?>): List<Column> =
    listOf(Column("Text", findings.map { it?.text() ?: "null" })) +
        factorColumns(findings.map { it?.outcome?.bayesFactor() }) +
        Column("Range of BF₁₀", findings.map { it?.range().orEmpty() }, Kind.NUMBER) +
        hypothesisColumns(findings.map { it?.hypotheses() }) +
        noteColumn(findings.map { it?.notes().orEmpty() })

internal fun fileColumns(found: List<FileFinding?>): List<Column> =
    listOf(
        Column("File", found.map { it?.file().orEmpty() }),
        Column(
            "Page",
            found.map { each ->
                each
                    ?.page()
                    ?.takeIf { it.isPresent }
                    ?.asInt
                    ?.toString()
                    .orEmpty()
            },
            Kind.NUMBER,
        ),
    ) + findingColumns(found.map { it?.finding() })

private fun hypothesisColumns(all: List<Hypotheses?>): List<Column> {
    val alphas = all.map { it?.prior()?.shape }
    return listOf(
        Column("alpha", alphas.map { it?.let(Decimals::exact).orEmpty() }, Kind.NUMBER),
        Column(
            "Prior",
            all.zip(alphas) { each, alpha ->
                each
                    ?.takeIf { alpha == null }
                    ?.prior()
                    ?.toString()
                    .orEmpty()
            },
            Kind.UNBROKEN,
        ),
        Column("Alternative", all.map { it?.alternative()?.label().orEmpty() }),
        Column("H0", all.map { each -> each?.takeIf { it.hasInterval() }?.interval().orEmpty() }, Kind.UNBROKEN),
    )
}

internal fun comparisonTable(comparison: Comparison): Table {
    val entries = comparison.entries()
    return Table(
        "${comparison.compared().test()} under each method (alternative = ${comparison.compared().hypotheses().alternative().label()})",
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
    ) = Column(heading, intervals.map(part).map(::figures), Kind.NUMBER)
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

internal fun factorColumns(factors: List<BayesFactor?>) =
    listOf(
        Column("BF₁₀", factors.map { it?.formatBf10().orEmpty() }, Kind.MAIN_NUMBER),
        Column("BF₀₁", factors.map { it?.formatBf01().orEmpty() }, Kind.NUMBER),
        Column("Evidence", factors.map { it?.evidence()?.label().orEmpty() }, Kind.UNBROKEN),
    )

private fun noteColumn(notes: List<List<String>>) = Column("Note", notes.map { it.joinToString("; ") })

private fun Finding.range() = listOfNotNull(low, high).joinToString(" to ") { it.formatBf10() }
