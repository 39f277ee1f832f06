package org.pbfj.kotlin.dataframe

import org.jetbrains.kotlinx.dataframe.AnyCol
import org.jetbrains.kotlinx.dataframe.AnyFrame

/** A column read as one type. A column of another type fails the call; a stray cell only its row. */
internal class InputColumn<T : Any>(
    private val argument: String,
    private val column: AnyCol,
    private val type: Class<T>,
) {
    init {
        require(column.values().all { it == null } || column.values().any(type::isInstance)) {
            "$argument = \"${column.name()}\" is a column of ${column.type()}: convert it to ${type.simpleName}"
        }
    }

    operator fun get(row: Int): T? {
        val cell = column[row] ?: return null
        require(type.isInstance(cell)) { "$argument = \"$cell\" is not a ${type.simpleName.lowercase()}" }
        return type.cast(cell)
    }
}

internal fun AnyFrame.named(
    argument: String,
    name: String,
): AnyCol =
    requireNotNull(columns().find { it.name() == name }) {
        "$argument = \"$name\" is not a column: the frame has ${columns().joinToString { "\"${it.name()}\"" }.ifEmpty { "none" }}"
    }

internal fun AnyFrame.numbers(
    argument: String,
    name: String,
) = InputColumn(argument, named(argument, name), Number::class.java)

internal fun AnyFrame.strings(
    argument: String,
    name: String,
) = InputColumn(argument, named(argument, name), String::class.java)
