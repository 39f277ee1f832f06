package org.pbfj.read.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbfj.base.Fault;
import org.pbfj.model.Code;
import org.pbfj.model.TestResult;
import org.pbfj.read.Place;
import org.pbfj.read.Reading;
import org.pbfj.read.prose.Parser;
import org.pbfj.read.table.ArticleTableReader;
import org.pbfj.read.table.SheetReader;

/** Files to readings. Whatever is wrong with a file becomes its only reading. */
public final class FileReadings {
  private FileReadings() {}

  /** Returns the file itself, or every file below a folder that is not hidden, in a fixed order. */
  public static List<Path> filesBelow(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries
          .filter(entry -> !entry.getFileName().toString().matches("(?:\\.|~\\$).*"))
          .filter(entry -> !(Files.isSymbolicLink(entry) && Files.isDirectory(entry)))
          .flatMap(entry -> filesBelow(entry).stream())
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of(path); // Reading it gives the cause.
    }
  }

  /** Where a file's bytes come from. */
  public interface Bytes {
    byte[] get() throws IOException;
  }

  public static List<Reading> read(Path path, Set<TestResult.Family> tests) {
    return read(
        path.toString(),
        tests,
        () -> {
          if (!Files.isRegularFile(path)) {
            throw Fault.UNREADABLE_FILE.because(
                Files.isDirectory(path) ? "the folder cannot be opened" : "there is no such file");
          }
          FileContents.requireSize((double) Files.size(path));
          return Files.readAllBytes(path);
        });
  }

  public static List<Reading> read(String name, Set<TestResult.Family> tests, Bytes bytes) {
    try {
      FileContents contents = FileContents.of(name, bytes.get());
      List<Reading> readings = new ArrayList<>();
      NavigableMap<Integer, Integer> starts = contents.pageStarts();
      BitSet unseen = contents.paged() ? contents.unseen() : null;
      String text = contents.text();
      Parser.Scan scan = Parser.scan(text, unseen, tests);
      for (Reading reading : ArticleTableReader.read(text, scan, contents.tables(), tests)) {
        Map.Entry<Integer, Integer> page = starts.floorEntry(reading.place().start());
        readings.add(reading.at(reading.place().in(name, page == null ? 0 : page.getValue())));
      }
      contents.sheets().forEach((worksheet, grid) -> addRows(name, worksheet, grid, readings));
      contents
          .unreadable()
          .forEach(
              (worksheet, cause) ->
                  readings.add(
                      Reading.refused("", Fault.UNREADABLE_TABLE, cause)
                          .at(Place.ofWorksheet(worksheet).in(name, 0))));
      return readings;
    } catch (IOException failure) {
      return refused(name, "the file cannot be opened: " + failure.getMessage());
    } catch (IllegalArgumentException refusal) {
      return refused(name, String.valueOf(refusal.getMessage()));
    }
  }

  private static void addRows(String name, String worksheet, Grid grid, List<Reading> readings) {
    SheetReader sheet = grid.sheet();
    for (int row = 0; row < sheet.size(); row++) {
      Reading reading = sheet.read(row, worksheet);
      int[] rows =
          sheet.holdsGroups() ? IntStream.range(0, grid.rows().size()).toArray() : new int[] {row};
      Place place = reading.place().in(name, 0);
      reading =
          IntStream.of(rows).anyMatch(grid::isRagged)
              ? Reading.refused("", Fault.UNREADABLE_TABLE, Grid.RAGGED)
              : reading;
      readings.add(
          (IntStream.of(rows).anyMatch(grid::isHidden)
                  ? reading.noting(Code.HIDDEN_ROW.of())
                  : reading)
              .at(place));
    }
  }

  private static List<Reading> refused(String name, String cause) {
    return List.of(Reading.refused("", Fault.UNREADABLE_FILE, cause).at(Place.NOWHERE.in(name, 0)));
  }
}
