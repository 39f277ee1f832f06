package org.pbfj.read.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.read.markup.Baseline;
import org.pbfj.read.markup.Node;
import org.pbfj.read.markup.SymbolFont;

/** The cells of an XLSX file. A formula gives the value that was saved with it. */
final class Workbook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Archive archive;
  private final Relationships links;
  private final NumberFormats formats;
  private final List<String> sharedStrings = new ArrayList<>();

  private Workbook(Archive archive, Relationships links, Node root) {
    this.archive = archive;
    this.links = links;
    formats =
        new NumberFormats(links.related("styles"), root.child("workbookpr").isSet("date1904"));
    links
        .ofType("sharedStrings")
        .filter(archive::has)
        .ifPresent(part -> archive.stream(part, item -> sharedStrings.add(text(item)), "si"));
  }

  /** Worksheets without tests, such as a codebook, are passed over unless there is no other. */
  static FileContents read(Archive archive, Relationships links, Node root) {
    Workbook book = new Workbook(archive, links, root);
    Map<String, Grid> sheets = new LinkedHashMap<>();
    Map<String, String> unreadable = new LinkedHashMap<>();
    String withoutTests = "";
    for (Node sheet : root.child("sheets").children("sheet")) {
      String name = sheet.attribute("name");
      try {
        List<GridRow> rows = book.rowsOf(sheet);
        Optional<Grid> grid = GridFinder.find(rows, true);
        if (grid.isPresent()) {
          sheets.put(name, grid.get());
        } else if (GridFinder.seemsToHoldTests(rows)) {
          unreadable.put(name, GridFinder.whyNone(rows));
        } else if (withoutTests.isEmpty() && !rows.isEmpty()) {
          withoutTests = GridFinder.whyNone(rows);
        }
      } catch (IllegalArgumentException damage) {
        unreadable.put(name, String.valueOf(damage.getMessage()));
      }
    }
    if (sheets.isEmpty() && unreadable.isEmpty()) {
      throw Fault.UNREADABLE_FILE.because(
          withoutTests.isEmpty() ? "the workbook is empty" : withoutTests);
    }
    return new FileContents(false, List.of(), new BitSet(), List.of(), sheets, unreadable);
  }

  private List<GridRow> rowsOf(Node sheet) {
    String part =
        links
            .withId(sheet.attribute("id"))
            .orElseThrow(
                () -> Fault.UNREADABLE_FILE.because("the worksheet is lost from the file"));
    Worksheet worksheet = new Worksheet(this, sheet.attribute("state").endsWith("idden"));
    archive.stream(part, worksheet::add, "row", "mergecell");
    return worksheet.rows();
  }

  /** Returns a number, text, or null for an empty cell. */
  @Nullable Object valueOf(Node cell) {
    String type = cell.attribute("t");
    String value = cell.child("v").text();
    if (value.isEmpty()) {
      return cell.child("is").exists() ? text(cell.child("is")) : null;
    }
    String style = cell.attribute("s");
    return switch (type) {
      case "s" -> sharedStrings.get(Integer.parseInt(value.strip()));
      case "b" -> value.equals("1") ? "TRUE" : "FALSE";
      case "", "n" ->
          formats.shown(Double.parseDouble(value), style.isEmpty() ? 0 : Integer.parseInt(style));
      default -> unescaped(value);
    };
  }

  /** The text of a string as it shows, without its phonetic guide and its struck-out runs. */
  private static String text(Node string) {
    StringBuilder text = new StringBuilder(unescaped(string.child("t").text()));
    Baseline level = Baseline.BASE;
    for (Node run : string.children("r")) {
      String words = unescaped(run.child("t").text());
      Node properties = run.child("rpr");
      if (!words.isEmpty() && !properties.child("strike").isOn()) {
        Baseline previous = level;
        level = Baseline.named(properties.child("vertalign").attribute("val"));
        boolean inSymbolFont = properties.child("rfont").attribute("val").equals("Symbol");
        text.append(level.markAfter(previous, words.charAt(0)))
            .append(SymbolFont.shown(words, inSymbolFont));
      }
    }
    return text.toString();
  }

  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
