package org.pbfj.model;

/**
 * The older name for four of the {@link Remark}s: those under which a Bayes factor is not exact.
 */
public enum Caveat {
  /** Unequal variances, with Welch's degrees of freedom. */
  WELCH,
  /** Greenhouse-Geisser or Huynh-Feldt degrees of freedom. */
  SPHERICITY_CORRECTED,
  /** A within-subject term. */
  REPEATED_MEASURES,
  /** Degrees of freedom that are not whole, for no stated reason. */
  FRACTIONAL_DF;

  /** Returns the caveat in words. */
  public String note() {
    return code().of().words();
  }

  Code code() {
    return Code.valueOf(name());
  }
}
