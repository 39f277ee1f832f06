package org.pbfj.kotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Test
import org.pbfj.Pbf
import org.pbfj.design.Effect
import org.pbfj.design.StudyDesign
import org.pbfj.method.HyperG
import org.pbfj.method.Jzs
import org.pbfj.method.Pearson
import org.pbfj.method.Posterior
import org.pbfj.model.Alternative
import org.pbfj.model.TestResult
import kotlin.math.abs

/** Each table through Kotlin: the same bits as Java, and within the error budget of the oracle. */
class ReferenceTablesTest {
    private fun Map<String, String>.expect(
        java: Double,
        kotlin: Double,
        budget: Double,
        scale: Double = 1.0,
    ) {
        assertEquals(java.toRawBits(), kotlin.toRawBits(), toString())
        assertEquals(number("log_bf10"), kotlin, budget * maxOf(scale, 1.0, abs(kotlin)), toString())
    }

    private fun Map<String, String>.numbers(vararg columns: String) = columns.map(::number)

    private val Map<String, String>.alternative get() = Alternative.fromLabel(getValue("alternative"))

    @Test
    fun `Pearson F`() =
        reference("pearson_f.csv").forEach {
            val (f, df1, df2, alpha) = it.numbers("f", "df1", "df2", "alpha")
            it.expect(Pearson.logBf10F(f, df1, df2, alpha), pbf(f, df1, df2, alpha).logBf10, 1e-13, df1)
        }

    @Test
    fun `Pearson t`() =
        reference("pearson_t.csv").forEach {
            val (t, df, alpha) = it.numbers("t", "df", "alpha")
            val kotlin = pbf(t = t, df = df, alpha = alpha, alternative = it.alternative)
            it.expect(
                Pearson.logBf10T(t, df, alpha, it.alternative),
                kotlin.logBf10,
                if (it.alternative ==
                    Alternative.TWO_SIDED
                ) {
                    1e-13
                } else {
                    1e-11
                },
            )
        }

    @Test
    fun `JZS t`() =
        reference("jzs_t.csv").forEach {
            val (t, n1, rscale) = it.numbers("t", "n1", "rscale")
            val n2 = it.getValue("n2").toDoubleOrNull()
            val java = if (n2 == null) Jzs.oneSampleT(t, n1, rscale, it.alternative) else Jzs.twoSampleT(t, n1, n2, rscale, it.alternative)
            it.expect(java.logBf10, bfJzsT(t, n1, n2, rscale, it.alternative).logBf10, 1e-9)
        }

    @Test
    fun `JZS F`() =
        reference("jzs_f.csv").forEach {
            val (f, df1, df2, rscale) = it.numbers("f", "df1", "df2", "rscale")
            it.expect(Jzs.anova(TestResult.f(f, df1, df2), rscale).logBf10, bfJzsF(f, df1, df2, rscale).logBf10, 1e-9)
        }

    @Test
    fun `JZS regression`() =
        reference("jzs_r2.csv").forEach {
            val (r2, n, predictors, rscale) = it.numbers("r2", "n", "predictors", "rscale")
            it.expect(Jzs.regression(TestResult.r2(r2, n, predictors), rscale).logBf10, bfJzsR2(r2, n, predictors, rscale).logBf10, 1e-9)
        }

    @Test
    fun `hyper-g`() =
        reference("hyper_g.csv").forEach {
            val (f, df1, df2, a) = it.numbers("f", "df1", "df2", "a")
            it.expect(HyperG.bayesFactor(TestResult.f(f, df1, df2), a).logBf10, bfHyperG(f, df1, df2, a).logBf10, 1e-9)
        }

    @Test
    fun `posterior quantiles`() =
        reference("posterior.csv").forEach {
            val (f, df1, df2, alpha) = it.numbers("f", "df1", "df2", "alpha")
            val java = Posterior.of(Pbf.f(f, df1, df2).withAlpha(alpha))
            val kotlin = pbf(f, df1, df2, alpha).posterior()
            assertEquals(java.tau(0.95) to java.icc(0.95), kotlin.tau to kotlin.icc)
            val quantiles = kotlin.tau.run { listOf(low, median, high) }
            it.numbers("tau_low", "tau_median", "tau_high").zip(quantiles) { exact, got -> assertEquals(exact, got, 1e-9 * exact) }
        }

    @Test
    fun `study accuracy`() =
        reference("study_accuracy.csv").forEach {
            val (n, tau) = it.numbers("replicates", "tau")
            for ((column, alpha) in listOf("pbf_alpha_minus_half" to -0.5, "pbf_alpha_zero" to 0.0)) {
                val plan = pbfPower(n = n, tau = tau, groups = 3, bf = 1, alpha = alpha)
                assertEquals(
                    StudyDesign
                        .oneWay(3)
                        .withThreshold(1.0)
                        .withAlpha(alpha)
                        .plan(n.toLong(), Effect.tau(tau)),
                    plan,
                )
                assertEquals(it.number(column), if (tau == 0.0) plan.underH0.forH0 else plan.power, 1e-9 * it.number(column))
            }
        }

    @Test
    fun `reported results`() =
        reference("reports.tsv").forEach {
            val text = it.getValue("text")
            if (it.getValue("test").startsWith("refuse")) {
                assertNull(text.pbfOrNull(), text)
                assertRefused(checkNotNull(text.pbfRead().refusal)) { text.pbf() }
            } else {
                val finding = text.pbfRead()
                val test = checkNotNull(finding.test) { text }
                assertEquals(it["test"] to it["relation"], test.kind.symbol() to finding.relation?.symbol(), text)
                assertEquals(it.numbers("statistic", "df1", "df2"), listOf(test.statistic, test.df1, test.df2), text)
                assertEquals(if (it["relation"] == "=") Pbf.of(text).logBf10() else null, text.pbfOrNull()?.logBf10, text)
            }
        }
}
