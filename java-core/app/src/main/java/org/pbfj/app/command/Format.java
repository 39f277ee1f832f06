package org.pbfj.app.command;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.pbfj.app.page.Page;
import org.pbfj.base.Require;

/** The values of --format. */
enum Format {
  TABLE,
  CSV,
  JSON,
  HTML;

  static Format named(String label) {
    return Require.oneOf(
        "format", label, values(), format -> format.name().toLowerCase(Locale.ROOT));
  }

  Output open(Writer out, int width) throws IOException {
    return switch (this) {
      case TABLE -> Output.whole(out, sources -> TextTable.of(sources, width));
      case CSV -> new Csv(out);
      case JSON -> new Json(out);
      case HTML -> Output.whole(out, Page::of);
    };
  }
}
