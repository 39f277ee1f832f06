package org.pbfj.model;

/** A kind whose value is normal around the effect, on that effect's own scale. */
interface NormalEstimate extends LargeSampleStatistic {
  @Override
  default TestResult.Family family() {
    return TestResult.Family.ESTIMATE;
  }

  @Override
  default double chisq() {
    double z = value() / standardError();
    return z * z;
  }

  @Override
  default boolean hasOwnScale() {
    return true;
  }

  @Override
  default boolean isNormalEstimate() {
    return true;
  }
}
