package org.pbfj.method;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pbfj.base.Fault;
import org.pbfj.numeric.BetaTail;
import org.pbfj.numeric.Chebyshev;
import org.pbfj.numeric.Exponential;
import org.pbfj.numeric.GammaRatio;
import org.pbfj.numeric.GammaTail;
import org.pbfj.numeric.Logs;
import org.pbfj.numeric.Panels;
import org.pbfj.numeric.Quadrature;

/**
 * A prior on one effect.
 *
 * @param logAbove the log of its mass above a point
 * @param logBelow the log of its mass below a point
 */
record EffectDensity(
    Panels.Feature feature,
    DoubleUnaryOperator logDensity,
    DoubleUnaryOperator logAbove,
    DoubleUnaryOperator logBelow) {
  /** From these degrees of freedom, a Student t is a normal to within rounding. */
  static final double NORMAL_FROM = 1e15;

  private static final double HALF_LOG_2_PI = Math.log(2 * Math.PI) / 2;

  /**
   * Returns a symmetric prior, given the log of its mass on one side beyond a distance from its
   * centre.
   */
  static EffectDensity symmetric(
      Panels.Feature feature, DoubleUnaryOperator logDensity, DoubleUnaryOperator logTail) {
    DoubleUnaryOperator logBeyond =
        beyond ->
            beyond == 0
                ? -Logs.LOG_2
                : beyond > 0
                    ? logTail.applyAsDouble(beyond)
                    : Logs.log1mExp(logTail.applyAsDouble(-beyond));
    return new EffectDensity(
        feature,
        logDensity,
        at -> logBeyond.applyAsDouble(at - feature.centre()),
        at -> logBeyond.applyAsDouble(feature.centre() - at));
  }

  static EffectDensity ofStudent(double location, double scale, double df) {
    Panels.Feature feature = new Panels.Feature(location, scale * Math.min(1, Math.sqrt(df)));
    if (df > NORMAL_FROM) {
      double logPeak = -HALF_LOG_2_PI - Math.log(scale);
      return symmetric(
          feature,
          at -> logPeak - square((at - location) / scale) / 2,
          distance -> GammaTail.logNormalAbove(distance / scale));
    }
    double spread = scale * Math.sqrt(df);
    double logPeak = -GammaRatio.logBeta(df / 2, 0.5) - Math.log(spread);
    return symmetric(
        feature,
        at -> logPeak - (df + 1) / 2 * Logs.log1pQuotient(square((at - location) / spread), 1),
        distance ->
            BetaTail.logLowerAtLogOdds(df / 2, 0.5, -2 * Math.log(distance / spread)) - Logs.LOG_2);
  }

  /** The normal of variance g / size, averaged over a beta prime prior on g. */
  static EffectDensity ofBetaPrime(double head, double tail, double size) {
    if (head < 0.5) {
      throw Fault.OUT_OF_RANGE.because(
          "there are too few degrees of freedom for this prior to have a bounded density on the effect");
    }
    double logBeta = GammaRatio.logBeta(head, tail);
    double logMode = Math.log(head / tail);
    double width = Math.sqrt(head / (tail + 0.5) / size);
    double logConstant = Math.log(size) / 2 - HALF_LOG_2_PI - logBeta;
    DoubleUnaryOperator logMixture = logMixture(head, tail);
    return symmetric(
        new Panels.Feature(0, width),
        // At head = ½ the density has a logarithmic pole at 0, whose tip holds no mass.
        at ->
            logConstant
                + logMixture.applyAsDouble(
                    size * square(Math.max(Math.abs(at), 1e-13 * width)) / 2),
        distance ->
            Quadrature.logIntegral(
                logG ->
                    -head * Logs.log1pExp(-logG)
                        - tail * Logs.log1pExp(logG)
                        - logBeta
                        + GammaTail.logNormalAbove(
                            distance * Math.sqrt(size) * Math.exp(-logG / 2)),
                logMode,
                Math.max(logMode, Math.log(size * distance * distance)),
                1e-8));
  }

  /**
   * A finite interval is integrated itself, since a difference of tails would lose a narrow one.
   */
  double logMass(double low, double high) {
    if (Double.isFinite(low) && Double.isFinite(high)) {
      return Panels.of(logDensity, low, high, List.of(feature)).logMass();
    }
    return Double.isFinite(low)
        ? logAbove.applyAsDouble(low)
        : Double.isFinite(high) ? logBelow.applyAsDouble(high) : 0;
  }

  /**
   * The log of ∫ g^(head − 3/2)·(1 + g)^(−head − tail)·exp(−rate/g) dg, by the rate. It is nearly a
   * power of head + tail + rate, so a few values of what remains give all the others.
   */
  private static DoubleUnaryOperator logMixture(double head, double tail) {
    double both = head + tail;
    DoubleUnaryOperator exact =
        rate -> {
          double logPeak = Math.log((head - 0.5 + rate) / (tail + 0.5));
          return Quadrature.logIntegral(
              logG -> {
                double inverse = Exponential.of(-logG);
                return -both * Logs.log1pPositive(inverse) - (tail + 0.5) * logG - rate * inverse;
              },
              logPeak,
              logPeak,
              1e-5);
        };
    return Chebyshev.fit(
            share -> exact.applyAsDouble(both / share - both) - (tail + 0.5) * Math.log(share),
            1e-9)
        .<DoubleUnaryOperator>map(
            rest ->
                rate ->
                    rest.applyAsDouble(both / (both + rate))
                        - (tail + 0.5) * Logs.log1pQuotient(rate, both))
        .orElse(exact);
  }

  private static double square(double value) {
    return value * value;
  }
}
