package org.pbfj.kotlin.notebook

import org.pbfj.design.StudyPlan
import org.pbfj.kotlin.notebook.Table.Column
import org.pbfj.kotlin.notebook.Table.Kind
import org.pbfj.kotlin.sizeUnit
import org.pbfj.numeric.Decimals

internal fun planTable(plan: StudyPlan): Table {
    val chances = listOf(plan.underH1(), plan.underH0())
    return Table(
        "n = ${plan.n()} ${plan.sizeUnit}: power = ${Decimals.fixed(plan.power(), 3)}",
        listOf(
            Column("Chance of", listOf("if H1 is true (${plan.effect()})", "if H0 is true")),
            Column("Evidence for H1", chances.map { chance(it.forH1()) }, Kind.NUMBER),
            Column("Inconclusive", chances.map { chance(it.neither()) }, Kind.NUMBER),
            Column("Evidence for H0", chances.map { chance(it.forH0()) }, Kind.NUMBER),
        ),
        listOf("Design: ${plan.design()}."),
    )
}

internal fun planColumns(plans: List<StudyPlan?>): List<Column> =
    listOf(
        Column("Design", plans.map { it?.design()?.toString() ?: "null" }),
        Column("Effect", plans.map { it?.effect()?.toString().orEmpty() }),
        Column("n", plans.map { plan -> plan?.let { "${it.n()} ${it.sizeUnit}" }.orEmpty() }, Kind.NUMBER),
        Column("Power", plans.map { plan -> plan?.let { chance(it.power()) }.orEmpty() }, Kind.MAIN_NUMBER),
    )

/** Rounding must not make a possible outcome look impossible. */
private fun chance(probability: Double) = Decimals.fixed(probability, 3).let { if (it == "0.000" && probability > 0) "< 0.001" else it }
