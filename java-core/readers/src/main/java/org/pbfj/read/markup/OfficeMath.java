package org.pbfj.read.markup;

import java.util.function.BiConsumer;

/** An equation of Word's (ECMA-376, part 1, 22.1). */
final class OfficeMath extends Formula {
  private final BiConsumer<Node, Baseline> runReader;

  OfficeMath(ProseWriter prose, BiConsumer<Node, Baseline> runReader) {
    super(prose);
    this.runReader = runReader;
  }

  @Override
  void read(Node element, Baseline level) {
    switch (element.name()) {
      case "del", "movefrom" -> {}
      case "r" -> runReader.accept(element, level);
      case "f" -> fraction(element.child("num"), element.child("den"), level);
      case "rad" -> root(element.child("deg"), element.child("e"), level);
      case "sub", "lim" -> readContent(element, Baseline.LOWERED);
      case "sup" -> readContent(element, Baseline.RAISED);
      case "d" -> readDelimited(element, level);
      case "phant" -> {
        Node show = element.child("phantpr").child("show");
        if (!show.exists() || show.isOn()) {
          readContent(element, level);
        }
      }
      case "nary" -> {
        prose.write(character(element.child("narypr").child("chr"), "∫"), level);
        readContent(element, level);
      }
      case "eqarr", "m", "mr" -> {
        for (Node entry : element.elements()) {
          prose.space();
          read(entry, level);
        }
        prose.space();
      }
      default -> readContent(element, level);
    }
  }

  private void readContent(Node element, Baseline level) {
    element.elements().forEach(child -> read(child, level));
  }

  private void readDelimited(Node element, Baseline level) {
    Node properties = element.child("dpr");
    prose.write(character(properties.child("begchr"), "("), level);
    String separator = "";
    for (Node part : element.children("e")) {
      prose.write(separator, level);
      read(part, level);
      separator = character(properties.child("sepchr"), "|");
    }
    prose.write(character(properties.child("endchr"), ")"), level);
  }

  private static String character(Node property, String usual) {
    return property.exists() ? property.attribute("val") : usual;
  }
}
