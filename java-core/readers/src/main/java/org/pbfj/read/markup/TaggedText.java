package org.pbfj.read.markup;

import java.util.List;
import org.pbfj.base.Words;

/** The running text of HTML, JATS or TEI, whose elements say by their names how they look. */
public final class TaggedText {
  /** The forms in which JATS may offer one thing, from the most readable down. */
  private static final List<String> ALTERNATIVES = List.of("math", "table", "tex-math");

  private static final List<String> BLOCKS =
      Words.in(
          "p div h1 h2 h3 h4 h5 h6 head title li dt dd caption figcaption figdesc label"
              + " item blockquote pre sec section");

  private final ProseWriter prose = new ProseWriter();

  /** Where the label and the caption of the next table start, or -1. */
  private int captionStart = -1;

  private TaggedText() {}

  public static ProseWriter of(Node document) {
    TaggedText text = new TaggedText();
    text.readContent(document, Baseline.BASE);
    return text.prose;
  }

  private void readContent(Node element, Baseline level) {
    for (Object each : element.content()) {
      if (each instanceof Node child) {
        read(child, level);
      } else {
        prose.write(SymbolFont.shown((String) each, false), level);
      }
    }
  }

  private void read(Node element, Baseline level) {
    switch (element.name()) {
      case "script", "style", "template", "del", "strike", "binary-data" -> {}
      case "sup" -> readContent(element, Baseline.RAISED);
      case "sub" -> readContent(element, Baseline.LOWERED);
      case "hi", "styled-content", "named-content" -> readStyled(element, level);
      case "math" -> new MathMl(prose).read(element, level);
      case "alternatives" -> readOneOf(element, level);
      case "inline-formula", "disp-formula" -> {
        if (element.child("math").exists() && element.child("tex-math").exists()) {
          readOneOf(element, level);
        } else {
          readContent(element, level);
        }
      }
      case "tex-math" -> prose.write(withoutPreamble(element.text()), level);
      case "br", "lb", "break" -> prose.breakLine();
      case "img", "inline-graphic", "private-char", "svg", "object" -> {
        prose.picture();
        readContent(element, level);
      }
      case "xref", "ref", "a", "note", "fn", "s" -> { // These may put digits right after a number.
        prose.space();
        readContent(element, level);
        prose.space();
      }
      case "table-wrap", "figure" -> {
        captionStart = prose.length();
        readContent(element, level);
        captionStart = -1;
      }
      case "table" -> readTable(element, level);
      case "tr", "row" -> {
        prose.tables().beginRow();
        readContent(element, level);
        prose.endBlock();
      }
      case "td", "th", "cell" -> readCell(element, level);
      default -> {
        readContent(element, level);
        if (BLOCKS.contains(element.name())) {
          prose.endBlock();
        }
      }
    }
  }

  private void readTable(Node table, Baseline level) {
    String before = captionStart < 0 ? "" : prose.since(captionStart);
    prose.tables().begin(prose.length(), before + table.child("caption").text());
    readContent(table, level);
    prose.tables().end(prose.length());
  }

  private void readCell(Node cell, Baseline level) {
    int start = prose.length();
    readContent(cell, level);
    prose.endCell();
    boolean isTei = cell.is("cell");
    prose
        .tables()
        .add(
            start,
            prose.length(),
            TableRecorder.span(cell.attribute(isTei ? "cols" : "colspan")),
            TableRecorder.span(cell.attribute(isTei ? "rows" : "rowspan")));
  }

  private void readStyled(Node element, Baseline level) {
    Css.Look look = Css.inline(element.attribute("style"));
    String rendition = element.attribute("rend") + element.attribute("rendition");
    Baseline named =
        rendition.contains("sup")
            ? Baseline.RAISED
            : rendition.contains("sub") ? Baseline.LOWERED : level;
    if (!look.isHidden()) {
      readContent(element, look.level().within(named));
    }
  }

  private void readOneOf(Node alternatives, Baseline level) {
    for (String form : ALTERNATIVES) {
      if (alternatives.child(form).exists()) {
        read(alternatives.child(form), level);
        return;
      }
    }
    readContent(alternatives, level);
  }

  private static String withoutPreamble(String tex) {
    String begin = "\\begin{document}";
    int start = tex.lastIndexOf(begin);
    return tex.substring(start < 0 ? 0 : start + begin.length()).replace("\\end{document}", "");
  }
}
