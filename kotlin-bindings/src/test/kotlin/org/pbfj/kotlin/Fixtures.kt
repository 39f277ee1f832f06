package org.pbfj.kotlin

import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.assertThrows
import java.io.File

val root = File(System.getProperty("pbfj.root"))

/** The rows of a reference table, by column name. */
fun reference(name: String): List<Map<String, String>> {
    val lines = root.resolve("reference/$name").readLines().map { it.split(if (name.endsWith(".tsv")) '\t' else ',') }
    return lines.drop(1).map { lines.first().zip(it).toMap() }.also { assertTrue(it.isNotEmpty(), name) }
}

fun Map<String, String>.number(column: String) = getValue(column).toDouble()

fun assertContains(
    text: Any?,
    vararg parts: String,
) = parts.forEach { assertTrue(it in text.toString()) { "\"$it\" is not in: $text" } }

fun assertRefused(
    cause: String,
    call: () -> Any?,
) = assertContains(assertThrows<IllegalArgumentException> { call() }.message, cause)
