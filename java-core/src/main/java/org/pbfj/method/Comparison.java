package org.pbfj.method;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Caveat;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Decimals;

/**
 * One result under every method that applies, each at its default prior. A one-sided result is
 * compared only with methods that have a direction.
 */
public final class Comparison {
  /**
   * One method's answer.
   *
   * @param method the method's name
   * @param prior its setting, in words
   * @param bayesFactor its Bayes factor
   * @param notes what it had to assume, and the test's caveats
   */
  public record Entry(String method, String prior, BayesFactor bayesFactor, List<String> notes) {}

  private static final double GONEN_VARIANCE = 1;
  private static final JzsScale SCALE = JzsScale.MEDIUM;

  private final PearsonResult result;
  private final TestResult test;
  private final List<Entry> entries = new ArrayList<>();

  private Comparison(PearsonResult result) {
    this.result = result;
    test = result.test();
    entries.add(
        new Entry(
            "Pearson",
            "alpha = " + Decimals.exact(result.alpha()),
            result.bayesFactor(),
            result.notes()));
  }

  /**
   * Compares a result whose design is unknown. An F is taken as a balanced one-way ANOVA and a t as
   * two equal groups, and each entry that depends on this says so.
   */
  public static Comparison of(PearsonResult result) {
    TestResult test = result.test();
    double half = test.df2() / 2 + 1;
    return switch (test.kind()) {
      case F -> new Comparison(result).asAnova();
      case T ->
          new Comparison(result)
              .asTwoSample(
                  half, half, "assumed two independent groups of " + Decimals.upTo(half, 2));
      case R -> ofRegression(result);
    };
  }

  /** Compares a one-sample or paired t test. */
  public static Comparison ofOneSample(PearsonResult result) {
    requireT(result);
    return new Comparison(result).asOneSample();
  }

  /** Compares a t test of two independent groups of the given sizes. */
  public static Comparison ofTwoSample(PearsonResult result, double n1, double n2) {
    requireT(result);
    TestResult test = result.test();
    double df = new TwoGroups(n1, n2).test(0).df2();
    boolean corrected =
        test.caveats().contains(Caveat.WELCH) || test.caveats().contains(Caveat.FRACTIONAL_DF);
    if (corrected ? test.df2() > df : test.df2() != df) {
      throw new IllegalArgumentException(
          "n1 = "
              + Decimals.exact(n1)
              + " and n2 = "
              + Decimals.exact(n2)
              + " do not fit "
              + test
              + ": n1 + n2 - 2 must be its degrees of freedom");
    }
    return new Comparison(result).asTwoSample(n1, n2, "");
  }

  /** Compares the test of a regression on df1 predictors, or of a correlation. */
  public static Comparison ofRegression(PearsonResult result) {
    return new Comparison(result).asRegression();
  }

  /** Returns the result that was compared. */
  public PearsonResult result() {
    return result;
  }

  /** Returns each method's answer, Pearson's first. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n").add(test.toString());
    for (Entry entry : entries) {
      String notes = entry.notes().isEmpty() ? "" : " (" + String.join("; ", entry.notes()) + ")";
      lines.add("  " + entry.method() + ", " + entry.prior() + ": " + entry.bayesFactor() + notes);
    }
    return lines.toString();
  }

  private Comparison asAnova() {
    String assumed = BalancedDesign.describe(test);
    addJzs(SCALE.forAnova(), Jzs.anova(test, SCALE.forAnova()), assumed);
    if (test.logInflation() < Double.POSITIVE_INFINITY) {
      add(
          "Garcia-Donato-Sun",
          "the Pearson prior, by quadrature",
          GarciaDonatoSun.bayesFactor(test, Posterior.priorOf(result)),
          assumed);
    }
    boolean repeated =
        test.caveats().contains(Caveat.REPEATED_MEASURES)
            || test.caveats().contains(Caveat.SPHERICITY_CORRECTED);
    return addCommon(repeated, repeated ? "" : "assumed a between-subjects design");
  }

  private Comparison asOneSample() {
    addJzs(
        SCALE.forT(),
        Jzs.oneSampleT(test.statistic(), test.df2() + 1, SCALE.forT(), result.alternative()),
        "");
    return addCommon(true, "");
  }

  private Comparison asTwoSample(double n1, double n2, String assumed) {
    addJzs(
        SCALE.forT(),
        Jzs.twoSampleT(test.statistic(), n1, n2, SCALE.forT(), result.alternative()),
        assumed);
    if (isTwoSided()) {
      add(
          "Gonen",
          "variance = " + Decimals.exact(GONEN_VARIANCE),
          Gonen.twoSampleT(test.statistic(), n1, n2, GONEN_VARIANCE),
          assumed);
    }
    return addCommon(false, assumed);
  }

  private Comparison asRegression() {
    if (isTwoSided()) {
      addJzs(SCALE.forRegression(), Jzs.regression(test, SCALE.forRegression()), "");
    }
    return addCommon(false, "");
  }

  private void addJzs(double rscale, BayesFactor bayesFactor, String assumed) {
    add("JZS", "rscale = " + Decimals.upTo(rscale, 3), bayesFactor, assumed);
  }

  private Comparison addCommon(boolean repeated, String assumed) {
    if (isTwoSided()) {
      double n = test.df1() + test.df2() + (repeated ? 0 : 1);
      add(
          "Hyper-g",
          "a = " + Decimals.exact(HyperG.DEFAULT_A),
          HyperG.bayesFactor(test, HyperG.DEFAULT_A),
          "");
      add("Zellner", "g = " + Decimals.upTo(n, 2), Zellner.bayesFactor(test, n), assumed);
      add(
          "BIC",
          "n = " + Decimals.upTo(n, 2),
          repeated ? Bic.repeatedMeasures(test) : Bic.betweenSubjects(test),
          assumed);
      add(
          "Sellke",
          "upper bound",
          Sellke.bound(test),
          "the most evidence for H1 that the p value allows, not a Bayes factor");
    }
    return this;
  }

  private void add(String method, String prior, BayesFactor bayesFactor, String assumed) {
    List<String> notes =
        Stream.concat(Stream.of(assumed), test.caveats().stream().map(Caveat::note))
            .filter(note -> !note.isEmpty())
            .toList();
    entries.add(new Entry(method, prior, bayesFactor, notes));
  }

  private boolean isTwoSided() {
    return result.alternative() == Alternative.TWO_SIDED;
  }

  private static void requireT(PearsonResult result) {
    if (result.test().kind() != TestResult.Kind.T) {
      throw new IllegalArgumentException(
          result.test() + " is not a t test, so it takes no t design or group sizes");
    }
  }
}
