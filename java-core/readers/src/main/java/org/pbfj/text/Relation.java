package org.pbfj.text;

import org.pbfj.model.TestResult;

/** How a reported statistic relates to the printed number. */
public enum Relation {
  /** Equal, up to rounding. */
  EQUAL("="),
  /** Below, or at most. */
  LESS("<"),
  /** Above, or at least. */
  GREATER(">");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  /** Returns "=", "&lt;" or "&gt;". */
  public String symbol() {
    return symbol;
  }

  /** Returns a test as printed with this relation, such as "F(1, 38) &lt; 1.00". */
  public String relate(TestResult test) {
    String printed = test.toString();
    if (test.family() == TestResult.Family.R) { // APA style drops the zero of what cannot exceed 1
      printed = printed.replaceFirst("(= -?)0\\.", "$1.");
    }
    return this == EQUAL ? printed : printed.replaceFirst("=(?=[^=]*$)", symbol);
  }
}
