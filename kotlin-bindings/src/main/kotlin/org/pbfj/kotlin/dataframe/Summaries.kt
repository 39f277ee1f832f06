// As with pbf, an empty leading vararg makes the names of the arguments compulsory.
@file:Suppress("UNUSED_PARAMETER")

package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.AnyCol
import org.jetbrains.kotlinx.dataframe.AnyFrame
import org.pbfj.method.Pearson.DEFAULT_ALPHA
import org.pbfj.method.Prior
import org.pbfj.model.Alternative
import org.pbfj.model.Alternative.TWO_SIDED
import org.pbfj.model.EvidenceScale
import org.pbfj.model.EvidenceScale.JEFFREYS
import org.pbfj.model.TestResult
import org.pbfj.read.Options
import org.pbfj.read.Reading
import org.pbfj.read.prose.Parser
import org.pbfj.text.Finding
import org.pbfj.text.Sheet
import org.pbfj.text.Weighing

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
    val rows =
        weighNumbers(given(priorH1, scale).withAlpha(alpha), "f" to f, "df1" to df1, "df2" to df2) { TestResult.f(it[0], it[1], it[2]) }
    return append(rows.columns(RESULT_COLUMNS), prefix)
}

/** Works like [addPbf] of F tests, for t tests. Name the arguments. */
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
    val rows = weighNumbers(given(priorH1, scale, alternative).withAlpha(alpha), "t" to t, "df" to df) { TestResult.t(it[0], it[1]) }
    return append(rows.columns(RESULT_COLUMNS), prefix)
}

/** Works like [addPbf] of F tests, for correlations of n pairs. Name the arguments. */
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
    val rows = weighNumbers(given(priorH1, scale, alternative).withAlpha(alpha), "r" to r, "n" to n) { TestResult.r(it[0], it[1]) }
    return append(rows.columns(RESULT_COLUMNS), prefix)
}

/** Works like [addPbf] of F tests, for results such as "F(2, 15) = 7.16". It also adds what was read. */
public fun AnyFrame.addPbf(
    text: String,
    alpha: Number = DEFAULT_ALPHA,
    alternative: Alternative = TWO_SIDED,
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
    prefix: String = "",
): AnyFrame {
    val texts = strings("text", text)
    val rows = weighRows(given(priorH1, scale, alternative).withAlpha(alpha)) { row -> texts[row]?.let { Parser.read(it, Parser.LINEAR) } }
    return append(rows.columns(TEST_COLUMNS + RESULT_COLUMNS + READING_COLUMNS), prefix)
}

/**
 * Adds the Bayes factor of each row under any [prior]. The columns are found by their names, as in a
 * sheet: `t`, `n1` and `n2`, say, or `F`, `df1` and `df2`, or `text`. An argument that is given wins over
 * a column of its name; without either, the test is two-sided, at even odds and on Jeffreys' scale.
 */
public fun AnyFrame.addPbf(
    prior: Prior,
    alternative: Alternative? = null,
    priorH1: Number? = null,
    scale: EvidenceScale? = null,
    prefix: String = "",
): AnyFrame {
    val cells = columns().map { column -> column.values().map { if (it is Number) it.toDouble() else it?.toString() } }
    val sheet = Sheet.of(columns().map { it.name() }, cells)
    require(!sheet.holdsGroups()) { "the rows are groups, and not tests: use GroupSummary.ofMeanAndSd and SampleTests.anova" }
    val rows = weighRows(given(priorH1, scale, alternative, prior)) { row -> sheet.reading(row, "") }
    return append(rows.columns(RESULT_COLUMNS + "prior"), prefix)
}

/** A null from [read] is a missing row. */
private fun AnyFrame.weighRows(
    given: Options,
    read: (Int) -> Reading?,
): List<Finding> = List(rowsCount()) { row -> Weighing.of(Reading.attempt { read(row) ?: Reading.MISSING }, given) }

private fun AnyFrame.weighNumbers(
    given: Options,
    vararg arguments: Pair<String, String>,
    test: (List<Double>) -> TestResult,
): List<Finding> {
    val inputs = arguments.map { (argument, name) -> numbers(argument, name) }
    return weighRows(given) { row ->
        val cells = inputs.mapNotNull { it[row]?.toDouble() }
        if (cells.size == inputs.size) Reading.of(test(cells)) else null
    }
}

private fun AnyFrame.append(
    added: List<AnyCol>,
    prefix: String,
) = joinColumns(columns(), added.map { it.rename(prefix + it.name()) }, "give another prefix, such as prefix = \"${prefix}pbf_\"")
