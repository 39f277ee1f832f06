package org.pbfj.kotlin.plot

import org.pbfj.model.BayesFactor
import org.pbfj.model.EvidenceScale

/** An axis of log BF₁₀ that spans the values and reaches out to the nearest cuts of the scale. */
internal class EvidenceAxis(
    logs: List<Double>,
    scale: EvidenceScale,
) {
    /** One category. Its rank counts from the weakest; it has no label if there is no room for one. */
    class Band(
        val low: Double,
        val high: Double,
        val rank: Int,
        val label: String?,
    ) {
        val middle = (low + high) / 2
    }

    private val cuts = scale.cuts().map { BayesFactor.ofBf10(it).logBf10() }.let { (it + 0.0 + it.map { cut -> -cut }).sorted() }
    private val margin = maxOf(logs.max() - logs.min(), 1.0) / 10
    private val low = cuts.lastOrNull { it < logs.min() }?.takeIf { logs.min() < 2 * cuts.last() } ?: (logs.min() - margin)
    private val high = cuts.firstOrNull { it > logs.max() }?.takeIf { logs.max() > 2 * cuts.first() } ?: (logs.max() + margin)
    private val edges = listOf(low) + cuts.filter { it > low && it < high } + high
    private val lineHeight = (high - low) / 20

    val bands: List<Band> =
        edges.zipWithNext { from, to ->
            val evidence = BayesFactor((from + to) / 2).evidence(scale)
            Band(from, to, scale.strengths().indexOf(evidence.strength()), evidence.label().takeIf { to - from >= lineHeight })
        }

    val ticks: List<BayesFactor> =
        edges
            .fold(emptyList<Double>()) { kept, edge ->
                if (kept.isEmpty() ||
                    edge - kept.last() >= lineHeight
                ) {
                    kept + edge
                } else {
                    kept
                }
            }.map(::BayesFactor)
}
