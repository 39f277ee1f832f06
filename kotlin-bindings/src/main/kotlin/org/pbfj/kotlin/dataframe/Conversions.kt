package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.AnyFrame
import org.jetbrains.kotlinx.dataframe.api.dataFrameOf
import org.pbfj.FileFinding
import org.pbfj.method.BayesResult
import org.pbfj.method.Comparison
import org.pbfj.method.PearsonResult
import org.pbfj.model.EvidenceScale
import org.pbfj.model.EvidenceScale.JEFFREYS
import org.pbfj.text.Finding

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

/** One row a finding, with what was read. Bounds and refusals keep their rows. Other priors than Pearson's add `prior`. */
@JvmName("findingsToDataFrame")
public fun Iterable<Finding>.toDataFrame(
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
): AnyFrame {
    val rows = map { Row.of(it) }
    return dataFrameOf(
        listOf(
            rows.column("text") {
                it.finding?.text()
            },
        ) + rows.testColumns() + rows.resultColumns(priorH1, scale) + rows.readingColumns() +
            listOfNotNull(rows.takeIf { all -> all.any { it.alpha == null } }?.priorColumn()),
    )
}

/** One row a result, under any prior. */
@JvmName("bayesResultsToDataFrame")
public fun Iterable<BayesResult>.toDataFrame(
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
): AnyFrame {
    val rows = map { Row.of(it) }
    val nulls = map { result -> result.hypotheses().takeIf { it.hasInterval() } }
    return dataFrameOf(
        rows.testColumns() + rows.resultColumns(priorH1, scale) + rows.priorColumn() +
            nulls.column("null_low") { it?.nullLow() } + nulls.column("null_high") { it?.nullHigh() },
    )
}

/** One row a finding, after its `file` and `page`. */
@JvmName("fileFindingsToDataFrame")
public fun Iterable<FileFinding>.toDataFrame(
    priorH1: Number = EVEN_PRIOR,
    scale: EvidenceScale = JEFFREYS,
): AnyFrame {
    val found = toList()
    return dataFrameOf(
        listOf(found.column("file") { it.file() }, found.column("page") { each -> each.page().takeIf { it.isPresent }?.asInt }) +
            found.map { it.finding() }.toDataFrame(priorH1, scale).columns(),
    )
}

/** One row a method. */
public fun Comparison.toDataFrame(scale: EvidenceScale = JEFFREYS): AnyFrame {
    val entries = entries()
    return dataFrameOf(
        listOf(entries.column("method") { it.method() }, entries.column("prior") { it.prior() }) +
            entries.map { it.bayesFactor() }.bayesFactorColumns(null, scale) +
            entries.map { it.notes() }.noteColumn(),
    )
}

private fun frame(
    terms: List<String?>,
    results: Collection<PearsonResult>,
    priorH1: Number,
    scale: EvidenceScale,
): AnyFrame {
    val rows = results.map { Row.of(it) }
    return dataFrameOf(listOf(terms.column("term") { it }) + rows.testColumns() + rows.resultColumns(priorH1, scale))
}
