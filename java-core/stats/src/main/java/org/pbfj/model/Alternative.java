package org.pbfj.model;

import org.pbfj.base.Require;

/** The direction that H1 claims for a t or r statistic. */
public enum Alternative {
  /** An effect in either direction. */
  TWO_SIDED("two.sided"),
  /** A positive effect. */
  GREATER("greater"),
  /** A negative effect. */
  LESS("less");

  private final String label;

  Alternative(String label) {
    this.label = label;
  }

  /** Returns the alternative named "two.sided", "greater" or "less". */
  public static Alternative fromLabel(String label) {
    return Require.oneOf("alternative", label, values(), Alternative::label);
  }

  /** Returns the name that R and SQL use. */
  public String label() {
    return label;
  }

  /** Returns whether the sign of the statistic is one that H1 claims. */
  public boolean agreesWith(double statistic) {
    return this == TWO_SIDED || (this == GREATER ? statistic > 0 : statistic < 0);
  }
}
