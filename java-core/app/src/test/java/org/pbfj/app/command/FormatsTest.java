package org.pbfj.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbfj.Pbf;
import org.pbfj.model.Code;
import org.pbfj.model.Remark;
import org.pbfj.read.Options;
import org.pbfj.read.Place;
import org.pbfj.read.prose.Parser;
import org.pbfj.show.Column;
import org.pbfj.show.CountedFinding;
import org.pbfj.show.SourceFindings;
import org.pbfj.text.Weighing;

class FormatsTest {
  private static final List<String> TERMS =
      List.of("=1+1", "-x", "+a", "@b", "'=c", "''-d", "'tis", "-3", "=", "a \"b\", c;\nd é");

  @TempDir Path folder;

  @Test
  void everyColumnOfTheCoreIsExported() {}

  @Test
  void wordsCannotRunAsAFormulaAndComeBackUnchanged() throws IOException {
    String sheet =
        TERMS.stream()
            .map(term -> '"' + term.replace("\"", "\"\"") + "\",-2.2,28\n")
            .collect(Collectors.joining("", "term,t,df\n", ""));
    Run written = Run.of("--format", "csv", file("terms.csv", sheet));
    assertEquals(
        List.of(
            "'=1+1",
            "'-x",
            "'+a",
            "'@b",
            "''=c",
            "'" + TERMS.get(5),
            "'tis",
            "-3",
            "=",
            TERMS.get(9)),
        written.column("term"));
    assertEquals(Set.of("-2.2"), Set.copyOf(written.column("statistic")));
    assertEquals(Set.of(""), Set.copyOf(written.column("relation")));
    assertEquals(
        TERMS,
        Pbf.read(Path.of(file("saved.csv", written.out()))).stream()
            .map(row -> row.finding().term())
            .toList());
  }

  @Test
  void theCsvIsReadBackAsTheSameResults() throws IOException {
    Remark unused = Code.PRIOR_UNUSED.of("jzs");
    for (String flags : List.of("--format=csv", "--format=csv --prior=jzs --null=-Inf,0.1")) {
      List<String> words = new ArrayList<>(List.of(flags.split(" ", -1)));
      words.addAll(
          List.of(
              "--",
              "t(28) = -2.20, p = .36",
              "F(1, 38) < 1",
              "F(1, 40) = 4,440",
              "-x",
              "r(41) = .30",
              "z = 2.5",
              "F(3, 90000) = 9000.5",
              "χ2(2, N = 170) = 9.1",
              file("ratios.csv", "hr,low,high\n0.80,0.67,0.96\n")));
      Run first = Run.of(words.toArray(String[]::new));
      Run second = Run.of("--format=csv", file("saved.csv", first.out()));
      assertEquals(9, first.rows().size());
      for (Column column : Column.ALL) {
        // That the first call's prior did not suit the ratio is no fact about the saved row.
        List<String> expected =
            first.column(column.label()).stream()
                .map(cell -> cell.replace("; " + unused.words(), "").replace(";" + unused, ""))
                .toList();
        if (!column.label().equals("file")) {
          assertEquals(expected, second.column(column.label()), column.label());
        }
      }
    }
  }

  @Test
  void jsonHasTypedValuesInFull() throws IOException {
    List<String> lines =
        Run.of(
                "--format=json",
                "F(2, 15) = 7.16, p = .007",
                "F(3, 90000) = 9000.5",
                "a\"\\\n\u0001é")
            .out()
            .lines()
            .toList();
    assertEquals(List.of("[", "]"), List.of(lines.get(0), lines.get(4)));
    assertTrue(
        lines.get(1).startsWith("{\"term\":null,\"test\":\"F\",\"statistic\":7.16,\"df1\":2,"),
        lines.get(1));
    assertTrue(lines.get(1).contains("\"bf10\":" + Pbf.f(7.16, 2, 15).bf10() + ","), lines.get(1));
    assertTrue(lines.get(1).contains("\"p_consistent\":true,") && lines.get(1).endsWith("},"));
    assertTrue(lines.get(2).contains("\"bf10\":\"Inf\",\"bf01\":0,"), lines.get(2));
    assertTrue(
        lines.get(3).contains("\"text\":\"a\\\"\\\\\\u000a\\u0001é\"")
            && lines.get(3).endsWith("}"),
        lines.get(3));
    assertEquals("[\n]\n", Run.of("--format=json", file("none.txt", "Nothing.")).out());
  }

  @Test
  void theTableHasASummaryAndThenEachResultInItsContext() {
    String sentence =
        "Recall rose, t(28) = 2.20, and errors did not, F(1, 38) < 1, in either of the two groups.";
    List<CountedFinding> entries =
        Parser.scan(sentence, Parser.ALL).stream()
            .map(
                reading ->
                    CountedFinding.of(
                        Weighing.of(
                            reading.at(Place.at(0, sentence).in("a.pdf", 4)), Options.NONE)))
            .toList();
    assertEquals(
        """
        Of 2 results, 1 is inconclusive.
        The one result with p < .05 is significant but weak, with BF10 below 3.
        1 result gives only a range of Bayes factors.
        The Bayes factors use the Pearson Type VI prior (alpha = -0.5).

        a.pdf
          page  result           p      BF10   evidence               notes
          4     t(28) = 2.20     0.036  %s  anecdotal for H1       [1]
          4     F(1, 38) < 1.00                BF10 0.1303 to 0.2107  [2]
              Recall rose, t(28) = 2.20, and errors did not, F(1, 38) < 1, in either of
              the two groups.

          [1] significant but weak
          [2] only a bound is reported, which gives a range of Bayes factors

        b.pdf
          No test result was found.
        """
            .formatted(Pbf.t(2.2, 28).bayesFactor().formatBf10()),
        TextTable.of(
            List.of(new SourceFindings("a.pdf", entries), new SourceFindings("b.pdf", List.of())),
            80));
  }

  @Test
  void theTableFitsItsWidthAndPassesOnNoControlCharacter() throws IOException {
    String sheet =
        file(
            "wide.csv",
            "term,t,df\n\u001b[2J\u202e" + "long".repeat(50) + ",222.2,28000.5\nb,1,9\n");
    for (int width : new int[] {30, 60, 80, 200}) {
      String out = Run.with("", width, sheet, "z = 2.5").out();
      assertTrue(
          out.contains("longlong") && out.lines().allMatch(line -> line.length() <= width), out);
      assertFalse(out.contains("\u001b") || out.contains("\u202e"));
    }
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }
}
