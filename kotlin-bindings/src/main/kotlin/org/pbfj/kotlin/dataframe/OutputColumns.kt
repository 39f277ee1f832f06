package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.AnyCol
import org.jetbrains.kotlinx.dataframe.AnyFrame
import org.jetbrains.kotlinx.dataframe.DataColumn
import org.jetbrains.kotlinx.dataframe.api.dataFrameOf
import org.pbfj.kotlin.high
import org.pbfj.kotlin.low
import org.pbfj.kotlin.pConsistent
import org.pbfj.kotlin.pReported
import org.pbfj.kotlin.relation
import org.pbfj.model.BayesFactor
import org.pbfj.model.EvidenceScale
import kotlin.reflect.typeOf

internal const val EVEN_PRIOR = 0.5

/** The type is stated, because one inferred from a column of nulls would be `Nothing?`. */
internal inline fun <R, reified T : Any> List<R>.column(
    name: String,
    cell: (R) -> T?,
): AnyCol {
    val cells = map(cell)
    return DataColumn.createValueColumn(name, cells, if (null in cells) typeOf<T?>() else typeOf<T>())
}

internal fun List<Row>.testColumns(): List<AnyCol> =
    listOf(
        column("test") { it.test?.family()?.symbol() },
        column("statistic") { it.test?.statistic() },
        column("df1") { it.test?.df1() },
        column("df2") { row -> row.test?.takeUnless { it.family().isLargeSample }?.df2() },
        column("p_value") { it.result?.pValue() },
    )

internal fun List<Row>.resultColumns(
    priorH1: Number,
    scale: EvidenceScale,
): List<AnyCol> =
    listOf(column("alpha") { it.alpha }, column("alternative") { it.alternative.label() }) +
        map { it.result?.bayesFactor() }.bayesFactorColumns(priorH1, scale) +
        map { it.notes }.noteColumn()

internal fun List<Row>.priorColumn(): AnyCol = column("prior") { it.prior?.toString() }

internal fun List<Row>.readingColumns(): List<AnyCol> =
    listOf(
        column("relation") { it.finding?.relation?.symbol() },
        column("bf10_low") { it.finding?.low?.bf10() },
        column("bf10_high") { it.finding?.high?.bf10() },
        column("p_reported") { it.finding?.pReported },
        column("p_consistent") { it.finding?.pConsistent },
    )

/** Without [priorH1] there is no `post_h1`. */
internal fun List<BayesFactor?>.bayesFactorColumns(
    priorH1: Number?,
    scale: EvidenceScale,
): List<AnyCol> =
    listOfNotNull(
        column("log_bf10") { it?.logBf10() },
        column("bf10") { it?.bf10() },
        column("bf01") { it?.bf01() },
        priorH1?.let { prior -> column("post_h1") { it?.posteriorH1(prior.toDouble()) } },
        column("evidence") { it?.evidence(scale)?.label() },
    )

internal fun List<List<String>>.noteColumn(): AnyCol = column("note") { notes -> notes.takeIf { it.isNotEmpty() }?.joinToString("; ") }

/** Refuses a clash of names, which would leave two columns that a reader could mistake for each other. */
internal fun joinColumns(
    kept: List<AnyCol>,
    added: List<AnyCol>,
    remedy: String,
): AnyFrame {
    val clashes = kept.map { it.name() }.intersect(added.map { it.name() }.toSet())
    require(clashes.isEmpty()) { "the frame already has ${clashes.joinToString { "\"$it\"" }}, which the result needs: $remedy" }
    return dataFrameOf(kept + added)
}
