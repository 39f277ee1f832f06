package org.pbfj.base;

/** The customary line for a p value, on which several notes and summaries rest. */
public final class Significance {
  /** A p value below this is significant. */
  public static final double LEVEL = 0.05;

  private Significance() {}
}
