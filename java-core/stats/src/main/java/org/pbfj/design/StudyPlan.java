package org.pbfj.design;

import java.io.Serializable;
import org.pbfj.base.Decimals;

/**
 * What a study of a given size can be expected to show.
 *
 * @param design the design, threshold and prior
 * @param n the observations in each group, or the pairs
 * @param effect the effect under H1
 * @param underH0 the chances when there is no effect
 * @param underH1 the chances when there is this effect
 */
public record StudyPlan(StudyDesign design, long n, Effect effect, Chances underH0, Chances underH1)
    implements Serializable {
  /** Returns the chance of evidence for H1 when H1 is true. */
  public double power() {
    return underH1.forH1();
  }

  @Override
  public String toString() {
    return design + ", n = " + n + ", " + effect + ": power = " + Decimals.fixed(power(), 3);
  }
}
