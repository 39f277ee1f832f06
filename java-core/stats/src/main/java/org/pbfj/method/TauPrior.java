package org.pbfj.method;

import java.util.function.DoubleUnaryOperator;
import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.GammaRatio;
import org.pbfj.numeric.Logs;

/**
 * A prior on τ, the standard deviation of the true effects between studies.
 *
 * @param logDensity the log density of log τ
 */
record TauPrior(String spelling, double scale, DoubleUnaryOperator logDensity) {
  static TauPrior parse(String spelling) {
    try {
      Spelling.Call call = Spelling.Call.of(spelling.replaceAll("(?i)(?<=^half|^inv)[-_. ]", ""));
      Spelling.Arguments given = call.arguments();
      return switch (call.name()) {
        case "invgamma" -> inverseGamma(given.of(0, 2), given.of(1, 2));
        case "halfnormal" -> halfStudent("halfnormal", given.of(0, 1), Double.POSITIVE_INFINITY);
        case "halfcauchy" -> halfStudent("halfcauchy", given.of(0, 1), 1);
        default -> throw new Spelling.Misspelt();
      };
    } catch (Spelling.Misspelt misspelt) {
      throw Fault.UNKNOWN_NAME.because(
          "tau = \"%s\" is unknown: write it like one of invgamma(1, 0.15), halfnormal(0.5), halfcauchy(0.3)",
          spelling);
    }
  }

  /**
   * Returns Gronau and others' (2021) prior for d, its half for Fisher's z, or the one that was
   * fitted with the effect's.
   */
  static TauPrior usual(TestResult test, Prior prior) {
    if (prior instanceof CochranePrior cochrane) {
      return parse(cochrane.fitted(test).tau());
    }
    return switch (prior.likelihood(test).parameter().label()) {
      case "d" -> inverseGamma(1, 0.15);
      case "rho" -> inverseGamma(1, 0.075);
      default ->
          throw Fault.NO_DEFAULT_PRIOR.because(
              "tau has no default on this scale. Give one such as tau = \"halfnormal(s)\", with s the standard deviation between the studies' true effects that you would find large, on the scale of the prior on the effect");
    };
  }

  private static TauPrior inverseGamma(double shape, double scale) {
    Require.between("the shape of tau", shape, 0.01, 1e4);
    Require.between("the scale of tau", scale, 1e-50, 1e50);
    double logMode = Math.log(scale / shape);
    double logPeak = GammaRatio.logPeakOfLogGamma(shape);
    return new TauPrior(
        Spelling.write("invgamma", shape, scale),
        scale / shape,
        logTau -> logPeak + shape * (logMode - logTau - Math.expm1(logMode - logTau)));
  }

  private static TauPrior halfStudent(String name, double scale, double df) {
    Require.between("the scale of tau", scale, 1e-50, 1e50);
    DoubleUnaryOperator whole = EffectDensity.ofStudent(0, scale, df).logDensity();
    return new TauPrior(
        Spelling.write(name, scale),
        scale,
        logTau -> Logs.LOG_2 + logTau + whole.applyAsDouble(Math.exp(logTau)));
  }
}
