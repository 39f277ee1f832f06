package org.pbfj.model;

import org.pbfj.base.Internal;

/**
 * Ends the work on a row that lacks a value which it needs. Such a row is no refusal.
 *
 * @hidden
 */
@Internal
public final class Missing extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Missing() {
    super("a value is missing", null, false, false);
  }
}
