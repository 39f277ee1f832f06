package org.pbfj.read.pdf;

import java.awt.geom.Path2D;
import java.util.Objects;
import org.apache.fontbox.afm.FontMetrics;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.font.encoding.Encoding;
import org.apache.pdfbox.pdmodel.font.encoding.StandardEncoding;
import org.apache.pdfbox.pdmodel.font.encoding.SymbolEncoding;
import org.apache.pdfbox.pdmodel.font.encoding.ZapfDingbatsEncoding;
import org.jspecify.annotations.Nullable;

/** A Type 1, TrueType or Type 3 font, in which each byte is a glyph (ISO 32000, 9.6). */
final class SimpleFont extends PdfFont {
  private static final double USUAL_WIDTH = 500;

  private final COSDictionary font;
  private final @Nullable COSDictionary descriptor;
  private final @Nullable FontProgram program;
  private final @Nullable Encoding baseEncoding;
  private final @Nullable String[] differences = new String[256];

  SimpleFont(COSDictionary font) {
    super(font);
    this.font = font;
    descriptor = font.getCOSDictionary(COSName.FONT_DESC);
    program =
        COSName.TYPE3.equals(font.getCOSName(COSName.SUBTYPE))
            ? new Type3Program(font)
            : FontProgram.embeddedIn(descriptor);
    COSBase encoding = font.getDictionaryObject(COSName.ENCODING);
    if (encoding instanceof COSDictionary changed) {
      readDifferences(changed.getCOSArray(COSName.DIFFERENCES));
      encoding = changed.getCOSName(COSName.BASE_ENCODING);
    }
    baseEncoding = encoding instanceof COSName name ? Encoding.getInstance(name) : null;
  }

  @Override
  int[] codes(byte[] string) {
    int[] codes = new int[string.length];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = string[i] & 0xFF;
    }
    return codes;
  }

  @Override
  boolean isWordSpace(int code) {
    return code == ' ';
  }

  @Override
  double em() {
    return program instanceof Type3Program drawn ? drawn.em() : 1;
  }

  @Override
  Glyph examine(int code) {
    String name = nameOf(code);
    FontProgram embedded = program;
    Path2D outline = embedded == null ? null : unlessDamaged(() -> embedded.outline(code, name));
    String claimed = claim(code, characterNamed(name), outline);
    double width =
        widthOf(code, name) * (program instanceof Type3Program drawn ? drawn.unit() : 0.001);
    if (program == null && !claimed.isEmpty() && isTextFamily()) {
      return new Glyph(claimed, width, false);
    }
    String guess = code >= ' ' && code <= '~' ? Character.toString(code) : Glyph.UNNAMED;
    Glyph glyph = Glyph.of(claimed, guess, width / em(), outline);
    return new Glyph(glyph.text(), width, glyph.unseen());
  }

  private String nameOf(int code) {
    String different = differences[code];
    if (different != null) {
      return different;
    }
    FontProgram embedded = program;
    if (embedded != null) {
      return baseEncoding != null
          ? baseEncoding.getName(code)
          : Objects.requireNonNullElse(unlessDamaged(() -> embedded.nameOf(code)), "");
    }
    if (isSymbolFamily() || family.startsWith("ZapfDingbats")) {
      return (isSymbolFamily() ? SymbolEncoding.INSTANCE : ZapfDingbatsEncoding.INSTANCE)
          .getName(code);
    }
    return Objects.requireNonNullElse(baseEncoding, StandardEncoding.INSTANCE).getName(code);
  }

  private double widthOf(int code, String name) {
    COSArray widths = font.getCOSArray(COSName.WIDTHS);
    if (widths == null) {
      FontMetrics standard = Standard14Fonts.getAFM(family);
      double width = standard == null ? 0 : standard.getCharacterWidth(name);
      return width > 0 ? width : USUAL_WIDTH;
    }
    int index = code - font.getInt(COSName.FIRST_CHAR, 0);
    if (index >= 0 && index < widths.size() && widths.getObject(index) instanceof COSNumber width) {
      return width.floatValue();
    }
    return descriptor == null ? 0 : descriptor.getFloat(COSName.MISSING_WIDTH, 0);
  }

  private void readDifferences(@Nullable COSArray entries) {
    int code = 0;
    for (int i = 0; entries != null && i < entries.size(); i++) {
      if (entries.getObject(i) instanceof COSNumber number) {
        code = number.intValue();
      } else if (entries.getObject(i) instanceof COSName name
          && code >= 0
          && code < differences.length) {
        differences[code++] = name.getName();
      }
    }
  }
}
