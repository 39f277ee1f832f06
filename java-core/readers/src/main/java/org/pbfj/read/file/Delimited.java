package org.pbfj.read.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pbfj.base.Fault;

/** A sheet in text whose cells are parted by tabs, semicolons or commas. */
final class Delimited {
  private Delimited() {}

  /**
   * Takes the delimiter that gives the widest header. Empty for prose, unless it must be a sheet.
   */
  static Optional<Grid> read(String text, boolean required) {
    String head = text.lines().limit(3L * GridFinder.WITHIN).collect(Collectors.joining("\n"));
    Optional<Character> delimiter =
        Stream.of('\t', ';', ',')
            .flatMap(
                each ->
                    GridFinder.find(records(head, each, false), false)
                        .map(grid -> Map.entry(each, grid.headers().size()))
                        .stream())
            .filter(found -> required || found.getValue() > 1)
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
    if (delimiter.isEmpty() && required) {
      char likeliest = head.contains("\t") ? '\t' : head.contains(";") ? ';' : ',';
      throw Fault.UNREADABLE_FILE.because(GridFinder.whyNone(records(head, likeliest, false)));
    }
    return delimiter
        .flatMap(each -> GridFinder.find(records(text, each, required), false))
        .filter(grid -> required || isRectangular(grid));
  }

  private static boolean isRectangular(Grid grid) {
    long fitting =
        grid.rows().stream()
            .filter(row -> row.size() > 1 && row.size() <= grid.headers().size())
            .count();
    return !grid.rows().isEmpty() && fitting * 10 >= 8L * grid.rows().size();
  }

  private static List<GridRow> records(String text, char delimiter, boolean whole) {
    List<GridRow> rows = new ArrayList<>();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .build();
    try (CSVParser parser = CSVParser.parse(text.replace("\u001a", ""), format)) {
      for (CSVRecord record : parser) {
        rows.add(new GridRow(record.toList(), false));
      }
    } catch (IOException | UncheckedIOException quotes) {
      if (whole) {
        throw Fault.UNREADABLE_FILE.because(
            "the sheet has a stray or unclosed quote after row " + rows.size(), quotes);
      }
    }
    return rows;
  }
}
