package org.pbfj.read.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pbfj.Fixtures;
import org.pbfj.read.file.Pdfs.Kind;

class PdfTest {
  private static final String START = "BT /F 10 Tf 50 700 Td ";

  @ParameterizedTest
  @EnumSource(
      names = {"HELVETICA", "NOT_EMBEDDED"},
      mode = EnumSource.Mode.EXCLUDE)
  void aSignIsNamedByWhatItDraws(Kind kind) {
    Pdfs font =
        new Pdfs(kind)
            .with('A', Drawing.EQUALS, "5")
            .with('B', Drawing.MINUS, "2")
            .with('C', Drawing.LESS, ",")
            .with('D', Drawing.GREATER, ".")
            .with('E', Drawing.AT_MOST, "#")
            .with('G', Drawing.AT_LEAST, "$")
            .with('H', Drawing.PLUS, "1")
            .with('I', Drawing.MINUS, " ")
            .with('J', Drawing.MINUS, "")
            .with('K', Drawing.EQUALS, "\3")
            .with('L', Drawing.POINT, ":");
    assertRead(
        "t(25) = −2.5, p < .05 > ≤ ≥ +2 −1 −3 = 0.2",
        "",
        font.line("t(25) A B2.5, p C .05 D E G H2 I1 J3 K 0L2"));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"HELVETICA", "NOT_EMBEDDED"},
      mode = EnumSource.Mode.EXCLUDE)
  void dashesAndLookalikesKeepTheirNames(Kind kind) {
    Pdfs font =
        new Pdfs(kind)
            .with('A', Drawing.EN_DASH, "–")
            .with('B', Drawing.IDENTICAL, "≡")
            .with('C', Drawing.LETTER_C, "c")
            .with('D', Drawing.TIMES, "x")
            .with('E', Drawing.HYPHEN, "\u00ad");
    assertRead("2–5 t-test a_b ≡ c x -2", "", font.line("2A5 t-test a_b B C D E2"));
  }

  @ParameterizedTest
  @EnumSource(names = {"TYPE_1", "CFF", "TYPE_0_CFF", "TYPE_3"})
  void aGlyphsNameStandsInForAnEmptyMap(Kind kind) {
    Pdfs font =
        new Pdfs(kind)
            .with('A', Drawing.LETTER, "\uFFFD")
            .named('A', "u1D439")
            .with('B', Drawing.LETTER, "")
            .named('B', "chi");
    assertRead("𝐹(1, 9) χ", "", font.line("A(1, 9) B"));
  }

  @Test
  void whatCannotBeCheckedIsUnseen() {
    assertRead("t 5 22", "t522", new Pdfs(Kind.NOT_EMBEDDED).line("t 5 22"));
    assertRead("t = _2", "_", Pdfs.inHelvetica(START + "(t = ) Tj 4 Ts (_) Tj 0 Ts (2) Tj ET"));
    assertRead("t = -22", "", new Pdfs(Kind.HELVETICA).line("t = -22"));
    Pdfs font =
        new Pdfs(Kind.TYPE_1)
            .with('\1', Drawing.LETTER, "")
            .with('A', Drawing.TIMES, "3")
            .with('B', Drawing.IDENTICAL, "=");
    assertRead("test = \uFFFD2 \uFFFD 10", "=\uFFFD\uFFFD", font.line("test B \0012 A 10"));
    assertRead("t = 2", "t=2", Pdfs.inHelvetica(START + "3 Tr (t = 2) Tj ET"));
  }

  @Test
  void aDrawingBeforeANumberMayBeItsSign() {
    String text = START + "(t =) Tj 25 0 Td (2.5, 3) Tj ET ";
    for (String minus :
        List.of(
            "68 702.5 6 .5 re f",
            "68 703 m 74 703 l S",
            "q 6 0 0 8 68 699 cm /I Do Q",
            "q 6 0 0 1 68 702 cm BI /IM true /W 1 /H 1 ID \0 EI Q")) {
      assertRead("t = 2.5, 3", "2", Pdfs.inHelvetica(text + minus));
      assertRead("t = 2.5, 3", "2", Pdfs.inHelvetica(minus + " " + text));
    }
    for (String other : List.of("68 698 6 .5 re f", "20 702 300 .5 re f", "68 702.5 6 .5 re W n")) {
      assertRead("t = 2.5, 3", "", Pdfs.inHelvetica(text + other));
    }
  }

  @Test
  void unseenOffsetsCountAcrossPages() {
    assertRead(
        "one\ntwo", "two", Pdfs.inHelvetica(START + "(one) Tj ET", START + "3 Tr (two) Tj ET"));
  }

  @Test
  void sizeAndBaselineMarkScripts() {
    String line = "d_{z} = 0.4, F_{2, 15} = 7.1^{4}5, X^{2}(1) = 9";
    String content =
        ("(" + line.replace("(1)", "\\(1\\)") + ") Tj")
            .replace("_{", ") Tj /F 7 Tf -2 Ts (")
            .replace("^{", ") Tj /F 7 Tf 4 Ts (")
            .replace("}", ") Tj /F 10 Tf 0 Ts (");
    String expected = "d_z = 0.4, F_2, 15 = 7.1^4 5, X^2(1) = 9";
    assertRead(expected, "", Pdfs.inHelvetica(START + content + " ET"));
    assertRead(expected, "", Pdfs.inHelvetica("0 1 -1 0 800 0 cm " + START + content + " ET"));
    assertRead("2.2^4", "", Pdfs.inHelvetica(START + "(2.2) Tj 3 Ts (4) Tj ET"));
    assertRead("2.2 4", "", Pdfs.inHelvetica(START + "(2.2) Tj /F 7 Tf (4) Tj ET"));
  }

  @Test
  void textIsReadAsThePageShowsIt() {
    assertRead(
        "2.25 a\nb   c",
        "",
        Pdfs.inHelvetica(START + "12 TL [(2.)-40(25)-250(a)] TJ (\\142) ' [-4000(c)] TJ ET"));
    assertRead("t = 11", "", Pdfs.inHelvetica(START + "(t = 11) Tj .3 0 Td (t = 11) Tj ET"));
    assertRead("kept", "", Pdfs.inHelvetica("/X Do"));
  }

  @Test
  void aFileThatCannotBeReadSaysWhy() throws IOException {
    byte[] pdf = Pdfs.inHelvetica(START + "(t = 2) Tj ET");
    assertRead("t = 2", "", Pdfs.locked(pdf, ""));
    Fixtures.assertRefused("only images", () -> read(Pdfs.inHelvetica("/I Do")));
    byte[] locked = Pdfs.locked(pdf, "secret");
    Fixtures.assertRefused("locked with a password", () -> read(locked));
    for (int length = 10; length < pdf.length - 350; length += 20) {
      byte[] cut = Arrays.copyOf(pdf, length);
      Fixtures.assertRefused("damaged", () -> read(cut));
    }
    Fixtures.assertRefused("damaged", () -> read(changed(pdf, "/Contents 4", "/Contents 9")));
    Fixtures.assertRefused("damaged", () -> read(changed(pdf, "/Kids[5", "/Kids[9")));
    Pdfs nameless = new Pdfs(Kind.TYPE_0_TRUE_TYPE).with('a', Drawing.LETTER, "");
    Fixtures.assertRefused("do not name", () -> read(nameless.line("aaa")));
  }

  @ParameterizedTest
  @EnumSource
  void randomDamageGivesTextOrACause(Kind kind) {
    byte[] pdf = new Pdfs(kind).line("t(28) = -2.2");
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 40; i++) {
      byte[] damaged = pdf.clone();
      random.ints(5, 9, pdf.length).forEach(at -> damaged[at] = (byte) random.nextInt());
      try {
        FileContents contents = read(damaged);
        assertTrue(contents.unseen().length() <= contents.text().length());
      } catch (IllegalArgumentException refusal) {
        assertTrue(refusal.getMessage().startsWith("the PDF"), refusal::toString);
      }
    }
  }

  @Test
  void threadsReadAlike() {
    List<byte[]> files =
        Arrays.stream(Kind.values()).map(kind -> new Pdfs(kind).line("t(28) = -2.2")).toList();
    assertEquals(
        List.of("t(28) = -2.2"),
        IntStream.range(0, 180)
            .parallel()
            .mapToObj(i -> read(files.get(i % files.size())).text())
            .distinct()
            .toList());
  }

  @Test
  void readingLeavesTheHostsLoggersAlone() {
    assertRead("t", "", changed(Pdfs.inHelvetica(START + "(t) Tj ET"), "/Length 31", "/Length 11"));
    for (String name : List.of("org.apache.pdfbox", "org.apache.fontbox")) {
      assertTrue(Logger.getLogger(name).getUseParentHandlers(), name);
      assertEquals(0, Logger.getLogger(name).getHandlers().length, name);
    }
  }

  @Test
  void aPublishersFalseNamesAreAllMended() throws IOException {
    String text = read(Files.readAllBytes(Fixtures.external("symbols/iskandar-2014.pdf"))).text();
    assertEquals(
        List.of(11L, 8L, 5L),
        List.of("=", "−", ">").stream()
            .map(sign -> Pattern.compile(sign).matcher(text).results().count())
            .toList());
    assertTrue(
        text.contains("(n=30)")
            && text.contains("(−1.43346, 120.30800)")
            && text.contains("4>3>5>2>1"));
  }

  private static void assertRead(String text, String unseen, byte[] pdf) {
    FileContents contents = read(pdf);
    String all = contents.text();
    assertEquals(text, all);
    assertEquals(
        unseen,
        contents.unseen().stream()
            .mapToObj(at -> all.substring(at, at + 1))
            .collect(Collectors.joining()));
  }

  private static byte[] changed(byte[] pdf, String from, String to) {
    String text = new String(pdf, StandardCharsets.ISO_8859_1);
    assertTrue(text.contains(from), text);
    return text.replace(from, to).getBytes(StandardCharsets.ISO_8859_1);
  }

  private static FileContents read(byte[] pdf) {
    return FileContents.of("", pdf);
  }
}
