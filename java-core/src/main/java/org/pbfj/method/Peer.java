package org.pbfj.method;

import java.util.List;
import java.util.function.Function;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;

/** A method that a {@link Comparison} shows, and that has no spelling to be chosen by. */
@SuppressWarnings("serial") // never leaves the comparison
final class Peer extends Prior {
  private final String name;
  private final String setting;
  private final Function<TestResult, BayesFactor> method;
  private final Function<TestResult, List<Remark>> remarks;

  private Peer(
      String name,
      String setting,
      Function<TestResult, BayesFactor> method,
      Function<TestResult, List<Remark>> remarks) {
    this.name = name;
    this.setting = setting;
    this.method = method;
    this.remarks = remarks;
  }

  static Prior garciaDonatoSun(double alpha) {
    return new Peer(
        "Garcia-Donato-Sun",
        "the Pearson prior, by quadrature",
        test ->
            GarciaDonatoSun.bayesFactor(
                test, Posterior.priorOf(PearsonResult.of(test, alpha, Alternative.TWO_SIDED))),
        Sizes::assumedForReplicates);
  }

  static Prior gonen() {
    return new Peer(
        "Gonen",
        "variance = 1",
        test -> Prior.normal(0, 1).bayesFactor(test, Alternative.TWO_SIDED),
        Sizes::assumedForPooled);
  }

  static Prior sellke() {
    return new Peer("Sellke", "upper bound", Sellke::bound, test -> List.of(Remark.of("sellke")));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String setting(TestResult test) {
    return setting;
  }

  @Override
  public String toString() {
    return name;
  }

  @Override
  BayesFactor bayesFactor(TestResult test, Alternative alternative) {
    return method.apply(test);
  }

  @Override
  List<Remark> remarks(TestResult test) {
    return remarks.apply(test);
  }
}
