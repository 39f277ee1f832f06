package org.pbfj.method;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.ClosedForm;

/**
 * What H1 claims about τ, the ratio of the variance between groups to that within, before and after
 * the data. Show {@link #notes} with it: this is no estimate of τ.
 */
public final class Posterior {
  /** Why the posterior is no estimate. */
  public static final String CAUTION =
      "the prior puts almost no mass near tau = 0, so this shows what H1 claims and is no estimate of tau";

  /** The usual mass of an interval. */
  public static final double DEFAULT_LEVEL = 0.95;

  /** A median, and the bounds of an interval with equal tails. */
  public record Interval(double low, double median, double high) {}

  private final PearsonTypeVi prior;
  private final PearsonTypeVi posterior;
  private final List<String> notes;

  private Posterior(BayesResult result) {
    TestResult test = result.test();
    prior = priorOf(test, result.prior().alpha().orElseThrow());
    posterior =
        new PearsonTypeVi(
            prior.alpha() + test.df1() / 2,
            prior.beta(),
            prior.kappa() * Math.exp(-test.logInflation()));
    notes =
        Stream.of(
                Stream.of(CAUTION),
                Sizes.assumedForReplicates(test).stream().map(Remark::words),
                result.notes().stream())
            .flatMap(Function.identity())
            .toList();
  }

  /** Returns the posterior of a two-sided result, read as a balanced one-way design. */
  public static Posterior of(PearsonResult result) {
    return of(result.general());
  }

  /** Returns the same for a result that has the Pearson prior and the point null. */
  public static Posterior of(BayesResult result) {
    if (result.prior().alpha().isEmpty() || result.hypotheses().hasInterval()) {
      throw Fault.DOES_NOT_APPLY.because(
          "the posterior of tau is that of the Pearson prior and the point null: see pbf_effect()");
    }
    if (result.hypotheses().alternative() != Alternative.TWO_SIDED) {
      throw Fault.DOES_NOT_APPLY.because(
          "the posterior of tau is that of the two-sided H1: use alternative = \"two.sided\"");
    }
    if (result.test().logInflation() > 690) { // 1 − R² is below 1e-300
      throw Fault.NO_SINGLE_EFFECT.because(
          "%s is a perfect fit, which leaves tau unbounded", result.test());
    }
    return new Posterior(result);
  }

  /** The prior on τ that gives the result its closed form. */
  static PearsonTypeVi priorOf(TestResult test, double alpha) {
    double beta = ClosedForm.exponent(test.df2(), alpha) - 1;
    return new PearsonTypeVi(alpha, beta, Sizes.replicates(test));
  }

  /** Returns the distribution of τ before the data. */
  public PearsonTypeVi prior() {
    return prior;
  }

  /** Returns the distribution of τ after the data. */
  public PearsonTypeVi distribution() {
    return posterior;
  }

  /** Returns the median of τ and its interval of the given mass. */
  public Interval tau(double level) {
    Require.properProbability("level", level);
    double logTail = Math.log((1 - level) / 2);
    return new Interval(
        posterior.quantileAtLogTail(logTail, true),
        posterior.quantile(0.5),
        posterior.quantileAtLogTail(logTail, false));
  }

  /** Returns the same for the intraclass correlation, τ / (1 + τ). */
  public Interval icc(double level) {
    Interval tau = tau(level);
    return new Interval(share(tau.low()), share(tau.median()), share(tau.high()));
  }

  /** Returns {@link #CAUTION}, the assumed design and the result's own notes. */
  public List<String> notes() {
    return notes;
  }

  private static double share(double tau) {
    return 1 / (1 + 1 / tau);
  }
}
