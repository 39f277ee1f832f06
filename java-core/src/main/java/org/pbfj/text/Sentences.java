package org.pbfj.text;

import java.util.List;
import java.util.StringJoiner;
import org.pbfj.method.PearsonResult;
import org.pbfj.model.Alternative;
import org.pbfj.model.Evidence;
import org.pbfj.model.EvidenceScale;
import org.pbfj.numeric.Decimals;

/** Writes a result as a sentence for a manuscript. A term may be "" and always stays text. */
public final class Sentences {
  private Sentences() {}

  /**
   * Returns a sentence with the evidence, the test, the Bayes factor, its prior and any caveats.
   */
  public static String write(String term, PearsonResult result, Markup markup) {
    return write(term, result, markup, EvidenceScale.JEFFREYS);
  }

  /** Returns the same in the words of the given scale. */
  public static String write(
      String term, PearsonResult result, Markup markup, EvidenceScale scale) {
    Evidence evidence = result.bayesFactor().evidence(scale);
    String words =
        evidence
            .label()
            .replace(evidence.favours().name(), markup.formula(evidence.favours().name()));
    StringJoiner figures = new StringJoiner(", ");
    figures.add(markup.formula(result.test().toString()));
    figures.add(markup.formula(pValue(result.pValue())));
    figures.add(markup.formula(result.bayesFactor().toString()));
    if (evidence.favours() == Evidence.Favours.H0) {
      figures.add(markup.formula("BF01 = " + result.bayesFactor().formatBf01()));
    }
    return opening(term, "the data give ", markup)
        + words
        + ", "
        + figures
        + closing(result.alpha(), result.alternative(), result.notes(), markup);
  }

  /**
   * Returns the same for a reported result: with a range for a bound, or the cause of a refusal.
   */
  public static String write(String term, Finding finding, Markup markup) {
    if (finding.result().isPresent()) {
      return write(term, finding.resultOrThrow(), markup);
    }
    if (finding.refusal().isPresent()) {
      return opening(term, "no Bayes factor follows from ", markup)
          + markup.words("\"" + finding.abridged() + "\": " + String.join("; ", finding.notes()))
          + ".";
    }
    String bound =
        finding
            .test()
            .orElseThrow()
            .toString()
            .replace("=", finding.relation().orElseThrow().symbol());
    return opening(term, "the result ", markup)
        + markup.formula(bound)
        + " puts "
        + markup.formula("BF10")
        + " between "
        + markup.formula(finding.low().orElseThrow().formatBf10())
        + " and "
        + markup.formula(finding.high().orElseThrow().formatBf10())
        + closing(finding.alpha(), finding.alternative(), finding.notes(), markup);
  }

  private static String opening(String term, String words, Markup markup) {
    return term.isEmpty()
        ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
        : "For " + markup.words(term) + ", " + words;
  }

  private static String closing(
      double alpha, Alternative alternative, List<String> notes, Markup markup) {
    StringJoiner remarks = new StringJoiner("; ", " (", ").");
    remarks.add("Pearson Type VI prior, " + markup.formula("alpha = " + Decimals.exact(alpha)));
    if (alternative != Alternative.TWO_SIDED) {
      remarks.add("one-sided, effect " + alternative.label() + " than zero");
    }
    notes.forEach(note -> remarks.add(markup.words(note)));
    return remarks.toString();
  }

  private static String pValue(double p) {
    if (p < 0.001) {
      return "p < .001";
    }
    return p > 0.999 ? "p > .999" : "p = " + Decimals.fixed(p, 3).substring(1);
  }
}
