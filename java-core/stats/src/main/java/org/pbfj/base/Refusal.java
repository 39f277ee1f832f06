package org.pbfj.base;

import java.io.Serializable;

/** Why there is no Bayes factor, as a code for programs and as words for people. */
public record Refusal(Fault code, String words) implements Serializable {
  /**
   * Returns what a failure means for one row of a table.
   *
   * @throws IllegalArgumentException the failure itself, if it would be that of every row
   */
  public static Refusal ofRow(RuntimeException failure) {
    if (failure instanceof RefusalException refused) {
      if (refused.refusal.code == Fault.EMPTY_HYPOTHESIS) {
        throw refused;
      }
      return refused.refusal;
    }
    return new Refusal(
        failure instanceof ArithmeticException ? Fault.NOT_CONVERGED : Fault.STATED,
        String.valueOf(failure.getMessage()));
  }

  public IllegalArgumentException asException() {
    return code.because(words);
  }
}
