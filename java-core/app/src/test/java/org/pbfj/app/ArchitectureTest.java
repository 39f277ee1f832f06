package org.pbfj.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbfj.base.Internal;

class ArchitectureTest {
  private static final Path ROOT = Path.of(System.getProperty("pbfj.root"));
  private static final List<String> MODULES = List.of("stats", "readers", "app");
  private static final List<String> LAYERS =
      List.of(
          "base",
          "numeric",
          "model",
          "method",
          "sample",
          "design",
          "batch",
          "read",
          "read.prose",
          "read.table",
          "read.markup",
          "read.pdf",
          "read.file",
          "text",
          "show",
          "many",
          "",
          "app",
          "app.page",
          "app.r",
          "app.command");
  private static final String INTERNAL = "(base|numeric|read|show|app)(\\.[a-z]+)?";

  @Test
  void aPackageUsesOnlyThoseBeforeIt() throws IOException {
    for (Path source : sources()) {
      Matcher imported =
          Pattern.compile("import (?:static )?org\\.pbfj\\.([a-z.]*?)\\.?[A-Z]")
              // Relation is a plain value, which stays in the package where it was released.
              .matcher(Files.readString(source).replace("import org.pbfj.text.Relation;", ""));
      assertTrue(LAYERS.contains(layer(source)), source::toString);
      while (imported.find()) {
        assertTrue(
            LAYERS.indexOf(imported.group(1)) <= LAYERS.indexOf(layer(source)),
            source + " uses " + imported.group(1));
      }
    }
  }

  @Test
  void nothingInsideUsesTheOlderNames() throws IOException {
    // These files define an older name, or have a released member that takes or gives one.
    Set<String> faces =
        Set.of(
            "Caveat",
            "Comparison",
            "Finding",
            "Pbf",
            "PearsonResult",
            "Posterior",
            "Sentences",
            "SerialisedTest",
            "TestResult");
    Pattern older =
        Pattern.compile("\\b(PearsonResult|Caveat|TestResult\\.Kind)\\b|\\.caveats\\(\\)");
    for (Path source : sources()) {
      assertTrue(
          faces.contains(source.getFileName().toString().replace(".java", ""))
              || !older.matcher(Files.readString(source)).find(),
          source::toString);
    }
  }

  @Test
  void everyRemarkIsMadeFromAKnownCode() throws IOException {
    Pattern spelt = Pattern.compile("Remark(\\.of)?\\(\\s*\"");
    for (String module :
        List.of(
            "java-core/stats",
            "java-core/readers",
            "java-core/app",
            "scala-bindings",
            "kotlin-bindings")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/main"))) {
        for (Path source :
            files.filter(file -> file.toString().matches(".*\\.(java|scala|kt)")).toList()) {
          assertFalse(spelt.matcher(Files.readString(source)).find(), source + " must use Code");
        }
      }
    }
  }

  @Test
  void everyRefusalOfTheLibrariesHasACode() throws IOException {
    for (Path source : sources()) {
      assertTrue(
          layer(source).startsWith("app")
              || !Files.readString(source).contains("new IllegalArgumentException"),
          source + " must use Fault");
    }
  }

  @Test
  void thePublicApiIsTheListedOne() throws Exception {
    Set<String> current = new TreeSet<>();
    for (Path source : sources()) {
      String name = source.getFileName().toString().replace(".java", "");
      if (!layer(source).matches(INTERNAL) && !name.equals("package-info")) {
        describe(Class.forName(packageOf(source) + "." + name), current);
      }
    }
    Files.write(ROOT.resolve("java-core/app/target/api.txt"), current);
    List<String> listed = Files.readAllLines(ROOT.resolve("api/java.txt"));
    assertEquals(
        List.of(),
        listed.stream().filter(entry -> !current.contains(entry)).toList(),
        "released entries have gone or changed");
    assertEquals(
        List.of(),
        current.stream().filter(entry -> !listed.contains(entry)).toList(),
        "add these to api/java.txt, or hide them");
    assertTrue(
        current.stream().noneMatch(entry -> entry.matches(".*\\b" + INTERNAL + "\\.[A-Z].*")));
  }

  private static void describe(Class<?> type, Set<String> entries) {
    if (!Modifier.isPublic(type.getModifiers()) || type.isAnnotationPresent(Internal.class)) {
      return;
    }
    Consumer<String> add =
        entry ->
            entries.add(
                (type.getName() + ": " + entry)
                    .replaceAll("\\b(org\\.pbfj|java\\.lang|java\\.util)\\.", ""));
    add.accept(
        type.getGenericSuperclass().getTypeName()
            + " "
            + Arrays.toString(type.getGenericInterfaces()));
    Stream.of(type.getDeclaredConstructors())
        .filter(ArchitectureTest::isApi)
        .forEach(each -> add.accept(each.toGenericString()));
    Stream.of(type.getDeclaredMethods())
        .filter(ArchitectureTest::isApi)
        .forEach(each -> add.accept(each.toGenericString().replace(type.getName() + ".", "")));
    Stream.of(type.getDeclaredFields())
        .filter(ArchitectureTest::isApi)
        .forEach(each -> add.accept(each.toGenericString().replace(type.getName() + ".", "")));
    Stream.of(type.getDeclaredClasses()).forEach(nested -> describe(nested, entries));
  }

  private static boolean isApi(Member member) {
    return Modifier.isPublic(member.getModifiers())
        && !member.isSynthetic()
        && !((AnnotatedElement) member).isAnnotationPresent(Internal.class);
  }

  private static String layer(Path source) {
    return packageOf(source).replaceFirst("org\\.pbfj\\.?", "");
  }

  private static String packageOf(Path source) {
    return source
        .getParent()
        .toString()
        .replaceAll("[/\\\\]", ".")
        .replaceFirst(".*main\\.java\\.", "");
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : MODULES) {
      try (Stream<Path> files =
          Files.walk(ROOT.resolve("java-core/" + module + "/src/main/java/org"))) {
        files.filter(Files::isRegularFile).forEach(sources::add);
      }
    }
    return sources;
  }
}
