package org.pbfj.base;

/** A fault of the whole call and not of one row, which a table must not turn into a row's note. */
public final class Misuse extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public Misuse(String cause) {
    super(cause);
  }
}
