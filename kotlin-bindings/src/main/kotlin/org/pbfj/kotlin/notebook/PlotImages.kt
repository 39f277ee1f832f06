package org.pbfj.kotlin.notebook

import org.jetbrains.letsPlot.intern.Plot
import org.jetbrains.letsPlot.intern.toSpec

/** Lets-Plot has moved its exporter, and changed its options, so it is found by name. */
internal val EXPORTERS = listOf("core.util", "awt.plot").map { "org.jetbrains.letsPlot.$it.PlotSvgExport" }

/** Apart from the integration, so that Lets-Plot's classes are needed only where it is present. */
internal object PlotImages {
    fun isPlot(value: Any?): Boolean = value is Plot

    /** A still image, which needs no script from the network. */
    fun toSvg(plot: Any?): String {
        val exporter = EXPORTERS.firstNotNullOf { runCatching { Class.forName(it) }.getOrNull() }
        val export = exporter.methods.first { it.name == "buildSvgImageFromRawSpecs\$default" }
        // After the specification come its options, a mask that leaves them all at their defaults, and a null.
        val options =
            export.parameterTypes
                .drop(2)
                .dropLast(2)
                .map { if (it == Boolean::class.java) false else null }
        val receiver = exporter.getField("INSTANCE").get(null)
        return export.invoke(null, receiver, (plot as Plot).toSpec(), *options.toTypedArray(), 1.inv(), null) as String
    }
}
