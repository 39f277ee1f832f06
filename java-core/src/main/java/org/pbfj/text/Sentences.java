package org.pbfj.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbfj.method.BayesResult;
import org.pbfj.method.EffectEstimate;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.PearsonResult;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.Evidence;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.TestResult;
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
    return write(term, result.general(), markup, scale);
  }

  /** Returns the same under any prior. */
  public static String write(String term, BayesResult result, Markup markup, EvidenceScale scale) {
    return statement(term, result, markup, scale)
        + closing(result.test(), result.hypotheses(), result.notes(), markup);
  }

  /** Returns the same with the result's {@link BayesResult#effect estimate of the effect}. */
  public static String write(
      String term, BayesResult result, EffectEstimate effect, Markup markup, EvidenceScale scale) {
    return statement(term, result, markup, scale)
        + ", posterior median "
        + markup.formula(effect.summary())
        + closing(result.test(), result.hypotheses(), effect.notes(), markup);
  }

  /**
   * Returns the same for a reported result: with a range for a bound, or the cause of a refusal.
   */
  public static String write(String term, Finding finding, Markup markup) {
    if (finding.outcome().isPresent()) {
      return write(term, finding.outcome().get(), markup, EvidenceScale.JEFFREYS);
    }
    if (finding.refusal().isPresent()) {
      return opening(term, "no Bayes factor follows from ", markup)
          + markup.words("\"" + finding.abridged() + "\": " + String.join("; ", finding.notes()))
          + ".";
    }
    TestResult test = finding.test().orElseThrow();
    String result =
        opening(term, "the result ", markup)
            + markup.formula(finding.relation().orElseThrow().relate(test))
            + " puts "
            + markup.formula("BF10");
    String high = markup.formula(finding.high().orElseThrow().formatBf10());
    if (finding.low().isEmpty()) {
      return result
          + " at no more than "
          + high
          + remarks(sides(test, finding.hypotheses(), markup), finding.notes(), markup);
    }
    return result
        + " between "
        + markup.formula(finding.low().get().formatBf10())
        + " and "
        + high
        + closing(test, finding.hypotheses(), finding.notes(), markup);
  }

  private static String statement(
      String term, BayesResult result, Markup markup, EvidenceScale scale) {
    Evidence evidence = result.bayesFactor().evidence(scale);
    String favoured = evidence.favours().name();
    StringJoiner parts = new StringJoiner(", ");
    parts.add(
        opening(term, "the data give ", markup)
            + evidence.label().replace(favoured, markup.formula(favoured)));
    parts.add(markup.formula(Relation.EQUAL.relate(result.test())));
    if (!result.hypotheses().hasInterval()) { // p tests another H0
      parts.add(markup.formula(pValue(result.pValue())));
    }
    parts.add(markup.formula(result.bayesFactor().toString()));
    if (evidence.favours() == Evidence.Favours.H0) {
      parts.add(markup.formula("BF01 = " + result.bayesFactor().formatBf01()));
    }
    return parts.toString();
  }

  private static String opening(String term, String words, Markup markup) {
    return term.isEmpty()
        ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
        : "For " + markup.words(term) + ", " + words;
  }

  private static String closing(
      TestResult test, Hypotheses hypotheses, List<String> notes, Markup markup) {
    Prior prior = hypotheses.prior();
    List<String> parts = sides(test, hypotheses, markup);
    parts.add(0, markup.words(prior.title()) + ", " + markup.formula(prior.setting(test)));
    return remarks(parts, notes, markup);
  }

  private static List<String> sides(TestResult test, Hypotheses hypotheses, Markup markup) {
    List<String> parts = new ArrayList<>();
    if (hypotheses.hasInterval()) {
      TestResult.Family family = test.family();
      parts.add(
          markup.formula("H0")
              + " is that "
              + (family.isLargeSample()
                  ? "the effect"
                  : markup.formula(family == TestResult.Family.R ? "rho" : "d"))
              + " lies in "
              + markup.formula(hypotheses.interval()));
    }
    if (hypotheses.alternative() != Alternative.TWO_SIDED) {
      parts.add(
          "one-sided, effect "
              + hypotheses.alternative().label()
              + (hypotheses.hasInterval() ? " than that" : " than zero"));
    }
    return parts;
  }

  private static String remarks(List<String> parts, List<String> notes, Markup markup) {
    return Stream.concat(parts.stream(), notes.stream().map(markup::words))
        .collect(Collectors.joining("; ", " (", ")."));
  }

  private static String pValue(double p) {
    if (p < 0.001) {
      return "p < .001";
    }
    return p > 0.999 ? "p > .999" : "p = " + Decimals.fixed(p, 3).substring(1);
  }
}
