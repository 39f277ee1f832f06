package org.pbfj.kotlin.notebook

import org.pbfj.kotlin.notebook.Table.Kind

// Text keeps the page's colour and rules are translucent, so one output suits every theme. Styles are
// inline because Jupyter strips style elements from a notebook that it does not yet trust.
private const val CELL = "padding:0.3em 0.8em;vertical-align:top;border-bottom:1px solid rgba(128,128,128,0.35)"

// The class names stop MathJax from reading a user's dollar signs as mathematics.
private const val FRAME = "<div class=\"pbfj tex2jax_ignore mathjax_ignore\" style=\"overflow-x:auto;margin:0.4em 0\">"

internal fun Table.toHtml(): String =
    buildString {
        append(FRAME)
        title?.let { element("div", "font-weight:600;margin-bottom:0.3em", it) }
        append("<table style=\"border-collapse:collapse;margin:0;color:inherit;table-layout:auto\"><thead><tr>")
        columns.forEach { element("th", "$CELL;${it.kind.style};font-weight:600;background:rgba(128,128,128,0.14)", it.heading) }
        append("</tr></thead><tbody>")
        for (row in rows) {
            append("<tr>")
            columns.forEach { element("td", "$CELL;${it.kind.style}", it.cells[row]) }
            append("</tr>")
        }
        append("</tbody></table>")
        footnotes.forEach { element("div", "margin-top:0.4em;max-width:60em", it) }
        append("</div>")
    }

private val Kind.style: String
    get() =
        when (this) {
            Kind.WORDS -> "text-align:left"
            Kind.UNBROKEN -> "text-align:left;white-space:nowrap"
            Kind.NUMBER -> "text-align:right;white-space:nowrap"
            Kind.MAIN_NUMBER -> "text-align:right;white-space:nowrap;font-weight:700"
        }

private fun StringBuilder.element(
    tag: String,
    style: String,
    text: String,
) {
    val escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    append("<$tag style=\"$style\">$escaped</$tag>")
}
