package org.pbfj.kotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.pbfj.design.Effect
import org.pbfj.design.StudyDesign
import org.pbfj.design.StudyDesign.Type
import org.pbfj.model.Alternative.LESS

class PlanningTest {
    @Test
    fun `whatever is left out is solved for`() {
        val design = StudyDesign.oneWay(3)
        assertEquals(design.plan(40, Effect.cohensF(0.25)), pbfPower(n = 40, groups = 3, effect = 0.25))
        assertEquals(design.solveN(Effect.tau(0.5), 0.8).get(), pbfPower(groups = 3, tau = 0.5, power = 0.8))
        assertEquals(design.solveEffect(40, Effect.Kind.F, 0.8).get(), pbfPower(n = 40, groups = 3, power = 0.8))
        assertEquals(StudyDesign.pairedT().solveEffect(40, Effect.Kind.D, 0.8).get(), pbfPower(n = 40, type = Type.PAIRED, power = 0.8))
    }

    @Test
    fun `d means a t test of two groups unless the type says otherwise`() {
        val design =
            StudyDesign
                .twoSampleT()
                .withThreshold(3.0)
                .withAlpha(0.0)
                .withAlternative(LESS)
        assertEquals(design.plan(40, Effect.cohensD(-0.5)), pbfPower(n = 40, d = -0.5, bf = 3, alpha = 0, alternative = LESS))
        assertEquals(StudyDesign.oneSampleT(), pbfPower(n = 40, d = 0.5, type = Type.ONE_SAMPLE).design)
    }

    @Test
    fun `a question without one answer is refused`() {
        assertRefused("exactly two") { pbfPower(n = 40, effect = 0.25, power = 0.8) }
        assertRefused("exactly two") { pbfPower(n = 40) }
        assertRefused("only one of") { pbfPower(n = 40, effect = 0.25, tau = 0.5) }
        assertRefused("n = 40.5") { pbfPower(n = 40.5, effect = 0.25) }
        assertRefused("n = NaN") { pbfPower(n = Double.NaN, effect = 0.25) }
        assertRefused("groups = 3") { pbfPower(n = 40, d = 0.5, groups = 3) }
        assertRefused("no n up to") { pbfPower(effect = 0, power = 0.8) }
    }

    @Test
    fun `the critical F gives its Bayes factor back`() {
        assertEquals(10.0, pbf(pbfCritical(10, 2, 15, alpha = 0), 2, 15, alpha = 0).bf10, 1e-12)
        assertRefused("no F gives") { pbfCritical(0.001, 2, 15) }
    }
}
