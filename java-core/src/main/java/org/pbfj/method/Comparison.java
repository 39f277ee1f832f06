package org.pbfj.method;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Design;
import org.pbfj.model.TestResult;

/**
 * One result under every method that applies, each at its default prior, and under its own. A
 * one-sided result is compared with the Pearson and JZS priors.
 */
public final class Comparison {
  /**
   * One method's answer.
   *
   * @param method the method's name
   * @param prior its setting, in words
   * @param bayesFactor its Bayes factor
   * @param notes the test's caveats, and what it had to assume
   */
  public record Entry(String method, String prior, BayesFactor bayesFactor, List<String> notes) {}

  private final BayesResult compared;
  private final List<Entry> entries;

  Comparison(BayesResult compared) {
    this.compared = compared;
    entries =
        compared.underEach(priors().distinct()).stream()
            .map(
                each ->
                    new Entry(
                        each.prior().name(),
                        each.prior().setting(each.test()),
                        each.bayesFactor(),
                        each.notes()))
            .toList();
  }

  /**
   * Compares a result by the design that it carries. Without one, an F is taken as a balanced
   * one-way ANOVA and a t as two equal groups, and each entry that depends on this says so.
   */
  public static Comparison of(PearsonResult result) {
    return result.general().compare();
  }

  /** Compares a one-sample or paired t test. */
  public static Comparison ofOneSample(PearsonResult result) {
    return ofT(result, Design.of(Design.Type.ONE_SAMPLE));
  }

  /** Compares a t test of two independent groups of the given sizes. */
  public static Comparison ofTwoSample(PearsonResult result, double n1, double n2) {
    return ofT(result, Design.twoSample(n1, n2));
  }

  /** Compares the test of a regression on df1 predictors, or of a correlation. */
  public static Comparison ofRegression(PearsonResult result) {
    return result.general().withDesign(Design.of(Design.Type.REGRESSION)).compare();
  }

  /** Returns the result that was compared. */
  public BayesResult compared() {
    return compared;
  }

  /** Returns the compared F, t or r under the Pearson prior and the point null. */
  public PearsonResult result() {
    return PearsonResult.of(compared.test(), alpha(), compared.hypotheses().alternative());
  }

  /** Returns each method's answer, Pearson's first. */
  public List<Entry> entries() {
    return entries;
  }

  @Override
  public String toString() {
    StringJoiner lines =
        new StringJoiner("\n").add(compared.test() + compared.hypotheses().sides(", "));
    for (Entry entry : entries) {
      String notes = entry.notes().isEmpty() ? "" : " (" + String.join("; ", entry.notes()) + ")";
      lines.add("  " + entry.method() + ", " + entry.prior() + ": " + entry.bayesFactor() + notes);
    }
    return lines.toString();
  }

  private Stream<Prior> priors() {
    TestResult test = compared.test();
    boolean twoSided = compared.hypotheses().alternative() == Alternative.TWO_SIDED;
    boolean groups = !Sizes.isRegression(test) && !test.design().hasOneGroup();
    Stream.Builder<Prior> priors = Stream.<Prior>builder().add(Prior.pearson(alpha()));
    if (twoSided || !Sizes.isRegression(test)) {
      priors.add(Prior.jzs());
    }
    if (twoSided) {
      if (groups && test.family() == TestResult.Family.T) {
        priors.add(Peer.gonen());
      } else if (groups
          && test.family() == TestResult.Family.F
          && Double.isFinite(test.logInflation())) {
        priors.add(Peer.garciaDonatoSun(alpha()));
      }
      Stream.of("hyper-g", "zellner", "bic").map(Prior::parse).forEach(priors);
      priors.add(Peer.sellke());
    }
    return priors.add(compared.prior()).build();
  }

  private double alpha() {
    return compared.prior().alpha().orElse(Pearson.DEFAULT_ALPHA);
  }

  private static Comparison ofT(PearsonResult result, Design design) {
    if (result.test().kind() != TestResult.Kind.T) {
      throw new IllegalArgumentException(
          result.test() + " is not a t test, so it takes no t design or group sizes");
    }
    return result.general().withDesign(design).compare();
  }
}
