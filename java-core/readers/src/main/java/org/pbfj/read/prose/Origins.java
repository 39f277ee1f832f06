package org.pbfj.read.prose;

import java.util.Arrays;

/** Where the characters of a rewritten text came from, kept only where the distance changes. */
final class Origins {
  private int[] starts = new int[16];
  private int[] shifts = new int[16];
  private int count = 1;
  private int recent;

  /** Says that {@code index} and those after it follow {@code origin}. Indices must rise. */
  void note(int index, int origin) {
    if (origin - index == shifts[count - 1]) {
      return;
    }
    if (starts[count - 1] != index) {
      count++;
    }
    if (count > starts.length) {
      starts = Arrays.copyOf(starts, count + count / 2);
      shifts = Arrays.copyOf(shifts, starts.length);
    }
    starts[count - 1] = index;
    shifts[count - 1] = origin - index;
  }

  int of(int index) {
    // Most places that are asked for lie in the same stretch as the one before.
    if (index < starts[recent] || (recent + 1 < count && index >= starts[recent + 1])) {
      int found = Arrays.binarySearch(starts, 0, count, index);
      recent = found >= 0 ? found : -found - 2;
    }
    return index + shifts[recent];
  }
}
