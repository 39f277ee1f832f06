package org.pbfj.kotlin.plot

import org.jetbrains.letsPlot.ggsize
import org.jetbrains.letsPlot.intern.Plot
import org.jetbrains.letsPlot.themes.elementText
import org.jetbrains.letsPlot.themes.margin
import org.jetbrains.letsPlot.themes.theme

// Okabe and Ito's blue and vermilion, which readers with colour blindness can tell apart.
internal const val H1_COLOUR = "#0072B2"
internal const val H0_COLOUR = "#D55E00"
internal const val NEUTRAL_COLOUR = "#666666"

/** More than enough for a smooth curve at this width. */
internal const val POINTS = 100

internal fun Plot.styled(): Plot =
    this + ggsize(720, 440) +
        theme(plotCaption = elementText(hjust = 0, size = 12), plotMargin = margin(10, 10, 10, 10)).legendPositionBottom()

/** Lets-Plot cuts a caption off at the edge of the picture. */
internal fun wrap(caption: String) = Regex("""\S.{0,79}(?= |$)""").findAll(caption).joinToString("\n") { it.value }
