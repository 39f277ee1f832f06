package org.pbfj.app.command;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.pbfj.show.Wording;

/** What the command says beside its rows: warnings, and progress if a person is watching. */
final class Terminal {
  private static final int USUAL_WIDTH = 80;
  private static final int LEAST_WIDTH = 30;
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final PrintStream err;
  private final int width;
  private final boolean watched;
  private final long start = System.nanoTime();
  private String progress = "";

  Terminal(PrintStream err, int width, boolean watched) {
    this.err = err;
    this.width = Math.max(LEAST_WIDTH, width);
    this.watched = watched;
  }

  /** Java cannot ask a terminal for its width, so the variable COLUMNS has to give it. */
  static Terminal ofProcess() {
    String columns = Objects.toString(System.getenv("COLUMNS"), "");
    int width = columns.matches("[1-9]\\d{0,3}") ? Integer.parseInt(columns) : USUAL_WIDTH;
    return new Terminal(
        new PrintStream(System.err, true, StandardCharsets.UTF_8), width, isWatched());
  }

  int width() {
    return width;
  }

  void warn(String words) {
    print("pbfj: " + Wording.oneLine(words) + "\n");
  }

  void print(String text) {
    clearProgress();
    err.print(text);
    err.flush();
  }

  void showProgress(int done, int all) {
    if (watched && System.nanoTime() - start > PATIENCE.toNanos()) {
      String words = "Read " + Wording.number(done) + " of " + Wording.number(all);
      print(words);
      progress = words;
    }
  }

  void clearProgress() {
    if (!progress.isEmpty()) {
      err.print("\r" + " ".repeat(progress.length()) + "\r");
      err.flush();
      progress = "";
    }
  }

  /** Java has no console once the rows are redirected, but Linux still shows where errors go. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal() needs Java 22.
  private static boolean isWatched() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(?:pts/|tty).*");
    } catch (IOException elsewhere) {
      return System.console() != null;
    }
  }
}
