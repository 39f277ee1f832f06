package org.pbfj.app.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbfj.base.Decimals;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Evidence;
import org.pbfj.model.EvidenceScale;
import org.pbfj.show.CountedFinding;
import org.pbfj.show.Overview;
import org.pbfj.show.Tally;
import org.pbfj.show.Wording;

/** The picture of the evidence: a bar for each category, which a screen reader takes as a table. */
final class Chart {
  private Chart() {}

  static String of(Overview overview) {
    EvidenceScale scale = overview.scale();
    Map<Evidence, List<CountedFinding>> found =
        overview.entries().stream()
            .filter(entry -> entry.finding().outcome().isPresent())
            .collect(
                Collectors.groupingBy(
                    entry ->
                        entry.finding().outcome().orElseThrow().bayesFactor().evidence(scale)));
    if (found.isEmpty()) {
      return "";
    }
    int most = found.values().stream().mapToInt(List::size).max().orElseThrow();
    StringBuilder rows = new StringBuilder();
    for (Map.Entry<Evidence, String> category : categories(scale).entrySet()) {
      Evidence evidence = category.getKey();
      List<CountedFinding> entries = found.getOrDefault(evidence, List.of());
      if (!entries.isEmpty() || evidence.favours() != Evidence.Favours.NEITHER) {
        long significant = entries.stream().filter(entry -> entry.is(Tally.SIGNIFICANT)).count();
        rows.append(
            "<tr class=\"%s\"><th scope=\"row\">%s</th><td>%s</td><td>%s</td><td>%s%s</td></tr>\n"
                .formatted(
                    Tally.of(evidence, scale).label(),
                    Escaped.typeset(Wording.briefly(evidence)),
                    category.getValue(),
                    Wording.number(entries.size()),
                    bar("solid", significant, most, " significant"),
                    bar("hollow", entries.size() - significant, most, " not significant")));
      }
    }
    return """
        <table class="chart">
        <tr><th>Evidence</th><th>BF<sub>10</sub></th><th>Results</th>
        <th><i class="solid"></i> significant <span><i class="hollow"></i> not</span></th></tr>
        %s</table>
        """
        .formatted(rows);
  }

  /** Returns each category with its Bayes factors, from the strongest for H1 to that for H0. */
  private static Map<Evidence, String> categories(EvidenceScale scale) {
    Map<Evidence, String> categories = new LinkedHashMap<>();
    List<String> cuts =
        Stream.concat(Stream.of(1.0), scale.cuts().stream()).map(Decimals::exact).toList();
    int last = cuts.size() - 1;
    for (int band = last; band >= 0; band--) {
      categories.put(
          new Evidence(scale.strengths().get(band), Evidence.Favours.H1),
          band == last ? "≥ " + cuts.get(band) : cuts.get(band) + " – " + cuts.get(band + 1));
    }
    categories.put(new BayesFactor(0).evidence(scale), "1");
    for (int band = 0; band <= last; band++) {
      String upper = band == 0 ? "1" : "1/" + cuts.get(band);
      categories.put(
          new Evidence(scale.strengths().get(band), Evidence.Favours.H0),
          band == last ? "≤ " + upper : "1/" + cuts.get(band + 1) + " – " + upper);
    }
    return categories;
  }

  private static String bar(String style, long count, int most, String meaning) {
    return count == 0
        ? ""
        : "<i class=\"%s\" role=\"img\" title=\"%s\" style=\"width:%s%%\"></i>"
            .formatted(
                style, Wording.number(count) + meaning, Decimals.fixed(100.0 * count / most, 1));
  }
}
