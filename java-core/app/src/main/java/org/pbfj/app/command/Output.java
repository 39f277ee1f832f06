package org.pbfj.app.command;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pbfj.show.SourceFindings;

/** Takes each source as soon as it is read, and writes it in one of the formats. */
interface Output {
  void add(SourceFindings source) throws IOException;

  default void finish() throws IOException {}

  /**
   * Returns an output for a format that starts with a summary, and so must wait for every source.
   * Typed results that follow each other become one source.
   */
  static Output whole(Writer out, Function<List<SourceFindings>, String> format) {
    List<SourceFindings> sources = new ArrayList<>();
    return new Output() {
      @Override
      public void add(SourceFindings source) {
        SourceFindings last = sources.isEmpty() ? null : sources.get(sources.size() - 1);
        if (source.name().isEmpty() && last != null && last.name().isEmpty()) {
          last.entries().addAll(source.entries());
        } else {
          sources.add(new SourceFindings(source.name(), new ArrayList<>(source.entries())));
        }
      }

      @Override
      public void finish() throws IOException {
        out.write(format.apply(sources));
      }
    };
  }
}
