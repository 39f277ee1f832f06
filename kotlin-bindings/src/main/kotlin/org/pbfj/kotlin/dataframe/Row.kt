package org.pbfj.kotlin.dataframe

import org.pbfj.kotlin.attempt
import org.pbfj.kotlin.notes
import org.pbfj.kotlin.outcome
import org.pbfj.kotlin.shape
import org.pbfj.kotlin.test
import org.pbfj.method.BayesResult
import org.pbfj.method.PearsonResult
import org.pbfj.method.Prior
import org.pbfj.model.Alternative
import org.pbfj.model.TestResult
import org.pbfj.text.Finding

/** What one row of a frame shows. Without a result it is missing, or its notes give the cause. */
internal class Row(
    val alpha: Double?,
    val alternative: Alternative,
    val result: BayesResult? = null,
    val notes: List<String> = emptyList(),
    val finding: Finding? = null,
) {
    val test: TestResult? get() = result?.test ?: finding?.test

    val prior: Prior? get() = (result?.hypotheses() ?: finding?.hypotheses())?.prior()

    fun withNote(note: String) = Row(alpha, alternative, result, notes + note, finding)

    companion object {
        fun of(result: PearsonResult) = of(result.general())

        fun of(result: BayesResult) = Row(result.prior().shape, result.hypotheses().alternative(), result, result.notes)

        fun of(finding: Finding) =
            Row(
                finding.alpha().takeIf { finding.hypotheses().prior().shape != null },
                finding.alternative(),
                finding.outcome,
                finding.notes,
                finding,
            )

        /** A null from [compute] is a missing row, and a refusal becomes the row's note. */
        fun attempt(
            alpha: Number?,
            alternative: Alternative,
            compute: () -> Row?,
        ): Row =
            attempt(compute).getOrElse { Row(alpha?.toDouble(), alternative, notes = listOf(it.message.toString())) }
                ?: Row(alpha?.toDouble(), alternative)
    }
}
