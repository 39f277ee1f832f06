package org.pbfj.model;

import java.io.Serializable;

/**
 * A Bayes factor in words.
 *
 * @param strength the category on an {@link EvidenceScale}, such as "moderate", or "no" at 1
 * @param favours the hypothesis that the data favour
 */
public record Evidence(String strength, Favours favours) implements Serializable {
  /** The side of 1 on which a Bayes factor lies. */
  public enum Favours {
    H0,
    NEITHER,
    H1
  }

  /** Returns words such as "moderate evidence for H1". */
  public String label() {
    return strength
        + (favours == Favours.NEITHER ? " evidence either way" : " evidence for " + favours);
  }

  @Override
  public String toString() {
    return label();
  }
}
