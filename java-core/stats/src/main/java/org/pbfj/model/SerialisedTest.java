package org.pbfj.model;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.Set;

/** Reads a {@link TestResult} from a Java object stream of this or any earlier release. */
final class SerialisedTest {
  private SerialisedTest() {}

  static TestResult read(ObjectInputStream.GetField fields)
      throws IOException, ClassNotFoundException {
    Statistic numbers =
        fields.get("numbers", null) instanceof Statistic known ? known : earlierNumbers(fields);
    List<Remark> remarks = List.of((Remark[]) fields.get("remarks", new Remark[0]));
    // Earlier releases told a contrast of unknown size only by its remark.
    if (numbers instanceof TStatistic t && remarks.contains(Code.POOLED_ERROR.of())) {
      numbers = Contrast.ofUnknownSize(t);
    }
    TestResult test = TestResult.of(numbers);
    for (Object caveat : (Set<?>) fields.get("stated", Set.of())) {
      test = test.with((Caveat) caveat);
    }
    for (Remark remark : remarks) {
      test = test.with(remark);
    }
    return test.with((Design) fields.get("design", Design.UNKNOWN));
  }

  /** Release 0.1.0 wrote a kind, and 0.2.0 a family. */
  private static Statistic earlierNumbers(ObjectInputStream.GetField fields)
      throws IOException, ClassNotFoundException {
    Object kind = fields.get("kind", null);
    double value = fields.get("statistic", 0.0);
    double df1 = fields.get("df1", 0.0);
    double df2 = fields.get("df2", 0.0);
    double logInflation = fields.get("logInflation", 0.0);
    return switch (TestResult.Family.valueOf(
        String.valueOf(kind == null ? fields.get("family", null) : kind))) {
      case F -> new FStatistic(value, df1, df2, logInflation);
      case T -> new TStatistic(value, df2, logInflation);
      case R -> new Correlation(value, df2, logInflation);
      case CHISQ -> new ChiSquare(value, df1);
      case Z -> new ZStatistic(value);
      case ESTIMATE -> new Estimate(value, fields.get("standardError", 0.0), null);
    };
  }
}
