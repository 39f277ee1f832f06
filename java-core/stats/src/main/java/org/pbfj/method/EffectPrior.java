package org.pbfj.method;

import java.util.List;
import org.pbfj.base.Decimals;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Likelihood;
import org.pbfj.model.NormalEstimate;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.GammaRatio;

/** A normal, Student t or Cauchy prior on Cohen's d, or on an estimate's own scale. */
final class EffectPrior extends Prior {
  private static final long serialVersionUID = 1;

  static final String HOW_TO_CHOOSE =
      "an estimate has no default prior, since its scale is unknown. Give one on that scale, such as"
          + " prior = \"normal(0, s)\", with s the size of effect that is expected, or half the"
          + " largest that is plausible";

  private final double location;
  private final double scale;
  private final double df;

  EffectPrior(double location, double scale, double df) {
    Require.finite("location", location);
    Require.positive("scale", scale);
    if (!(df > 0)) {
      throw Require.refusal("df", df, "positive");
    }
    this.location = location + 0.0;
    this.scale = scale;
    this.df = df;
  }

  @Override
  public String name() {
    return isNormal() ? "Normal" : df == 1 ? "Cauchy" : "Student t";
  }

  @Override
  public String setting(TestResult test) {
    return "location = "
        + Decimals.roughly(location, 6)
        + ", scale = "
        + Decimals.roughly(scale, 6)
        + (isNormal() || df == 1 ? "" : ", df = " + Decimals.roughly(df, 6));
  }

  @Override
  public String toString() {
    return isNormal() || df == 1
        ? Spelling.write(isNormal() ? "normal" : "cauchy", location, scale)
        : Spelling.write("t", location, scale, df);
  }

  /** Centred on 0 it is a prior on g = N·δ², and takes the faster route through the kernel. */
  @Override
  BayesFactor bayesFactor(TestResult test, Alternative alternative) {
    if (isSigned()
        || (test.numbers().hasOwnScale() && !(test.numbers() instanceof NormalEstimate))) {
      return EffectModel.of(test, this).againstPoint(alternative);
    }
    requireApplies(test);
    double logG =
        2 * Math.log(scale)
            + (test.numbers().hasOwnScale()
                ? -2 * Math.log(test.standardError())
                : Math.log(Sizes.effective(test)));
    Kernel kernel = new Kernel(Sizes.pooled(test), alternative);
    return isNormal() || df > EffectDensity.NORMAL_FROM
        ? kernel.at(logG)
        : kernel.averageOver(new InverseGamma(df / 2, logG, GammaRatio.logPeakOfLogGamma(df / 2)));
  }

  @Override
  List<Remark> remarks(TestResult test) {
    return Sizes.assumedForPooled(test);
  }

  @Override
  public boolean isFixedOnEffect() {
    return true;
  }

  @Internal
  @Override
  public boolean fitsOwnScale() {
    return true;
  }

  @Override
  boolean isSigned() {
    return location != 0;
  }

  @Override
  Width width(TestResult test) {
    return new Width(
        "scale", scale, scale / 25, scale * 4, false, at -> new EffectPrior(location, at, df));
  }

  @Override
  Likelihood likelihood(TestResult test) {
    requireApplies(test);
    return test.numbers().hasOwnScale()
        ? Sizes.likelihood(test)
        : super.likelihood(Sizes.pooled(test));
  }

  @Override
  EffectDensity density(TestResult test) {
    return EffectDensity.ofStudent(location, scale, df);
  }

  private boolean isNormal() {
    return df == Double.POSITIVE_INFINITY;
  }

  private void requireApplies(TestResult test) {
    requireApplies(
        Sizes.comparesMeans(test) || test.numbers().hasOwnScale(),
        test,
        "a t test of means, such an F on 1 df, an estimate with its standard error, a ratio or a 2 x 2 table");
  }

  /** Written about its mode, so that a large shape costs no digits. */
  private record InverseGamma(double tailIndex, double logMode, double logPeak) implements GPrior {
    @Override
    public double logDensityOfLogG(double logG, double g) {
      return logPeak + tailIndex * (logMode - logG - Math.expm1(logMode - logG));
    }

    @Override
    public double searchFrom() {
      return logMode;
    }

    @Override
    public double searchTo() {
      return logMode;
    }
  }
}
