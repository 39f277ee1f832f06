package org.pbfj.app.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbfj.show.Overview;
import org.pbfj.show.SourceFindings;
import org.pbfj.show.Wording;

/** Writes the whole page: what was found, the filters, a row for each file, and the results. */
public final class Page {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <header>
      <h1>%1$s</h1>
      %3$s</header>
      <main style="--cut:%4$s">
      %5$s</main>
      <footer>Made by pbfj from the reported numbers alone. Software can miss or misread a result, so check
      each one that matters against its source. JZS, shown for comparison where it applies, is the
      default prior of BayesFactor and JASP.</footer>
      </body>
      </html>
      """;

  private final List<SourceFindings> sources;
  private final Overview overview;
  private final int sharedFolder;

  private Page(List<SourceFindings> sources) {
    this.sources = sources;
    overview = new Overview(sources);
    sharedFolder = sharedFolder(sources);
  }

  public static String of(List<SourceFindings> sources) {
    Page page = new Page(sources);
    double firstCut = Math.log(page.overview.scale().cuts().get(0));
    return FRAME.formatted(
        page.title(), style(), page.top(), Card.position(firstCut), page.results());
  }

  private String title() {
    List<SourceFindings> named =
        sources.stream().filter(source -> !source.name().isEmpty()).toList();
    if (named.isEmpty()) {
      return "The evidence in these results";
    }
    String files = named.size() == 1 ? name(named.get(0)) : Wording.number(named.size()) + " files";
    return "The evidence in " + files + (named.size() < sources.size() ? " and other results" : "");
  }

  private String top() {
    String found =
        overview.sentences().stream()
            .map(sentence -> "<p>" + Escaped.typeset(sentence) + "</p>\n")
            .collect(Collectors.joining());
    String meaning =
        "The Bayes factor BF10 says how many times more likely the data are with an effect (H1) than"
            + " without one (H0): from %1$s up it supports an effect, and from 1/%1$s down its absence. %2$s";
    return "<div class=\"top\"><div class=\"found\">\n"
        + found
        + "</div>\n"
        + Chart.of(overview)
        + "</div>\n"
        + (overview.priors().isEmpty()
            ? ""
            : "<p class=\"meaning\">"
                + Escaped.typeset(meaning.formatted(overview.cut(), overview.priors()))
                + "</p>\n");
  }

  private String results() {
    StringBuilder html =
        new StringBuilder(overview.entries().isEmpty() ? "" : Filter.choices(overview));
    boolean several = sources.size() > 1;
    if (several) {
      html.append("<table class=\"files\"><thead><tr><th>File</th><th>Results</th>");
      Stream.of(Filter.values())
          .forEach(filter -> html.append("<th>").append(filter.title).append("</th>"));
      html.append("</tr></thead><tbody id=\"files\">\n");
      IntStream.range(0, sources.size()).forEach(index -> html.append(fileRow(index)));
      html.append("</tbody></table>\n");
    }
    for (int index = 0; index < sources.size(); index++) {
      SourceFindings source = sources.get(index);
      if (!source.entries().isEmpty()) {
        html.append(
            "<section id=\"file-%s\" class=\"%s\">".formatted(index + 1, Filter.classes(source)));
        html.append(several ? "<h2>" + name(source) + " <a href=\"#files\">all files</a></h2>" : "")
            .append("<ol>\n");
        source.entries().parallelStream()
            .map(entry -> new Card(entry, overview).html())
            .forEachOrdered(html::append);
        html.append("</ol></section>\n");
      }
    }
    return html.toString();
  }

  private String fileRow(int index) {
    SourceFindings source = sources.get(index);
    String link =
        source.entries().isEmpty()
            ? name(source)
            : "<a href=\"#file-" + (index + 1) + "\">" + name(source) + "</a>";
    String counts =
        Stream.concat(
                Stream.of((long) source.entries().size()),
                Stream.of(Filter.values()).map(filter -> source.count(filter.tally)))
            .map(
                count ->
                    count == 0
                        ? "<td class=\"zero\">0</td>"
                        : "<td>" + Wording.number(count) + "</td>")
            .collect(Collectors.joining());
    return "<tr class=\"%s\"><th scope=\"row\">%s</th>%s</tr>\n"
        .formatted(
            Filter.classes(source),
            link,
            source.isUnread() ? "<td colspan=\"5\">The file could not be read</td>" : counts);
  }

  private String name(SourceFindings source) {
    return source.name().isEmpty()
        ? "Other results"
        : Escaped.text(Wording.oneLine(source.name().substring(sharedFolder)));
  }

  /**
   * Returns the length of the folder that all files share, which could give a reviewer's name away.
   */
  private static int sharedFolder(List<SourceFindings> sources) {
    List<String> names =
        sources.stream()
            .map(source -> source.name().replace('\\', '/'))
            .filter(name -> !name.isEmpty())
            .toList();
    String folder = names.isEmpty() ? "" : names.get(0);
    for (String name : names) {
      while (!folder.isEmpty() && (!name.startsWith(folder) || name.equals(folder))) {
        folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
      }
    }
    return folder.length();
  }

  private static String style() {
    try (InputStream css = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      return new String(css.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
