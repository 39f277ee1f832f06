package org.pbfj.kotlin.plot

import org.jetbrains.letsPlot.intern.Feature
import org.pbfj.model.BayesFactor
import org.pbfj.model.EvidenceScale

/** An axis of log BF₁₀ that spans the values and reaches out to the nearest cuts of the scale. */
internal class EvidenceAxis(
    logs: List<Double>,
    scale: EvidenceScale,
) {
    /** One category. Its rank counts from the weakest; it has no label if there is no room for one. */
    private class Band(
        val low: Double,
        val high: Double,
        val rank: Int,
        val label: String?,
    ) {
        val middle = (low + high) / 2
    }

    init {
        require(logs.isNotEmpty() && logs.all { it.isFinite() }) { "a Bayes factor that is missing or infinite cannot be plotted" }
    }

    private val cuts = scale.cuts().map { BayesFactor.ofBf10(it).logBf10() }.let { (it + 0.0 + it.map { cut -> -cut }).sorted() }
    private val margin = maxOf(logs.max() - logs.min(), 1.0) / 10
    private val low = cuts.lastOrNull { it < logs.min() }?.takeIf { logs.min() < 2 * cuts.last() } ?: (logs.min() - margin)
    private val high = cuts.firstOrNull { it > logs.max() }?.takeIf { logs.max() > 2 * cuts.first() } ?: (logs.max() + margin)
    private val edges = listOf(low) + cuts.filter { it > low && it < high } + high
    private val lineHeight = (high - low) / 20

    private val bands: List<Band> =
        edges.zipWithNext { from, to ->
            val evidence = BayesFactor((from + to) / 2).evidence(scale)
            Band(from, to, scale.strengths().indexOf(evidence.strength()), evidence.label().takeIf { to - from >= lineHeight })
        }

    private val ticks: List<BayesFactor> =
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

    /** The bands and both axes. The bands reach past [to], so that no curve crosses their names. */
    fun behind(
        name: String,
        from: Double,
        to: Double,
        labels: Map<Double, String>,
    ): List<Feature> {
        val edge = to + (to - from) * 0.42
        val tight = "expand" to listOf(0.02, 0.0)
        return bands.flatMap { band ->
            val box = arrayOf("xmin" to from, "xmax" to edge, "ymin" to band.low, "ymax" to band.high, "alpha" to 0.06 + 0.07 * band.rank)
            listOfNotNull(
                layer("rect", *box, "fill" to if (band.middle > 0) H1_COLOUR else H0_COLOUR, "size" to 0.0, "tooltips" to "none"),
                band.label?.let {
                    layer(
                        "text",
                        "x" to edge - (edge - from) / 100,
                        "y" to band.middle,
                        "label" to it,
                        "hjust" to 1.0,
                        "size" to 6.5,
                        "color" to INK,
                    )
                },
            )
        } +
            scale("x", name, "breaks" to labels.keys.toList(), "labels" to labels.values.toList(), tight) +
            // Logarithms on a linear axis, since BF₁₀ itself may overflow.
            scale("y", "BF10 (log scale)", "breaks" to ticks.map { it.logBf10() }, "labels" to ticks.map { it.formatBf10() }, tight) +
            options("theme", "panel_grid" to "blank")
    }
}
