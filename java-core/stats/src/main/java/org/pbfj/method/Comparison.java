package org.pbfj.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pbfj.base.Fault;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.Design;
import org.pbfj.model.Remark;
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
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Prior> shown = new HashSet<>();

  Comparison(BayesResult compared) {
    this.compared = compared;
    TestResult test = compared.test();
    boolean twoSided = compared.hypotheses().alternative() == Alternative.TWO_SIDED;
    boolean plain = twoSided && !compared.hypotheses().hasInterval();
    add(Prior.pearson(alpha()));
    if (twoSided || !Sizes.isRegression(test)) {
      add(Prior.jzs());
    }
    if (plain && !Sizes.isRegression(test) && !test.design().hasOneGroup()) {
      addMethodOfGroups(test);
    }
    if (twoSided) {
      Stream.of("hyper-g", "zellner", "bic").map(Prior::parse).forEach(this::add);
    }
    if (test.family().isLargeSample()) {
      test.numbers()
          .defaultPrior()
          .map(Prior::parse)
          .filter(own -> own.alpha().isEmpty())
          .ifPresent(this::add);
      add(Prior.parse("dirichlet"));
    }
    if (plain) {
      add("Sellke", "upper bound", Sellke::bound, unused -> List.of(Code.SELLKE.of()));
    }
    add(compared.prior());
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
    return Collections.unmodifiableList(entries);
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

  private void addMethodOfGroups(TestResult test) {
    if (test.family() == TestResult.Family.T) {
      add(
          "Gonen",
          "variance = 1",
          t -> Prior.normal(0, 1).bayesFactor(t, Alternative.TWO_SIDED),
          Sizes::assumedForPooled);
    } else if (test.family() == TestResult.Family.F && Double.isFinite(test.logInflation())) {
      add(
          "Garcia-Donato-Sun",
          "the Pearson prior, by quadrature",
          f -> GarciaDonatoSun.bayesFactor(f, Posterior.priorOf(f, alpha())),
          Sizes::assumedForReplicates);
    }
  }

  private void add(Prior prior) {
    if (shown.add(prior)) {
      compared
          .ifApplies(prior)
          .ifPresent(
              each ->
                  entries.add(
                      new Entry(
                          prior.name(),
                          prior.setting(each.test()),
                          each.bayesFactor(),
                          each.notes())));
    }
  }

  /** Adds a method that no spelling chooses. */
  private void add(
      String name,
      String setting,
      Function<TestResult, BayesFactor> method,
      Function<TestResult, List<Remark>> assumed) {
    TestResult test = compared.test();
    try {
      List<Remark> remarks =
          Stream.concat(test.remarks().stream(), assumed.apply(test).stream()).toList();
      entries.add(new Entry(name, setting, method.apply(test), Remark.inWords(remarks)));
    } catch (IllegalArgumentException doesNotApply) {
      // A comparison holds only the methods that apply.
    }
  }

  private double alpha() {
    return compared.prior().alpha().orElse(Pearson.DEFAULT_ALPHA);
  }

  private static Comparison ofT(PearsonResult result, Design design) {
    if (result.test().family() != TestResult.Family.T) {
      throw Fault.DOES_NOT_APPLY.because(
          "%s is not a t test, so it takes no t design or group sizes", result.test());
    }
    return result.general().withDesign(design).compare();
  }
}
