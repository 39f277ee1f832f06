package org.pbfj.kotlin

import org.pbfj.design.CriticalValues
import org.pbfj.design.Effect
import org.pbfj.design.StudyDesign
import org.pbfj.design.StudyDesign.Type
import org.pbfj.design.StudyPlan
import org.pbfj.method.Pearson.DEFAULT_ALPHA
import org.pbfj.model.Alternative
import org.pbfj.model.Alternative.TWO_SIDED

/**
 * The F at which BF₁₀ is [bf].
 *
 * @throws IllegalArgumentException if no F gives it, naming the least BF₁₀ that one does
 */
public fun pbfCritical(
    bf: Number,
    df1: Number,
    df2: Number,
    alpha: Number = DEFAULT_ALPHA,
): Double = CriticalValues.f(bf.toDouble(), df1.toDouble(), df2.toDouble(), alpha.toDouble())

/**
 * The exact chances of a study's outcomes. Of [n], the effect and [power], name two: the plan has the
 * smallest n or effect that reaches the power, or the power that they give.
 *
 * @param n the observations in each group, or the pairs
 * @param effect Cohen's f, for fixed effects in a one-way design
 * @param tau the variance between groups over that within, for random effects in a one-way design
 * @param d Cohen's d, for a t test
 * @param power the chance that BF₁₀ reaches [bf] when there is that effect
 * @param bf the Bayes factor that counts as evidence for either hypothesis
 * @throws IllegalArgumentException outside the domain, and if nothing reaches the power
 */
@Suppress("UNUSED_PARAMETER") // the vararg makes the names compulsory
public fun pbfPower(
    vararg byName: Unit,
    n: Number? = null,
    effect: Number? = null,
    tau: Number? = null,
    d: Number? = null,
    power: Number? = null,
    type: Type = if (d == null) Type.ONE_WAY else Type.TWO_SAMPLE,
    groups: Int = if (type == Type.ONE_SAMPLE || type == Type.PAIRED) 1 else 2,
    bf: Number = StudyDesign.DEFAULT_THRESHOLD,
    alpha: Number = DEFAULT_ALPHA,
    alternative: Alternative = TWO_SIDED,
): StudyPlan {
    val design = StudyDesign(type, groups, bf.toDouble(), alpha.toDouble(), alternative)
    val size = oneEffect(effect, tau, d)
    return when {
        n != null && size != null && power == null -> {
            design.plan(whole("n", n), size)
        }

        n == null && size != null && power != null -> {
            design.solveN(size, power.toDouble()).orElseThrow {
                IllegalArgumentException("no n up to ${StudyDesign.MAX_N} reaches power = $power for $size in a $design")
            }
        }

        n != null && size == null && power != null -> {
            val kind = if (type == Type.ONE_WAY) Effect.Kind.F else Effect.Kind.D
            design.solveEffect(whole("n", n), kind, power.toDouble()).orElseThrow {
                IllegalArgumentException("no effect reaches power = $power with n = $n in a $design")
            }
        }

        else -> {
            throw IllegalArgumentException("give exactly two of n, an effect (effect, tau or d) and power: the third is solved for")
        }
    }
}

/** The chance of evidence for H1 when H1 is true. */
public val StudyPlan.power: Double get() = power()

private fun oneEffect(
    effect: Number?,
    tau: Number?,
    d: Number?,
): Effect? {
    val given =
        listOfNotNull(
            effect?.let { Effect.cohensF(it.toDouble()) },
            tau?.let { Effect.tau(it.toDouble()) },
            d?.let { Effect.cohensD(it.toDouble()) },
        )
    require(given.size <= 1) { "give only one of effect, tau and d, not ${given.joinToString(" and ")}" }
    return given.firstOrNull()
}

internal fun whole(
    name: String,
    value: Number,
): Long {
    require(value.toLong().toDouble() == value.toDouble()) {
        "$name = $value is out of range: it must be a whole number up to ${StudyDesign.MAX_N}"
    }
    return value.toLong()
}

/** What a plan's n counts, so that nobody takes it for the total. */
internal val StudyDesign.sizeUnit: String
    get() =
        when (type()) {
            Type.PAIRED -> "pairs"
            Type.ONE_SAMPLE -> "observations"
            else -> "in each group"
        }
