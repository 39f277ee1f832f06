package org.pbfj.read.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.pbfj.base.Fault;

/**
 * A PDF's words in the order in which they were set, which keeps its columns apart.
 *
 * @param unseen the offsets at which a sign could not be checked, with a line break between pages
 */
public record PdfText(List<String> pages, BitSet unseen) {
  /** Reads a PDF, or throws {@link IllegalArgumentException} with the cause. */
  public static PdfText of(byte[] bytes) {
    List<String> pages = new ArrayList<>();
    BitSet unseen = new BitSet();
    long glyphs = 0;
    long unnamed = 0;
    try (PdfFile file = new PdfFile(bytes)) {
      PdfResources resources = new PdfResources();
      int start = 0;
      for (COSDictionary dictionary : file.pages()) {
        PdfPage page = new PdfPage(dictionary, resources);
        PdfLines lines = new PdfLines(page.glyphs(), page.marks());
        int offset = start;
        lines.unseen().stream().forEach(at -> unseen.set(offset + at));
        pages.add(lines.text());
        start += lines.length() + 1;
        glyphs += page.glyphs().size();
        unnamed += lines.unnamed();
      }
    } catch (InvalidPasswordException locked) {
      throw Fault.UNREADABLE_FILE.because("the PDF is locked with a password", locked);
    } catch (NoClassDefFoundError noCryptography) {
      if (!String.valueOf(noCryptography.getMessage()).contains("bouncycastle")) {
        throw noCryptography;
      }
      throw Fault.UNREADABLE_FILE.because("the PDF is locked with a certificate", noCryptography);
    } catch (IOException damage) {
      throw Fault.UNREADABLE_FILE.because("the PDF is damaged: " + damage.getMessage(), damage);
    } catch (RuntimeException damage) {
      throw Fault.UNREADABLE_FILE.because("the PDF is damaged: it cannot be parsed", damage);
    }
    if (pages.stream().allMatch(String::isBlank)) {
      throw Fault.UNREADABLE_FILE.because(
          "the PDF holds no text, only images: run OCR on it first");
    }
    if (2 * unnamed > glyphs) {
      throw Fault.UNREADABLE_FILE.because(
          "the PDF's fonts do not name their characters: run OCR on it first");
    }
    return new PdfText(pages, unseen);
  }
}
