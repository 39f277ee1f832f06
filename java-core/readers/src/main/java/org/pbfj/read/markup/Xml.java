package org.pbfj.read.markup;

import static org.jsoup.parser.Parser.xmlParser;

import java.io.Reader;
import java.io.StringReader;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.ParseSettings;
import org.pbfj.base.Fault;

/**
 * Reads XML, and never loads a DTD or expands a declared entity. The JDK's parser is the faster,
 * and streams. jsoup takes what that refuses, such as a stray tag or an entity of HTML.
 */
public final class Xml {
  private static final int MAX_MARKUP = 32 << 20;
  private static final String END = "end-of-markup";

  /** Both parsers stumble over declarations, which no reader needs. */
  private static final Pattern DOCTYPE =
      Pattern.compile("(?s)<!DOCTYPE[^\\[>]*+(?:\\[.*?(?:]\\s*+>|\\z)|>|\\z)");

  private Xml() {}

  public static void requireSize(long length) {
    if (length > MAX_MARKUP) {
      throw Fault.UNREADABLE_FILE.because(
          "the file's markup is beyond the limit of %s MB", MAX_MARKUP >> 20);
    }
  }

  /** Returns a nameless node that holds the document's root. */
  public static Node parse(String source) {
    requireSize(source.length());
    String markup = DOCTYPE.matcher(source).replaceFirst("");
    Node document = new Node("");
    boolean isWellFormed = stream(new StringReader(markup), name -> true, document::add);
    return isWellFormed ? document : mended(markup);
  }

  /**
   * Hands over each outermost element with a wanted name, and keeps nothing else in memory.
   *
   * @return false if it stopped at markup that is not well formed
   */
  public static boolean stream(Reader markup, Predicate<String> wanted, Consumer<Node> reader) {
    XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
    parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    parsers.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    parsers.setProperty(XMLInputFactory.IS_COALESCING, true);
    // Newer JDKs count each "&amp;" against these limits, which a long worksheet would pass.
    parsers.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    parsers.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    try {
      XMLStreamReader xml = parsers.createXMLStreamReader(markup);
      for (int depth = 0; xml.hasNext(); xml.next()) {
        if (xml.isStartElement() && wanted.test(nameOf(xml.getLocalName()))) {
          reader.accept(element(xml, depth));
        } else if (xml.isStartElement()) {
          Node.requireDepth(depth++);
        } else if (xml.isEndElement()) {
          depth--;
        }
      }
      return true;
    } catch (XMLStreamException malformed) {
      return false;
    }
  }

  private static Node element(XMLStreamReader xml, int depth) throws XMLStreamException {
    Node.requireDepth(depth);
    Node node = new Node(nameOf(xml.getLocalName()));
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      node.addAttribute(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    while (xml.next() != XMLStreamReader.END_ELEMENT) {
      if (xml.isStartElement()) {
        node.add(element(xml, depth + 1));
      } else if (xml.isCharacters()) {
        node.add(xml.getText());
      }
    }
    return node;
  }

  /** jsoup closes what is left open, so a last element of our own shows a file to be whole. */
  private static Node mended(String markup) {
    // jsoup would copy all the declared prefixes for each element, and no reader asks for one.
    String ended = markup.replace("xmlns:", "xmlns-") + "<" + END + "/>";
    Element parsed = Jsoup.parse(ended, xmlParser().settings(new ParseSettings(false, true)));
    Node document = withContent(new Node(""), parsed, 0);
    if (!document.child(END).exists() || document.elements().size() < 2) {
      throw Fault.UNREADABLE_FILE.because(
          "the XML is damaged: it ends before its root element does");
    }
    return document;
  }

  private static Node withContent(Node node, Element element, int depth) {
    element.attributes().forEach(each -> node.addAttribute(each.getKey(), each.getValue()));
    for (org.jsoup.nodes.Node child : element.childNodes()) {
      if (child instanceof Element inner) {
        Node.requireDepth(depth);
        node.add(withContent(new Node(nameOf(inner.tagName())), inner, depth + 1));
      } else if (child instanceof TextNode words && depth > 0) {
        node.add(words.getWholeText());
      }
    }
    return node;
  }

  private static String nameOf(String tag) {
    return Node.withoutPrefix(tag).toLowerCase(Locale.ROOT);
  }
}
