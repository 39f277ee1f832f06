package org.pbfj.read.markup;

import java.util.ArrayList;
import java.util.List;
import org.pbfj.base.Fault;

/**
 * An element of markup. Names have no prefix, which a writer may choose freely, and an element's
 * name is in lower case. What is absent is an empty node or "", so that lookups can be chained.
 */
public final class Node {
  private static final Node ABSENT = new Node("", "");

  /** The readers recurse, and this much fits in any thread's stack. */
  private static final int MAX_DEPTH = 600;

  public static final String TOO_DEEP = "the file is damaged: its parts are nested too deeply";

  private final String name;
  private final String attributes;
  private List<Object> content = List.of();

  /** The attributes stay as they were written, because few are ever asked for. */
  public Node(String name, String attributes) {
    this.name = name;
    this.attributes = attributes;
  }

  static void requireDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw Fault.UNREADABLE_FILE.because(TOO_DEEP);
    }
  }

  public void add(Object textOrNode) {
    if (content.isEmpty()) {
      content = new ArrayList<>(4);
    }
    content.add(textOrNode);
  }

  public String name() {
    return name;
  }

  public boolean is(String other) {
    return name.equals(other);
  }

  public boolean exists() {
    return !name.isEmpty();
  }

  /** The strings and nodes inside, in their order. */
  public List<Object> content() {
    return content;
  }

  public List<Node> elements() {
    List<Node> elements = new ArrayList<>(content.size());
    for (Object each : content) {
      if (each instanceof Node element) {
        elements.add(element);
      }
    }
    return elements;
  }

  public List<Node> children(String childName) {
    List<Node> children = elements();
    children.removeIf(child -> !child.is(childName));
    return children;
  }

  public Node child(String childName) {
    for (Object each : content) {
      if (each instanceof Node element && element.is(childName)) {
        return element;
      }
    }
    return ABSENT;
  }

  /** All the text inside, at any depth. */
  public String text() {
    if (content.size() == 1 && content.get(0) instanceof String only) {
      return only;
    }
    StringBuilder text = new StringBuilder();
    content.forEach(each -> text.append(each instanceof Node element ? element.text() : each));
    return text.toString();
  }

  public String attribute(String key) {
    int from = 0;
    for (int equals = attributes.indexOf('=');
        equals >= 0;
        equals = attributes.indexOf('=', from)) {
      int keyEnd = equals;
      while (keyEnd > from && attributes.charAt(keyEnd - 1) <= ' ') {
        keyEnd--;
      }
      int quote = equals + 1;
      while (quote < attributes.length() - 1 && attributes.charAt(quote) <= ' ') {
        quote++;
      }
      int end =
          quote < attributes.length()
              ? attributes.indexOf(attributes.charAt(quote), quote + 1)
              : -1;
      if (end < 0) {
        break;
      }
      int keyStart = keyEnd - key.length();
      if (keyStart > 0
          && attributes.startsWith(key, keyStart)
          && (attributes.charAt(keyStart - 1) <= ' ' || attributes.charAt(keyStart - 1) == ':')) {
        return References.resolved(attributes.substring(quote + 1, end));
      }
      from = end + 1;
    }
    return "";
  }

  /** Returns whether an attribute of Office's is set to true. */
  public boolean isSet(String key) {
    String value = attribute(key);
    return value.equals("1") || value.equals("true") || value.equals("on");
  }

  /**
   * Returns whether this element of Office's, which switches a property, is there and says "on".
   */
  public boolean isOn() {
    return exists() && (attribute("val").isEmpty() || isSet("val"));
  }
}
