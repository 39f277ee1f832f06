package org.pbfj.kotlin.notebook

import org.pbfj.base.Decimals
import org.pbfj.design.Chances
import org.pbfj.design.Effect
import org.pbfj.design.Planner
import org.pbfj.design.StudyPlan
import org.pbfj.kotlin.notebook.Table.Column
import org.pbfj.kotlin.notebook.Table.Kind
import org.pbfj.kotlin.sizeUnit

internal fun planTable(plan: StudyPlan) =
    planTable("${plan.n()} ${plan.design().sizeUnit}", plan.effect(), listOf(plan.underH1(), plan.underH0()), plan.design())

internal fun planTable(plan: Planner.Plan) =
    planTable(
        "${plan.n()} ${plan.planner().design().sizeUnit}",
        plan.effect(),
        listOf(plan.underH1(), plan.underH0()),
        plan.planner(),
        plan.notes(),
    )

private fun planTable(
    size: String,
    effect: Effect,
    chances: List<Chances>,
    design: Any,
    notes: List<String> = emptyList(),
): Table =
    Table(
        "n = $size: power = ${Decimals.fixed(chances.first().forH1(), 3)}",
        listOf(
            Column("Chance of", listOf("if H1 is true ($effect)", "if H0 is true")),
            Column("Evidence for H1", chances.map { chance(it.forH1()) }, Kind.NUMBER),
            Column("Inconclusive", chances.map { chance(it.neither()) }, Kind.NUMBER),
            Column("Evidence for H0", chances.map { chance(it.forH0()) }, Kind.NUMBER),
        ),
        listOf("Design: $design.") + notes.map { "Note: $it." },
    )

internal fun planColumns(plans: List<StudyPlan?>): List<Column> =
    listOf(
        Column("Design", plans.map { it?.design()?.toString() ?: "null" }),
        Column("Effect", plans.map { it?.effect()?.toString().orEmpty() }),
        Column("n", plans.map { plan -> plan?.let { "${it.n()} ${it.design().sizeUnit}" }.orEmpty() }, Kind.NUMBER),
        Column("Power", plans.map { plan -> plan?.let { chance(it.power()) }.orEmpty() }, Kind.MAIN_NUMBER),
    )

/** Rounding must not make a possible outcome look impossible. */
private fun chance(probability: Double) = Decimals.fixed(probability, 3).let { if (it == "0.000" && probability > 0) "< 0.001" else it }
