package org.pbfj.kotlin

import org.pbfj.FileFinding
import org.pbfj.Pbf
import org.pbfj.many.FalseDiscoveries
import org.pbfj.many.Pairs
import org.pbfj.method.BayesResult
import org.pbfj.method.Combination
import org.pbfj.method.Hypotheses
import org.pbfj.method.PearsonResult
import org.pbfj.method.Posterior.DEFAULT_LEVEL
import org.pbfj.method.Prior
import org.pbfj.model.Alternative
import org.pbfj.model.Alternative.TWO_SIDED
import org.pbfj.model.EvidenceScale
import org.pbfj.model.TestResult
import org.pbfj.read.Options
import org.pbfj.text.Markup
import org.pbfj.text.Sentences
import java.io.File

/** Every result in this file or folder. A file that cannot be read gives one refusal. A [prior] wins over a sheet's own. */
public fun File.pbfRead(prior: Prior? = null): List<FileFinding> = Pbf.read(toPath(), Options.of(prior, null, null, null))

/** The evidence for one effect that is common to these studies, in their order. `withModel` lets their effects differ. */
public fun Iterable<TestResult>.pbfCombine(
    prior: Prior = Prior.jzs(),
    alternative: Alternative = TWO_SIDED,
    level: Number = DEFAULT_LEVEL,
): Combination = Combination.of(toList(), prior.towards(alternative), level.toDouble())

/** Works like [pbfCombine] of these results' tests. Their own priors and directions play no part. */
@JvmName("pbfCombineResults")
public fun Iterable<PearsonResult>.pbfCombine(
    prior: Prior = Prior.jzs(),
    alternative: Alternative = TWO_SIDED,
    level: Number = DEFAULT_LEVEL,
): Combination = map { it.test }.pbfCombine(prior, alternative, level)

/** A sentence for a manuscript about the common effect. */
public fun Combination.report(
    format: Markup = Markup.TEXT,
    scale: EvidenceScale = EvidenceScale.JEFFREYS,
): String = Sentences.write(this, format, scale)

/** A t test of every pair of these groups, or of each against the [control]. */
public fun Map<String, DoubleArray>.pbfPairs(
    control: String? = null,
    prior: Prior = Prior.pearson(),
    alternative: Alternative = TWO_SIDED,
): List<Pairs.Pair> {
    val groups = mapValues { it.value.summary() }
    return if (control == null) Pairs.of(groups, prior.towards(alternative)) else Pairs.against(control, groups, prior.towards(alternative))
}

/** The q value of each result, which controls the false discovery rate under any dependence. */
public fun Iterable<BayesResult>.pbfAdjust(): List<Double> = FalseDiscoveries.qValues(toList()).toList()

internal fun Prior.towards(alternative: Alternative): Hypotheses = Hypotheses.of(this).withAlternative(alternative)

/** α, which only the Pearson prior has. */
internal val Prior.shape: Double? get() = alpha().takeIf { it.isPresent }?.asDouble
