package org.pbfj.read.file;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.pbfj.read.markup.Node;

/** The links from one part of an Office file to others (ECMA-376, part 2), whatever their names. */
final class Relationships {
  private final Archive archive;
  private final String folder;
  private final List<Node> links;

  /** The source "" is the package itself. */
  Relationships(Archive archive, String source) {
    this.archive = archive;
    folder = source.substring(0, source.lastIndexOf('/') + 1);
    String part = folder + "_rels/" + source.substring(folder.length()) + ".rels";
    links = archive.has(part) ? archive.root(part).children("relationship") : List.of();
  }

  /** The part of a type such as "styles". Without a link, it is sought under that usual name. */
  Optional<String> ofType(String type) {
    return links.stream()
        .filter(link -> link.attribute("Type").endsWith("/" + type))
        .map(this::target)
        .findFirst()
        .or(() -> Optional.of(folder + type + ".xml").filter(archive::has));
  }

  /** The root of the part of a type, or an empty node if the file has none. */
  Node related(String type) {
    return ofType(type).map(archive::root).orElseGet(() -> new Node(""));
  }

  Optional<String> withId(String id) {
    return links.stream()
        .filter(link -> link.attribute("Id").equals(id))
        .map(this::target)
        .findFirst();
  }

  private String target(Node link) {
    String part = resolve(folder, link.attribute("Target"));
    return archive.has(part) ? part : URLDecoder.decode(part, StandardCharsets.UTF_8);
  }

  static String resolve(String folder, String target) {
    Deque<String> path = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
      if (step.equals("..")) {
        path.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        path.add(step);
      }
    }
    return String.join("/", path);
  }
}
