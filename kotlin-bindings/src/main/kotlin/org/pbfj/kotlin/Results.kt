package org.pbfj.kotlin

import org.pbfj.method.PearsonResult
import org.pbfj.model.Alternative
import org.pbfj.model.BayesFactor
import org.pbfj.model.Evidence
import org.pbfj.model.TestResult

/** The evidence for H1 over H0; infinite beyond 1.8e308, where [logBf10] still holds it. */
public val PearsonResult.bf10: Double get() = bf10()

/** The evidence for H0 over H1. */
public val PearsonResult.bf01: Double get() = bf01()

/** The natural logarithm of BF₁₀. */
public val PearsonResult.logBf10: Double get() = logBf10()

/** P(H1 | data) when both hypotheses were equally likely. */
public val PearsonResult.posteriorH1: Double get() = posteriorH1()

/** The category on Jeffreys' scale. */
public val PearsonResult.evidence: Evidence get() = evidence()

/** The p value against the same alternative. */
public val PearsonResult.pValue: Double get() = pValue()

/** What a reader should know before trusting the number; usually nothing. */
public val PearsonResult.notes: List<String> get() = notes()

/** The statistic and its degrees of freedom. */
public val PearsonResult.test: TestResult get() = test()

/** The shape of the prior. */
public val PearsonResult.alpha: Double get() = alpha()

/** The direction that H1 claims. */
public val PearsonResult.alternative: Alternative get() = alternative()

/** The Bayes factor, which also takes other prior odds and evidence scales. */
public val PearsonResult.bayesFactor: BayesFactor get() = bayesFactor()

/** The first of `val (bf10, bf01, posteriorH1, evidence) = result`. */
public operator fun PearsonResult.component1(): Double = bf10

/** The second of `val (bf10, bf01, posteriorH1, evidence) = result`. */
public operator fun PearsonResult.component2(): Double = bf01

/** The third of `val (bf10, bf01, posteriorH1, evidence) = result`. */
public operator fun PearsonResult.component3(): Double = posteriorH1

/** The fourth of `val (bf10, bf01, posteriorH1, evidence) = result`. */
public operator fun PearsonResult.component4(): Evidence = evidence

/** The evidence for H1 over H0. */
public val BayesFactor.bf10: Double get() = bf10()

/** The evidence for H0 over H1. */
public val BayesFactor.bf01: Double get() = bf01()

/** P(H1 | data) when both hypotheses were equally likely. */
public val BayesFactor.posteriorH1: Double get() = posteriorH1()

/** The category on Jeffreys' scale. */
public val BayesFactor.evidence: Evidence get() = evidence()

/** Whether this is an F, t or r. */
public val TestResult.kind: TestResult.Kind get() = kind()

/** The value of F, t or r. */
public val TestResult.statistic: Double get() = statistic()

/** The effect's degrees of freedom: 1 for t and r. */
public val TestResult.df1: Double get() = df1()

/** The error's degrees of freedom. */
public val TestResult.df2: Double get() = df2()
