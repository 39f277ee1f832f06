package org.pbfj.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.pbfj.text.Sheet;

/**
 * The rows of a sheet in a file, from its header down and without the empty ones.
 *
 * @param rows each row that is longer than the header has a cell too many, and cannot be read
 */
public record Grid(List<String> headers, List<List<?>> rows) {
  /** The header may stand under a title and notes. */
  private static final int HEADER_WITHIN = 20;

  public static final String RAGGED =
      "the row has more cells than the header, as when a comma inside a number or a result is not quoted";

  public Sheet sheet() {
    List<List<@Nullable Object>> columns = new ArrayList<>();
    for (int i = 0; i < headers.size(); i++) {
      List<@Nullable Object> column = new ArrayList<>();
      for (List<?> row : rows) {
        column.add(i < row.size() ? row.get(i) : null);
      }
      columns.add(column);
    }
    return Sheet.of(headers, columns);
  }

  public boolean isRagged(int row) {
    return rows.get(row).size() > headers.size();
  }

  /** Worksheets without tests, such as a codebook, are passed over unless there is no other. */
  public static Map<String, Grid> ofWorksheets(Map<String, List<List<?>>> worksheets) {
    Map<String, Grid> sheets = new LinkedHashMap<>();
    worksheets.forEach((name, rows) -> find(rows, true).ifPresent(grid -> sheets.put(name, grid)));
    if (sheets.isEmpty()) {
      throw headerless(worksheets.values().stream().flatMap(List::stream).toList());
    }
    return sheets;
  }

  /**
   * Takes the delimiter that gives the widest header. Empty for prose, unless it must be a sheet.
   */
  static Optional<Grid> ofDelimited(String text, boolean required) {
    String head = text.lines().limit(3L * HEADER_WITHIN).collect(Collectors.joining("\n"));
    Optional<Character> delimiter =
        Stream.of('\t', ';', ',')
            .flatMap(
                each ->
                    find(records(head, each, false), false)
                        .map(grid -> Map.entry(each, grid.headers().size()))
                        .stream())
            .filter(found -> required || found.getValue() > 1)
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
    if (delimiter.isEmpty() && required) {
      throw headerless(
          records(head, head.contains("\t") ? '\t' : head.contains(";") ? ';' : ',', false));
    }
    Optional<Grid> grid = delimiter.flatMap(each -> find(records(text, each, required), false));
    return grid.filter(found -> required || found.isRectangular());
  }

  private boolean isRectangular() {
    return !rows.isEmpty()
        && rows.stream().filter(row -> row.size() > 1 && row.size() <= headers.size()).count() * 10
            >= 8L * rows.size();
  }

  /**
   * The first row that is a sheet's header. A lone word, such as "Results", may be only a title.
   */
  private static Optional<Grid> find(List<List<?>> all, boolean columnsAreFixed) {
    List<List<?>> rows = all.stream().filter(row -> !trimmed(row).isEmpty()).toList();
    return IntStream.range(0, Math.min(HEADER_WITHIN, rows.size()))
        .boxed()
        .sorted(Comparator.comparing(i -> trimmed(rows.get(i)).size() == 1))
        .map(i -> below(rows.get(i), rows.subList(i + 1, rows.size()), columnsAreFixed))
        .filter(grid -> grid.refusal().isEmpty())
        .findFirst();
  }

  /** In a worksheet a cell beyond the header is in a column without a name, and moves no other. */
  private static Grid below(List<?> header, List<List<?>> rest, boolean columnsAreFixed) {
    List<String> typed = names(trimmed(header));
    List<List<?>> rows =
        rest.stream().<List<?>>map(Grid::trimmed).filter(row -> !names(row).equals(typed)).toList();
    int widest = rows.stream().mapToInt(List::size).max().orElse(0);
    int width = Math.max(typed.size(), columnsAreFixed ? widest : Math.min(widest, header.size()));
    return new Grid(
        IntStream.range(0, width).mapToObj(i -> i < typed.size() ? typed.get(i) : "").toList(),
        rows);
  }

  private Optional<IllegalArgumentException> refusal() {
    try {
      sheet();
      return Optional.empty();
    } catch (IllegalArgumentException refusal) {
      return Optional.of(refusal);
    }
  }

  private static List<String> names(List<?> row) {
    return row.stream().map(cell -> Objects.toString(cell, "").strip()).toList();
  }

  private static List<?> trimmed(List<?> row) {
    int end = row.size();
    while (end > 0 && Objects.toString(row.get(end - 1), "").isBlank()) {
      end--;
    }
    return row.subList(0, end);
  }

  /** The refusal of the likeliest header, which lists the columns that are needed. */
  private static IllegalArgumentException headerless(List<List<?>> rows) {
    List<?> widest =
        rows.stream()
            .limit(HEADER_WITHIN)
            .max(Comparator.comparingInt(row -> trimmed(row).size()))
            .orElse(List.of());
    return below(widest, rows.subList(rows.indexOf(widest) + 1, rows.size()), true)
        .refusal()
        .orElse(
            new IllegalArgumentException(
                "no header stands in the first " + HEADER_WITHIN + " rows"));
  }

  private static List<List<?>> records(String text, char delimiter, boolean whole) {
    List<List<?>> rows = new ArrayList<>();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .build();
    try (CSVParser parser = CSVParser.parse(text.replace("\u001a", ""), format)) {
      for (CSVRecord record : parser) {
        rows.add(record.toList());
      }
    } catch (IOException | UncheckedIOException quotes) {
      if (whole) {
        throw new IllegalArgumentException(
            "the sheet has a stray or unclosed quote after row " + rows.size(), quotes);
      }
    }
    return rows;
  }
}
