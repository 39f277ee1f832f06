package org.pbfj.kotlin

/** Catches the two ways in which the core refuses input. Any other exception is a fault, and passes. */
internal fun <T> attempt(compute: () -> T): Result<T> =
    try {
        Result.success(compute())
    } catch (outOfDomain: IllegalArgumentException) {
        Result.failure(outOfDomain)
    } catch (notConverged: ArithmeticException) {
        Result.failure(notConverged)
    }

internal fun <T> unlessRefused(compute: () -> T): T? = attempt(compute).getOrNull()
