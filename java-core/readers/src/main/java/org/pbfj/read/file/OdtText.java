package org.pbfj.read.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.markup.Baseline;
import org.pbfj.read.markup.MathMl;
import org.pbfj.read.markup.Node;
import org.pbfj.read.markup.ProseWriter;
import org.pbfj.read.markup.SymbolFont;

/** The running text of an ODT file, through the styles that it inherits (OpenDocument 1.3, 16). */
final class OdtText {
  /** A longer chain of styles is a circle. */
  private static final int LONGEST_CHAIN = 50;

  private record Look(boolean hidden, boolean struck, Baseline level, boolean inSymbolFont) {}

  private static final Look PLAIN = new Look(false, false, Baseline.BASE, false);

  private final @Nullable Archive archive;
  private final ProseWriter prose = new ProseWriter();

  /** The styles by their family and name. A family's default has no name. */
  private final Map<List<String>, Node> styles = new HashMap<>();

  private OdtText(@Nullable Archive archive) {
    this.archive = archive;
  }

  static String of(Archive archive) {
    Node styles = archive.has("styles.xml") ? archive.root("styles.xml") : new Node("");
    return new OdtText(archive).readDocument(archive.root("content.xml"), styles);
  }

  static String ofFlat(Node document) {
    return new OdtText(null).readDocument(document, document);
  }

  private String readDocument(Node content, Node commonStyles) {
    addStyles(commonStyles.child("styles"));
    addStyles(content.child("automatic-styles"));
    readContent(content.child("body"), PLAIN, false);
    return prose.toString();
  }

  private void addStyles(Node group) {
    for (Node style : group.elements()) {
      styles.put(List.of(style.attribute("family"), style.attribute("name")), style);
    }
  }

  private void readContent(Node element, Look look, boolean inParagraph) {
    for (Object each : element.content()) {
      if (each instanceof Node child) {
        read(child, look, inParagraph);
      } else if (inParagraph && !look.hidden() && !look.struck()) {
        prose.write(SymbolFont.shown((String) each, look.inSymbolFont()), look.level());
      }
    }
  }

  private void read(Node element, Look look, boolean inParagraph) {
    switch (element.name()) {
      case "tracked-changes",
          "annotation",
          "note-citation",
          "ruby-text",
          "binary-data",
          "script",
          "covered-table-cell" -> {}
      case "p", "h" -> {
        readContent(element, styled(element, "paragraph", PLAIN), true);
        prose.endBlock();
      }
      case "span", "a" -> readContent(element, styled(element, "text", look), inParagraph);
      case "s", "tab" -> prose.space();
      case "line-break" -> prose.breakLine();
      case "note", "note-ref" -> {
        prose.space();
        readContent(element, look, element.is("note-ref"));
        prose.space();
      }
      case "hidden-text" -> {
        if (element.attribute("is-hidden").equals("false")) {
          readContent(element, look, inParagraph);
        }
      }
      case "section" -> {
        if (!element.attribute("display").equals("none")) {
          readContent(element, look, false);
        }
      }
      case "frame" -> readFrame(element, look);
      case "table-cell" -> {
        readContent(element, look, false);
        prose.endCell();
      }
      default -> readContent(element, look, inParagraph);
    }
  }

  /** A frame holds a picture, a text box, or an equation that has a folder of its own. */
  private void readFrame(Node frame, Look look) {
    Node object = frame.child("object");
    String part = Relationships.resolve("", object.attribute("href") + "/content.xml");
    Node equation =
        archive != null && !object.attribute("href").isEmpty() && archive.has(part)
            ? archive.root(part)
            : object.child("math");
    if (equation.is("math")) {
      prose.space();
      new MathMl(prose).read(equation, look.level());
      prose.space();
    } else {
      prose.picture();
      readContent(frame.child("text-box"), look, false);
    }
  }

  private Look styled(Node element, String family, Look around) {
    String name = element.attribute("style-name");
    String display = property(family, name, "display");
    String strike = property(family, name, "text-line-through-style");
    String position = property(family, name, "text-position");
    String font = property(family, name, "font-name");
    return new Look(
        display.isEmpty() ? around.hidden() : display.equals("none"),
        strike.isEmpty() ? around.struck() : !strike.equals("none"),
        position.isEmpty() ? around.level() : levelOf(position),
        font.isEmpty() ? around.inSymbolFont() : font.matches("Symbol\\d*"));
  }

  private String property(String family, String name, String key) {
    Node style = styles.get(List.of(family, name));
    for (int step = 0; style != null && step < LONGEST_CHAIN; step++) {
      String value = style.child("text-properties").attribute(key);
      if (!value.isEmpty() || style.is("default-style")) {
        return value;
      }
      style = styles.get(List.of(family, style.attribute("parent-style-name")));
    }
    return "";
  }

  /** A position is "super", "sub" or a percentage, and then perhaps a size. */
  private static Baseline levelOf(String position) {
    if (position.matches("-?0*(?:\\.0*)?%.*")) {
      return Baseline.BASE;
    }
    return position.startsWith("sub") || position.startsWith("-")
        ? Baseline.LOWERED
        : Baseline.RAISED;
  }
}
