package org.pbfj.read.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.read.file.Zips.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbfj.Fixtures;
import org.pbfj.read.markup.Node;

class WorkbookTest {
  private static final String HEADER = row("t", "df");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          14  |                             | 45779   | 2025-05-02
          22  |                             | 45779.5 | 2025-05-02 12:00
          20  |                             | 0.125   | 03:00
          9   |                             | 0.022   | 2.2%
          164 | dd\\.mm                     | 45779   | 2025-05-02
          164 | [$-407]mmm yy               | 45779   | 2025-05-02
          164 | [h]                         | 0.5     | 12:00
          164 | 0.0%                        | 0.45    | 45%
          164 | 0.00&quot; ms&quot;         | 2.25    | 2.25
          164 | [Red][>2]0.0\\%;0.0_s       | 2.25    | 2.25
          164 | 0.00E+00                    | 2.25    | 2.25
          164 | General                     | 2.25    | 2.25
          1   |                             | 2.25    | 2.25
          """)
  void aNumberIsWhatItsFormatShows(int id, String code, String saved, String shown) {
    String styles =
        (code == null
                ? ""
                : "<numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>")
            + "<cellStyleXfs><xf/><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='"
            + id
            + "'/></cellXfs>";
    Grid grid =
        read(Zips.workbook(styles, "", HEADER + row("<c s='1'><v>" + saved + "</v></c>", 28)))
            .sheets()
            .get("S1");
    assertEquals(
        shown.equals(saved) ? (Object) Double.valueOf(saved) : shown, grid.rows().get(0).get(0));
  }

  @Test
  void stringsKeepTheirScriptsAndLoseWhatDoesNotShow() {
    String strings =
        "<si><r><t>3</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>4</t></r></si>"
            + "<si><r><rPr><strike/></rPr><t>1</t></r><r><t>2_x002E_5</t></r><rPh><t>9</t></rPh></si>";
    byte[] book =
        Zips.workbook("", strings, HEADER + row("<c t='s'><v>0</v></c>", "<c t='s'><v>1</v></c>"));
    assertEquals(List.of(List.of("3^4", "2.5")), read(book).sheets().get("S1").rows());
  }

  @Test
  void aMergedCellHoldsForItsRowsButNotForItsColumns() {
    String merged =
        "<mergeCells><mergeCell ref='A1:B1'/><mergeCell ref='B3:B5'/><mergeCell ref='A6:B6'/></mergeCells>";
    String rows = row("Results") + HEADER + row(1, 28) + row(2, 99) + row(3) + row(4, 99);
    assertEquals(
        List.of(List.of(1.0, 28.0), List.of(2.0, 28.0), List.of(3.0, 28.0), List.of(4.0)),
        sheet(rows + merged).rows());
  }

  @Test
  void hiddenRowsAndWorksheetsAreMarked() {
    Grid grid =
        sheet(
            HEADER
                + row(1, 9)
                + "<row/>"
                + row(2, 9).replace("<row", "<row hidden='1'")
                + HEADER
                + row(3, 9));
    assertEquals(
        List.of(false, true, false), IntStream.range(0, 3).mapToObj(grid::isHidden).toList());
    assertTrue(sheet("<!--hidden-->" + HEADER + row(1, 9)).isHidden(0));
  }

  @Test
  void aWorksheetThatCannotBeReadCostsOnlyItself() {
    FileContents contents =
        read(
            Zips.workbook(
                "",
                "",
                HEADER + row("<c r='A2' t='s'><v>7</v></c>", 28),
                row("Variable", "Meaning") + row("t", "The statistic") + row("df", "Its freedom"),
                row("Study", "F-Wert", "FG") + row("A", 4.2, 30),
                HEADER + row(2.2, 28),
                row("Study", "Finding") + row("A", "t(28) = 2.2"),
                row("id", "age") + row(1, 34),
                ""));
    assertEquals(Set.of("S4"), contents.sheets().keySet());
    assertEquals(List.of("S1", "S3", "S5"), List.copyOf(contents.unreadable().keySet()));
    assertEquals("the worksheet is damaged at cell A2", contents.unreadable().get("S1"));
    assertTrue(contents.unreadable().get("S3").contains("(Study, F-Wert, FG)"));
    Fixtures.assertRefused(
        "(id, age)", () -> read(Zips.workbook("", "", row("id", "age") + row(1, 34))));
  }

  @Test
  void longCellsStayWhole() {
    StringBuilder rows = new StringBuilder(row("t", "df", "note"));
    IntStream.range(0, 5000)
        .forEach(i -> rows.append(row(i, 28, "é&amp;".repeat(i == 7 ? 40_000 : 1))));
    Grid grid = sheet(rows.toString());
    assertEquals(5000, grid.rows().size());
    for (int i = 0; i < 5000; i++) {
      assertEquals(List.of((double) i, 28.0, "é&".repeat(i == 7 ? 40_000 : 1)), grid.rows().get(i));
    }
  }

  @Test
  void aWorksheetThatTurnsLooseGivesEachRowOnce() {
    String rows = HEADER + row(2.1, 28) + row(2.2, 28, "R & D") + row(2.3, 28);
    assertEquals(
        List.of(2.1, 2.2, 2.3),
        read(Zips.workbook("", "", rows)).sheets().get("S1").sheet().column(0));
  }

  @Test
  void aPartWithAByteOrderMarkIsStillStreamed() {
    String rows = ("<row>" + " ".repeat(1 << 20) + "</row>").repeat(33);
    List<Node> read = new ArrayList<>();
    try (Archive archive = new Archive(Zips.of("long.xml", "\uFEFF<sheet>" + rows + "</sheet>"))) {
      archive.stream("long.xml", read::add, "row");
    }
    assertEquals(33, read.size());
  }

  @Test
  void oneHugeCellIsRefusedBeforeItFillsTheMemory() {
    Fixtures.assertRefused(
        "limit of 32 MB",
        () -> read(Zips.workbook("", "<si><t>" + "a".repeat(33 << 20) + "</t></si>", HEADER)));
  }

  @Test
  void aDamagedByteNeverChangesANumber() {
    byte[] book = Zips.workbook("", "", HEADER + row(2.25, 28));
    Fixtures.assertRefused("damaged", () -> read(Arrays.copyOf(book, book.length - 30)));
    for (int at = 0; at < book.length; at++) {
      byte[] damaged = book.clone();
      damaged[at] ^= 0x24;
      try {
        FileContents contents = read(damaged);
        assertEquals(1, contents.sheets().size() + contents.unreadable().size());
        contents
            .sheets()
            .values()
            .forEach(grid -> assertEquals(List.of(List.of(2.25, 28.0)), grid.rows()));
      } catch (IllegalArgumentException refusal) {
        assertTrue(refusal.getMessage().startsWith("the file"), refusal::toString);
      }
    }
  }

  private static Grid sheet(String worksheet) {
    return read(Zips.workbook("", "", worksheet)).sheets().get("S1");
  }

  private static FileContents read(byte[] book) {
    return FileContents.of("a.xlsx", book);
  }
}
