package org.pbfj.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the standalone jar as users do. */
class CommandIT {
  private static final Path JAR =
      Path.of(System.getProperty("pbfj.jar")).resolveSibling("pbfj-standalone.jar");

  @TempDir Path scratch;

  @Test
  void theJarKnowsItsVersionAndItsExitCodes() throws Exception {
    assertTrue(run("--version").out().matches("pbfj \\d+\\.\\d+\\.\\d+\\S*\n"));
    assertEquals(Run.of("F(1, 40) = 4,440"), run("F(1, 40) = 4,440"));
    assertEquals(Run.of(), run());
  }

  @Test
  void theOutputIsUtf8InAnyLocale() throws Exception {
    String paper =
        Files.writeString(scratch.resolve("a.txt"), "So χ2(2, N = 170) = 9.1.").toString();
    Run page = run("--format", "html", paper);
    assertEquals(Run.of("--format", "html", paper), page);
    assertTrue(page.out().contains("χ2(2, N = 170)"));
  }

  @Test
  void csvNeedsNoRoomForAFoldersResultsAndThePageSaysThatItDoes() throws Exception {
    Path folder = Files.createDirectory(scratch.resolve("papers"));
    for (int i = 0; i < 400; i++) {
      Files.writeString(folder.resolve(i + ".txt"), "It differed, F(2, 15) = 7.16. ".repeat(100));
    }
    Run csv = run("--format", "csv", folder.toString());
    assertEquals("", csv.err());
    assertEquals(40_001, csv.out().lines().count());
    Run page = run("--format", "html", folder.toString());
    assertEquals(1, page.code());
    assertTrue(page.err().matches("pbfj: Java ran out of memory.*\n"), page.err());
  }

  private Run run(String... words) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-Xmx12m", "-XX:ActiveProcessorCount=2", "-jar", JAR.toString()));
    command.addAll(List.of(words));
    Path out = scratch.resolve("out");
    Path err = scratch.resolve("err");
    ProcessBuilder process =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    process.environment().put("LC_ALL", "C");
    int code = process.start().waitFor();
    return new Run(code, Files.readString(out), Files.readString(err));
  }
}
