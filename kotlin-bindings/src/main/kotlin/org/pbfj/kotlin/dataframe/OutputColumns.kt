package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.AnyCol
import org.jetbrains.kotlinx.dataframe.AnyFrame
import org.jetbrains.kotlinx.dataframe.DataColumn
import org.jetbrains.kotlinx.dataframe.api.dataFrameOf
import org.pbfj.method.Prior
import org.pbfj.model.Alternative
import org.pbfj.model.EvidenceScale
import org.pbfj.read.Options
import org.pbfj.show.Cells
import org.pbfj.show.Column
import org.pbfj.text.Finding
import kotlin.reflect.typeOf

internal const val EVEN_PRIOR = Options.EVEN_ODDS

internal val TEST_COLUMNS = listOf("test", "statistic", "df1", "df2", "p_value")
internal val RESULT_COLUMNS = listOf("alpha", "alternative", "log_bf10", "bf10", "bf01", "post_h1", "evidence", "note")
internal val READING_COLUMNS = listOf("relation", "bf10_low", "bf10_high", "p_reported", "p_consistent")
internal val NULL_COLUMNS = listOf("null_low", "null_high")

/** A frame shows the null only if some row tests an interval. */
internal fun List<Finding>.nullColumns(): List<String> = if (any { it.hypotheses().hasInterval() }) NULL_COLUMNS else emptyList()

/** A null leaves the option to each row. A [priorH1] that is no probability fails the call. */
internal fun given(
    priorH1: Number?,
    scale: EvidenceScale?,
    alternative: Alternative? = null,
    prior: Prior? = null,
): Options = Options.of(prior, alternative, priorH1?.toDouble(), scale).also { it.priorH1().get(EVEN_PRIOR) }

internal fun Options.withAlpha(alpha: Number): Options = Options.ofAlpha(alpha.toDouble()).over(this)

/** The columns of the core's table that have these [names]. */
internal fun List<Finding>.columns(names: List<String>): List<AnyCol> {
    val rows = map(Cells::of)
    return names.map { name ->
        val source = Column.named(name)
        when (checkNotNull(source.type())) {
            Column.Type.TEXT -> rows.column(name) { it[source] as String? }
            Column.Type.NUMBER -> rows.column(name) { it[source] as Double? }
            Column.Type.WHOLE -> rows.column(name) { it[source] as Int? }
            Column.Type.FLAG -> rows.column(name) { it[source] as Boolean? }
        }
    }
}

/** The type is stated, because one inferred from a column of nulls would be `Nothing?`. */
internal inline fun <R, reified T : Any> List<R>.column(
    name: String,
    cell: (R) -> T?,
): AnyCol {
    val cells = map(cell)
    return DataColumn.createValueColumn(name, cells, if (null in cells) typeOf<T?>() else typeOf<T>())
}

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
