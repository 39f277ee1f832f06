package org.pbfj.read.markup;

import java.util.List;

/** An equation in presentation MathML. */
public final class MathMl extends Formula {
  public MathMl(ProseWriter prose) {
    super(prose);
  }

  @Override
  public void read(Node element, Baseline level) {
    List<Node> parts = element.elements();
    switch (element.name()) {
      case "annotation", "annotation-xml" -> {}
      case "mspace", "mphantom" -> prose.space();
      case "mglyph" -> prose.picture();
      case "mfrac" -> fraction(part(parts, 0), part(parts, 1), level);
      case "mroot" -> root(part(parts, 1), part(parts, 0), level);
      case "msqrt" -> {
        Node radicand = new Node("mrow");
        element.content().forEach(radicand::add);
        root(new Node(""), radicand, level);
      }
      case "msup", "mover" -> readScripted(parts, level, Baseline.RAISED);
      case "msub", "munder", "msubsup", "munderover", "mmultiscripts" ->
          readScripted(parts, level, Baseline.LOWERED);
      case "mfenced" -> readFenced(element, level);
      case "maction" -> read(part(parts, 0), level);
      case "mtd", "mtr", "menclose" -> {
        prose.space();
        readContent(element, level);
        prose.space();
      }
      default -> readContent(element, level);
    }
  }

  /** White space between elements only lays out the source. */
  private void readContent(Node element, Baseline level) {
    boolean isToken = element.is("mtext") || element.is("mo") || element.is("mi");
    for (Object each : element.content()) {
      if (each instanceof Node child) {
        read(child, level);
      } else if (each instanceof String words && (isToken || !words.isBlank())) {
        prose.write(words, level);
      }
    }
  }

  /** After the base and the first script, superscripts and subscripts alternate. */
  private void readScripted(List<Node> parts, Baseline level, Baseline first) {
    for (int i = 0; i < parts.size(); i++) {
      read(parts.get(i), i == 0 ? level : i % 2 == 1 ? first : Baseline.RAISED);
    }
  }

  private void readFenced(Node element, Baseline level) {
    String open = element.attribute("open");
    String close = element.attribute("close");
    prose.write(open.isEmpty() ? "(" : open, level);
    String separator = "";
    for (Node part : element.elements()) {
      prose.write(separator, level);
      read(part, level);
      separator = ",";
    }
    prose.write(close.isEmpty() ? ")" : close, level);
  }

  private static Node part(List<Node> parts, int index) {
    return index < parts.size() ? parts.get(index) : new Node("");
  }
}
