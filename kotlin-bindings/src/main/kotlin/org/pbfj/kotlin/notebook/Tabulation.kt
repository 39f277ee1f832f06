package org.pbfj.kotlin.notebook

import org.pbfj.FileFinding
import org.pbfj.design.Planner
import org.pbfj.design.StudyPlan
import org.pbfj.many.Pairs
import org.pbfj.method.BayesResult
import org.pbfj.method.Combination
import org.pbfj.method.Comparison
import org.pbfj.method.EffectEstimate
import org.pbfj.method.PearsonResult
import org.pbfj.method.Posterior
import org.pbfj.method.Robustness
import org.pbfj.model.BayesFactor
import org.pbfj.text.Finding

/** A browser stalls on a table of many thousands of rows, and the notebook file stores them all. */
internal const val MOST_ROWS = 100

/** The table of one of pbfj's values, or of a collection or map of one kind of them; else null. */
internal fun tabulate(value: Any?): Table? =
    when (value) {
        is PearsonResult -> resultTable(value.general())
        is BayesResult -> resultTable(value)
        is EffectEstimate -> effectTable(value)
        is Robustness -> robustnessTable(value)
        is Combination -> combinationTable(value)
        is Planner.Plan -> planTable(value)
        is BayesFactor -> bayesFactorTable(value)
        is Finding -> Table(null, findingColumns(listOf(value)))
        is Comparison -> comparisonTable(value)
        is StudyPlan -> planTable(value)
        is Posterior -> posteriorTable(value)
        is Collection<*> -> tabulateAll(emptyList<Nothing>(), value)
        is Map<*, *> -> tabulateAll(value.keys, value.values)
        else -> null
    }

private fun tabulateAll(
    terms: Collection<*>,
    items: Collection<*>,
): Table? {
    val columns =
        items.firstResults()?.let(::resultColumns)
            ?: items.firstRowsOf<Pairs.Pair>()?.let(::pairColumns)
            ?: items.firstRowsOf<FileFinding>()?.let(::fileColumns)
            ?: items.firstRowsOf<Finding>()?.let(::findingColumns)
            ?: items.firstRowsOf<StudyPlan>()?.let(::planColumns)
            ?: return null
    val omission = "The first $MOST_ROWS of ${items.size} rows are shown.".takeIf { items.size > MOST_ROWS }
    return Table(null, listOf(Table.Column("Term", terms.take(MOST_ROWS).map { it.toString() })) + columns, listOfNotNull(omission))
}

/** Only the rows that are shown are converted, since that weighs each again. */
private fun Collection<*>.firstResults(): List<BayesResult?>? =
    takeIf { all { it is PearsonResult? || it is BayesResult } }
        ?.firstRowsOf<Any>()
        ?.map { if (it is PearsonResult) it.general() else it as BayesResult? }

/** Nulls, as `pbfOrNull` gives them, keep their rows. */
private inline fun <reified T> Collection<*>.firstRowsOf(): List<T?>? =
    if (all { it is T? } && any { it != null }) take(MOST_ROWS).map { it as T? } else null
