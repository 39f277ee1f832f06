package org.pbfj.base;

import java.util.List;

/** The one way to write a list of names. */
public final class Words {
  private Words() {}

  /** Returns the names between the spaces, in their order. */
  public static List<String> in(String names) {
    return List.of(names.split(" ", -1));
  }
}
