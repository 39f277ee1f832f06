package org.pbfj.base;

import org.jspecify.annotations.Nullable;

/** Carries a refusal, as the {@link IllegalArgumentException} that the public API promises. */
final class RefusalException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  final Refusal refusal;

  RefusalException(Refusal refusal, @Nullable Throwable failure) {
    super(refusal.words(), failure);
    this.refusal = refusal;
  }
}
