package org.pbfj;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.TestResult;
import org.pbfj.read.file.Pdfs;
import org.pbfj.read.file.Zips;
import org.pbfj.text.Reports;

class FilesTest {

  @TempDir Path folder;

  @Test
  void theColumnsAndPagesOfAPdfStayApart() throws IOException {
    List<String> left =
        List.of("Age had no effect, F(24, 229.73) =", "1.14, p = .30, nor sex, t(28) = 0.4^2");
    List<String> right = List.of("178, who were paid, took part. F(2, 15) =", "7.16, p = .007.");
    List<FileFinding> found = read("", pdf(List.of(left, right)));
    assertEquals(List.of("F(24, 229.73) = 1.14", "", "F(2, 15) = 7.16"), tests(found));
    assertEquals(OptionalInt.of(2), found.get(2).page());
    assertCause("locked", "a.pdf", Pdfs.locked(pdf(List.of(left)), "secret"));
    assertCause("only images", "a.pdf", pdf(List.of()));
    assertCause("damaged", "a.pdf", Arrays.copyOf(pdf(List.of(left)), 60));
    assertCause("damaged", "a.pdf", bytes("Access denied"));
  }

  @Test
  void markupKeepsItsSubscriptsAndDropsWhatIsNotShown() throws IOException {
    String run = "<w:r><w:rPr>%s</w:rPr><w:t>%s</w:t></w:r>";
    String lowered = "<w:vertAlign w:val='subscript'/>";
    List<byte[]> files =
        List.of(
            bytes(
                "<!doctype html><script>t(9) = 9</script><p>F<sub>2,15</sub>&nbsp;=&nbsp;7.16<!-- t(9) = 8 --><p>12 left; t(28) = &minus;2.20"),
            bytes(
                "<?xml version='1.0'?><article><p><italic>F</italic><sub>2,15</sub> = 7.16 [<xref>3</xref>]</p><p><inline-formula><alternatives><tex-math>t(28) = -2.20</tex-math><mml:math><mml:msub><mml:mi>t</mml:mi><mml:mn>28</mml:mn></mml:msub>\n<mml:mo>=</mml:mo><mml:mo>&#x2212;</mml:mo><mml:mn>2.20</mml:mn></mml:math></alternatives></inline-formula></p></article>"),
            bytes("<TEI><p>F<hi rend='subscript'>2,15</hi> = 7.16, t(28) = −2.20</p></TEI>"),
            bytes(
                "\\documentclass{article}\n% t(9) = 9\nIn 5\\% of cases $F_{2,15} = 7.16$ and $t(28) = -2.20$."),
            Zips.of(
                "word/document.xml",
                "<w:document><w:p>"
                    + run.formatted("", "F")
                    + run.formatted(lowered, "2,1")
                    + run.formatted(lowered, "5")
                    + run.formatted("", " = 7.1")
                    + "<w:del><w:r><w:delText>9</w:delText></w:r></w:del>"
                    + run.formatted("", "6, t(28) = ")
                    + "<w:r><w:sym w:font='Symbol' w:char='F02D'/></w:r>"
                    + run.formatted("", "2.20")
                    + "</w:p></w:document>"));
    for (byte[] file : files) {
      assertEquals(List.of("F(2, 15) = 7.16", "t(28) = -2.20"), tests(read("", file)));
    }
  }

  @Test
  void xmlLoadsNoEntityAndExpandsNone() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "t(9) = 9.99");
    String xml =
        "<!DOCTYPE a SYSTEM '%1$s' [<!ENTITY b SYSTEM '%1$s'><!ENTITY c '8.88'>]><a><p>&b; t(9) = &c;</p><p>t(9) = 2.25</p></a>";
    assertEquals(List.of("", "t(9) = 2.25"), tests(read("", bytes(xml.formatted(secret.toUri())))));
  }

  @Test
  void sheetsKeepTheirOtherCells() throws IOException {
    List<FileFinding> book =
        Pbf.read(Path.of(System.getProperty("pbfj.root"), "reference", "sheet.xlsx"));
    assertEquals(List.of("t(28) = 2.417", "F(2, 30) = 4.50", ""), tests(book));
    assertEquals("B", book.get(1).cells().get("Study"));
    byte[] saved =
        "Results\r\nStudy;t;df;prior\r\nA;−2,5;28;jzs\r\n".getBytes(StandardCharsets.UTF_16);
    assertEquals(
        Optional.of(Pbf.t(-2.5, 28).under(Prior.jzs())),
        Pbf.read(Files.write(folder.resolve("saved"), saved)).get(0).finding().outcome());
    assertCause("unclosed quote", "a.csv", bytes("t,df\n2,9\n\"3,9\n4,9\n"));
  }

  @Test
  void whatIsTooLargeOrUnknownCostsOneRow() throws IOException {
    Files.write(folder.resolve("a.docx"), Zips.of("word/document.xml", " ".repeat(33 << 20)));
    try (RandomAccessFile large = new RandomAccessFile(folder.resolve("b.txt").toFile(), "rw")) {
      large.setLength(101 << 20);
    }
    Files.write(folder.resolve("c.doc"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0});
    Files.writeString(
        Files.createDirectory(folder.resolve("d")).resolve("e.md"), "z = 2.4, N = 88");
    List<String> words =
        List.of("limit of 32 MB", "limit of 100 MB", "locked with a password", "z(N = 88) = 2.40");
    List<FileFinding> found = Pbf.read(folder);
    assertEquals(words.size(), found.size());
    for (int i = 0; i < words.size(); i++) {
      assertTrue(found.get(i).toString().contains(words.get(i)), found.get(i)::toString);
    }
  }

  @Test
  void openAccessArticlesAreReadWhole() {
    Map<String, Long> read =
        Pbf.read(Fixtures.external("articles")).stream()
            .filter(each -> each.finding().high().isPresent())
            .collect(Collectors.groupingBy(FileFinding::file, TreeMap::new, Collectors.counting()));
    assertEquals(List.of(47L, 8L, 18L, 11L), List.copyOf(read.values()));
  }

  private static List<FileFinding> read(String name, byte[] file) {
    return Pbf.read(name, file, Hypotheses.of(Prior.pearson()), Reports.families("all"));
  }

  private static void assertCause(String words, String name, byte[] file) {
    List<FileFinding> found = read(name, file);
    assertTrue(
        found.size() == 1 && found.get(0).finding().refusal().orElse("").contains(words),
        found::toString);
  }

  private static List<String> tests(List<FileFinding> found) {
    return found.stream()
        .map(each -> each.finding().test().map(TestResult::toString).orElse(""))
        .toList();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /**
   * An empty page, and then the columns. What follows a "^" is set small, as a footnote's number
   * is.
   */
  private static byte[] pdf(List<List<String>> columns) {
    StringBuilder page = new StringBuilder();
    for (int i = 0; i < columns.size(); i++) {
      page.append("BT 12 TL ").append(40 + 250 * i).append(" 700 Td ");
      for (String line : columns.get(i)) {
        page.append("/F 10 Tf (").append(line.replace("^", ") Tj /F 7 Tf (")).append(") Tj T* ");
      }
      page.append("ET ");
    }
    return Pdfs.inHelvetica("", page.toString());
  }
}
