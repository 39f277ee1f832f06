package org.pbfj.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * The worksheets of an XLSX file that hold tests. A formula gives the value that was saved with it.
 */
final class Workbook {
  private static final int MAX_COLUMNS = 1000;

  private Workbook() {}

  static Map<String, Grid> sheets(Archive archive) {
    List<String> strings =
        archive.has("xl/sharedStrings.xml")
            ? named(archive.xml("xl/sharedStrings.xml"), "si").map(Workbook::text).toList()
            : List.of();
    Map<String, String> parts = new HashMap<>();
    named(archive.xml("xl/_rels/workbook.xml.rels"), "relationship")
        .forEach(
            link ->
                parts.put(link.attr("Id"), "xl/" + link.attr("Target").replaceFirst("^/xl/", "")));
    Map<String, List<List<?>>> worksheets = new LinkedHashMap<>();
    for (Element sheet : named(archive.xml("xl/workbook.xml"), "sheet").toList()) {
      String part = parts.getOrDefault(sheet.attr("r:id"), "");
      if (part.startsWith("xl/worksheets/")) {
        worksheets.put(
            sheet.attr("name"),
            named(archive.xml(part), "row").<List<?>>map(row -> cells(row, strings)).toList());
      }
    }
    return Grid.ofWorksheets(worksheets);
  }

  private static List<@Nullable Object> cells(Element row, List<String> strings) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (Element cell : row.children()) {
      int column =
          cell.attr("r")
              .chars()
              .filter(Character::isLetter)
              .limit(3)
              .reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1);
      if (column > MAX_COLUMNS) {
        break;
      }
      while (cells.size() < column - 1) {
        cells.add(null);
      }
      cells.add(value(cell, strings));
    }
    return cells;
  }

  private static @Nullable Object value(Element cell, List<String> strings) {
    String value = named(cell, "v").map(Element::wholeText).collect(Collectors.joining());
    try {
      return switch (cell.attr("t")) {
        case "s" -> strings.get(Integer.parseInt(value));
        case "inlineStr" -> text(cell);
        case "b" -> value.equals("1") ? "TRUE" : "FALSE";
        case "", "n" -> value.isEmpty() ? null : Double.valueOf(value);
        default -> value;
      };
    } catch (NumberFormatException | IndexOutOfBoundsException damage) {
      throw new IllegalArgumentException(
          "the workbook is damaged at cell " + cell.attr("r"), damage);
    }
  }

  private static String text(Element string) {
    return named(string, "t").map(Element::wholeText).collect(Collectors.joining());
  }

  private static Stream<Element> named(Element parent, String name) {
    return parent.stream().filter(element -> Prose.name(element).equals(name));
  }
}
