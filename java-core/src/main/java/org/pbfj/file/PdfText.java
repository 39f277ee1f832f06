package org.pbfj.file;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/**
 * A PDF's words in the order in which they were set, which keeps its columns apart. Only this class
 * needs PDFBox.
 */
final class PdfText extends PDFTextStripper {
  private final Map<Integer, StringBuilder> pages = new TreeMap<>();

  private PdfText() {}

  static List<String> pages(byte[] bytes) {
    try (PDDocument document = Loader.loadPDF(bytes)) {
      PdfText text = new PdfText();
      text.writeText(document, Writer.nullWriter());
      return IntStream.rangeClosed(1, document.getNumberOfPages())
          .mapToObj(page -> Objects.toString(text.pages.get(page), ""))
          .toList();
    } catch (InvalidPasswordException locked) {
      throw new IllegalArgumentException("the PDF is locked with a password", locked);
    } catch (IOException | RuntimeException damage) {
      throw new IllegalArgumentException("the PDF is damaged: " + damage.getMessage(), damage);
    }
  }

  /** A footnote's number must not become a further digit of the number before it. */
  @Override
  protected void writeString(String word, List<TextPosition> glyphs) {
    TextPosition before = null;
    for (TextPosition glyph : glyphs) {
      if (before != null
          && Math.abs(glyph.getFontSizeInPt() - before.getFontSizeInPt())
              > 0.15 * before.getFontSizeInPt()) {
        page().append(' ');
      }
      page().append(glyph.getUnicode());
      before = glyph;
    }
  }

  @Override
  protected void writeWordSeparator() {
    page().append(' ');
  }

  @Override
  protected void writeLineSeparator() {
    page().append('\n');
  }

  private StringBuilder page() {
    return pages.computeIfAbsent(getCurrentPageNo(), page -> new StringBuilder());
  }
}
