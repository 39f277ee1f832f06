package org.pbfj.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbfj.read.Options;
import org.pbfj.show.SourceFindings;

/**
 * Opens the page in headless Chromium, in a frame that allows no script, and uses it from outside.
 */
class BrowserTest {
  private static final String DRIVER =
      """
      <!DOCTYPE html>
      <meta charset="utf-8">
      <iframe sandbox="allow-same-origin" src="page.html" style="width:340px;color-scheme:light"></iframe>
      <iframe sandbox="allow-same-origin" src="page.html" style="width:340px;color-scheme:dark"></iframe>
      <pre></pre>
      <script>
      onload = () => {
        const [page, dark] = [frames[0].document, frames[1].document];
        const say = (...words) => document.querySelector("pre").append(words.join(" ") + "\\n");
        const shown = what => [...page.querySelectorAll(what)].filter(each => each.checkVisibility());
        for (const label of page.querySelectorAll(".filters label")) {
          label.click();
          const pages = shown("li").map(card => card.textContent.match(/\\d+/)[0]);
          say(label.textContent.trim() + ": pages", pages, "files", shown("#files tr").length, shown("h2").length);
        }
        page.querySelector("#all").click();
        say("overflow", page.documentElement.scrollWidth - page.documentElement.clientWidth);
        say("loaded", frames[0].performance.getEntriesByType("resource").length, page.images.length);
        for (const each of [page, dark]) say(getComputedStyle(each.body).backgroundColor);
      };
      </script>
      """;

  @TempDir Path scratch;

  @Test
  void theFiltersAndThemesWorkOnAPhoneWithoutScripts() throws Exception {
    SourceFindings other =
        Samples.article("long".repeat(30), Options.NONE, Samples.MARKUP + " so t(78) = 4.12.");
    Files.writeString(
        scratch.resolve("page.html"), Page.of(List.of(Samples.article("a.pdf"), other)));
    assertEquals(
        """
        All 7: pages 1,2,3,4,5,6,1 files 2 2
        Significant but weak 1: pages 2 files 1 1
        Supports no effect 1: pages 3 files 1 1
        p does not fit 1: pages 4 files 1 1
        Could not be read 1: pages 5 files 1 1
        overflow 0
        loaded 0 0
        rgb(255, 255, 255)
        rgb(20, 24, 31)
        """,
        Jsoup.parse(render(Files.writeString(scratch.resolve("driver.html"), DRIVER)))
            .select("pre")
            .get(0)
            .wholeText());
  }

  private String render(Path file) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium(),
                "--headless",
                "--dump-dom",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--user-data-dir=" + scratch.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium does not start as root without it.
    }
    command.add(file.toUri().toString());
    Path dom = scratch.resolve("dom.html");
    Path log = scratch.resolve("log.txt");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertTrue(browser.waitFor(60, TimeUnit.SECONDS), "Chromium did not finish");
    } finally {
      browser.destroy();
    }
    assertEquals(0, browser.exitValue(), Files.readString(log));
    return Files.readString(dom);
  }

  private static String chromium() {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), "no Chromium is on PATH, so the page is not tested in a browser");
    return found.get().toString();
  }
}
