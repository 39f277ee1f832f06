package org.pbfj.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.pbfj.base.Internal;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Code;
import org.pbfj.model.Remark;
import org.pbfj.model.TestResult;

/**
 * The sizes of the arms in one segment of an experiment, and whether they fit the planned split.
 * The check is a Bayes factor under a fixed prior, so it may be watched like the test itself.
 *
 * @hidden
 */
@Internal
public record ArmSizes(List<Arm> arms) {
  private static final Hypotheses ANY_SHARES = Hypotheses.of(Prior.parse("dirichlet"));

  /** A sound split ever passes this log BF₁₀ in at most one experiment of a hundred. */
  private static final double BROKEN = Math.log(100);

  /** Arms whose smallest has less than this share of the largest may be unequal by design. */
  private static final double NEARLY_EQUAL = 0.75;

  private static final int MOST_LISTED = 10;

  /** An arm with all its units, and those of them that have a value. */
  public record Arm(String name, long units, long kept) {}

  /** The evidence against the split, which is NaN if it was not checked, and what to say of it. */
  public record Check(double logBf10, List<Remark> remarks) {
    public boolean isBroken() {
      return logBf10 > BROKEN;
    }
  }

  /** Sorts the arms, so that the order in which they arrive changes nothing. */
  public ArmSizes {
    arms = arms.stream().sorted(Comparator.comparing(Arm::name)).toList();
  }

  /** Returns the refusal of a segment that lacks its control or has nothing else, or no remark. */
  public List<Remark> lacking(String control) {
    if (!has(control)) {
      return List.of(Code.NO_CONTROL.of(quoted(control), listed(Arm::units)));
    }
    return arms.size() == 1 ? List.of(Code.ONLY_CONTROL.of()) : List.of();
  }

  /** Checks the sizes against each arm's share or weight. An empty split stands for equal arms. */
  public Check against(Map<String, Double> split) {
    if (split.isEmpty()) {
      return againstEqualArms();
    }
    for (Arm arm : arms) {
      if (arm.units > 0 && !split.containsKey(arm.name)) {
        return new Check(
            Double.POSITIVE_INFINITY, List.of(Code.UNPLANNED_ARM.of(quoted(arm.name))));
      }
    }
    List<Arm> planned = new ArrayList<>(arms);
    planned.removeIf(arm -> !split.containsKey(arm.name));
    split.keySet().stream()
        .filter(name -> !has(name))
        .forEach(name -> planned.add(new Arm(name, 0, 0)));
    ArmSizes all = new ArmSizes(planned);
    return all.check(
        "the planned shares",
        all.arms.stream().mapToDouble(arm -> split.getOrDefault(arm.name, 0.0)).toArray());
  }

  private Check againstEqualArms() {
    var sizes = arms.stream().mapToLong(Arm::units).summaryStatistics();
    if (arms.size() < 2) {
      return new Check(Double.NaN, List.of());
    }
    return (double) sizes.getMin() < NEARLY_EQUAL * (double) sizes.getMax()
        ? new Check(Double.NaN, List.of(Code.UNCHECKED_SPLIT.of(listed(Arm::units))))
        : check("equal shares");
  }

  /** Values that go missing unevenly bias a comparison as much as units that do. */
  private Check check(String plan, double... shares) {
    double assigned = logBf10(Arm::units, shares);
    if (assigned > BROKEN) {
      return new Check(assigned, List.of(Code.BROKEN_SPLIT.of(listed(Arm::units), plan)));
    }
    boolean lost = arms.stream().anyMatch(arm -> arm.kept < arm.units);
    double kept = lost ? logBf10(Arm::kept, shares) : assigned;
    return kept > BROKEN
        ? new Check(kept, List.of(Code.UNEVEN_LOSS.of(listed(Arm::kept), plan)))
        : new Check(assigned, List.of());
  }

  private double logBf10(ToLongFunction<Arm> size, double[] shares) {
    long[] sizes = arms.stream().mapToLong(size).toArray();
    return arms.stream().mapToLong(size).sum() == 0
        ? Double.NaN
        : BayesResult.of(TestResult.counts(sizes, shares), ANY_SHARES).logBf10();
  }

  private boolean has(String name) {
    return arms.stream().anyMatch(arm -> arm.name.equals(name));
  }

  private String listed(ToLongFunction<Arm> size) {
    String more = arms.size() > MOST_LISTED ? " and " + (arms.size() - MOST_LISTED) + " more" : "";
    return arms.isEmpty()
        ? "all null"
        : arms.stream()
            .limit(MOST_LISTED)
            .map(arm -> quoted(arm.name) + " (" + size.applyAsLong(arm) + ")")
            .collect(Collectors.joining(", ", "", more));
  }

  private static String quoted(String name) {
    return '"' + name + '"';
  }
}
