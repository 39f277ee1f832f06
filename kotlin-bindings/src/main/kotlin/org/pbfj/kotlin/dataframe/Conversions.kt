package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.AnyFrame
import org.jetbrains.kotlinx.dataframe.api.dataFrameOf
import org.pbfj.FileFinding
import org.pbfj.kotlin.shape
import org.pbfj.method.BayesResult
import org.pbfj.method.Comparison
import org.pbfj.method.PearsonResult
import org.pbfj.model.EvidenceScale
import org.pbfj.model.EvidenceScale.JEFFREYS
import org.pbfj.read.Options
import org.pbfj.read.Reading
import org.pbfj.text.Finding
import org.pbfj.text.Weighing

/** One row a result. [priorH1] is the prior probability of H1, for `post_h1`; [scale] names the `evidence`. */
@JvmName("resultsToDataFrame")
public fun Iterable<PearsonResult>.toDataFrame(
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
): AnyFrame = toList().let { frame(it.map { null }, it, priorH1, scale) }

/** One row a result, with its key in `term`. */
public fun Map<String, PearsonResult>.toDataFrame(
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
): AnyFrame = frame(keys.toList(), values, priorH1, scale)

/**
 * One row a finding, with what was read. Bounds and refusals keep their rows. Other priors than Pearson's add `prior`,
 * and interval nulls their ends. [priorH1] and [scale] replace those of a sheet's rows.
 */
@JvmName("findingsToDataFrame")
public fun Iterable<Finding>.toDataFrame(
    priorH1: Number? = null,
    scale: EvidenceScale? = null,
): AnyFrame = findingsFrame(toList(), given(priorH1, scale), emptyList())

/** One row a result, under any prior. */
@JvmName("bayesResultsToDataFrame")
public fun Iterable<BayesResult>.toDataFrame(
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
): AnyFrame = dataFrameOf(findings(toList(), priorH1, scale).columns(TEST_COLUMNS + RESULT_COLUMNS + "prior" + NULL_COLUMNS))

/** One row a finding, after its `file` and `page`. */
@JvmName("fileFindingsToDataFrame")
public fun Iterable<FileFinding>.toDataFrame(
    priorH1: Number? = null,
    scale: EvidenceScale? = null,
): AnyFrame = findingsFrame(map { it.finding() }, given(priorH1, scale), listOf("file", "page"))

/** One row a method. */
public fun Comparison.toDataFrame(scale: EvidenceScale = JEFFREYS): AnyFrame {
    val entries = entries()
    return dataFrameOf(
        listOf(
            entries.column("method") { it.method() },
            entries.column("prior") { it.prior() },
            entries.column("log_bf10") { it.bayesFactor().logBf10() },
            entries.column("bf10") { it.bayesFactor().bf10() },
            entries.column("bf01") { it.bayesFactor().bf01() },
            entries.column("evidence") { it.bayesFactor().evidence(scale).label() },
            entries.column("note") { it.notes().joinToString("; ").ifEmpty { null } },
        ),
    )
}

private fun findingsFrame(
    findings: List<Finding>,
    given: Options,
    first: List<String>,
): AnyFrame {
    val rows = if (given == Options.NONE) findings else findings.map { it.under(given) }
    val prior = listOf("prior").filter { rows.any { row -> row.hypotheses().prior().shape == null } }
    return dataFrameOf(rows.columns(first + "text" + TEST_COLUMNS + RESULT_COLUMNS + READING_COLUMNS + prior + rows.nullColumns()))
}

private fun findings(
    results: List<BayesResult>,
    priorH1: Number,
    scale: EvidenceScale,
): List<Finding> {
    val given = given(priorH1, scale)
    return results.map { Weighing.of(Reading.of(it.test()), Options.of(it.hypotheses()).over(given)) }
}

private fun frame(
    terms: List<String?>,
    results: Collection<PearsonResult>,
    priorH1: Number,
    scale: EvidenceScale,
): AnyFrame {
    val rows = findings(results.map { it.general() }, priorH1, scale)
    return dataFrameOf(listOf(terms.column("term") { it }) + rows.columns(TEST_COLUMNS + RESULT_COLUMNS))
}
