package org.pbfj.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;
import org.jspecify.annotations.Nullable;

/**
 * The running text of HTML, JATS, TEI, DOCX or ODT, with "_" before a subscript, "^" before a
 * superscript and "¶" after a block. The parser never loads a DTD or expands a declared entity.
 */
final class Prose implements NodeFilter {
  private static final int MAX_MARKUP = 32 << 20;

  private static final Set<String> UNSEEN =
      Set.of(
          "script",
          "style",
          "template",
          "annotation",
          "annotation-xml",
          "del",
          "movefrom",
          "instrtext",
          "fallback",
          "tracked-changes",
          "ppr",
          "note-citation",
          "binary-data");
  private static final Set<String> BLOCKS =
      Set.of(
          "p",
          "div",
          "h",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "head",
          "title",
          "li",
          "dt",
          "dd",
          "td",
          "th",
          "tr",
          "cell",
          "caption",
          "figcaption",
          "figdesc",
          "label",
          "item",
          "blockquote",
          "pre",
          "sec",
          "section");

  /** What may put digits of its own right after a number. */
  private static final Set<String> SPACED =
      Set.of(
          "br",
          "lb",
          "break",
          "line-break",
          "tab",
          "s",
          "xref",
          "ref",
          "a",
          "note",
          "fn",
          "mspace");

  private static final Set<String> GRAPHICS = Set.of("img", "inline-graphic", "object", "drawing");

  /** Word keeps a character of the Symbol font as its Latin key, or as that in private use. */
  private static final Map<Character, Character> SYMBOL_FONT =
      Map.of('c', 'χ', 'C', 'χ', '£', '≤', '³', '≥', 'h', 'η', 'r', 'ρ', 't', 'τ');

  private final StringBuilder text = new StringBuilder();
  private final Map<String, String> marksOfStyles = new HashMap<>();
  private String openMark = "";

  private Prose() {}

  static void requireSize(int length) {
    if (length > MAX_MARKUP) {
      throw new IllegalArgumentException(
          "the file's markup is beyond the limit of " + (MAX_MARKUP >> 20) + " MB");
    }
  }

  static Document parseHtml(String markup) {
    requireSize(markup.length());
    return Jsoup.parse(markup);
  }

  /** The parser would read what there is of a file that was cut short, in silence. */
  static Document parseXml(String markup) {
    requireSize(markup.length());
    Document document = Jsoup.parse(markup, "", Parser.xmlParser());
    Element root = document.firstElementChild();
    if (root == null || (root.childNodeSize() > 0 && !markup.contains("</" + root.tagName()))) {
      throw new IllegalArgumentException(
          "the XML is damaged: it ends before its root element does");
    }
    return document;
  }

  static String of(Document document) {
    Prose prose = new Prose();
    document.filter(prose);
    return prose.text.toString();
  }

  static String name(Element element) {
    return element.normalName().substring(element.normalName().indexOf(':') + 1);
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode words && node.parent() instanceof Element parent) {
      append(words, parent);
    } else if (node instanceof Element element) {
      String name = name(element);
      if (UNSEEN.contains(name)
          || (name.equals("tex-math")
              && element.siblingElements().stream()
                  .anyMatch(other -> name(other).equals("math")))) {
        noteStyle(element);
        return FilterResult.SKIP_ENTIRELY;
      }
      text.append(opening(element, name));
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element) {
      String name = name(element);
      text.append(
          BLOCKS.contains(name)
              ? "\n¶ "
              : SPACED.contains(name) ? " " : isFence(element) ? ")" : "");
    }
    return FilterResult.CONTINUE;
  }

  private String opening(Element element, String name) {
    Element parent = element.parent();
    String family = parent == null ? "" : name(parent);
    int place = family.startsWith("m") ? element.elementSiblingIndex() : 0;
    String separator = family.equals("mfenced") && place > 0 ? "," : "";
    if (family.matches("msub|msup|msubsup") && place > 0) {
      return family.equals("msup") || place == 2 ? "^" : "_";
    }
    if (name.equals("sym")) {
      String code = element.attr("w:char");
      return code.matches("\\p{XDigit}{2,4}")
          ? symbols(Character.toString(Integer.parseInt(code, 16)), true)
          : "";
    }
    if (name.equals("nobreakhyphen")) {
      return "-";
    }
    // A picture may stand for a minus, so it must not vanish.
    return separator
        + (isFence(element)
            ? "("
            : GRAPHICS.contains(name) ? "▯" : SPACED.contains(name) ? " " : "");
  }

  private void append(TextNode node, Element parent) {
    String name = name(parent);
    boolean isLayout =
        (parent.normalName().matches("[wm]:.*") && !name.equals("t"))
            || (node.isBlank() && name.matches("m(?:ath|row|su.*|fenced)"));
    if (isLayout) {
      return;
    }
    String words = node.text();
    if (name.equals("tex-math")) {
      words = words.replaceFirst("(?s).*\\\\begin\\{document}", "").replace("\\end{document}", "");
    }
    String mark = mark(parent);
    boolean joinsDigits =
        !mark.equals(openMark) && !words.isEmpty() && Character.isDigit(words.charAt(0));
    text.append(mark.equals(openMark) ? "" : mark.isEmpty() && joinsDigits ? " " : mark);
    openMark = mark;
    Element fonts =
        parent.parent() == null || !name.equals("t") ? null : property(parent.parent(), "w:rfonts");
    text.append(symbols(words, fonts != null && fonts.attr("w:ascii").equals("Symbol")));
  }

  /**
   * Whether text in this element is lowered or raised. Word may cut one subscript into several
   * runs.
   */
  private String mark(Element innermost) {
    Element element = innermost;
    for (int up = 0; up < 3 && element != null; up++, element = element.parent()) {
      Element align = element.normalName().equals("w:r") ? property(element, "w:vertalign") : null;
      String style =
          align != null
              ? align.attr("w:val")
              : name(element).equals("hi") ? element.attr("rend") : name(element);
      if (style.matches("sub|subscript|sup|superscript")) {
        return style.startsWith("sub") ? "_" : "^";
      }
      String ofStyle = marksOfStyles.get(element.attr("text:style-name"));
      if (ofStyle != null) {
        return ofStyle;
      }
    }
    return "";
  }

  /** An ODT raises and lowers text through named styles. */
  private void noteStyle(Element style) {
    for (Element properties : style.children()) {
      String position = properties.attr("style:text-position");
      if (!position.isEmpty() && !position.startsWith("0")) {
        marksOfStyles.put(
            style.attr("style:name"),
            position.startsWith("sub") || position.startsWith("-") ? "_" : "^");
      }
    }
  }

  private static @Nullable Element property(Element run, String name) {
    Element properties = run.firstElementChild();
    return properties == null
        ? null
        : properties.children().stream()
            .filter(each -> each.normalName().equals(name))
            .findAny()
            .orElse(null);
  }

  private static boolean isFence(Element element) {
    return element.normalName().equals("m:d") || name(element).equals("mfenced");
  }

  private static String symbols(String words, boolean inSymbolFont) {
    char[] characters = words.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      boolean inPrivateUse = characters[i] >> 8 == 0xF0;
      char key = (char) (inPrivateUse ? characters[i] & 0xFF : characters[i]);
      characters[i] = inPrivateUse || inSymbolFont ? SYMBOL_FONT.getOrDefault(key, key) : key;
    }
    return new String(characters);
  }
}
