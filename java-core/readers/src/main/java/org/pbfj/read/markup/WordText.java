package org.pbfj.read.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The running text of a DOCX file and its notes, with tracked changes taken as accepted. */
public final class WordText {
  private final ProseWriter prose = new ProseWriter();
  private final WordStyles styles;
  private List<Node> ofTable = List.of();
  private List<Node> ofParagraph = List.of();
  private int lastParagraph;

  private WordText(WordStyles styles) {
    this.styles = styles;
  }

  /** The function gives the root of a part such as "styles", or an empty node. */
  public static ProseWriter of(Node body, Function<String, Node> parts) {
    WordText text = new WordText(new WordStyles(parts.apply("styles")));
    text.readContent(body);
    text.readContent(parts.apply("footnotes"));
    text.readContent(parts.apply("endnotes"));
    return text.prose;
  }

  private void readContent(Node element) {
    element.elements().forEach(this::read);
  }

  private void read(Node element) {
    switch (element.name()) {
      case "del", "movefrom", "fallback", "ppr" -> {}
      case "r" -> readRun(element, Baseline.BASE);
      case "omath" -> new OfficeMath(prose, this::readRun).read(element, Baseline.BASE);
      case "omathpara" -> element.children("omath").forEach(this::readDisplayed);
      case "p" -> readParagraph(element);
      case "tbl" -> readTable(element);
      default -> readContent(element);
    }
  }

  private void readDisplayed(Node equation) {
    read(equation);
    prose.breakLine();
  }

  /** A text box puts paragraphs inside a paragraph, which then goes on in its own style. */
  private void readParagraph(Node paragraph) {
    List<Node> outer = ofParagraph;
    ofParagraph =
        new ArrayList<>(styles.inherited(paragraph.child("ppr").child("pstyle"), "paragraph"));
    ofParagraph.addAll(ofTable);
    int start = prose.length();
    readContent(paragraph);
    lastParagraph = prose.length() > start ? start : lastParagraph;
    prose.endBlock();
    ofParagraph = outer;
  }

  private void readTable(Node table) {
    List<Node> outer = ofTable;
    ofTable = styles.inherited(table.child("tblpr").child("tblstyle"), "table");
    String before = prose.since(lastParagraph);
    prose.tables().begin(prose.length(), before.stripLeading().startsWith("Tab") ? before : "");
    List<List<WordCells.Cell>> rows = WordCells.of(table);
    for (List<WordCells.Cell> row : rows) {
      prose.tables().beginRow();
      row.forEach(this::readCell);
    }
    prose.tables().end(prose.length());
    lastParagraph = prose.length();
    ofTable = outer;
  }

  private void readCell(WordCells.Cell cell) {
    int start = prose.length();
    readContent(cell.content());
    prose.endCell();
    if (cell.rows() > 0) {
      prose.tables().add(start, prose.length(), cell.columns(), cell.rows());
    }
  }

  private void readRun(Node run, Baseline around) {
    WordStyles.Look look = styles.of(run, ofParagraph);
    if (!look.hidden()) {
      readShown(run, look.level().within(around), look.inSymbolFont());
    }
  }

  private void readShown(Node run, Baseline level, boolean inSymbolFont) {
    for (Node part : run.elements()) {
      switch (part.name()) {
        case "t" -> prose.write(SymbolFont.shown(part.text(), inSymbolFont), level);
        case "sym" -> readSymbol(part, level);
        case "nobreakhyphen" -> prose.write("-", level);
        case "br", "cr" -> prose.breakLine();
        case "tab", "ptab", "footnotereference", "endnotereference" -> prose.space();
        case "alternatecontent" -> readShown(part.child("choice"), level, inSymbolFont);
        case "ruby" -> readContent(part.child("rubybase"));
        case "drawing", "object", "pict" -> {
          prose.picture();
          readContent(part);
        }
        case "ins" -> readShown(part, level, inSymbolFont);
        default -> {}
      }
    }
  }

  /** The key of a character in a font of pictures, such as Wingdings, says nothing of its look. */
  private void readSymbol(Node symbol, Baseline level) {
    String code = symbol.attribute("char");
    int key = code.matches("\\p{XDigit}{2,4}") ? Integer.parseInt(code, 16) : 0;
    boolean inSymbolFont = symbol.attribute("font").equals("Symbol");
    if (key == 0 || (!inSymbolFont && key >> 8 == 0xF0)) {
      prose.picture();
    } else {
      prose.write(SymbolFont.shown(Character.toString(key), inSymbolFont), level);
    }
  }
}
