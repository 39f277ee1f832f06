package org.pbfj.kotlin.plot

import org.jetbrains.letsPlot.intern.Plot
import org.pbfj.base.Decimals
import org.pbfj.kotlin.unlessRefused
import org.pbfj.method.Pearson.PAPER_ALPHA_HIGH
import org.pbfj.method.Pearson.PAPER_ALPHA_LOW
import org.pbfj.method.PearsonResult
import org.pbfj.model.Alternative
import org.pbfj.model.EvidenceScale

/**
 * BF₁₀ across the paper's range of α, widened to take in this result's α, over the bands of the
 * evidence [scale]. The result is marked, and its notes are the caption.
 *
 * @throws IllegalArgumentException for a perfect fit, whose Bayes factor is infinite
 */
public fun PearsonResult.plotAlpha(scale: EvidenceScale = EvidenceScale.JEFFREYS): Plot {
    val from = minOf(PAPER_ALPHA_LOW, alpha())
    val to = maxOf(PAPER_ALPHA_HIGH, alpha())
    val alphas = (List(POINTS) { from + (to - from) * it / POINTS } + to + alpha()).distinct().sorted()
    val curve = alphas.mapNotNull { unlessRefused { withAlpha(it) } }
    val logs = curve.map { it.logBf10() }
    val gap = "the curve ends where the prior becomes improper".takeIf { curve.size < alphas.size }
    val direction = if (alternative() == Alternative.TWO_SIDED) "" else ", alternative = ${alternative().label()}"
    return figure(
        mapOf("alpha" to curve.map { it.alpha() }, "log_bf10" to logs),
        test().toString() + direction,
        "${bayesFactor()} at alpha = ${Decimals.exact(alpha())}",
        notes() + listOfNotNull(gap),
        EvidenceAxis(
            logs,
            scale,
        ).behind("alpha", from, to, List(6) { from + (to - from) * it / 5 }.associateWith { Decimals.upTo(it, 3) }) +
            layer("line", mapping("x" to "alpha", "y" to "log_bf10"), "color" to INK, "size" to 1.0) +
            layer("point", "x" to alpha(), "y" to logBf10(), "color" to INK, "size" to 5.0),
    )
}
