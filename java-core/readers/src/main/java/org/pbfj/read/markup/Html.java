package org.pbfj.read.markup;

import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.pbfj.base.Words;

/** Parses a web page, and restates what its CSS does in the elements that mean the same. */
public final class Html {
  /** The elements whose place in a line is set by their names, or whose alignment is a cell's. */
  private static final List<String> NEVER_SHIFTED =
      Words.in("sub sup td th tr tbody thead table div p li body html math");

  private static final Set<String> WITH_ATTRIBUTES = Set.of("mfenced", "td", "th");

  private final Css css;

  private Html(Document page) {
    css = new Css(page);
  }

  public static Node parse(String markup) {
    Xml.requireSize(markup.length());
    Document page = Jsoup.parse(markup);
    Node document = new Node("");
    Html html = new Html(page);
    page.children().forEach(root -> html.add(root, document, 0));
    return document;
  }

  private void add(Element element, Node parent, int depth) {
    Node.requireDepth(depth);
    String name = element.normalName().substring(element.normalName().indexOf(':') + 1);
    Css.Look look = css.of(element);
    // A page may hide its whole body until a script has run.
    if (look.isHidden() && !name.equals("body") && !name.equals("html")) {
      return;
    }
    if (name.equals("s")) { // It strikes text out here, but marks a sentence in TEI.
      return;
    }
    Node node = new Node(name);
    if (WITH_ATTRIBUTES.contains(name)) {
      element.attributes().forEach(each -> node.addAttribute(each.getKey(), each.getValue()));
    }
    boolean inSymbolFont = look.isInSymbolFont() || element.attr("face").equalsIgnoreCase("symbol");
    for (org.jsoup.nodes.Node child : element.childNodes()) {
      if (child instanceof Element inner) {
        add(inner, node, depth + 1);
      } else if (child instanceof TextNode words && !look.hidesOwnText()) {
        node.add(SymbolFont.shown(words.getWholeText(), inSymbolFont));
      }
    }
    boolean isShifted = look.level() != Baseline.BASE && !NEVER_SHIFTED.contains(name);
    Node placed = isShifted ? inside(look.level() == Baseline.RAISED ? "sup" : "sub", node) : node;
    if (look.isBlock() && name.equals("span")) {
      parent.add(new Node("br"));
      placed = inside("div", placed);
    }
    parent.add(placed);
  }

  private static Node inside(String name, Node content) {
    Node wrapper = new Node(name);
    wrapper.add(content);
    return wrapper;
  }
}
