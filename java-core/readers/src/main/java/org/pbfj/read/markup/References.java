package org.pbfj.read.markup;

import org.jsoup.nodes.Entities;

/** The character references of XML, and the named ones of HTML, which JATS also uses. */
final class References {
  private static final int LONGEST = 32;

  private References() {}

  /** Replaces each reference by its character, and leaves one that is unknown as it stands. */
  static String resolved(String text) {
    int start = text.indexOf('&');
    if (start < 0) {
      return text;
    }
    StringBuilder plain = new StringBuilder(text.length());
    int copied = 0;
    for (; start >= 0; start = text.indexOf('&', start + 1)) {
      int limit = Math.min(text.length(), start + LONGEST);
      int end = start + 1;
      while (end < limit && text.charAt(end) != ';') {
        end++;
      }
      String character = end < limit ? characterOf(text.substring(start + 1, end)) : "";
      if (!character.isEmpty()) {
        plain.append(text, copied, start).append(character);
        copied = end + 1;
      }
    }
    return plain.append(text, copied, text.length()).toString();
  }

  private static String characterOf(String name) {
    if (!name.startsWith("#")) {
      return Entities.getByName(name);
    }
    boolean hex = name.startsWith("#x") || name.startsWith("#X");
    try {
      return Character.toString(Integer.parseInt(name, hex ? 2 : 1, name.length(), hex ? 16 : 10));
    } catch (IllegalArgumentException noCharacter) {
      return "";
    }
  }
}
