package org.pbfj.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbfj.Pbf;
import org.pbfj.read.file.Drawing;
import org.pbfj.read.file.Pdfs;
import org.pbfj.read.file.Zips;

/** Reads files in a new JVM with the packaged jars, as R and a modular program do. */
class JarsIT {
  private static final Path STANDALONE =
      Path.of(System.getProperty("pbfj.jar")).resolveSibling("pbfj-standalone.jar");
  private static final String READ_FOLDER =
      "org.pbfj.Pbf.read(java.nio.file.Path.of(folder[0])).forEach(System.out::println);";

  private static final String MUTE_LOGGERS =
      "java.util.logging.LogManager.getLogManager().reset();";

  @TempDir Path scratch;
  private Path files;

  @BeforeEach
  void makeFolder() throws IOException {
    files = Files.createDirectory(scratch.resolve("files"));
  }

  @Test
  void theStandaloneJarReadsAloneAndLeavesNoTrace() throws Exception {
    List<String> expected = writeFilesOfEachKind();
    Path loaded = scratch.resolve("loaded.txt");
    assertEquals(expected, runStandalone("-Xlog:library:file=" + loaded));
    String libraries = Files.readString(loaded);
    assertTrue(libraries.contains(System.mapLibraryName("nio")), libraries);
    assertFalse(libraries.contains(System.mapLibraryName("awt")), libraries);
    try (Stream<Path> written = Files.list(scratch.resolve("home"))) {
      assertEquals(List.of(), written.toList());
    }
  }

  @Test
  void theStandaloneJarIsRelocatedAndLicensed() throws IOException {

    try (ZipFile jar = new ZipFile(STANDALONE.toFile())) {
      assertEquals(
          List.of(),
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> !name.matches("org/pbfj/.*|META-INF/.*|.*/"))
              .toList());
      StringBuilder notices = new StringBuilder();
      for (String name :
          List.of("NOTICE", "NOTICE.txt", "LICENSE", "LICENSE.txt", "jsoup/LICENSE")) {
        notices.append(
            new String(
                jar.getInputStream(jar.getEntry("META-INF/" + name)).readAllBytes(),
                StandardCharsets.UTF_8));
      }
      for (String owner :
          List.of(
              "PDFBox",
              "FontBox",
              "Commons Math",
              "Commons CSV",
              "Commons Logging",
              "Hedley",
              "Adobe")) {
        assertTrue(notices.indexOf(owner) >= 0, owner);
      }
    }
  }

  @Test
  void aLongWorkbookIsReadInASmallHeap() throws Exception {
    StringBuilder rows =
        new StringBuilder(Zips.row("t", "df", "a", "b", "c", "d", "e", "g", "h", "i"));
    for (int i = 0; i < 60_000; i++) {
      rows.append(Zips.row(2 + i / 1e5, 28, "Study " + i, "Author " + i, i, i, i, i, i, i));
    }
    Files.write(files.resolve("long.xlsx"), Zips.workbook("", "", rows.toString()));
    assertEquals(60_000, runStandalone("-Xmx192m").size());
  }

  @Test
  void aModularProgramReadsTheSameRows() throws Exception {
    List<String> expected = writeFilesOfEachKind();
    String modules = jars("pbfj-stats|pbfj-core|pdfbox|fontbox|jsoup|commons");
    Path descriptor =
        Files.writeString(
            scratch.resolve("module-info.java"),
            "module app { requires org.pbfj; requires java.logging; }");
    String app = compile(MUTE_LOGGERS + READ_FOLDER, "-p", modules, descriptor.toString());
    assertEquals(expected, run("-p", modules + File.pathSeparator + app, "-m", "app/app.Main"));
  }

  @Test
  void theStatsRunOnJavaBaseAndCommonsMathAlone() throws Exception {
    String modules = jars("pbfj-stats|commons-math3");
    Path descriptor =
        Files.writeString(
            scratch.resolve("module-info.java"), "module app { requires org.pbfj.stats; }");
    String app =
        compile(
            "System.out.println(org.pbfj.method.PearsonResult.of(org.pbfj.model.TestResult.f(7.16, 2, 15), -0.5, org.pbfj.model.Alternative.TWO_SIDED).robustness().chosen().result().bayesFactor());",
            "-p",
            modules,
            descriptor.toString());
    assertEquals(
        List.of("BF10 = 7.268"),
        run(
            "--limit-modules",
            "app",
            "-p",
            modules + File.pathSeparator + app,
            "-m",
            "app/app.Main"));
    assertEquals(
        Set.of("java.base", "commons.math3", "org.jspecify"),
        ModuleFinder.of(Path.of(jars("pbfj-stats")))
            .findAll()
            .iterator()
            .next()
            .descriptor()
            .requires()
            .stream()
            .map(Requires::name)
            .collect(Collectors.toSet()));
  }

  /** Returns the path of the jars whose names start with one of these. */
  private static String jars(String names) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(jar -> new File(jar).getName().matches("(?:" + names + ")-.*"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Returns the rows that the classes under test give for the files. */
  private List<String> writeFilesOfEachKind() throws IOException {
    for (Pdfs.Kind kind : Pdfs.Kind.values()) {
      byte[] pdf = new Pdfs(kind).with('B', Drawing.MINUS, "2").line("t(28) = B2.5, p = .02");
      Files.write(files.resolve(kind + ".pdf"), pdf);
    }
    byte[] pdf = Pdfs.inHelvetica("BT /F 10 Tf 50 700 Td (t(9) = 3.5) Tj ET");
    Files.write(files.resolve("locked.pdf"), Pdfs.locked(pdf, "secret"));
    Files.write(files.resolve("protected.pdf"), Pdfs.locked(pdf, ""));
    Files.write(files.resolve("repaired.pdf"), Arrays.copyOf(pdf, pdf.length - 25));
    Files.write(files.resolve("cut.pdf"), Arrays.copyOf(pdf, 200));
    try (Stream<Path> references =
        Files.list(Path.of(System.getProperty("pbfj.root"), "reference", "files"))) {
      for (Path file : references.toList()) {
        Files.copy(file, files.resolve(file.getFileName()));
      }
    }
    List<String> rows = Pbf.read(files).stream().map(Object::toString).toList();
    for (String words :
        List.of(
            "t(28) = -2.50",
            "t(9) = 3.50",
            "t(28) = 1.50",
            "locked with a password",
            "PDF is damaged")) {
      assertTrue(rows.stream().anyMatch(row -> row.contains(words)), words);
    }
    return String.join("\n", rows).lines().toList();
  }

  private List<String> runStandalone(String option) throws Exception {
    String app =
        compile("org.pbfj.app.PrivateLog.silence();" + READ_FOLDER, "-cp", STANDALONE.toString());
    return run(option, "-cp", STANDALONE + File.pathSeparator + app, "app.Main");
  }

  private String compile(String statement, String... options) throws IOException {
    String classes = scratch.resolve("classes").toString();
    Path source =
        Files.writeString(
            scratch.resolve("Main.java"),
            "package app; public class Main { public static void main(String[] folder) { "
                + statement
                + " } }");
    String[] arguments =
        Stream.concat(Stream.of("-d", classes, source.toString()), Stream.of(options))
            .toArray(String[]::new);
    assertEquals(
        0, ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments));
    return classes;
  }

  /** Returns every line that the program prints, on either stream. */
  private List<String> run(String... options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Path home = Files.createDirectory(scratch.resolve("home"));
    command.addAll(List.of("-Duser.home=" + home, "-Djava.io.tmpdir=" + home));
    command.addAll(List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
    command.addAll(List.of(options));
    command.add(files.toString());
    Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, java.waitFor(), output);
    return output.lines().toList();
  }
}
