package org.pbfj.read.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pbfj.Fixtures;
import org.pbfj.Pbf;
import org.pbfj.text.Finding;

/** The documents and workbooks of reference/files, whose markup changes a number. */
class ReferenceFilesTest {
  static List<Fixtures.Row> expected() {
    return Fixtures.reference("files/expected.tsv");
  }

  @ParameterizedTest
  @MethodSource("expected")
  void aFileIsReadAsItLooks(Fixtures.Row expected) {
    Path file =
        Path.of(System.getProperty("pbfj.root"), "reference", "files", expected.text("file"));
    List<String> rows = Pbf.read(file).stream().map(row -> spelled(row.finding())).toList();
    String read = String.join(";", rows);
    String right = expected.text("result");
    if (right.startsWith("none or ")) {
      assertTrue(List.of("", "refused", right.substring("none or ".length())).contains(read), read);
    } else {
      assertEquals(right, read);
    }
  }

  private static String spelled(Finding finding) {
    return finding
        .test()
        .map(
            test ->
                test.family().symbol()
                    + "|"
                    + test.statistic()
                    + "|"
                    + (int) test.df1()
                    + "|"
                    + (int) test.df2())
        .orElse("refused");
  }
}
