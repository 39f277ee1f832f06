package org.pbfj.app.page;

import java.util.ArrayList;
import java.util.List;
import org.pbfj.read.Options;
import org.pbfj.read.Place;
import org.pbfj.read.prose.Parser;
import org.pbfj.show.CountedFinding;
import org.pbfj.show.SourceFindings;
import org.pbfj.text.Weighing;

/** Sources whose results stand in their sentences. */
final class Samples {
  static final String MARKUP = "<img src=x onerror=\"document.title='run'\"></style><script>&amp;";

  private Samples() {}

  static SourceFindings article(String name, Options given, String... sentences) {
    List<CountedFinding> entries = new ArrayList<>();
    for (int i = 0; i < sentences.length; i++) {
      Place place = Place.at(0, sentences[i]).in(name, i + 1);
      Parser.scan(sentences[i], Parser.ALL)
          .forEach(
              reading -> entries.add(CountedFinding.of(Weighing.of(reading.at(place), given))));
    }
    return new SourceFindings(name, entries);
  }

  /** Each filter has one result here, on the pages 2 to 5. */
  static SourceFindings article(String name) {
    return article(
        name,
        Options.NONE,
        "The lists differed, F(2, 15) = 7.16, p = .007.",
        "Sleep helped, t(78) = 2.05, p = .044.",
        "Age did not matter, t(78) = 0.31, p = .76.",
        "The gain was related to it, r(38) = .27, p = .03.",
        "They were faster, F(1, 78) = 12,450.",
        "Order had no effect, F(1, 76) < 1.");
  }
}
