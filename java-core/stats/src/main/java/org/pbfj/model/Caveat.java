package org.pbfj.model;

import java.util.Optional;

/**
 * What a source says of the error of its test, under which a Bayes factor is not exact. Each is
 * also shown as a {@link Remark}. No other remark changes a Bayes factor.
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

  static Optional<Caveat> named(Remark remark) {
    for (Caveat caveat : values()) {
      if (caveat.code().marks(remark)) {
        return Optional.of(caveat);
      }
    }
    return Optional.empty();
  }
}
