package org.pbfj.design;

import java.util.Optional;
import java.util.function.LongToDoubleFunction;

/**
 * Finds the smallest n that reaches a power. Bisection alone would be wrong: for a small effect the
 * chance of evidence first has a low hump, because small samples mislead more often.
 */
final class SampleSizeSearch {
  private SampleSizeSearch() {}

  static Optional<Long> smallest(
      LongToDoubleFunction powerAt, double wanted, long least, long most) {
    long twoBack = least - 1;
    long previous = least - 1;
    double previousPower = 0;
    boolean rising = true;
    for (long n = least; previous < most; n = Math.min(most, n + Math.max(1, n / 6))) {
      double power = powerAt.applyAsDouble(n);
      if (power >= wanted) {
        return Optional.of(firstReaching(powerAt, wanted, previous, n));
      }
      if (rising && power < previousPower) {
        long summit = summit(powerAt, twoBack + 1, n);
        if (powerAt.applyAsDouble(summit) >= wanted) {
          return Optional.of(firstReaching(powerAt, wanted, twoBack, summit));
        }
      }
      rising = power >= previousPower;
      twoBack = previous;
      previous = n;
      previousPower = power;
    }
    return Optional.empty();
  }

  private static long firstReaching(
      LongToDoubleFunction powerAt, double wanted, long tooFew, long enough) {
    while (enough - tooFew > 1) {
      long middle = tooFew + (enough - tooFew) / 2;
      if (powerAt.applyAsDouble(middle) >= wanted) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough;
  }

  private static long summit(LongToDoubleFunction powerAt, long low, long high) {
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (powerAt.applyAsDouble(middle) < powerAt.applyAsDouble(middle + 1)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
