package org.pbfj.read.markup;

/** Where text stands against its line, with the mark by which the scanner knows it. */
public enum Baseline {
  BASE(""),
  RAISED("^"),
  LOWERED("_");

  private final String mark;

  Baseline(String mark) {
    this.mark = mark;
  }

  /** The level of text that is moved up by this much. */
  public static Baseline ofShift(double shift) {
    return shift > 0 ? RAISED : shift < 0 ? LOWERED : BASE;
  }

  /** The level that Office calls so. */
  public static Baseline named(String alignment) {
    return alignment.equals("superscript")
        ? RAISED
        : alignment.equals("subscript") ? LOWERED : BASE;
  }

  /** Text on the baseline of a raised or lowered parent is as high as that parent. */
  Baseline within(Baseline parent) {
    return this == BASE ? parent : this;
  }

  /**
   * Returns what to write before a character at this level, so that two levels never form one
   * number.
   */
  public String markAfter(Baseline previous, char next) {
    return this == previous ? "" : this == BASE && Character.isLetterOrDigit(next) ? " " : mark;
  }
}
