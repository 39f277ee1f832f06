package org.pbfj.model;

import java.util.List;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;

/** Conventional categories for a Bayes factor. A value on a cut takes the stronger category. */
@SuppressWarnings("ImmutableEnumChecker") // nothing writes to its lists or its array
public enum EvidenceScale {
  /** Jeffreys' cuts at 3, 10, 30 and 100, in Lee and Wagenmakers' words. The default. */
  JEFFREYS(
      "jeffreys",
      List.of(3.0, 10.0, 30.0, 100.0),
      List.of("anecdotal", "moderate", "strong", "very strong", "extreme")),
  /** Kass and Raftery's cuts at 3, 20 and 150. */
  KASS_RAFTERY(
      "kass-raftery",
      List.of(3.0, 20.0, 150.0),
      List.of("weak", "positive", "strong", "very strong"));

  /** Keeps log(1/3), which may round to either side of −log 3, on its cut. */
  private static final double ROUNDING = 4e-15;

  private final String label;
  private final List<Double> cuts;
  private final List<String> strengths;
  private final double[] logCuts;
  private final List<String> forH0;
  private final List<String> forH1;

  EvidenceScale(String label, List<Double> cuts, List<String> strengths) {
    this.label = label;
    this.cuts = cuts;
    this.strengths = strengths;
    logCuts = cuts.stream().mapToDouble(Math::log).toArray();
    forH0 =
        strengths.stream().map(each -> new Evidence(each, Evidence.Favours.H0).label()).toList();
    forH1 =
        strengths.stream().map(each -> new Evidence(each, Evidence.Favours.H1).label()).toList();
  }

  /** Returns the scale named "jeffreys" or "kass-raftery". */
  public static EvidenceScale fromLabel(String label) {
    return Require.oneOf("scale", label, values(), EvidenceScale::label);
  }

  /** Returns the name that R and SQL use. */
  public String label() {
    return label;
  }

  /** Returns the Bayes factors above 1 at which the category changes, ascending. */
  public List<Double> cuts() {
    return cuts;
  }

  /** Returns the categories from the weakest up: one more than there are cuts. */
  public List<String> strengths() {
    return strengths;
  }

  /**
   * Returns the {@link Evidence#label} of a Bayes factor's category.
   *
   * @hidden
   */
  @Internal
  public String inWords(double logBf10) {
    return logBf10 == 0
        ? classify(0).label()
        : (logBf10 > 0 ? forH1 : forH0).get(cutsPassed(logBf10));
  }

  Evidence classify(double logBf10) {
    return logBf10 == 0
        ? new Evidence("no", Evidence.Favours.NEITHER)
        : new Evidence(
            strengths.get(cutsPassed(logBf10)),
            logBf10 > 0 ? Evidence.Favours.H1 : Evidence.Favours.H0);
  }

  private int cutsPassed(double logBf10) {
    int passed = 0;
    while (passed < logCuts.length && Math.abs(logBf10) + ROUNDING >= logCuts[passed]) {
      passed++;
    }
    return passed;
  }
}
