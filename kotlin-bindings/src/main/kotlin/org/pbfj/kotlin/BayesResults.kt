package org.pbfj.kotlin

import org.pbfj.method.BayesResult
import org.pbfj.method.EffectEstimate
import org.pbfj.model.BayesFactor
import org.pbfj.model.Evidence
import org.pbfj.model.EvidenceScale
import org.pbfj.model.TestResult
import org.pbfj.text.Markup
import org.pbfj.text.Sentences

/** The evidence for H1 over H0; infinite beyond 1.8e308, where [logBf10] still holds it. */
public val BayesResult.bf10: Double get() = bf10()

/** The evidence for H0 over H1. */
public val BayesResult.bf01: Double get() = bf01()

/** The natural logarithm of BF₁₀. */
public val BayesResult.logBf10: Double get() = logBf10()

/** P(H1 | data) when both hypotheses were equally likely. */
public val BayesResult.posteriorH1: Double get() = posteriorH1()

/** The category on Jeffreys' scale. */
public val BayesResult.evidence: Evidence get() = evidence()

/** The p value of the point null, against the same alternative. */
public val BayesResult.pValue: Double get() = pValue()

/** What a reader should know before trusting the number, such as an assumed design. */
public val BayesResult.notes: List<String> get() = notes()

/** The statistic, its degrees of freedom and its design. */
public val BayesResult.test: TestResult get() = test()

/** The Bayes factor, which also takes other prior odds and evidence scales. */
public val BayesResult.bayesFactor: BayesFactor get() = bayesFactor()

/** The lower end of the credible interval. */
public val EffectEstimate.low: Double get() = low()

/** The posterior median. */
public val EffectEstimate.median: Double get() = median()

/** The upper end of the credible interval. */
public val EffectEstimate.high: Double get() = high()

/** A sentence for a manuscript about [term], with the prior, any caveats and perhaps the [effect]. */
public fun BayesResult.report(
    term: String = "",
    format: Markup = Markup.TEXT,
    effect: Boolean = false,
    scale: EvidenceScale = EvidenceScale.JEFFREYS,
): String = if (effect) Sentences.write(term, this, this.effect(), format, scale) else Sentences.write(term, this, format, scale)
