package org.pbfj.read.prose;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.pbfj.model.Code;
import org.pbfj.model.TestResult;
import org.pbfj.read.Reported;

/**
 * The one rule for a reading that needs a guess: the printed p must confirm it and fit no rival
 * reading, and a remark says what was mended.
 */
final class Guesses {
  /** Keyed by what they say, since several guesses may lead to one reading. */
  private final Map<TestResult, Reported> confirmed = new LinkedHashMap<>();

  private boolean rivalFits;

  Guesses add(Reported reading, String mended) {
    if (reading.isConfirmed()) {
      confirmed.putIfAbsent(
          reading.test(),
          mended.isEmpty() ? reading : reading.of(reading.test().with(Code.MENDED.of(mended))));
    }
    return this;
  }

  /** A reading that is never taken, but that p has to rule out. */
  Guesses rival(Reported reading) {
    rivalFits |= reading.isConfirmed();
    return this;
  }

  Optional<Reported> only() {
    return confirmed.size() == 1 && !rivalFits
        ? confirmed.values().stream().findFirst()
        : Optional.empty();
  }

  boolean isAmbiguous() {
    return confirmed.size() + (rivalFits ? 1 : 0) > 1;
  }
}
