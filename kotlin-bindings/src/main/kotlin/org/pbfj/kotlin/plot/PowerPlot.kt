package org.pbfj.kotlin.plot

import org.jetbrains.letsPlot.intern.Plot
import org.pbfj.base.Decimals
import org.pbfj.design.Chances
import org.pbfj.design.StudyDesign
import org.pbfj.design.StudyPlan
import org.pbfj.kotlin.sizeUnit
import org.pbfj.kotlin.whole

private class Point(
    val n: Long,
    val truth: String,
    val outcome: String,
    val chance: Double,
)

/**
 * The chances of the three outcomes against n up to [maxN], with this plan's effect and with none. The
 * power is the chance of evidence for H1 in the first panel; a dashed line marks this plan's n.
 */
public fun StudyPlan.plotPower(maxN: Number = minOf(2 * n(), StudyDesign.MAX_N)): Plot {
    val least = design().leastN()
    val most = whole("maxN", maxN)
    require(
        most > least && most <= StudyDesign.MAX_N,
    ) { "maxN = $maxN is out of range: it must be from ${least + 1} to ${StudyDesign.MAX_N}" }
    val sizes = (List(POINTS + 1) { least + (most - least) * it / POINTS } + n()).filter { it <= most }.distinct().sorted()
    val points =
        sizes.map { design().plan(it, effect()) }.flatMap {
            points(it.n(), "If H1 is true (${effect()})", it.underH1()) + points(it.n(), "If H0 is true", it.underH0())
        }
    val data =
        mapOf(
            "n" to points.map { it.n.toDouble() },
            "truth" to points.map { it.truth },
            "outcome" to points.map { it.outcome },
            "chance" to points.map { it.chance },
        )
    return figure(
        data,
        "Power = ${Decimals.fixed(power(), 3)} at n = ${n()}",
        design().toString(),
        emptyList(),
        listOfNotNull(
            layer("line", mapping("x" to "n", "y" to "chance", "color" to "outcome"), "size" to 1.0),
            layer("vline", "xintercept" to n().toDouble(), "linetype" to "dashed", "color" to NEUTRAL_COLOUR).takeIf { n() <= most },
            options("facet", "name" to "wrap", "facets" to "truth", "ncol" to 2.0, "order" to 0.0),
            scale("color", "", "values" to listOf(H1_COLOUR, NEUTRAL_COLOUR, H0_COLOUR)),
            scale("x", "n (${design().sizeUnit})"),
            scale("y", "Chance", "limits" to listOf(0.0, 1.0)),
        ),
    )
}

private fun points(
    n: Long,
    truth: String,
    chances: Chances,
) = listOf(
    Point(n, truth, "evidence for H1", chances.forH1()),
    Point(n, truth, "inconclusive", chances.neither()),
    Point(n, truth, "evidence for H0", chances.forH0()),
)
