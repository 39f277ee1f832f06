package org.pbfj.text;

/** How a reported statistic relates to the printed number. */
public enum Relation {
  /** Equal, up to rounding. */
  EQUAL("="),
  /** Below, or at most. */
  LESS("<"),
  /** Above, or at least. */
  GREATER(">");

  /** Some publishers' fonts turn "=" into "¼" when the text is extracted. */
  static final String PATTERN = "(<=|>=|[=¼<>≤≥])";

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  /** Returns "=", "&lt;" or "&gt;". */
  public String symbol() {
    return symbol;
  }

  static Relation read(String printed) {
    return switch (printed.charAt(0)) {
      case '<', '≤' -> LESS;
      case '>', '≥' -> GREATER;
      default -> EQUAL;
    };
  }
}
