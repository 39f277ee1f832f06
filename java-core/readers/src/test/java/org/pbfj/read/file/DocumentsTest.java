package org.pbfj.read.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbfj.Fixtures;

class DocumentsTest {
  private static final String WORD_STYLES =
      """
      <w:styles>
      <w:style w:type='character' w:styleId='Up'><w:rPr><w:vertAlign w:val='superscript'/></w:rPr></w:style>
      <w:style w:type='character' w:styleId='Cite'><w:basedOn w:val='Up'/></w:style>
      <w:style w:type='character' w:styleId='Loop'><w:basedOn w:val='Loop'/></w:style>
      <w:style w:type='character' w:styleId='Secret'><w:rPr><w:vanish/></w:rPr></w:style>
      <w:style w:type='paragraph' w:styleId='Aside'><w:rPr><w:vanish/></w:rPr></w:style>
      </w:styles>
      """;

  private static final String ODT_STYLES =
      """
      <office:document-styles><office:styles>
      <style:style style:name='Up' style:family='text'><style:text-properties style:text-position='33% 58%'/></style:style>
      <style:style style:name='Down' style:family='text'><style:text-properties style:text-position='-33% 58%'/></style:style>
      <style:style style:name='Flat' style:family='text' style:parent-style-name='Up'><style:text-properties style:text-position='0% 100%'/></style:style>
      <style:style style:name='Secret' style:family='text'><style:text-properties text:display='none'/></style:style>
      <style:style style:name='Aside' style:family='paragraph'><style:text-properties text:display='none'/></style:style>
      </office:styles></office:document-styles>
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <w:rStyle w:val='Cite'/>                                | 2^4 5
          <w:rStyle w:val='Cite'/><w:vertAlign w:val='baseline'/> | 245
          <w:rStyle w:val='Loop'/>                                | 245
          <w:position w:val='-6'/>                                | 2_4 5
          <w:position w:val='3pt'/>                               | 2^4 5
          <w:position w:val='1'/>                                 | 245
          <w:rStyle w:val='Secret'/>                              | 25
          <w:rStyle w:val='Secret'/><w:vanish w:val='0'/>         | 245
          <w:strike/>                                             | 25
          <w:rPrChange><w:rPr><w:vanish/></w:rPr></w:rPrChange>   | 245
          """)
  void aRunOfWordsLooksAsItsStylesSay(String properties, String shown) {
    assertEquals(shown, docx(run("", "2") + run(properties, "4") + run("", "5")));
  }

  @Test
  void paragraphsAndDefaultsHandTheirStylesDown() {
    String aside = "<w:pPr><w:pStyle w:val='Aside'/></w:pPr>";
    assertEquals(
        "23",
        docx(
            aside
                + run("", "1")
                + run("<w:vanish w:val='false'/>", "2")
                + run("<w:rStyle w:val='Secret'/>", "3")));
    String body =
        "<document><p>" + run("", "1") + run("<w:vanish w:val='0'/>", "2") + "</p></document>";
    for (String usual :
        new String[] {
          "<docDefaults><rPrDefault><rPr><vanish/></rPr></rPrDefault></docDefaults>",
          "<style type='paragraph' default='1' styleId='N'><rPr><vanish/></rPr></style>"
        }) {
      assertEquals(
          "2",
          text(
              Zips.of(
                  "word/document.xml", body, "word/styles.xml", "<styles>" + usual + "</styles>")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [2]<m:f><m:num>[1]</m:num><m:den>[2]</m:den></m:f>                  | 2 1/2
          <m:f><m:num>[4]</m:num><m:den>[n+1]</m:den></m:f>                   | 4/(n+1)
          <m:rad><m:deg>[3]</m:deg><m:e>[8]</m:e></m:rad>                     | ^3√8
          <m:sSub><m:e>[F]</m:e><m:sub>[2,15]</m:sub></m:sSub>[=7]            | F_2,15=7
          [F]<m:d><m:dPr><m:sepChr m:val=','/></m:dPr><m:e>[2]</m:e><m:e>[9]</m:e></m:d> | F(2,9)
          <m:eqArr><m:e>[2]</m:e><m:e>[3]</m:e></m:eqArr>                     | 2 3
          <w:del>[1]</w:del><m:r><m:rPr/><w:rPr><w:vanish/></w:rPr><m:t>1</m:t></m:r>[2] | 2
          <m:r><w:sym w:font='Wingdings' w:char='F032'/></m:r>[2]             | ▯2
          """)
  void wordsEquationsFuseNoNumbers(String equation, String shown) {
    assertEquals(
        shown,
        docx(
            "<m:oMath>"
                + equation.replace("[", "<m:r><m:t>").replace("]", "</m:t></m:r>")
                + "</m:oMath>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2<text:span text:style-name='T1'>4</text:span>5                 | 2^4 5
          F<text:span text:style-name='Down'>2,<text:span>9</text:span></text:span> | F_2,9
          2<text:span text:style-name='Flat'>4</text:span>                | 24
          <text:span text:style-name='Secret'>1</text:span>2              | 2
          <text:hidden-text text:is-hidden='true'>1</text:hidden-text>2   | 2
          2</text:p><text:p text:style-name='Aside'>1                     | 2
          2<office:annotation><text:p>1</text:p></office:annotation>      | 2
          t =<draw:frame><draw:object xlink:href='./Object 1'/></draw:frame> | t = √2
          """)
  void openDocumentTextLooksAsItsStylesSay(String paragraph, String shown) {
    String content =
        "<office:document-content><office:automatic-styles><style:style style:name='T1' style:family='text' style:parent-style-name='Up'/>"
            + "</office:automatic-styles><office:body><text:p>"
            + paragraph
            + "</text:p></office:body></office:document-content>";
    assertEquals(
        shown,
        text(
            Zips.of(
                "mimetype",
                "application/vnd.oasis.opendocument.text",
                "content.xml",
                content,
                "styles.xml",
                ODT_STYLES,
                "Object 1/content.xml",
                "<math><msqrt><mn>2</mn></msqrt></math>")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                                             | style='VERTICAL-ALIGN: super'       | 2^4 5
                                                             | style='position:relative;top:-.5em' | 2^4 5
                                                             | style='top:-.5em'                   | 245
                                                             | hidden                              | 25
                                                             | style='font-size:0'                 | 25
          /* a */ i, p > .c { vertical-align: -2px }         | class=c                             | 2_4 5
          <!-- .c { display: none } -->                      | class=c                             | 25
          p #i { display: inline } .c { display: none }      | class=c id=i                        | 245
          .c { visibility: hidden !important }               | class=c style='visibility:visible'  | 25
          @media print { .c { display: none } }              | class=c                             | 245
          @import 'a'; @media screen { .c { display: none } } | class=c                            | 25
          .c:hover, .c::after { display: none }              | class=c                             | 245
          """)
  void aPageLooksAsItsCssSays(String sheet, String attributes, String shown) {
    assertEquals(
        shown,
        text(
            "<html><style>"
                + (sheet == null ? "" : sheet)
                + "</style><p>2<span "
                + attributes
                + ">4</span>5"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <math><mfrac><mn>4.4</mn> <mn>2</mn></mfrac></math>                       | 4.4/2
          <math><mroot><mn>8</mn><mn>3</mn></mroot></math>                          | ^3√8
          <math><msubsup><mi>χ</mi><mn>1</mn><mn>2</mn></msubsup><mn>5</mn></math>  | χ_1^2 5
          <math><mphantom><mn>1</mn></mphantom><mn>2</mn></math>                    | 2
          <math><mi>F</mi><mfenced><mn>2</mn><mn>9</mn></mfenced></math>            | F(2,9)
          2<sup><i><b><u><i>4</i></u></b></i></sup>                                 | 2^4
          &minus;2 &lt; &#x33;&#52; &unknown; p < .05                               | −2 < 34 &unknown; p < .05
          <table><tr><td>1</td><td>2</td></tr></table>                              | 1 2
          """)
  void htmlAndJatsAreReadAlike(String markup, String shown) {
    assertEquals(shown, text("<html><p>" + markup));
    assertEquals(shown, text("<article><p title='a > b'>" + markup + "</p></article>"));
  }

  @Test
  void jatsOffersOneOfItsAlternatives() {
    assertEquals(
        "t = 2",
        text(
            "<article><alternatives><inline-graphic/><tex-math><![CDATA[a\\begin{document}t = 2\\end{document}]]></tex-math></alternatives></article>"));
    assertEquals(
        "2^4",
        text(
            "<article>2<styled-content style='vertical-align:super'>4</styled-content></article>"));
  }

  @Test
  void anSIsStruckOutInHtmlButIsASentenceInTei() {
    assertEquals("2", text("<html><s>1</s>2"));
    assertEquals("1 2", text("<TEI><s>1</s><s>2</s></TEI>"));
  }

  @Test
  void documentsSavedAsOneXmlFileKeepTheirStyles() {
    String body =
        "<w:body><w:p>" + run("", "2") + run("<w:rStyle w:val='Cite'/>", "4") + "</w:p></w:body>";
    String part = "<pkg:part><pkg:xmlData>%s</pkg:xmlData></pkg:part>";
    String start = "<?xml version='1.0'?>";
    assertEquals(
        "2^4", text(start + "<w:wordDocument>" + WORD_STYLES + body + "</w:wordDocument>"));
    assertEquals(
        "2^4",
        text(
            start
                + "<pkg:package>"
                + part.formatted("<w:document>" + body + "</w:document>")
                + part.formatted(WORD_STYLES)
                + "</pkg:package>"));
    String flat =
        ODT_STYLES
            .replace(
                "<office:document-styles>", "<office:document office:mimetype='opendocument.text'>")
            .replace(
                "</office:document-styles>",
                "<office:body><text:p>2<text:span text:style-name='Up'>4</text:span></text:p></office:body></office:document>");
    assertEquals("2^4", text(start + flat));
  }

  @Test
  void brokenMarkupIsRefusedWithItsCause() {
    Fixtures.assertRefused("ends before its root", () -> text("<article><p>t(28) = 2.2"));
    Fixtures.assertRefused("nested too deeply", () -> text("<article>" + "<b>".repeat(100_000)));
    Fixtures.assertRefused("bad number", () -> docx(run("<w:position w:val='1x1'/>", "2")));
    Fixtures.assertRefused("not supported", () -> text(Zips.of("a.txt", "t(28) = 2.2")));
  }

  @Test
  void looseXmlIsReadAsItsWriterMeant() {
    assertEquals(
        "t = −2.2 & p < .05", text("<article><p>t = &minus;2.2 & <i>p < .05</P></article>"));
    Fixtures.assertRefused(
        "nested too deeply", () -> text("<article>& " + "<b>".repeat(9000) + "</article>"));
    Fixtures.assertRefused("ends before its root", () -> text("<!DOCTYPE article [<!ENTITY a 'b"));
  }

  @Test
  void aDeclaredEntityIsNeverExpanded(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String declarations =
        "<!DOCTYPE article [<!ENTITY own '<b>many</b>'><!ENTITY other SYSTEM '"
            + other.toUri()
            + "'>]>";
    assertEquals("&own; &other;", text(declarations + "<article><p>&own; &other;</p></article>"));
  }

  private static String run(String properties, String words) {
    return "<w:r><w:rPr>" + properties + "</w:rPr><w:t>" + words + "</w:t></w:r>";
  }

  private static String docx(String paragraph) {
    return text(
        Zips.of(
            "word/document.xml",
            "<w:document><w:p>" + paragraph + "</w:p></w:document>",
            "word/styles.xml",
            WORD_STYLES));
  }

  private static String text(String markup) {
    return text(markup.getBytes(StandardCharsets.UTF_8));
  }

  private static String text(byte[] file) {
    return FileContents.of("", file).text().replaceAll("[¶\\s]+", " ").strip();
  }
}
