package org.pbfj.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbfj.base.Decimals;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Combination;
import org.pbfj.method.EffectEstimate;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.PearsonResult;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Evidence;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Parameter;
import org.pbfj.model.TestResult;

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
      return write(term, finding.outcome().get(), markup, finding.scale());
    }
    if (finding.refusal().isPresent()) {
      String source = finding.abridged().isEmpty() ? "" : " from \"" + finding.abridged() + "\"";
      return opening(term, "no Bayes factor follows", markup)
          + markup.words(source + ": " + String.join("; ", finding.notes()))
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
      String remarks = remarks(sides(test, finding.hypotheses(), markup), finding.notes(), markup);
      return result + " at no more than " + high + remarks;
    }
    String low = markup.formula(finding.low().get().formatBf10());
    String closing = closing(test, finding.hypotheses(), finding.notes(), markup);
    return result + " between " + low + " and " + high + closing;
  }

  /** Returns a sentence with the evidence of several studies, and the size of their effect. */
  public static String write(Combination studies, Markup markup, EvidenceScale scale) {
    int count = studies.steps().size();
    BayesResult first = studies.steps().get(0).study();
    String model =
        switch (studies.model()) {
          case COMMON -> count == 1 ? "" : "Taken as having one common effect, ";
          case RANDOM -> "With random effects, ";
          case AVERAGED -> "Averaged over common and random effects, ";
        };
    String subject =
        count > 1
            ? count + " studies give "
            : model.isEmpty() ? "One study gives " : "one study gives ";
    StringJoiner parts =
        new StringJoiner(", ")
            .add(model + subject + evidence(studies.bayesFactor(), markup, scale))
            .add(factors(studies.bayesFactor(), markup))
            .add("posterior median " + markup.formula(studies.effect().summary()));
    List<String> notes = new ArrayList<>(studies.briefNotes());
    studies
        .spread()
        .ifPresent(
            spread -> {
              parts.add(markup.formula("tau = " + Decimals.roughly(spread.tauMedian(), 2)));
              parts.add(
                  "with "
                      + markup.formula("BF = " + spread.heterogeneity().formatBf10())
                      + " for heterogeneity");
              notes.add(0, "tau has the prior " + spread.tauPrior());
            });
    return parts + closing(first.test(), first.hypotheses(), notes, markup);
  }

  private static String evidence(BayesFactor factor, Markup markup, EvidenceScale scale) {
    Evidence evidence = factor.evidence(scale);
    return evidence
        .label()
        .replace(evidence.favours().name(), markup.formula(evidence.favours().name()));
  }

  private static String factors(BayesFactor factor, Markup markup) {
    return markup.formula(factor.toString())
        + (factor.logBf10() < 0 ? ", " + markup.formula("BF01 = " + factor.formatBf01()) : "");
  }

  private static String statement(
      String term, BayesResult result, Markup markup, EvidenceScale scale) {
    StringJoiner parts = new StringJoiner(", ");
    parts.add(
        opening(term, "the data give ", markup) + evidence(result.bayesFactor(), markup, scale));
    parts.add(markup.formula(Relation.EQUAL.relate(result.test())));
    if (!result.hypotheses().hasInterval()) { // p tests another H0
      parts.add(markup.formula(pValue(result.pValue())));
    }
    return parts.add(factors(result.bayesFactor(), markup)).toString();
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
    Parameter scale = test.numbers().effect().orElse(Parameter.ESTIMATE);
    String effect =
        switch (scale.label()) {
          case "estimate" -> "the effect";
          case "share" -> "the share";
          default -> markup.formula(scale.label());
        };
    if (hypotheses.hasInterval()) {
      String ends = markup.formula(hypotheses.roundedInterval());
      parts.add(markup.formula("H0") + " is that " + effect + " lies in " + ends);
    }
    if (hypotheses.alternative() != Alternative.TWO_SIDED) {
      String none = scale.none() == 0 ? "zero" : Decimals.roughly(scale.none(), 4);
      String side =
          (scale.none() == 0 ? "effect" : effect) + " " + hypotheses.alternative().label();
      parts.add("one-sided, " + side + " than " + (hypotheses.hasInterval() ? "that" : none));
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
