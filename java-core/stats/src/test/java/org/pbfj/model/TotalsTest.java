package org.pbfj.model;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;

import org.junit.jupiter.api.Test;

class TotalsTest {
  @Test
  void aTableWithBothMarginsIsRefusedAndOneMarginIsNoted() {
    assertRefused(
        "totals", () -> TestResult.counts(new long[][] {{12, 7, 19}, {6, 7, 13}, {18, 14, 32}}));
    assertTrue(TestResult.counts(new long[][] {{12, 7, 19}, {6, 7, 13}}).has(Code.MAYBE_TOTAL));
    assertTrue(TestResult.counts(new long[][] {{12, 7}, {6, 7}, {18, 14}}).has(Code.MAYBE_TOTAL));
    assertFalse(TestResult.counts(new long[][] {{12, 7}, {6, 7}, {18, 15}}).has(Code.MAYBE_TOTAL));
    assertFalse(TestResult.counts(new long[][] {{7, 7}, {7, 7}}).has(Code.MAYBE_TOTAL));
    assertFalse(TestResult.counts(new long[] {25, 25, 50}).has(Code.MAYBE_TOTAL));
  }
}
