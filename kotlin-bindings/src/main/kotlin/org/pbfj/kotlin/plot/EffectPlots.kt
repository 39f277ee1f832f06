package org.pbfj.kotlin.plot

import org.jetbrains.letsPlot.intern.Plot
import org.pbfj.method.BayesResult
import org.pbfj.method.Combination
import org.pbfj.method.EffectEstimate
import org.pbfj.method.Posterior
import org.pbfj.method.Posterior.DEFAULT_LEVEL

/** The prior and the posterior of the effect, with its interval at [level] and the null. */
public fun BayesResult.plotEffect(level: Number = DEFAULT_LEVEL): Plot {
    val effect = effect(level.toDouble())
    val grid = effect.grid().toList()

    // On a logarithmic axis the curves are the densities of the log ratio.
    fun curve(density: (Double) -> Double) = grid.map { density(it) * if (effect.scale().isRatio) it else 1.0 }
    val posterior = curve(effect::posteriorDensity)
    val height = 1.08 * posterior.max()
    val ends = if (hypotheses().hasInterval()) listOf(hypotheses().nullLow(), hypotheses().nullHigh()) else listOf(effect.scale().none())
    val nulls = ends.filter { it.isFinite() && (it > 0 || !effect.scale().isRatio) }
    return figure(
        mapOf(
            "effect" to grid + grid,
            "density" to posterior + curve(effect::priorDensity),
            "curve" to grid.map { "posterior" } + grid.map { "prior" },
        ),
        "${test()}: ${bayesFactor()}",
        "${effect.summary()} (${hypotheses()}); H0 is dashed",
        effect.notes(),
        nulls.map { layer("vline", "xintercept" to it, "linetype" to "dashed", "color" to H0_COLOUR) } +
            listOf(
                layer("line", mapping("x" to "effect", "y" to "density", "color" to "curve"), "size" to 1.0),
                layer("segment", "x" to effect.low(), "xend" to effect.high(), "y" to height, "yend" to height, "color" to INK),
                layer("point", "x" to effect.median(), "y" to height, "color" to INK, "size" to 4.0),
                scale("color", "", "values" to listOf(H1_COLOUR, NEUTRAL_COLOUR)),
                effectAxis(effect),
                scale("y", "Density"),
            ),
    )
}

/** A forest of each study's own estimate and the combined effect so far, beside the running Bayes factor. */
public fun Combination.plotStudies(): Plot {
    val steps = steps()
    val rows = listOf(0.2, -0.2).flatMap { shift -> steps.indices.map { shift - it } }
    val effects = ownEstimates() + steps.map { Posterior.Interval(it.effect().low(), it.effect().median(), it.effect().high()) }
    return figure(
        mapOf(
            "row" to rows,
            "low" to effects.map { it.low() },
            "median" to effects.map { it.median() },
            "high" to effects.map { it.high() },
            "of" to steps.map { "this study" } + steps.map { "all so far" },
        ),
        "All studies: ${bayesFactor()}",
        "${effect().summary()} (${effect().hypotheses()})",
        briefNotes(),
        listOf(
            layer("vline", "xintercept" to effect().scale().none(), "linetype" to "dashed", "color" to H0_COLOUR),
            layer("segment", mapping("x" to "low", "xend" to "high", "y" to "row", "yend" to "row", "color" to "of"), "size" to 1.0),
            layer("point", mapping("x" to "median", "y" to "row", "color" to "of"), "size" to 4.0),
            scale("color", "", "values" to listOf(NEUTRAL_COLOUR, H1_COLOUR)),
            effectAxis(effect()),
            scale("y", "", "breaks" to rows, "labels" to steps.map { "${it.study().test()}" } + steps.map { "${it.bayesFactor()}" }),
        ),
    )
}

private fun effectAxis(effect: EffectEstimate) =
    scale(
        "x",
        effect.parameter(),
        "trans" to if (effect.scale().isRatio) "log10" else "identity",
    )
