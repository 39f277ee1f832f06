package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.AnyCol
import org.jetbrains.kotlinx.dataframe.AnyFrame
import org.pbfj.kotlin.asKey
import org.pbfj.kotlin.summaries
import org.pbfj.method.Pearson.DEFAULT_ALPHA
import org.pbfj.method.Prior
import org.pbfj.model.Code
import org.pbfj.model.EvidenceScale
import org.pbfj.model.EvidenceScale.JEFFREYS
import org.pbfj.read.Options
import org.pbfj.read.Reading
import org.pbfj.sample.SampleTests
import org.pbfj.text.Weighing

/**
 * The one-way ANOVA of the column [value] by the column [group], with its Pearson Bayes factor: one
 * row, or one for each combination of the columns [by], in order of first appearance. Rows with a
 * missing value or group are left out and counted in `note`, which also says why data allow no test.
 *
 * @param priorH1 the prior probability of H1, for `post_h1`
 * @param scale the categories in `evidence`
 * @throws IllegalArgumentException if a column is absent or used twice, or [value] holds no numbers
 */
public fun AnyFrame.pbf(
    value: String,
    group: String,
    by: List<String> = emptyList(),
    alpha: Number = DEFAULT_ALPHA,
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
): AnyFrame = anovas(value, group, by, given(priorH1, scale).withAlpha(alpha), RESULT_COLUMNS)

/** Works like [pbf] of a frame, under any [prior], which becomes the last column. */
public fun AnyFrame.pbf(
    value: String,
    group: String,
    prior: Prior,
    by: List<String> = emptyList(),
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
): AnyFrame = anovas(value, group, by, given(priorH1, scale, prior = prior), RESULT_COLUMNS + "prior")

private fun AnyFrame.anovas(
    value: String,
    group: String,
    by: List<String>,
    given: Options,
    results: List<String>,
): AnyFrame {
    val used = by + value + group
    require(used.distinct() == used) { "value = \"$value\", group = \"$group\" and by = $by must name different columns" }
    val values = numbers("value", value)
    val groups = named("group", group)
    val keys = by.map { named("by", it) }
    val all = (0 until rowsCount()).toList()
    val parts = if (keys.isEmpty()) listOf(all) else all.groupBy { row -> keys.map { it[row].asKey() } }.values.toList()
    val rows = parts.map { part -> Weighing.of(Reading.attempt { read(part, values, groups) }, given) }
    return joinColumns(
        keys.map { key -> key[parts.map { it.first() }] },
        listOf(rows.column("term") { group }) + rows.columns(TEST_COLUMNS + results),
        "rename it before passing it to by",
    )
}

private fun read(
    part: List<Int>,
    values: InputColumn<Number>,
    groups: AnyCol,
): Reading {
    val complete = part.filter { values[it] != null && !isMissing(groups[it]) }
    val summaries = complete.summaries({ checkNotNull(values[it]) }, { checkNotNull(groups[it]) })
    val reading = Reading.attempt { Reading.of(SampleTests.anova(summaries)) }
    val dropped = part.size - complete.size
    return if (dropped ==
        0
    ) {
        reading
    } else {
        reading.noting(Code.NOTE.of("left out $dropped of ${part.size} rows for a missing value or group"))
    }
}

/** NaN is DataFrame's other missing value, and must not pass for a group of its own. */
private fun isMissing(group: Any?) = group == null || (group is Number && group.toDouble().isNaN())
