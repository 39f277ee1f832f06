package org.pbfj.app.command;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pbfj.read.Options;
import org.pbfj.read.Reading;
import org.pbfj.read.file.FileContents;
import org.pbfj.read.file.FileReadings;
import org.pbfj.read.prose.Parser;
import org.pbfj.show.CountedFinding;
import org.pbfj.show.SourceFindings;
import org.pbfj.text.Weighing;

/**
 * A typed result or one file, which is not read yet.
 *
 * @param name the file's name, or "" for a typed result
 */
record Input(String name, Supplier<List<Reading>> readings) {
  static final String STANDARD = "-";

  /** A word like "paper.pdf" is a file even if there is none, so that the message says so. */
  private static final Pattern FILE_NAME = Pattern.compile("[^=<>]*\\.\\p{Alpha}{2,5}");

  /** Java puts this in place of each byte of an argument that the locale cannot decode. */
  private static final char UNDECODED = '\ufffd';

  /** Returns what an argument stands for, which is every file below it if it is a folder. */
  static List<Input> named(String argument, InputStream standardInput) {
    if (argument.equals(STANDARD)) {
      String name = "standard input";
      FileReadings.Bytes bytes = () -> standardInput.readNBytes(FileContents.MAX_BYTES + 1);
      return List.of(new Input(name, () -> FileReadings.read(name, Parser.ALL, bytes)));
    }
    if (argument.indexOf(UNDECODED) >= 0) {
      // What was lost may be a minus sign.
      throw new IllegalArgumentException(
          "\""
              + argument
              + "\" has characters that this locale cannot pass on: set LC_ALL=C.UTF-8, or use standard input");
    }
    return path(argument)
        .map(path -> FileReadings.filesBelow(path).stream().map(Input::ofFile).toList())
        .orElseGet(() -> List.of(new Input("", () -> List.of(Parser.read(argument, Parser.ALL)))));
  }

  SourceFindings weigh(Options given) {
    return new SourceFindings(
        name,
        readings.get().stream()
            .map(reading -> CountedFinding.of(Weighing.of(reading, given)))
            .toList());
  }

  private static Input ofFile(Path file) {
    return new Input(file.toString(), () -> FileReadings.read(file, Parser.ALL));
  }

  private static Optional<Path> path(String argument) {
    try {
      return Optional.of(Path.of(argument))
          .filter(
              path ->
                  !argument.isEmpty()
                      && (Files.exists(path) || FILE_NAME.matcher(argument).matches()));
    } catch (InvalidPathException typed) {
      return Optional.empty(); // Windows allows no "<" in a name.
    }
  }
}
