package org.pbfj.read.prose;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.model.Fields;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.Reading;
import org.pbfj.read.Reported;

/**
 * A stretch of plain text that looks like a result.
 *
 * @param reported what it says, or null if it was refused
 * @param cause why it was refused
 */
record Match(
    int start,
    int end,
    TestResult.Family family,
    @Nullable Reported reported,
    String cause,
    Standing standing) {
  /** How surely it is a test of its own. */
  enum Standing {
    TEST,
    /** A letter and a number, as an effect size is, or a further value of a list. */
    ASIDE,
    /** A test if it is given as one, and more likely something else in running text. */
    ONLY_ALONE,
    /** An aside that is more likely a variable, as in "t = 0". */
    ASIDE_ONLY_ALONE;

    boolean isAside() {
      return this == ASIDE || this == ASIDE_ONLY_ALONE;
    }

    boolean isScanned() {
      return this == TEST || this == ASIDE;
    }
  }

  static Match of(int start, int end, Reported reported) {
    return new Match(start, end, reported.test().family(), reported, "", Standing.TEST);
  }

  static Match refused(int start, int end, TestResult.Family family, String cause) {
    return new Match(start, end, family, null, cause, Standing.TEST);
  }

  Match as(Standing other) {
    return new Match(start, end, family, reported, cause, other);
  }

  /**
   * Returns what it says. A refused ratio keeps a field, by which its row shows its default prior.
   */
  Reading reading(String text) {
    if (reported != null) {
      return Reading.of(text, reported);
    }
    Reading refused = Reading.refused(text, Fault.UNREADABLE_TEXT, cause);
    return family == TestResult.Family.ESTIMATE
        ? refused.with(Fields.of(Map.of("ratio", Double.NaN)), Options.NONE)
        : refused;
  }

  Match onlyAlone() {
    return as(standing.isAside() ? Standing.ASIDE_ONLY_ALONE : Standing.ONLY_ALONE);
  }

  /** Returns a rank. Of several matches in one string, the one that was meant has the lowest. */
  int rank() {
    return standing.isAside() ? 2 : family.isLargeSample() ? 1 : 0;
  }
}
