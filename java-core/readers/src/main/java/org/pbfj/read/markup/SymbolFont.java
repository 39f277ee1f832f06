package org.pbfj.read.markup;

/** The Symbol font, whose characters are saved as their Latin keys, or as those in private use. */
public final class SymbolFont {
  private static final String KEYS = "abcdefghijklmnopqrstuvwxyzCDFGLPQSWXY£³´¹»¾Ö¢¥×";
  private static final String SHOWN = "αβχδεφγηιϕκλμνοπθρστυϖωξψζΧΔΦΓΛΠΘΣΩΞΨ≤≥×≠≈—√′∞·";

  private SymbolFont() {}

  /** Returns words as they look. Those in private use are taken as Symbol's in any font. */
  public static String shown(String words, boolean inSymbolFont) {
    char[] characters = null;
    for (int i = 0; i < words.length(); i++) {
      char saved = words.charAt(i);
      if (inSymbolFont || saved >> 8 == 0xF0) {
        characters = characters == null ? words.toCharArray() : characters;
        char key = saved >> 8 == 0xF0 ? (char) (saved & 0xFF) : saved;
        characters[i] = KEYS.indexOf(key) < 0 ? key : SHOWN.charAt(KEYS.indexOf(key));
      }
    }
    return characters == null ? words : new String(characters);
  }
}
