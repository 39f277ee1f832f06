package org.pbfj.read.markup;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;

/**
 * Reads XML whole, or one element at a time. It never loads a DTD or expands a declared entity, and
 * it bears with the stray tags and HTML entities for which the JDK's parser would refuse a file.
 */
public final class Xml {
  public static final int MAX_MARKUP = 32 << 20;
  private static final int CHUNK = 1 << 16;

  private final @Nullable Reader rest;
  private final List<Node> open = new ArrayList<>();
  private String window;
  private int at;

  /** The elements that {@link #next} looks for, or null if the whole document is kept. */
  private final @Nullable Set<String> wanted;

  /** The depth of the outermost open element whose content is kept, or -1. */
  private int keptFrom = -1;

  private Xml(String start, @Nullable Reader rest, @Nullable Set<String> wanted) {
    this.window = start;
    this.rest = rest;
    this.wanted = wanted;
  }

  public static void requireSize(long length) {
    if (length > MAX_MARKUP) {
      throw Fault.UNREADABLE_FILE.because(
          "the file's markup is beyond the limit of " + (MAX_MARKUP >> 20) + " MB");
    }
  }

  /** Returns a nameless node that holds the document's root. */
  public static Node parse(String markup) {
    requireSize(markup.length());
    Xml xml = new Xml(markup, null, null);
    Node document = new Node("", "");
    for (Node root = xml.next(); root != null; root = xml.next()) {
      document.add(root);
    }
    if (document.elements().isEmpty()) {
      throw cutShort();
    }
    return document;
  }

  /** Streams the elements of the given names, and keeps nothing else in memory. */
  public static Xml stream(Reader markup, String... names) {
    return new Xml("", markup, Set.of(names));
  }

  /** Returns the next wanted element with all its content, or null at the end. */
  public @Nullable Node next() {
    while (true) {
      int length = distanceTo("<", 0);
      if (length < 0) {
        if (!open.isEmpty()) {
          throw cutShort();
        }
        return null;
      }
      if (length > 0 && keptFrom >= 0) {
        keep(References.resolved(window.substring(at, at + length)));
      }
      at += length;
      Node complete = readMarkup();
      if (complete != null) {
        return complete;
      }
    }
  }

  private @Nullable Node readMarkup() {
    char kind = charAt(1);
    if (kind == '/') {
      String tag = takeUpTo(2, ">");
      return close(localName(tag, endOfName(tag)));
    }
    if (kind == '?') {
      takeUpTo(2, "?>");
    } else if (kind == '!' && charAt(2) == '-') {
      takeUpTo(4, "-->");
    } else if (kind == '!' && charAt(2) == '[') {
      keep(takeUpTo("<![CDATA[".length(), "]]>"));
    } else if (kind == '!') {
      takeTag('[');
    } else if (Character.isLetter(kind) || kind == '_') {
      return start(takeTag('>'));
    } else {
      keep("<");
      at++;
    }
    return null;
  }

  private @Nullable Node start(String tag) {
    int end = endOfName(tag);
    Node element = new Node(localName(tag, end), tag.substring(end));
    if (keptFrom >= 0) {
      keep(element);
    } else if (wanted == null || wanted.contains(element.name())) {
      keptFrom = open.size();
    }
    Node.requireDepth(open.size());
    open.add(element);
    return tag.endsWith("/") ? close(element.name()) : null;
  }

  /** Closes the innermost element of this name, with any that were left open inside it. */
  private @Nullable Node close(String name) {
    int depth = open.size() - 1;
    while (depth >= 0 && !open.get(depth).is(name)) {
      depth--;
    }
    Node complete = depth >= 0 && depth <= keptFrom ? open.get(keptFrom) : null;
    keptFrom = complete == null ? keptFrom : -1;
    while (depth >= 0 && open.size() > depth) {
      open.remove(open.size() - 1);
    }
    return complete;
  }

  private void keep(Object content) {
    if (keptFrom >= 0) {
      open.get(open.size() - 1).add(content);
    }
  }

  private static int endOfName(String tag) {
    int end = 0;
    while (end < tag.length() && tag.charAt(end) > ' ' && tag.charAt(end) != '/') {
      end++;
    }
    return end;
  }

  private static String localName(String tag, int end) {
    return tag.substring(tag.lastIndexOf(':', end - 1) + 1, end).toLowerCase(Locale.ROOT);
  }

  /** Takes a tag without its brackets. A quoted value may hold the character that would end it. */
  private String takeTag(char otherEnd) {
    int length = 1;
    for (char c = charAt(length); c != '>' && c != otherEnd; c = charAt(++length)) {
      if (c == '"' || c == '\'') {
        length = distanceTo(c == '"' ? "\"" : "'", length + 1);
        if (length < 0) {
          throw cutShort();
        }
      }
    }
    String tag = window.substring(at + 1, at + length);
    at += length + 1;
    return tag;
  }

  private String takeUpTo(int from, String end) {
    int length = distanceTo(end, from);
    if (length < 0) {
      throw cutShort();
    }
    String content = window.substring(at + from, at + length);
    at += length + end.length();
    return content;
  }

  private int distanceTo(String sought, int from) {
    int index = window.indexOf(sought, at + from);
    while (index < 0 && readMore()) {
      index = window.indexOf(sought, at + from);
    }
    return index < 0 ? -1 : index - at;
  }

  private char charAt(int distance) {
    while (at + distance >= window.length()) {
      if (!readMore()) {
        throw cutShort();
      }
    }
    return window.charAt(at + distance);
  }

  /**
   * Drops what has been read. The window doubles when it must, so a long text takes linear time.
   */
  private boolean readMore() {
    if (rest == null) {
      return false;
    }
    int kept = window.length() - at;
    requireSize(kept);
    char[] next = new char[kept + Math.max(CHUNK, kept)];
    window.getChars(at, window.length(), next, 0);
    int filled = kept;
    try {
      for (int read = 0; read >= 0 && filled < next.length; filled += Math.max(0, read)) {
        read = rest.read(next, filled, next.length - filled);
      }
    } catch (IOException damage) {
      throw new UncheckedIOException(damage);
    }
    window = new String(next, 0, filled);
    at = 0;
    return filled > kept;
  }

  private static IllegalArgumentException cutShort() {
    return Fault.UNREADABLE_FILE.because(
        "the XML is damaged: it ends before its root element does");
  }
}
