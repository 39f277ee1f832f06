package org.pbfj.kotlin.notebook

import org.pbfj.base.Decimals
import org.pbfj.kotlin.notebook.Table.Column
import org.pbfj.kotlin.notebook.Table.Kind
import org.pbfj.kotlin.report
import org.pbfj.many.Pairs
import org.pbfj.method.Combination
import org.pbfj.method.EffectEstimate
import org.pbfj.method.Robustness

internal fun effectTable(effect: EffectEstimate) =
    Table(
        "Posterior of ${effect.parameter()}, with its ${Decimals.upTo(100 * effect.level(), 1)}% interval (${effect.hypotheses()})",
        intervalColumns(listOf(effect)),
        effect.notes().map { "Note: $it." },
    )

internal fun robustnessTable(check: Robustness): Table {
    val points = listOf(check.chosen(), check.maximum(), check.points().first(), check.points().last())
    val chosen = check.chosen().result()
    return Table(
        "${chosen.test()} across ${check.parameter()} (${chosen.hypotheses()})",
        listOf(
            Column("Prior", listOf("chosen", "most evidence for H1", "least ${check.parameter()}", "greatest ${check.parameter()}")),
            Column(check.parameter(), points.map { figures(it.value()) }, Kind.NUMBER),
        ) + factorColumns(points.map { it.result().bayesFactor() }),
        chosen.notes().map { "Note: $it." },
    )
}

internal fun combinationTable(combination: Combination): Table {
    val steps = combination.steps().takeLast(MOST_ROWS)
    return Table(
        "Evidence for ${if (combination.spread().isPresent) "the mean" else "one common"} ${combination.effect().parameter()}, study by study",
        listOf(
            Column("Study", steps.map { it.study().test().toString() }, Kind.UNBROKEN),
            Column("BF₁₀ added", steps.map { it.added().formatBf10() }, Kind.NUMBER),
        ) + factorColumns(steps.map { it.bayesFactor() }) + intervalColumns(steps.map { it.effect() }),
        listOfNotNull("The last $MOST_ROWS studies are shown.".takeIf { combination.steps().size > MOST_ROWS }, combination.report()),
    )
}

internal fun pairColumns(pairs: List<Pairs.Pair?>): List<Column> {
    val chances =
        pairs.map { pair ->
            pair
                ?.posteriorH1(0.5)
                ?.takeIf { it.isPresent }
                ?.let { Decimals.fixed(it.asDouble, 3) }
                .orEmpty()
        }
    return listOf(Column("Pair", pairs.map { it?.term() ?: "null" }, Kind.UNBROKEN)) +
        findingColumns(pairs.map { it?.finding() }).filterNot { it.heading.startsWith("Range") } +
        Column("P(H1), corrected", chances, Kind.NUMBER)
}

internal fun figures(value: Double) = if (value.isFinite()) Decimals.significant(value, 4) else Decimals.exact(value)

private fun intervalColumns(effects: List<EffectEstimate>) =
    listOf(
        Column("Low", effects.map { figures(it.low()) }, Kind.NUMBER),
        Column("Median", effects.map { figures(it.median()) }, Kind.NUMBER),
        Column("High", effects.map { figures(it.high()) }, Kind.NUMBER),
    )
