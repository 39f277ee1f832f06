package org.pbfj.read.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pbfj.base.Fault;

/**
 * An element of markup. Names have no prefix, which a writer may choose freely, and an element's
 * name is in lower case. What is absent is an empty node or "", so that lookups can be chained.
 */
public final class Node {
  private static final Node ABSENT = new Node("");

  /** The readers recurse, and this much fits in any thread's stack. */
  private static final int MAX_DEPTH = 600;

  public static final String TOO_DEEP = "the file is damaged: its parts are nested too deeply";

  private final String name;

  /** Each name is followed by its value. */
  private List<String> attributes = List.of();

  private List<Object> content = List.of();

  public Node(String name) {
    this.name = name;
  }

  static String withoutPrefix(String name) {
    return name.substring(name.lastIndexOf(':') + 1);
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

  void addAttribute(String key, String value) {
    if (attributes.isEmpty()) {
      attributes = new ArrayList<>(4);
    }
    attributes.add(withoutPrefix(key));
    attributes.add(value);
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

  /** Returns the outermost elements inside, at any depth, that have a wanted name. */
  public Stream<Node> find(Predicate<String> wanted) {
    return elements().stream()
        .flatMap(each -> wanted.test(each.name) ? Stream.of(each) : each.find(wanted));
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
    for (int i = 0; i < attributes.size(); i += 2) {
      if (attributes.get(i).equals(key)) {
        return attributes.get(i + 1);
      }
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
