package org.pbfj.model;

import java.util.function.DoubleUnaryOperator;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.numeric.Logs;

/**
 * An effect as users state it, and the unbounded scale on which it is integrated. No effect is 0 on
 * that scale.
 *
 * @param none the value of no effect
 * @param stretch the derivative of {@code toScale}
 * @hidden
 */
@Internal
public record Parameter(
    String label,
    double none,
    DoubleUnaryOperator toScale,
    DoubleUnaryOperator fromScale,
    DoubleUnaryOperator stretch) {
  public static final Parameter D = new Parameter("d", 0, value -> value, at -> at, value -> 1);
  public static final Parameter ESTIMATE =
      new Parameter("estimate", 0, value -> value, at -> at, value -> 1);

  /** A correlation is integrated on atanh ρ. One of ±1 or beyond is infinitely far. */
  public static final Parameter RHO =
      new Parameter(
          "rho",
          0,
          rho -> (Math.log1p(withinOne(rho)) - Math.log1p(-withinOne(rho))) / 2,
          Math::tanh,
          rho -> 1 / (1 - rho * rho));

  /** A prior on g puts a correlation on the standardised slope ρ/√(1 − ρ²). */
  public static final Parameter RHO_OF_SLOPE =
      new Parameter(
          "rho",
          0,
          rho -> withinOne(rho) / Math.sqrt((1 - withinOne(rho)) * (1 + withinOne(rho))),
          at -> at / Math.hypot(1, at),
          rho -> Math.pow(1 - rho * rho, -1.5));

  /** Returns a ratio, which is integrated on its logarithm. */
  public static Parameter ratio(String measure) {
    return new Parameter(
        measure,
        1,
        ratio -> Math.log(inRange(ratio, "a ratio", Double.POSITIVE_INFINITY)),
        Math::exp,
        ratio -> 1 / ratio);
  }

  /** Returns a share, which is integrated on its log odds less those of the expected one. */
  public static Parameter share(double expected) {
    double none = Math.log(expected / (1 - expected));
    return new Parameter(
        "share",
        expected,
        share ->
            Math.log(inRange(share, "a share", 1))
                - Math.log1p(-inRange(share, "a share", 1))
                - none,
        at -> Logs.logistic(at + none),
        share -> 1 / (share * (1 - share)));
  }

  public double toScale(double value) {
    return toScale.applyAsDouble(value);
  }

  public double fromScale(double at) {
    return fromScale.applyAsDouble(at);
  }

  public double stretch(double value) {
    return stretch.applyAsDouble(value);
  }

  /** Returns whether a picture shows it on a logarithmic axis. */
  public boolean isRatio() {
    return Ratio.MEASURES.contains(label);
  }

  private static double withinOne(double rho) {
    return Math.max(-1, Math.min(1, rho));
  }

  /** An infinite end of the null stands for the end of the range. */
  private static double inRange(double value, String what, double most) {
    if (Double.isFinite(value) && (value < 0 || value > most)) {
      throw Fault.OUT_OF_RANGE.because(
          "the null must be on the scale of %s, which cannot be %s: write one like %s",
          what, value, most == 1 ? "c(0.45, 0.55)" : "c(0.9, 1.11)");
    }
    return Math.max(0, Math.min(most, value));
  }
}
