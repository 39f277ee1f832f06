// As with pbf, an empty leading vararg makes the names of the arguments compulsory.
@file:Suppress("UNUSED_PARAMETER")

package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.AnyCol
import org.jetbrains.kotlinx.dataframe.AnyFrame
import org.pbfj.kotlin.pbf
import org.pbfj.kotlin.pbfRead
import org.pbfj.kotlin.shape
import org.pbfj.kotlin.towards
import org.pbfj.method.Pearson.DEFAULT_ALPHA
import org.pbfj.method.PearsonResult
import org.pbfj.method.Prior
import org.pbfj.model.Alternative
import org.pbfj.model.Alternative.TWO_SIDED
import org.pbfj.model.EvidenceScale
import org.pbfj.model.EvidenceScale.JEFFREYS
import org.pbfj.text.Sheet
import kotlin.jvm.optionals.getOrNull

/**
 * Adds the Pearson Bayes factor of the F test in the named columns of each row, as `alpha`,
 * `alternative`, `log_bf10`, `bf10`, `bf01`, `post_h1`, `evidence` and `note`. A null gives nulls; a
 * row outside the domain gives nulls and its cause in `note`.
 *
 * @param priorH1 the prior probability of H1, for `post_h1`
 * @param scale the categories in `evidence`
 * @param prefix put before each new column's name
 * @throws IllegalArgumentException if a column is absent or holds no numbers, or a new name is taken
 */
public fun AnyFrame.addPbf(
    f: String,
    df1: String,
    df2: String,
    alpha: Number = DEFAULT_ALPHA,
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
    prefix: String = "",
): AnyFrame {
    val rows = weighRows(alpha, TWO_SIDED, "f" to f, "df1" to df1, "df2" to df2) { pbf(it[0], it[1], it[2], alpha) }
    return append(rows.resultColumns(priorH1, scale), prefix)
}

/** As [addPbf] of F tests, for t tests. Name the arguments. */
public fun AnyFrame.addPbf(
    vararg byName: Unit,
    t: String,
    df: String,
    alpha: Number = DEFAULT_ALPHA,
    alternative: Alternative = TWO_SIDED,
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
    prefix: String = "",
): AnyFrame {
    val rows = weighRows(alpha, alternative, "t" to t, "df" to df) { pbf(t = it[0], df = it[1], alpha = alpha, alternative = alternative) }
    return append(rows.resultColumns(priorH1, scale), prefix)
}

/** As [addPbf] of F tests, for correlations of n pairs. Name the arguments. */
public fun AnyFrame.addPbf(
    vararg byName: Unit,
    r: String,
    n: String,
    alternative: Alternative = TWO_SIDED,
    alpha: Number = DEFAULT_ALPHA,
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
    prefix: String = "",
): AnyFrame {
    val rows = weighRows(alpha, alternative, "r" to r, "n" to n) { pbf(r = it[0], n = it[1], alpha = alpha, alternative = alternative) }
    return append(rows.resultColumns(priorH1, scale), prefix)
}

/** As [addPbf] of F tests, for results such as "F(2, 15) = 7.16". It also adds what was read. */
public fun AnyFrame.addPbf(
    text: String,
    alpha: Number = DEFAULT_ALPHA,
    alternative: Alternative = TWO_SIDED,
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
    prefix: String = "",
): AnyFrame {
    val texts = strings("text", text)
    val rows = List(rowsCount()) { row -> Row.attempt(alpha, alternative) { texts[row]?.let { Row.of(it.pbfRead(alpha, alternative)) } } }
    return append(rows.testColumns() + rows.resultColumns(priorH1, scale) + rows.readingColumns(), prefix)
}

/**
 * Adds the Bayes factor of each row under any [prior]. The columns are found by their names, as in a
 * sheet: `t`, `n1` and `n2`, say, or `F`, `df1` and `df2`, or `text`.
 */
public fun AnyFrame.addPbf(
    prior: Prior,
    alternative: Alternative = TWO_SIDED,
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
    prefix: String = "",
): AnyFrame {
    val cells = columns().map { column -> column.values().map { if (it is Number) it.toDouble() else it?.toString() } }
    val sheet = Sheet.of(columns().map { it.name() }, cells)
    require(!sheet.holdsGroups()) { "the rows are groups, and not tests: use GroupSummary.ofMeanAndSd and SampleTests.anova" }
    val rows =
        List(rowsCount()) { row ->
            Row.attempt(prior.shape, alternative) {
                sheet.read(row, prior.towards(alternative)).getOrNull()?.let { Row.of(it) }
            }
        }
    return append(rows.resultColumns(priorH1, scale) + rows.priorColumn(), prefix)
}

private fun AnyFrame.weighRows(
    alpha: Number,
    alternative: Alternative,
    vararg arguments: Pair<String, String>,
    weigh: (List<Number>) -> PearsonResult,
): List<Row> {
    val inputs = arguments.map { (argument, name) -> numbers(argument, name) }
    return List(rowsCount()) { row ->
        Row.attempt(alpha, alternative) {
            val cells = inputs.mapNotNull { it[row] }
            if (cells.size == inputs.size) Row.of(weigh(cells)) else null
        }
    }
}

private fun AnyFrame.append(
    added: List<AnyCol>,
    prefix: String,
) = joinColumns(columns(), added.map { it.rename(prefix + it.name()) }, "give another prefix, such as prefix = \"${prefix}pbf_\"")
