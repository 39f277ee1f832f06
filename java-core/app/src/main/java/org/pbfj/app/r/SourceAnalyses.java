package org.pbfj.app.r;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.base.Words;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Ratio;
import org.pbfj.model.TestResult;
import org.pbfj.read.Options;
import org.pbfj.read.Place;
import org.pbfj.read.Reading;
import org.pbfj.read.file.FileContents;
import org.pbfj.read.file.FileReadings;
import org.pbfj.read.prose.Parser;
import org.pbfj.read.table.NamedNumbers;
import org.pbfj.read.table.SheetReader;
import org.pbfj.text.Finding;
import org.pbfj.text.Reports;
import org.pbfj.text.Weighing;

/**
 * The analyses that make results. The caller's options are the columns whose names start with
 * "given ".
 */
final class SourceAnalyses {
  private static final List<String> OPTIONS =
      Words.in("prior alpha alternative null_low prior_h1 scale type n1 n2 n_effective");

  private SourceAnalyses() {}

  /** Checks a call's hypotheses before any row is weighed, and says what they can weigh. */
  static void hypotheses(Table.Row row, Supplier<Table.Row> answers) {
    Hypotheses hypotheses = Options.in(row).hypotheses();
    Prior prior = hypotheses.prior();
    Table.Row out = answers.get().put("signed", hypotheses.isSigned());
    out.put("on_effect", prior.fitsOwnScale()).put("on_counts", prior.takesCounts());
    out.put("of_ratios", prior.toString().equals(Ratio.DEFAULT_PRIOR));
    ResultTables.put(out, hypotheses);
  }

  /** Each row holds a test's columns or, failing those, a text to read. */
  static Table weigh(Table in) {
    boolean hasOptions = OPTIONS.stream().anyMatch(in.columns::containsKey);
    return weigh(
        in.size(),
        in,
        index ->
            NamedNumbers.read(
                in.row(index), hasOptions ? Options.in(in.row(index)) : Options.NONE));
  }

  /**
   * The sheet's columns are "cell 1", "cell 2" and so on, and their headers "header 1" and so on.
   */
  static Table sheet(Table in) {
    List<String> headers = new ArrayList<>();
    List<List<?>> columns = new ArrayList<>();
    for (int i = 1; in.columns.containsKey("header " + i); i++) {
      headers.add(in.row(0).textOrEmpty("header " + i));
      columns.add(in.cells("cell " + i));
    }
    SheetReader sheet = new SheetReader(headers, columns);
    Table given = in.part("given ");
    // All the rows of one table show the same test of their groups.
    boolean signed =
        sheet.holdsGroups()
            && given.rows().stream()
                .anyMatch(
                    row -> Weighing.of(Reading.MISSING, Options.in(row)).hypotheses().isSigned());
    Table out =
        weigh(
            sheet.size() == 1 ? given.size() : sheet.size(),
            in,
            index -> {
              Reading reading = sheet.read(sheet.size() == 1 ? 0 : index, "");
              return signed ? reading.withSign() : reading;
            });
    out.rows().forEach(row -> row.put("groups", sheet.holdsGroups()));
    return out;
  }

  /**
   * Gives each result's "row" of the request, and its place there as R counts: in code points, from
   * 1.
   */
  static Table scan(Table in) {
    Options given = Options.in(in.part("given ").row(0));
    return Table.inBlocks(
        in.size(),
        Bridge.BLOCK,
        (out, index) -> {
          String text = in.row(index).textOrEmpty("text");
          int counted = 0;
          int characters = 0;
          for (Reading reading : readings(text, Reports.families(in.row(index).text("tests")))) {
            Finding finding = Weighing.of(reading, given);
            characters += text.codePointCount(counted, finding.start());
            counted = finding.start();
            Table.Row row = ResultTables.put(out.add(), finding).put("row", index + 1);
            if (!finding.text().isEmpty()) {
              row.put("start", characters + 1)
                  .put("end", characters + text.codePointCount(counted, finding.end()));
            }
          }
        });
  }

  /**
   * Gives the results of each file with its "row", and those of a sheet with their headers and
   * cells. R opens the files itself, since Java cannot spell every name that R can. Their bytes are
   * joined, and each file's lie "from" one index "to" another.
   */
  static Table read(Table in, byte[] files) {
    Options given = Options.in(in.part("given ").row(0));
    return Table.inBlocks(
        in.size(),
        1,
        (out, index) -> {
          for (Reading reading : readings(in.row(index), files)) {
            Table.Row row = ResultTables.put(out.add(), Weighing.of(reading, given));
            putCells(row.put("row", index + 1), reading.place().row());
          }
        });
  }

  private static List<Reading> readings(Table.Row file, byte[] files) {
    int from = file.count("from", 0);
    int to = file.count("to", 0);
    return FileReadings.read(
        file.text("name"),
        Reports.families(file.text("tests")),
        () -> {
          if (file.textOrNull("cause") != null) {
            throw new IllegalArgumentException(file.text("cause"));
          }
          FileContents.requireSize(file.number("size"));
          return to - from == files.length ? files : Arrays.copyOfRange(files, from, to);
        });
  }

  private static void putCells(Table.Row out, Place.@Nullable Row row) {
    if (row != null) {
      out.put("width", row.headers().size());
      for (int i = 0; i < row.headers().size(); i++) {
        Object cell = row.cells().get(i);
        out.put("header " + (i + 1), row.headers().get(i))
            .putCell((cell instanceof Double ? "number " : "text ") + (i + 1), cell);
      }
    }
  }

  private static List<Reading> readings(String text, Set<TestResult.Family> tests) {
    String cause = "the text is UTF-16 that was read as bytes: use pbf_read() on its file";
    return text.startsWith("ÿþ") || text.startsWith("þÿ")
        ? List.of(Reading.refused("", Fault.UNREADABLE_TEXT, cause))
        : Parser.scan(text, tests);
  }

  private static Table weigh(int rows, Table in, IntFunction<Reading> source) {
    Table given = in.part("given ");
    Options shared = given.size() == 1 ? Options.in(given.row(0)) : null;
    return Table.filled(
        rows,
        out -> {
          Options options =
              shared != null ? shared : Options.in(given.row(out.index % given.size()));
          ResultTables.put(out, Weighing.of(source.apply(out.index), options));
        });
  }
}
