package org.pbfj.read.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.List;
import org.apache.fontbox.ttf.CmapSubtable;
import org.apache.fontbox.ttf.CmapTable;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.PostScriptTable;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.MacOSRomanEncoding;
import org.jspecify.annotations.Nullable;

/**
 * The outlines of a TrueType font, found as ISO 32000, 9.6.6.4, prescribes.
 *
 * @param symbolic whether codes select glyphs directly, and not through their names
 */
record TrueTypeProgram(TrueTypeFont font, boolean symbolic) implements FontProgram {
  @Override
  public String nameOf(int code) throws IOException {
    return nameOfGlyph(byCode(code));
  }

  @Override
  public @Nullable Path2D outline(int code, String name) throws IOException {
    int first = symbolic ? byCode(code) : byName(name);
    return outline(first != 0 ? first : symbolic ? byName(name) : byCode(code));
  }

  @Override
  public @Nullable Path2D outline(int number) throws IOException {
    GlyphData glyph = number == 0 ? null : font.getGlyph().getGlyph(number);
    double scale = 1000.0 / font.getUnitsPerEm();
    return glyph == null
        ? null
        : new Path2D.Float(glyph.getPath(), AffineTransform.getScaleInstance(scale, scale));
  }

  @Override
  public String nameOfGlyph(int number) throws IOException {
    PostScriptTable names = font.getPostScript();
    String name = names == null ? null : names.getName(number);
    if (name != null) {
      return name;
    }
    CmapSubtable unicode = unicodeTable();
    List<Integer> characters = unicode == null || number == 0 ? null : unicode.getCharCodes(number);
    return characters == null ? "" : String.format("u%04X", characters.get(0));
  }

  private int byName(String name) throws IOException {
    String character = GlyphList.getAdobeGlyphList().toUnicode(name);
    int number = character == null ? 0 : lookUp(unicodeTable(), character.codePointAt(0));
    Integer onMac = MacOSRomanEncoding.INSTANCE.getNameToCodeMap().get(name);
    if (number == 0 && onMac != null) {
      number = lookUp(macTable(), onMac);
    }
    return number != 0 ? number : font.nameToGID(name);
  }

  private int byCode(int code) throws IOException {
    CmapSubtable symbols = table(CmapTable.PLATFORM_WINDOWS, CmapTable.ENCODING_WIN_SYMBOL);
    for (int page : new int[] {0, 0xF000, 0xF100, 0xF200}) {
      if (lookUp(symbols, page + code) != 0) {
        return lookUp(symbols, page + code);
      }
    }
    return lookUp(macTable(), code);
  }

  private @Nullable CmapSubtable unicodeTable() throws IOException {
    CmapSubtable windows = table(CmapTable.PLATFORM_WINDOWS, CmapTable.ENCODING_WIN_UNICODE_BMP);
    return windows != null
        ? windows
        : table(CmapTable.PLATFORM_UNICODE, CmapTable.ENCODING_UNICODE_2_0_BMP);
  }

  private @Nullable CmapSubtable macTable() throws IOException {
    return table(CmapTable.PLATFORM_MACINTOSH, CmapTable.ENCODING_MAC_ROMAN);
  }

  private @Nullable CmapSubtable table(int platform, int encoding) throws IOException {
    CmapTable tables = font.getCmap();
    return tables == null ? null : tables.getSubtable(platform, encoding);
  }

  private static int lookUp(@Nullable CmapSubtable table, int code) {
    return table == null ? 0 : table.getGlyphId(code);
  }
}
