package org.pbfj.kotlin.notebook

import org.jetbrains.letsPlot.awt.plot.PlotSvgExport
import org.jetbrains.letsPlot.intern.Plot
import org.jetbrains.letsPlot.intern.toSpec

/** Apart from the integration, so that Lets-Plot's classes are needed only where it is present. */
internal object PlotImages {
    fun isPlot(value: Any?): Boolean = value is Plot

    /** A still image, which needs no script from the network. */
    fun toSvg(plot: Any?): String = PlotSvgExport.buildSvgImageFromRawSpecs((plot as Plot).toSpec())
}
