package org.pbfj.read.pdf;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.fontbox.cmap.CMap;
import org.apache.fontbox.cmap.CMapParser;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.markup.SymbolFont;

/** Turns the bytes of a PDF's strings into glyphs. Each glyph is examined once. */
abstract class PdfFont {
  private static final Pattern NAME_OF_CODE_POINT = Pattern.compile("u(?:ni)?(1\\p{XDigit}{4})");

  /** The families that hold only what their encodings say, and that are often not embedded. */
  private static final Pattern TEXT_FAMILY =
      Pattern.compile(
          "(?i)(?!.*math)(?:arial|book|calibri|cambria|century|courier|garamond|georgia|helvetica"
              + "|palatino|segoe|tahoma|times|trebuchet|verdana|symbol|zapf).*");

  /** Reads a part of a font, which may be damaged. */
  interface Part<T> {
    @Nullable T read() throws IOException;
  }

  private final @Nullable Glyph[] byteGlyphs = new Glyph[256];
  private final Map<Integer, Glyph> otherGlyphs = new HashMap<>();
  private final @Nullable CMap toUnicode;
  final String family;

  PdfFont(COSDictionary font) {
    COSStream map = font.getCOSStream(COSName.TO_UNICODE);
    toUnicode = map == null ? null : unlessDamaged(() -> parseMap(map));
    String name = font.getNameAsString(COSName.BASE_FONT, "");
    family = name.substring(name.indexOf('+') + 1);
  }

  static PdfFont of(COSDictionary font) {
    return COSName.TYPE0.equals(font.getCOSName(COSName.SUBTYPE))
        ? new CompositeFont(font)
        : new SimpleFont(font);
  }

  abstract int[] codes(byte[] string);

  abstract boolean isWordSpace(int code);

  abstract Glyph examine(int code);

  /** The size of the letters when the font is set at size 1. */
  double em() {
    return 1;
  }

  final Glyph glyph(int code) {
    if (code < 0 || code >= byteGlyphs.length) {
      return otherGlyphs.computeIfAbsent(code, this::examine);
    }
    Glyph glyph = byteGlyphs[code];
    if (glyph == null) {
      glyph = examine(code);
      byteGlyphs[code] = glyph;
    }
    return glyph;
  }

  final boolean isTextFamily() {
    return TEXT_FAMILY.matcher(family).matches();
  }

  final boolean isSymbolFamily() {
    return family.startsWith("Symbol");
  }

  /**
   * What the font says that a code is, or "".
   *
   * @param named the character that the glyph's name or the encoding gives, or ""
   */
  final String claim(int code, String named, @Nullable Path2D outline) {
    String mapped = usable(toUnicode == null ? null : toUnicode.toUnicode(code));
    // A viewer draws by the name, and maps often cut a mathematical letter to 16 bits.
    boolean nameWins =
        mapped.isEmpty()
            || (outline == null && Glyph.isSign(named))
            || (!named.isEmpty() && Character.isSurrogate(named.charAt(0)));
    return nameWins ? named : mapped;
  }

  /** The character that a glyph's name stands for, or "". */
  final String characterNamed(String name) {
    Matcher beyondTheList = NAME_OF_CODE_POINT.matcher(name);
    return beyondTheList.lookingAt()
        ? Character.toString(Integer.parseInt(beyondTheList.group(1), 16))
        : usable(GlyphList.getAdobeGlyphList().toUnicode(name));
  }

  /** Returns text as the scanner needs it, or "" if it names no character. */
  final String usable(@Nullable String text) {
    if (text == null || text.isEmpty()) {
      return "";
    }
    int first = text.codePointAt(0);
    if (first >> 8 == 0xF0 && isSymbolFamily()) {
      return SymbolFont.shown(text, true);
    }
    if (Character.isSpaceChar(first) || first == '\t' || first == '\r' || first == '\n') {
      return " ";
    }
    if (first >= 'ﬀ' && first <= 'ﬆ') {
      return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }
    if (!Character.isBmpCodePoint(first) && text.equals(Character.toString(first).repeat(2))) {
      return Character.toString(first); // Word maps each letter of an equation twice.
    }
    return switch (Character.getType(first)) {
      case Character.CONTROL, Character.PRIVATE_USE, Character.SURROGATE, Character.UNASSIGNED ->
          "";
      default -> first == 0xFFFD ? "" : first == 0xAD ? "-" : text;
    };
  }

  static CMap parseMap(COSStream map) throws IOException {
    return new CMapParser().parse(new RandomAccessReadBuffer(PdfFile.bytesOf(map)));
  }

  /** A damaged part of a font costs only what it would have shown, which then counts as unseen. */
  static <T> @Nullable T unlessDamaged(Part<T> part) {
    try {
      return part.read();
    } catch (IOException | RuntimeException damage) {
      return null;
    }
  }
}
