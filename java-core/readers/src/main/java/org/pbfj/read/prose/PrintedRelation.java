package org.pbfj.read.prose;

import org.pbfj.text.Relation;

/** The ways in which "=", "&lt;" and "&gt;" are printed. */
public final class PrintedRelation {
  /** Some publishers' fonts turn "=" into "¼" when the text is extracted. */
  public static final String PATTERN = "(<=|>=|[=¼<>≤≥])";

  private PrintedRelation() {}

  public static Relation read(String printed) {
    return switch (printed.charAt(0)) {
      case '<', '≤' -> Relation.LESS;
      case '>', '≥' -> Relation.GREATER;
      default -> Relation.EQUAL;
    };
  }
}
