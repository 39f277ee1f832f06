package org.pbfj.read.table;

import java.util.List;
import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.model.Fields;
import org.pbfj.model.Kinds;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.Reading;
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
    TestResult test = Kinds.read(row);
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
}
