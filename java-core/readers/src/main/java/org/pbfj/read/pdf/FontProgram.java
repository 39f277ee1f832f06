package org.pbfj.read.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.List;
import org.apache.fontbox.cff.CFFParser;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The outlines that a PDF embeds for a font. Each is on an em of 1,000, or null if it is absent.
 */
interface FontProgram {
  int SYMBOLIC_FLAG = 4;

  /** The name that the program's own encoding gives a code of a simple font, or "". */
  String nameOf(int code) throws IOException;

  /** The outline for a code of a simple font, whose encoding gives it this name. */
  @Nullable Path2D outline(int code, String name) throws IOException;

  /** The outline of a composite font's glyph. */
  default @Nullable Path2D outline(int number) throws IOException {
    return null;
  }

  /** The name of a composite font's glyph, or "". */
  default String nameOfGlyph(int number) throws IOException {
    return "";
  }

  static @Nullable FontProgram embeddedIn(@Nullable COSDictionary descriptor) {
    for (COSName key : List.of(COSName.FONT_FILE, COSName.FONT_FILE2, COSName.FONT_FILE3)) {
      if (descriptor != null && descriptor.getDictionaryObject(key) instanceof COSStream file) {
        boolean symbolic = (descriptor.getInt(COSName.FLAGS, 0) & SYMBOLIC_FLAG) != 0;
        return PdfFont.unlessDamaged(() -> parse(PdfFile.bytesOf(file), symbolic));
      }
    }
    return null;
  }

  /** Goes by the bytes, because writers file programs under the wrong key. */
  private static FontProgram parse(byte[] bytes, boolean symbolic) throws IOException {
    if (bytes[0] == '%' || bytes[0] == (byte) 0x80) {
      return Type1Program.of(bytes);
    }
    if (bytes[0] == 1) {
      return new CffProgram(new CFFParser().parse(new RandomAccessReadBuffer(bytes)).get(0));
    }
    OpenTypeFont font = new OTFParser(true).parse(new RandomAccessReadBuffer(bytes));
    return font.isPostScript()
        ? new CffProgram(font.getCFF().getFont())
        : new TrueTypeProgram(font, symbolic);
  }

  /** Applies a font's matrix, which leads to an em of 1. */
  static Path2D scaled(Path2D outline, List<? extends Number> matrix) {
    AffineTransform toEm = AffineTransform.getScaleInstance(1000, 1000);
    toEm.concatenate(
        new AffineTransform(matrix.stream().mapToDouble(Number::doubleValue).toArray()));
    return new Path2D.Float(outline, toEm);
  }
}
