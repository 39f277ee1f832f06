package org.pbfj.kotlin.kernel

import java.io.File

/** Stands in for the kernel's Maven resolver, since the tests run offline and before the module is installed. */
object Jars {
    val pbfj = "org.pbfj:pbfj-kotlin:${System.getProperty("pbfj.version")}"

    private val all =
        File("target/test-jars.txt")
            .readText()
            .trim()
            .split(File.pathSeparator)
            .map(::File)

    val kernel = matching("kotlin-jupyter-(api|lib)|kotlin-(stdlib|reflect|script-runtime)|kotlinx-serialization")

    private val byCoordinates =
        mapOf(
            pbfj to matching("pbfj-core|pbfj-stats|java-core|commons-math3|commons-csv|jsoup") + File("target/classes").absoluteFile,
            "org.jetbrains.kotlinx:dataframe-core:0.12.0" to
                matching("dataframe-core/0.12.0|commons-csv|kotlinx-datetime|klaxon|kittinunf|kotlinpoet"),
            "org.jetbrains.lets-plot:lets-plot-kotlin-jvm:4.5.0" to matching("lets-plot/(?!platf-awt)|kotlin-logging|slf4j-api"),
            "org.jetbrains.lets-plot:platf-awt-jvm:4.1.0" to matching("platf-awt-jvm/4.1.0"),
        )

    /** Puts paths for quoted coordinates. With -Dpbfj.installed the kernel resolves them itself. */
    fun locate(
        code: String,
        separator: String = ")\n@file:DependsOn(",
    ): String =
        if (System.getProperty("pbfj.installed") != null) {
            code
        } else {
            code.replace(Regex(""""(org\.[\w.-]+:[\w-]+:[\d.]+)"""")) { match ->
                byCoordinates.getValue(match.groupValues[1]).joinToString(separator) { "\"${it.invariantSeparatorsPath}\"" }
            }
        }

    private fun matching(pattern: String) = all.filter { Regex("/(?:$pattern)") in it.invariantSeparatorsPath }
}
