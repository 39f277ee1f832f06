package org.pbfj.read.prose;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in plain text. Every pattern given to it is bounded, which keeps a scan linear. */
final class Cursor {
  private static final int LOOK_BACK = 48;

  private final String text;
  private final Map<Pattern, Matcher> matchers = new HashMap<>();
  private @Nullable Matcher matched;
  private int position;

  Cursor(String text) {
    this.text = text;
  }

  int position() {
    return position;
  }

  void moveTo(int position) {
    this.position = position;
  }

  /** The next character, or 0 at the end: a look that spares most patterns their try. */
  char next() {
    return ahead(0);
  }

  char ahead(int distance) {
    return position + distance < text.length() ? text.charAt(position + distance) : 0;
  }

  boolean sees(Pattern pattern) {
    matched = matcher(pattern).region(position, text.length());
    return matched.lookingAt();
  }

  boolean takes(Pattern pattern) {
    boolean found = sees(pattern);
    if (found) {
      position = matcher(pattern).end();
    }
    return found;
  }

  /**
   * Returns whether a pattern that ends in "\z" matches just before {@code at}, from {@code floor}
   * on.
   */
  boolean precedes(Pattern pattern, int floor, int at) {
    matched = matcher(pattern).region(Math.max(Math.max(0, floor), at - LOOK_BACK), at);
    return matched.find();
  }

  /** A group of the last match, or "" if it took no part. */
  String group(int group) {
    return Objects.requireNonNullElse(Objects.requireNonNull(matched).group(group), "");
  }

  private Matcher matcher(Pattern pattern) {
    return matchers.computeIfAbsent(pattern, key -> key.matcher(text));
  }
}
