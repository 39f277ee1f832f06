package org.pbfj.model;

/** A reason why a test does not meet the assumptions under which its Bayes factor is exact. */
public enum Caveat {
  /** Unequal variances, with Welch's degrees of freedom. */
  WELCH("Welch's degrees of freedom make this Bayes factor an approximation"),
  /** Greenhouse-Geisser or Huynh-Feldt degrees of freedom. */
  SPHERICITY_CORRECTED(
      "sphericity-corrected degrees of freedom make this Bayes factor an approximation"),
  /** A within-subject term. */
  REPEATED_MEASURES("a repeated-measures F test assumes sphericity"),
  /** Degrees of freedom that are not whole, for no stated reason. */
  FRACTIONAL_DF(
      "fractional degrees of freedom (Welch or sphericity-corrected) make this Bayes factor an approximation");

  private final String note;

  Caveat(String note) {
    this.note = note;
  }

  /** Returns the caveat in words. */
  public String note() {
    return note;
  }
}
