package org.pbfj.read.table;

import java.util.List;
import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.model.Code;
import org.pbfj.model.ConfidenceInterval;
import org.pbfj.model.Counts;
import org.pbfj.model.Design;
import org.pbfj.model.Ratio;
import org.pbfj.model.Remark;
import org.pbfj.model.StandardisedEstimate;
import org.pbfj.model.TestResult;
import org.pbfj.read.Fields;
import org.pbfj.read.Options;
import org.pbfj.read.Reading;
import org.pbfj.read.StatedDesign;
import org.pbfj.read.prose.Parser;
import org.pbfj.text.Relation;

/** The one place where a row's named numbers become a test, whether R or a sheet gave them. */
public final class NamedNumbers {
  private NamedNumbers() {}

  /** Reads a row with the columns of a result: its numbers or, failing those, its text. */
  public static Reading read(Fields row, Options own) {
    String text = row.textOrEmpty("text");
    Reading reading = Reading.attempt(() -> readWithText(row, text));
    Fields shown = reading.fields().equals(Fields.NONE) ? row : reading.fields();
    return (reading.reported() == null ? Reading.withoutTest(text, reading.refusal()) : reading)
        .with(shown, own);
  }

  /** Returns the row's test with its remarks. Its design is one of its options. */
  public static TestResult test(Fields row) {
    List<Remark> remarks = row.remarks();
    requireNoRefusal(row, remarks);
    TestResult test = bare(row, remarks);
    for (Remark remark : remarks) {
      test = test.with(remark);
    }
    return test;
  }

  public static Relation relation(Fields row) {
    String symbol = row.textOrNull("relation");
    return symbol == null
        ? Relation.EQUAL
        : Require.oneOf("relation", symbol, Relation.values(), Relation::symbol);
  }

  private static Reading readWithText(Fields row, String text) {
    if (row.textOrNull("test") == null && row.has("text")) {
      // Without its neighbours, a refused stretch of a scanned text may look readable.
      requireNoRefusal(row, row.remarks());
      return Parser.read(row.text("text"), Parser.ALL);
    }
    TestResult test = test(row);
    Relation relation = relation(row);
    if (text.isEmpty() && relation == Relation.EQUAL) {
      return Reading.of(test);
    }
    return Parser.readBefore(text.isEmpty() ? relation.relate(test) : text, test, relation);
  }

  private static void requireNoRefusal(Fields row, List<Remark> remarks) {
    for (Remark remark : remarks) {
      if (remark.isRefusal() && Double.isNaN(row.numberOrNaN("statistic"))) {
        throw Fault.STATED.because(remark.words());
      }
    }
  }

  private static TestResult bare(Fields row, List<Remark> remarks) {
    if (row.has("low")) {
      boolean isRatio = row.has("ratio");
      return ConfidenceInterval.of(
              isRatio ? row.text("measure") : null,
              row.number(isRatio ? "ratio" : "statistic"),
              row.number("low"),
              row.number("high"),
              row.number("level"))
          .test();
    }
    for (Remark mark : remarks) {
      if (Code.COUNTS.marks(mark)) {
        return Counts.read(row.text("counts"), row.textOrEmpty("expected"));
      }
      if (Code.RATIO.marks(mark)) {
        String measure = String.join("", mark.values());
        return TestResult.of(
            Ratio.MEASURES.contains(measure)
                ? new Ratio(row.number("statistic"), row.number("se"), measure)
                : new StandardisedEstimate(row.number("statistic"), row.number("se"), measure));
      }
    }
    if (row.has("ss_effect")) {
      return TestResult.ss(
          row.number("ss_effect"), row.number("ss_error"), row.number("df1"), row.number("df2"));
    }
    if (row.has("r2")) {
      return TestResult.r2(row.number("r2"), row.number("n"), row.number("predictors"));
    }
    double statistic = row.number("statistic");
    return switch (TestResult.Family.fromSymbol(row.text("test"))) {
      case F -> TestResult.f(statistic, row.number("df1"), row.number("df2"));
      case T ->
          row.has("df2")
              ? TestResult.t(statistic, row.number("df2"))
              : TestResult.t(statistic, groups(row));
      case R -> TestResult.r(statistic, row.number("df2") + 2);
      case CHISQ -> TestResult.chisq(statistic, row.number("df1"), row.numberOrNaN("n1"));
      case Z -> TestResult.z(statistic, row.numberOrNaN("n1"));
      case ESTIMATE -> TestResult.estimate(statistic, row.number("se"));
    };
  }

  /** Beside a field n2, a blank n2 is missing: only a type makes the row one of one group. */
  private static Design groups(Fields row) {
    String type = row.textOrEmpty("type");
    if (type.equals(StatedDesign.CONTRAST)) {
      throw Fault.LACKS_SIZE.because(
          "a contrast needs df, the error degrees of freedom of its model");
    }
    Design design =
        new StatedDesign(type, row.number("n1"), row.numberOrNaN("n2"), Double.NaN).design();
    if (!design.hasOneGroup() && row.has("n2")) {
      row.number("n2");
    } else if (!design.hasOneGroup() && !type.isEmpty()) {
      throw Fault.LACKS_SIZE.because("type = \"" + type + "\" needs df, or both n1 and n2");
    }
    return design;
  }
}
