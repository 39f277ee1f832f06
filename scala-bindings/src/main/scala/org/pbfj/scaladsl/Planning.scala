package org.pbfj.scaladsl

import org.pbfj.design.StudyDesign.Type
import org.pbfj.design.{Effect, Planner, StudyDesign}
import org.pbfj.method.Pearson.DEFAULT_ALPHA
import org.pbfj.method.Prior
import org.pbfj.model.Alternative

/** Planning a t test under any prior. */
private[scaladsl] trait Planning {

  /** The chances that a t test with n in each group, or n pairs, reaches the Bayes factor `bf`. */
  def pbfPowerT(
      n: Long,
      d: Double,
      design: Type = Type.TWO_SAMPLE,
      bf: Double = StudyDesign.DEFAULT_THRESHOLD,
      prior: Prior = Prior.pearson(),
      alternative: Alternative = Alternative.TWO_SIDED
  ): Planner.Plan =
    planner(design, bf, prior, alternative).plan(n, Effect.cohensD(d))

  /** The smallest t test that reaches `bf` with the given chance, if any does. */
  def pbfSampleSizeT(
      d: Double,
      power: Double,
      design: Type = Type.TWO_SAMPLE,
      bf: Double = StudyDesign.DEFAULT_THRESHOLD,
      prior: Prior = Prior.pearson(),
      alternative: Alternative = Alternative.TWO_SIDED
  ): Option[Planner.Plan] =
    FromJava.option(planner(design, bf, prior, alternative).solveN(Effect.cohensD(d), power))

  private def planner(design: Type, bf: Double, prior: Prior, alternative: Alternative): Planner = {
    val groups = if (design == Type.ONE_SAMPLE || design == Type.PAIRED) 1 else 2
    new StudyDesign(design, groups, bf, DEFAULT_ALPHA, alternative).under(prior)
  }
}
