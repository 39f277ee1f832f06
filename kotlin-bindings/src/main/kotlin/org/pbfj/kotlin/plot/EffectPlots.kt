package org.pbfj.kotlin.plot

import org.jetbrains.letsPlot.intern.Plot
import org.pbfj.method.BayesResult
import org.pbfj.method.Combination
import org.pbfj.method.Posterior.DEFAULT_LEVEL

/** The prior and the posterior of the effect, with its interval at [level] and the null. */
public fun BayesResult.plotEffect(level: Number = DEFAULT_LEVEL): Plot {
    val effect = effect(level.toDouble())
    val grid = effect.grid().toList()
    val posterior = grid.map(effect::posteriorDensity)
    val height = 1.08 * posterior.max()
    val nulls = listOf(hypotheses().nullLow(), hypotheses().nullHigh()).filter { it.isFinite() }.distinct()
    return figure(
        mapOf(
            "effect" to grid + grid,
            "density" to posterior + grid.map(effect::priorDensity),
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
                scale("x", effect.parameter()),
                scale("y", "Density"),
            ),
    )
}

/** A forest of each study's effect and the common effect so far, beside the running Bayes factor. */
public fun Combination.plotStudies(): Plot {
    val steps = steps()
    val rows = listOf(0.2, -0.2).flatMap { shift -> steps.indices.map { shift - it } }
    val effects = steps.map { it.study().effect(effect().level()) } + steps.map { it.effect() }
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
        notes(),
        listOf(
            layer("vline", "xintercept" to 0.0, "linetype" to "dashed", "color" to H0_COLOUR),
            layer("segment", mapping("x" to "low", "xend" to "high", "y" to "row", "yend" to "row", "color" to "of"), "size" to 1.0),
            layer("point", mapping("x" to "median", "y" to "row", "color" to "of"), "size" to 4.0),
            scale("color", "", "values" to listOf(NEUTRAL_COLOUR, H1_COLOUR)),
            scale("x", effect().parameter()),
            scale("y", "", "breaks" to rows, "labels" to steps.map { "${it.study().test()}" } + steps.map { "${it.bayesFactor()}" }),
        ),
    )
}
