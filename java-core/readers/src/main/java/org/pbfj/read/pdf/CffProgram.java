package org.pbfj.read.pdf;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.Objects;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.cff.CFFType1Font;
import org.jspecify.annotations.Nullable;

/** The outlines of a font in the Compact Font Format, whose glyphs have either names or CIDs. */
record CffProgram(CFFFont font) implements FontProgram {
  @Override
  public String nameOf(int code) {
    return font instanceof CFFType1Font named ? named.getEncoding().getName(code) : "";
  }

  @Override
  public @Nullable Path2D outline(int code, String name) throws IOException {
    return font instanceof CFFType1Font named ? outline(named.nameToGID(name)) : null;
  }

  @Override
  public @Nullable Path2D outline(int number) throws IOException {
    int index = font instanceof CFFCIDFont ? font.getCharset().getGIDForCID(number) : number;
    return index == 0 || index >= font.getNumCharStrings()
        ? null
        : FontProgram.scaled(font.getType2CharString(number).getPath(), font.getFontMatrix());
  }

  @Override
  public String nameOfGlyph(int number) {
    return font instanceof CFFCIDFont
        ? ""
        : Objects.requireNonNullElse(font.getCharset().getNameForGID(number), "");
  }
}
