package org.pbfj.method;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pbfj.base.Internal;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Code;
import org.pbfj.model.Likelihood;
import org.pbfj.model.Parameter;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;

/**
 * The Student t priors that Bartoš and others (2021, 2023) fitted to the Cochrane Database of
 * Systematic Reviews. The measure decides which one applies.
 */
final class CochranePrior extends Prior {
  private static final long serialVersionUID = 1;

  /** The prior on d or on a log ratio, and the spelling of that on τ between studies. */
  record Fitted(Prior effect, String tau) {}

  private static final Map<String, Fitted> FITTED =
      Map.of(
          "d", new Fitted(Prior.t(0, 0.43, 5), "invgamma(1.71, 0.4)"),
          "OR", new Fitted(Prior.t(0, 0.58, 4), "invgamma(1.77, 0.55)"),
          "RR", new Fitted(Prior.t(0, 0.32, 3), "invgamma(1.51, 0.23)"),
          "HR", new Fitted(Prior.t(0, 0.13, 2), "invgamma(2.42, 0.3)"));

  static Prior read(Spelling.Arguments given) {
    given.requireNone();
    return new CochranePrior();
  }

  @Override
  public String name() {
    return "Cochrane";
  }

  @Override
  public String setting(TestResult test) {
    return effect(test).setting(test);
  }

  @Override
  public String toString() {
    return "cochrane";
  }

  @Override
  BayesFactor bayesFactor(TestResult test, Alternative alternative) {
    return effect(test).bayesFactor(test, alternative);
  }

  @Override
  List<Remark> remarks(TestResult test) {
    return Stream.concat(effect(test).remarks(test).stream(), Stream.of(Code.COCHRANE.of()))
        .toList();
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
  Width width(TestResult test) {
    return effect(test).width(test);
  }

  @Override
  Likelihood likelihood(TestResult test) {
    return effect(test).likelihood(test);
  }

  @Override
  EffectDensity density(TestResult test) {
    return effect(test).density(test);
  }

  Fitted fitted(TestResult test) {
    String measure =
        Sizes.comparesMeans(test)
            ? "d"
            : test.numbers().effect().filter(Parameter::isRatio).map(Parameter::label).orElse("");
    requireApplies(
        FITTED.containsKey(measure),
        test,
        "a t test of means, an odds, risk or hazard ratio, or a 2 x 2 table");
    return Objects.requireNonNull(FITTED.get(measure));
  }

  private Prior effect(TestResult test) {
    return fitted(test).effect();
  }
}
