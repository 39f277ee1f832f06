package org.pbfj.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.ConfidenceInterval;
import org.pbfj.model.Likelihood;
import org.pbfj.model.Parameter;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;

/**
 * The evidence of several studies for an effect. By default they share one: their likelihoods are
 * multiplied, and then averaged over the prior. Multiplying their Bayes factors would be wrong.
 * {@link #withModel} lets their effects differ. No model allows for publication bias.
 *
 * <p>See Gronau, Heck, Berkhout, Haaf and Wagenmakers (2021), A primer on Bayesian model-averaged
 * meta-analysis.
 */
public final class Combination {
  /**
   * Where the evidence stands after a study.
   *
   * @param study the study alone, under the same hypotheses
   * @param bayesFactor the Bayes factor of it and all before it
   * @param added its own Bayes factor given those before it, as of a replication
   * @param effect the common or mean effect so far, with the study's caveats and any disagreement
   */
  public record Step(
      BayesResult study, BayesFactor bayesFactor, BayesFactor added, EffectEstimate effect) {}

  /** How the studies' true effects relate. */
  public enum Model {
    /** They are all the same. */
    COMMON,
    /** They are normal around a mean, with the standard deviation τ. */
    RANDOM,
    /** Either of those is as likely as the other before the data. */
    AVERAGED
  }

  /**
   * How much the studies' true effects differ.
   *
   * @param tauPrior the spelling of the prior on τ, which is on the scale of d, Fisher's z, the log
   *     ratio or the estimate
   * @param tauMedian the posterior median of τ, given that there is an effect and that it varies
   * @param heterogeneity the Bayes factor for effects that vary, against one common effect
   */
  public record Spread(String tauPrior, double tauMedian, BayesFactor heterogeneity) {}

  private final List<@Nullable TestResult> given;
  private final Model model;
  private final List<Step> steps = new ArrayList<>();
  private final List<Spread> spreads = new ArrayList<>();

  private Combination(
      List<? extends @Nullable TestResult> given,
      Hypotheses hypotheses,
      double level,
      Model model,
      @Nullable String tau) {
    this.given = new ArrayList<>(given);
    this.model = model;
    List<TestResult> tests =
        given.stream().filter(Objects::nonNull).map(TestResult.class::cast).toList();
    Prior prior = hypotheses.prior();
    requireCombinable(tests, prior);
    if (model == Model.COMMON && tau != null) {
      throw Fault.DOES_NOT_APPLY.because(
          "tau belongs to the models \"random\" and \"averaged\", and one common effect has none");
    }
    LikelihoodProduct product = new LikelihoodProduct();
    StudyEstimates estimates = new StudyEstimates();
    RandomEffects random =
        model == Model.COMMON
            ? null
            : new RandomEffects(
                estimates,
                tests.get(0),
                hypotheses,
                tau == null ? TauPrior.usual(tests.get(0), prior) : TauPrior.parse(tau));
    Set<Remark> doubts = new LinkedHashSet<>();
    int contrasts = 0;
    for (TestResult test : tests) {
      BayesResult study = BayesResult.of(test, hypotheses);
      Likelihood own = prior.likelihood(test);
      estimates.add(test);
      if (tests.get(0).design().hasOneGroup() != test.design().hasOneGroup()) {
        doubts.add(Code.MIXED_DESIGNS.of());
      }
      if (isContrast(test) && ++contrasts > 1) {
        doubts.add(Code.SHARED_SAMPLE.of());
      }
      if (steps.size() + 1 == tests.size() && given.size() > tests.size()) {
        doubts.add(Code.SKIPPED.of(String.valueOf(given.size() - tests.size())));
      }
      List<Remark> remarks = new ArrayList<>(study.withEffectRemarks(study.remarks()));
      if (random == null) {
        estimates.disagreement().ifPresent(remarks::add);
        remarks.addAll(doubts);
        EffectModel common = new EffectModel(product.add(own), prior, prior.density(test));
        add(
            study,
            common.against(hypotheses),
            new EffectEstimate(common, hypotheses, level, remarks));
      } else {
        remarks.addAll(doubts);
        RandomEffects.Step step = random.step(model == Model.AVERAGED);
        spreads.add(step.spread());
        add(
            study,
            step.bayesFactor(),
            new EffectEstimate(step.model(), hypotheses, level, remarks));
      }
    }
  }

  /** Combines studies in order, two-sided and with 95% intervals. A null is skipped and counted. */
  public static Combination of(List<? extends @Nullable TestResult> studies, Prior prior) {
    return of(studies, Hypotheses.of(prior), Posterior.DEFAULT_LEVEL);
  }

  /**
   * Combines t tests, correlations, estimates, ratios or 2 × 2 tables in order. A null is skipped
   * and counted.
   *
   * @throws IllegalArgumentException for a prior that depends on n, mixed kinds of test, or an F
   */
  public static Combination of(
      List<? extends @Nullable TestResult> studies, Hypotheses hypotheses, double level) {
    return of(studies, hypotheses, level, Model.COMMON, null);
  }

  /**
   * Combines studies under any model, with the usual prior on τ if its spelling is null.
   *
   * @hidden
   */
  @Internal
  public static Combination of(
      List<? extends @Nullable TestResult> studies,
      Hypotheses hypotheses,
      double level,
      Model model,
      @Nullable String tau) {
    return new Combination(studies, hypotheses, level, model, tau);
  }

  /**
   * Returns the same studies under a model. The prior on τ is the usual one for d, for a
   * correlation or under "cochrane", and must be given for any other effect.
   *
   * @throws ArithmeticException if an integral does not converge
   */
  public Combination withModel(Model model) {
    return of(given, effect().hypotheses(), effect().level(), model, null);
  }

  /**
   * Returns the same with a prior on τ, such as "invgamma(1, 0.15)", "halfnormal(0.5)" or
   * "halfcauchy(0.3)".
   */
  public Combination withModel(Model model, String tau) {
    return of(given, effect().hypotheses(), effect().level(), model, tau);
  }

  /** Returns how the studies' true effects are taken to relate. */
  public Model model() {
    return model;
  }

  /** Returns how much all the studies differ; empty for one common effect. */
  public Optional<Spread> spread() {
    return spreads.isEmpty() ? Optional.empty() : Optional.of(spreads.get(spreads.size() - 1));
  }

  /** Returns the same after each of the {@link #steps}, or nothing for one common effect. */
  public List<Spread> spreads() {
    return Collections.unmodifiableList(spreads);
  }

  /** Returns the Bayes factor of all the studies across the width of the prior on the effect. */
  public NavigableMap<Double, BayesFactor> robustness() {
    TestResult first = steps.get(0).study().test();
    Hypotheses hypotheses = effect().hypotheses();
    Prior.Width width = hypotheses.prior().width(first);
    NavigableMap<Double, BayesFactor> curve = new TreeMap<>(Map.of(width.value(), bayesFactor()));
    for (double value : width.values()) {
      Prior other = width.at().apply(value);
      curve.computeIfAbsent(
          value,
          unused ->
              effect()
                  .model()
                  .under(other, other.density(first))
                  .against(hypotheses.withPrior(other)));
    }
    return curve;
  }

  /** Returns a step for each study that is not null. */
  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** Returns the Bayes factor of all the studies. */
  public BayesFactor bayesFactor() {
    return steps.get(steps.size() - 1).bayesFactor();
  }

  /** Returns their common effect, or the mean of their effects. */
  public EffectEstimate effect() {
    return steps.get(steps.size() - 1).effect();
  }

  /** Returns the caveats of every study, each once, and those of the whole. */
  public List<String> notes() {
    return Remark.inWords(
        Stream.concat(
                steps.stream().flatMap(step -> ownRemarks(step).stream()),
                effect().remarks().stream())
            .distinct()
            .toList());
  }

  /**
   * Returns the caveats of the whole, and of the studies' own only the commonest, so that a
   * sentence stays short.
   *
   * @hidden
   */
  @Internal
  public List<String> briefNotes() {
    Map<String, Long> counts =
        steps.stream()
            .flatMap(step -> Remark.inWords(ownRemarks(step)).stream())
            .collect(
                Collectors.groupingBy(note -> note, LinkedHashMap::new, Collectors.counting()));
    List<String> notes = new ArrayList<>(counts.keySet());
    if (String.join("; ", notes).length() > 150 && notes.size() > 1) {
      String commonest = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
      notes.clear();
      notes.add("the studies have " + counts.size() + " notes of their own, such as: " + commonest);
    }
    List<Remark> ofAll = new ArrayList<>(effect().remarks());
    ofAll.removeAll(ownRemarks(steps.get(steps.size() - 1)));
    notes.addAll(Remark.inWords(ofAll));
    return notes;
  }

  /**
   * Returns the usual estimate of each step's study between the ends of its confidence interval, as
   * a forest plot shows it.
   *
   * @hidden
   */
  @Internal
  public List<Posterior.Interval> ownEstimates() {
    double reach = ConfidenceInterval.reach(effect().level());
    Parameter parameter = effect().parameter().equals("rho") ? Parameter.RHO : effect().scale();
    return steps.stream()
        .map(step -> StudyEstimates.of(step.study().test()))
        .map(
            own ->
                new Posterior.Interval(
                    parameter.fromScale(own.centre() - reach * own.width()),
                    parameter.fromScale(own.centre()),
                    parameter.fromScale(own.centre() + reach * own.width())))
        .toList();
  }

  @Override
  public String toString() {
    String named = model == Model.COMMON ? "" : ", " + model.name().toLowerCase(Locale.ROOT);
    String remarks =
        Stream.concat(Stream.of(effect().hypotheses().toString()), notes().stream())
            .collect(Collectors.joining("; "));
    return "%s studies%s: %s, %s (%s)"
        .formatted(steps.size(), named, bayesFactor(), effect().summary(), remarks);
  }

  private void add(BayesResult study, BayesFactor total, EffectEstimate effect) {
    double before = steps.isEmpty() ? 0 : bayesFactor().logBf10();
    steps.add(new Step(study, total, new BayesFactor(total.logBf10() - before), effect));
  }

  private static List<Remark> ownRemarks(Step step) {
    return step.study().withEffectRemarks(step.study().remarks());
  }

  /** Odds ratios and 2 × 2 tables are of one kind, and shares only if the same one is expected. */
  private static String kindOf(TestResult test) {
    Parameter effect = test.numbers().effect().orElse(Parameter.ESTIMATE);
    return test.family().isLargeSample() && test.family() != TestResult.Family.Z
        ? effect.label() + " against " + effect.none()
        : test.family().symbol();
  }

  private static boolean isContrast(TestResult test) {
    return test.has(Code.POOLED_ERROR) || test.has(Code.WESTFALL);
  }

  private static void requireCombinable(List<TestResult> tests, Prior prior) {
    if (!prior.isFixedOnEffect()) {
      throw Fault.DOES_NOT_APPLY.because(
          "prior = \"%s\" depends on n, so it cannot be the prior of one common effect: use \"jzs\", \"correlation\", \"cochrane\" or a prior on the effect",
          prior);
    }
    if (tests.isEmpty()) {
      throw Fault.UNUSABLE_DATA.because("there is no study to combine");
    }
    for (TestResult test : tests) {
      if (!test.numbers().isSigned()) {
        throw Fault.NO_DIRECTION.because(
            "%s has no sign, so it cannot show that studies agree: give t, with its sign", test);
      }
      if (!kindOf(test).equals(kindOf(tests.get(0)))) {
        throw Fault.DOES_NOT_APPLY.because(
            "the kinds of test are mixed, as in %s and %s: combine t tests, correlations, estimates, or ratios of one measure",
            tests.get(0), test);
      }
    }
  }
}
