package org.pbfj;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.pbfj.file.Contents;
import org.pbfj.file.Grid;
import org.pbfj.method.Hypotheses;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Decimals;
import org.pbfj.numeric.Misuse;
import org.pbfj.text.Finding;
import org.pbfj.text.Reports;
import org.pbfj.text.Sheet;

/** Files to findings, one file at a time. Whatever is wrong with one becomes its only finding. */
final class FileReader {
  private FileReader() {}

  static List<FileFinding> read(Path path, Hypotheses hypotheses) {
    try {
      if (!Files.isDirectory(path)) {
        if (!Files.isRegularFile(path)) {
          throw new IllegalArgumentException("there is no such file");
        }
        Contents.requireSize((double) Files.size(path));
        return read(path.toString(), Files.readAllBytes(path), hypotheses, Reports.families("all"));
      }
      try (Stream<Path> entries = Files.list(path)) {
        return entries
            .filter(entry -> !entry.getFileName().toString().matches("(?:\\.|~\\$).*"))
            .filter(entry -> !(Files.isSymbolicLink(entry) && Files.isDirectory(entry)))
            .sorted()
            .flatMap(entry -> read(entry, hypotheses).stream())
            .toList();
      }
    } catch (Misuse ofTheCall) {
      throw ofTheCall;
    } catch (IOException failure) {
      return refused(
          path.toString(), "the file cannot be opened: " + failure.getMessage(), hypotheses);
    } catch (IllegalArgumentException refusal) {
      return refused(path.toString(), String.valueOf(refusal.getMessage()), hypotheses);
    }
  }

  static List<FileFinding> read(
      String name, byte[] bytes, Hypotheses hypotheses, Set<TestResult.Family> tests) {
    try {
      Contents contents = Contents.of(name, bytes, true);
      List<FileFinding> found = new ArrayList<>();
      NavigableMap<Integer, Integer> starts = contents.pageStarts();
      for (Finding finding : Reports.scan(contents.text(), hypotheses, tests)) {
        Map.Entry<Integer, Integer> page = starts.floorEntry(finding.start());
        found.add(
            new FileFinding(
                name,
                page == null ? OptionalInt.empty() : OptionalInt.of(page.getValue()),
                Map.of(),
                finding));
      }
      contents.sheets().values().forEach(grid -> addRows(name, grid, hypotheses, found));
      return List.copyOf(found);
    } catch (Misuse ofTheCall) {
      throw ofTheCall;
    } catch (IllegalArgumentException refusal) {
      return refused(name, String.valueOf(refusal.getMessage()), hypotheses);
    }
  }

  private static void addRows(
      String name, Grid grid, Hypotheses hypotheses, List<FileFinding> found) {
    Sheet sheet = grid.sheet();
    for (int row = 0; row < sheet.size(); row++) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (int i = 0; i < grid.headers().size() && !sheet.holdsGroups(); i++) {
        Object cell = sheet.column(i).get(row);
        cells.putIfAbsent(
            grid.headers().get(i),
            cell instanceof Double number ? Decimals.exact(number) : Objects.toString(cell, ""));
      }
      Finding finding =
          grid.isRagged(row)
              ? Finding.refused("", Grid.RAGGED, hypotheses)
              : sheet
                  .read(row, hypotheses)
                  .orElseGet(() -> Finding.refused("", "a number is missing", hypotheses));
      found.add(
          new FileFinding(name, OptionalInt.empty(), Collections.unmodifiableMap(cells), finding));
    }
  }

  private static List<FileFinding> refused(String name, String cause, Hypotheses hypotheses) {
    return List.of(
        new FileFinding(
            name, OptionalInt.empty(), Map.of(), Finding.refused("", cause, hypotheses)));
  }
}
