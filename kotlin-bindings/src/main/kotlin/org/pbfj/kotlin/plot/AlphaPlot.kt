package org.pbfj.kotlin.plot

import org.jetbrains.letsPlot.geom.geomLine
import org.jetbrains.letsPlot.geom.geomPoint
import org.jetbrains.letsPlot.geom.geomRect
import org.jetbrains.letsPlot.geom.geomText
import org.jetbrains.letsPlot.intern.Plot
import org.jetbrains.letsPlot.label.labs
import org.jetbrains.letsPlot.letsPlot
import org.jetbrains.letsPlot.scale.scaleXContinuous
import org.jetbrains.letsPlot.scale.scaleYContinuous
import org.jetbrains.letsPlot.themes.theme
import org.jetbrains.letsPlot.tooltips.tooltipsNone
import org.pbfj.kotlin.unlessRefused
import org.pbfj.method.Pearson.PAPER_ALPHA_HIGH
import org.pbfj.method.Pearson.PAPER_ALPHA_LOW
import org.pbfj.method.PearsonResult
import org.pbfj.model.Alternative
import org.pbfj.model.EvidenceScale
import org.pbfj.numeric.Decimals

/**
 * BF₁₀ across the paper's range of α, widened to take in this result's α, over the bands of the
 * evidence [scale]. The result is marked, and its notes are the caption.
 *
 * @throws IllegalArgumentException for a perfect fit, whose Bayes factor is infinite
 */
public fun PearsonResult.plotAlpha(scale: EvidenceScale = EvidenceScale.JEFFREYS): Plot {
    require(logBf10().isFinite()) { "${test()} gives ${bayesFactor()} at every alpha, which cannot be plotted" }
    val from = minOf(PAPER_ALPHA_LOW, alpha())
    val to = maxOf(PAPER_ALPHA_HIGH, alpha())
    val alphas = (List(POINTS) { from + (to - from) * it / POINTS } + to + alpha()).distinct().sorted()
    val curve = alphas.mapNotNull { unlessRefused { withAlpha(it) } }
    val ticks = List(6) { from + (to - from) * it / 5 }
    val axis = EvidenceAxis(curve.map { it.logBf10() }, scale)
    val gap = "the curve ends where the prior becomes improper".takeIf { curve.size < alphas.size }
    val direction = if (alternative() == Alternative.TWO_SIDED) "" else ", alternative = ${alternative().label()}"
    // The bands reach past the curve, so that it never crosses their names.
    val edge = to + (to - from) * 0.42
    // Logarithms on a linear axis, since BF₁₀ itself may overflow.
    val data = mapOf("alpha" to curve.map { it.alpha() }, "log_bf10" to curve.map { it.logBf10() })
    val plot =
        axis.bands.fold(letsPlot(data)) { plot, band -> plot.withBand(band, from, edge) } +
            geomLine(color = "#222222", size = 1) {
                x = "alpha"
                y = "log_bf10"
            } +
            geomPoint(x = alpha(), y = logBf10(), color = "#222222", size = 5) +
            scaleXContinuous(breaks = ticks, labels = ticks.map { Decimals.upTo(it, 3) }, expand = listOf(0.02, 0)) +
            scaleYContinuous(
                breaks = axis.ticks.map { it.logBf10() },
                labels = axis.ticks.map { it.formatBf10() },
                expand = listOf(0.02, 0),
            ) +
            labs(
                title = test().toString() + direction,
                subtitle = "${bayesFactor()} at alpha = ${Decimals.exact(alpha())}",
                caption = (notes() + listOfNotNull(gap)).joinToString("\n", transform = ::wrap).ifEmpty { null },
                x = "alpha",
                y = "BF10 (log scale)",
            )
    return plot.styled() + theme(panelGrid = "blank")
}

private fun Plot.withBand(
    band: EvidenceAxis.Band,
    from: Double,
    to: Double,
): Plot {
    val colour = if (band.middle > 0) H1_COLOUR else H0_COLOUR
    val shaded =
        this +
            geomRect(
                xmin = from,
                xmax = to,
                ymin = band.low,
                ymax = band.high,
                fill = colour,
                alpha = 0.06 + 0.07 * band.rank,
                size = 0,
                tooltips = tooltipsNone,
            )
    return if (band.label ==
        null
    ) {
        shaded
    } else {
        shaded +
            geomText(x = to - (to - from) / 100, y = band.middle, label = band.label, hjust = 1, size = 6.5, color = "#222222")
    }
}
