package org.pbfj.read.pdf;

import java.io.IOException;
import java.util.IdentityHashMap;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/** The fonts and forms of one PDF, each loaded once however often it is used. */
final class PdfResources {
  /** Forms that draw each other many times over could otherwise keep a small file busy for ever. */
  private static final long MAX_DRAWN = 1L << 30;

  private static final int LEAST_COST_OF_A_FORM = 200;

  private final IdentityHashMap<COSDictionary, PdfFont> fonts = new IdentityHashMap<>();
  private final IdentityHashMap<COSStream, byte[]> forms = new IdentityHashMap<>();
  private final COSDictionary lostFont = new COSDictionary();
  private long drawn;

  static @Nullable COSBase find(@Nullable COSBase resources, COSName kind, String name) {
    COSDictionary ofKind =
        resources instanceof COSDictionary all ? all.getCOSDictionary(kind) : null;
    return ofKind == null ? null : ofKind.getDictionaryObject(name);
  }

  /** A font that is lost is read as one that is not embedded, so nothing in it counts as seen. */
  PdfFont font(@Nullable COSBase font) {
    return fonts.computeIfAbsent(
        font instanceof COSDictionary known ? known : lostFont, PdfFont::of);
  }

  byte[] contentOf(COSStream form) throws IOException {
    byte[] content = forms.get(form);
    if (content == null) {
      content = PdfFile.bytesOf(form);
      forms.put(form, content);
    }
    drawn += content.length + LEAST_COST_OF_A_FORM;
    if (drawn > MAX_DRAWN) {
      throw new IOException("its drawings repeat without end");
    }
    return content;
  }
}
