package org.pbfj.kotlin.plot

import org.jetbrains.letsPlot.intern.Plot
import org.pbfj.base.Decimals
import org.pbfj.kotlin.outcome
import org.pbfj.many.Pairs
import org.pbfj.method.BayesResult
import org.pbfj.method.Robustness
import org.pbfj.model.EvidenceScale
import kotlin.math.exp
import kotlin.math.ln

/** BF₁₀ across the width of the prior, or α. A dot marks the chosen prior, a ring the maximum, and a dashed line JZS. */
public fun BayesResult.plotRobustness(scale: EvidenceScale = EvidenceScale.JEFFREYS): Plot {
    val check = robustness()

    fun x(point: Robustness.Point) = if (check.isLogarithmic) ln(point.value()) else point.value()

    fun mark(
        point: Robustness.Point,
        shape: Double,
    ) = layer("point", "x" to x(point), "y" to point.result().logBf10(), "color" to INK, "size" to 5.0, "shape" to shape)
    val xs = check.points().map(::x)
    val logs = check.points().map { it.result().logBf10() }
    val jzs = listOfNotNull(check.jzs().orElse(null)).filter { it.logBf10().isFinite() }
    val beside =
        jzs.flatMap {
            val label = "JZS prior: ${it.bayesFactor()}"
            listOf(
                layer("hline", "yintercept" to it.logBf10(), "color" to INK, "linetype" to "dashed"),
                layer("text", "x" to xs.first(), "y" to it.logBf10(), "label" to label, "hjust" to 0.0, "vjust" to 0.0, "color" to INK),
            )
        }
    val ticks = List(5) { xs.first() + (xs.last() - xs.first()) * it / 4 }
    return figure(
        mapOf("x" to xs, "log_bf10" to logs),
        test().toString(),
        "${bayesFactor()} (${hypotheses()}); the ring marks the maximum, ${check.maximum().result().bayesFactor().formatBf10()}",
        notes(),
        EvidenceAxis(logs + jzs.map { it.logBf10() }, scale).behind(
            check.parameter() + if (check.isLogarithmic) " (log scale)" else "",
            xs.first(),
            xs.last(),
            ticks.associateWith { Decimals.significant(if (check.isLogarithmic) exp(it) else it, 3) },
        ) + beside + layer("line", mapping("x" to "x", "y" to "log_bf10"), "color" to INK, "size" to 1.0) +
            mark(check.maximum(), 1.0) + mark(check.chosen(), 16.0),
    )
}

/** Each pair's BF₁₀ over the bands of evidence. Pairs without one are named in the caption. */
public fun List<Pairs.Pair>.plotPairs(scale: EvidenceScale = EvidenceScale.JEFFREYS): Plot {
    val (tested, refused) = partition { it.finding().outcome != null }
    val logs = tested.mapNotNull { it.finding().outcome?.logBf10() }
    val xs = tested.indices.map { it.toDouble() }
    val bands = EvidenceAxis(logs, scale).behind("", -0.5, xs.size - 0.5, xs.zip(tested.map { it.term() }).toMap())
    return figure(
        mapOf("x" to xs, "log_bf10" to logs),
        "Pairs of groups",
        first().finding().hypotheses().toString(),
        listOf("the Bayes factors are not corrected for the number of pairs") +
            refused.map { "${it.term()}: ${it.finding().notes().joinToString("; ")}" },
        bands + layer("point", mapping("x" to "x", "y" to "log_bf10"), "color" to INK, "size" to 5.0),
    )
}
