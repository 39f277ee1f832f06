package org.pbfj.app.command;

/** Text that is broken into lines of a given width. */
final class Lines {
  private final StringBuilder text = new StringBuilder();
  private final int width;

  Lines(int width) {
    this.width = width;
  }

  Lines add(String line) {
    text.append(line).append('\n');
    return this;
  }

  /** Adds words that break at spaces, or anywhere if one word is wider than a line. */
  Lines wrap(String words, int firstIndent, int laterIndent) {
    int indent = firstIndent;
    String rest = words.stripTrailing();
    while (rest.codePointCount(0, rest.length()) > width - indent) {
      int limit = rest.offsetByCodePoints(0, width - indent);
      int space = rest.lastIndexOf(' ', limit);
      int end = space > 0 ? space : limit;
      add(" ".repeat(indent) + rest.substring(0, end).stripTrailing());
      rest = rest.substring(end).stripLeading();
      indent = laterIndent;
    }
    return add(" ".repeat(indent) + rest);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
