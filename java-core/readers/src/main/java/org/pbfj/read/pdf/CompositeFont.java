package org.pbfj.read.pdf;

import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.cmap.CMap;
import org.apache.fontbox.cmap.CMapParser;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/** A Type 0 font, whose codes select glyphs by number, or CID (ISO 32000, 9.7). */
final class CompositeFont extends PdfFont {
  private static final Map<String, CMap> PREDEFINED = new ConcurrentHashMap<>();

  private final COSDictionary descendant;
  private final @Nullable FontProgram program;

  /** Null where each code is two bytes and is its own CID. */
  private final @Nullable CMap encoding;

  private final byte @Nullable [] glyphsOfCids;

  CompositeFont(COSDictionary font) {
    super(font);
    COSArray descendants = font.getCOSArray(COSName.DESCENDANT_FONTS);
    descendant =
        descendants != null
                && descendants.size() > 0
                && descendants.getObject(0) instanceof COSDictionary first
            ? first
            : new COSDictionary();
    program = FontProgram.embeddedIn(descendant.getCOSDictionary(COSName.FONT_DESC));
    encoding = encodingOf(font.getDictionaryObject(COSName.ENCODING));
    COSStream map = descendant.getCOSStream(COSName.CID_TO_GID_MAP);
    glyphsOfCids = map == null ? null : unlessDamaged(() -> PdfFile.bytesOf(map));
  }

  @Override
  int[] codes(byte[] string) {
    int[] codes = new int[string.length];
    int count = 0;
    if (encoding == null) {
      for (; 2 * count + 1 < string.length; count++) {
        codes[count] = twoBytes(string, count);
      }
    } else {
      try (ByteArrayInputStream in = new ByteArrayInputStream(string)) {
        while (in.available() > 0 && count < codes.length) {
          codes[count++] = encoding.readCode(in);
        }
      } catch (IOException damage) {
        throw new UncheckedIOException(damage);
      }
    }
    return Arrays.copyOf(codes, count);
  }

  @Override
  boolean isWordSpace(int code) {
    return code == ' ' && encoding != null && encoding.toCID(code, 1) != 0;
  }

  @Override
  Glyph examine(int code) {
    int cid = encoding == null ? code : encoding.toCID(code);
    int number =
        glyphsOfCids == null
            ? cid
            : 2 * cid + 1 < glyphsOfCids.length ? twoBytes(glyphsOfCids, cid) : 0;
    FontProgram embedded = program;
    Path2D outline = embedded == null ? null : unlessDamaged(() -> embedded.outline(number));
    String name = embedded == null ? null : unlessDamaged(() -> embedded.nameOfGlyph(number));
    String claimed = claim(code, characterNamed(Objects.requireNonNullElse(name, "")), outline);
    String standard = claimed.isEmpty() ? inCollection(cid) : "";
    double width = widthOf(cid) / 1000;
    return program == null && (!standard.isEmpty() || (!claimed.isEmpty() && isTextFamily()))
        ? new Glyph(claimed + standard, width, false)
        : Glyph.of(claimed + standard, Glyph.UNNAMED, width, outline);
  }

  /** Adobe's collections for Chinese, Japanese and Korean fix what each CID is. */
  private String inCollection(int cid) {
    COSDictionary system = descendant.getCOSDictionary(COSName.CIDSYSTEMINFO);
    String collection = system == null ? "" : system.getString(COSName.ORDERING, "");
    CMap map =
        collection.matches("GB1|CNS1|Japan1|Korea1")
            ? predefined("Adobe-" + collection + "-UCS2")
            : null;
    return map == null ? "" : usable(map.toUnicode(cid, 2));
  }

  /** The widths are listed as "first [each ...]" or as "first last all". */
  private double widthOf(int cid) {
    COSArray widths = descendant.getCOSArray(COSName.W);
    for (int i = 0; widths != null && i + 1 < widths.size(); ) {
      int index = cid - (int) number(widths, i);
      if (widths.getObject(i + 1) instanceof COSArray each) {
        if (index >= 0 && index < each.size()) {
          return number(each, index);
        }
        i += 2;
      } else if (index >= 0 && cid <= number(widths, i + 1)) {
        return number(widths, i + 2);
      } else {
        i += 3;
      }
    }
    return descendant.getFloat(COSName.DW, 1000);
  }

  private static double number(COSArray array, int index) {
    return index < array.size() && array.getObject(index) instanceof COSNumber number
        ? number.floatValue()
        : 0;
  }

  private static int twoBytes(byte[] bytes, int index) {
    return ((bytes[2 * index] & 0xFF) << 8) | (bytes[2 * index + 1] & 0xFF);
  }

  private static @Nullable CMap encodingOf(@Nullable COSBase encoding) {
    CMap map =
        encoding instanceof COSStream own
            ? unlessDamaged(() -> parseMap(own))
            : encoding instanceof COSName name && !name.getName().startsWith("Identity")
                ? predefined(name.getName())
                : null;
    return map != null && map.hasCIDMappings() ? map : null;
  }

  private static @Nullable CMap predefined(String name) {
    return PREDEFINED.computeIfAbsent(
        name, key -> unlessDamaged(() -> new CMapParser().parsePredefined(key)));
  }
}
