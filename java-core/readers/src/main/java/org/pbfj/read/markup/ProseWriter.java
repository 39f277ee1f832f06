package org.pbfj.read.markup;

/**
 * Running text as the scanner expects it, with "_" before a subscript, "^" before a superscript and
 * "¶" after a block. The reader of each kind of markup writes to one.
 */
public final class ProseWriter {
  private final StringBuilder text = new StringBuilder();
  private final TableRecorder tables = new TableRecorder();
  private Baseline level = Baseline.BASE;

  /** Writes words, in which any run of white space shows as one space. */
  public void write(String words, Baseline next) {
    if (words.isEmpty()) {
      return;
    }
    if (next != level && !words.isBlank()) {
      text.append(next.markAfter(level, words.charAt(0)));
      level = next;
    }
    int copied = 0;
    char previous = endsInSpace() ? ' ' : 'x';
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      // One rare test lets single spaces pass, since a branch on each of them cannot be predicted.
      if ((c < ' ' || Math.max(c, previous) == ' ')
          && isSpace(c)
          && (c != ' ' || isSpace(previous))) {
        text.append(words, copied, i);
        space();
        copied = i + 1;
      }
      previous = c;
    }
    text.append(copied == 0 ? words : words.substring(copied));
  }

  public void space() {
    if (!endsInSpace()) {
      text.append(' ');
    }
  }

  public void breakLine() {
    text.append('\n');
    level = Baseline.BASE;
  }

  public void endBlock() {
    text.append("\n¶ ");
    level = Baseline.BASE;
  }

  /** A table's cell is read as a block of its own. */
  public void endCell() {
    endBlock();
  }

  public TableRecorder tables() {
    return tables;
  }

  int length() {
    return text.length();
  }

  /** Returns what was written from an offset on, up to a length that suits a caption. */
  String since(int start) {
    return text.substring(start, Math.min(text.length(), start + 1000));
  }

  /** A picture may stand for a minus, so it must not vanish. */
  public void picture() {
    text.append('▯');
  }

  private static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private boolean endsInSpace() {
    return !text.isEmpty() && text.charAt(text.length() - 1) == ' ';
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
