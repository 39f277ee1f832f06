package org.pbfj.base;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Why there is no Bayes factor, as a code for programs and as words for people. */
public record Refusal(Fault code, String words) implements Serializable {
  /** Carries a refusal, as the {@link IllegalArgumentException} that the public API promises. */
  static final class Thrown extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    final Refusal refusal;

    Thrown(Refusal refusal, @Nullable Throwable failure) {
      super(refusal.words, failure);
      this.refusal = refusal;
    }
  }

  /**
   * Returns what a failure means for one row of a table.
   *
   * @throws IllegalArgumentException the failure itself, if it would be that of every row
   */
  public static Refusal ofRow(RuntimeException failure) {
    if (failure instanceof Thrown refused) {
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
    return new Thrown(this, null);
  }
}
