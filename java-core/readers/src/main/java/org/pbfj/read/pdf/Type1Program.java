package org.pbfj.read.pdf;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.fontbox.type1.Type1Font;
import org.jspecify.annotations.Nullable;

/** The outlines of a PostScript Type 1 font. */
record Type1Program(Type1Font font) implements FontProgram {
  /** Finds where the encrypted part starts, because the length that a PDF states is often wrong. */
  static Type1Program of(byte[] bytes) throws IOException {
    if (bytes[0] != '%') {
      return new Type1Program(Type1Font.createWithPFB(bytes));
    }
    String keyword = "currentfile eexec";
    int start = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(keyword) + keyword.length();
    while (" \t\r\n".indexOf(bytes[start]) >= 0) {
      start++;
    }
    return new Type1Program(
        Type1Font.createWithSegments(
            Arrays.copyOf(bytes, start), Arrays.copyOfRange(bytes, start, bytes.length)));
  }

  @Override
  public String nameOf(int code) {
    return font.getEncoding().getName(code);
  }

  @Override
  public @Nullable Path2D outline(int code, String name) throws IOException {
    return font.hasGlyph(name)
        ? FontProgram.scaled(font.getPath(name), font.getFontMatrix())
        : null;
  }
}
