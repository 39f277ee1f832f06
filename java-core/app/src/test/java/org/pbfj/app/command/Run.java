package org.pbfj.app.command;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What one run of the command in this JVM gave. */
record Run(int code, String out, String err) {
  static Run of(String... words) {
    return with("", 80, words);
  }

  static Run with(String input, int width, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new PrintStream(err, true, StandardCharsets.UTF_8), width, false);
    int code =
        new Command(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, terminal)
            .run(words);
    return new Run(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  List<Map<String, String>> rows() throws IOException {
    try (CSVParser csv = CSVParser.parse(out, CSVFormat.RFC4180.builder().setHeader().build())) {
      return csv.stream().map(CSVRecord::toMap).toList();
    }
  }

  List<String> column(String name) throws IOException {
    return rows().stream().map(row -> row.get(name)).toList();
  }
}
