package org.pbfj.rbridge;

import java.util.Locale;
import org.pbfj.method.PearsonResult;
import org.pbfj.model.Caveat;
import org.pbfj.model.TestResult;

/** The test that a row holds, either under the names of pbf()'s arguments or of its columns. */
final class RowTests {
  private RowTests() {}

  static TestResult test(Request.Row row) {
    TestResult test = plainTest(row);
    for (Caveat caveat : Caveat.values()) {
      // A model names its caveat, and a stored result has it in its note.
      if (row.textOrEmpty("caveat").equals(caveat.name())
          || row.textOrEmpty("note").contains(caveat.note())) {
        test = test.with(caveat);
      }
    }
    return test;
  }

  static PearsonResult result(Request.Row row) {
    double alpha = row.number("alpha");
    return PearsonResult.of(test(row), alpha, row.alternative());
  }

  /** The result behind a row of pbf(). A bound or a refusal has none, and counts as missing. */
  static PearsonResult stored(Request.Row row) {
    if (Double.isNaN(row.numberOrNaN("log_bf10"))) {
      throw new Attempt.MissingValue();
    }
    return result(row);
  }

  private static TestResult plainTest(Request.Row row) {
    if (row.has("ss_effect")) {
      return TestResult.ss(
          row.number("ss_effect"), row.number("ss_error"), row.number("df1"), row.number("df2"));
    }
    if (row.has("r2")) {
      return TestResult.r2(row.number("r2"), row.number("n"), row.number("predictors"));
    }
    TestResult.Kind kind = TestResult.Kind.valueOf(row.text("test").toUpperCase(Locale.ROOT));
    return TestResult.of(kind, row.number("statistic"), row.number("df1"), row.number("df2"));
  }
}
