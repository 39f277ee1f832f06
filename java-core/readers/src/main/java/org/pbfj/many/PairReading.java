package org.pbfj.many;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;
import org.pbfj.model.Code;
import org.pbfj.model.TestResult;
import org.pbfj.read.Reading;
import org.pbfj.sample.GroupSummary;
import org.pbfj.sample.SampleTests;

/**
 * The t test of one pair of groups, before it is weighed.
 *
 * @param groups how many groups there are in all
 * @hidden
 */
@Internal
public record PairReading(String first, String second, Reading reading, int groups) {
  /** Reads every pair in the order of the map or, given a control, each other group against it. */
  public static List<PairReading> of(Map<String, GroupSummary> groups, @Nullable String control) {
    return of(
        observed(groups),
        control,
        (first, second) ->
            SampleTests.twoSampleT(
                    Objects.requireNonNull(groups.get(first)),
                    Objects.requireNonNull(groups.get(second)))
                .with(Code.INDEPENDENT.of()));
  }

  /**
   * Reads the pairs of conditions whose arrays hold one value a subject, or NaN. A pair is tested
   * on the subjects who have both. If nobody has two conditions, these are independent groups.
   */
  public static List<PairReading> within(
      Map<String, double[]> conditions, @Nullable String control) {
    Map<String, GroupSummary> groups = new LinkedHashMap<>();
    conditions.forEach(
        (name, values) ->
            groups.put(
                name,
                GroupSummary.of(
                    DoubleStream.of(values).filter(value -> !Double.isNaN(value)).toArray())));
    int subjects = conditions.values().stream().mapToInt(values -> values.length).max().orElse(0);
    if (conditions.values().stream().anyMatch(values -> values.length != subjects)) {
      throw Fault.UNUSABLE_DATA.because(
          "each condition needs one value a subject: use NaN where one is missing");
    }
    boolean repeated =
        IntStream.range(0, subjects)
            .anyMatch(
                i ->
                    conditions.values().stream().filter(values -> !Double.isNaN(values[i])).count()
                        > 1);
    return repeated
        ? of(
            observed(groups),
            control,
            (first, second) ->
                pairedT(
                    Objects.requireNonNull(conditions.get(first)),
                    Objects.requireNonNull(conditions.get(second))))
        : of(groups, control);
  }

  private static TestResult pairedT(double[] first, double[] second) {
    int[] both =
        IntStream.range(0, first.length)
            .filter(i -> !Double.isNaN(first[i]) && !Double.isNaN(second[i]))
            .toArray();
    long incomplete =
        IntStream.range(0, first.length)
            .filter(i -> Double.isNaN(first[i]) != Double.isNaN(second[i]))
            .count();
    if (both.length == 0) {
      throw Fault.UNUSABLE_DATA.because("no subject has both of these conditions");
    }
    TestResult test =
        SampleTests.pairedT(
            IntStream.of(both).mapToDouble(i -> first[i]).toArray(),
            IntStream.of(both).mapToDouble(i -> second[i]).toArray());
    return incomplete == 0 ? test : test.with(Code.INCOMPLETE.of(String.valueOf(incomplete)));
  }

  private static List<String> observed(Map<String, GroupSummary> groups) {
    return groups.entrySet().stream()
        .filter(group -> group.getValue().count() > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static List<PairReading> of(
      List<String> names, @Nullable String control, BiFunction<String, String, TestResult> test) {
    int count = names.size();
    if (count < 2) {
      throw Fault.UNUSABLE_DATA.because(
          "fewer than two groups have observations, so there is no pair");
    }
    if (control != null) {
      Require.oneOf("control", control, names.toArray(String[]::new), name -> name);
    }
    List<PairReading> pairs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String first = names.get(i);
      for (String second : control == null ? names.subList(i + 1, count) : List.of(control)) {
        if (!first.equals(second)) {
          Reading reading =
              Reading.attempt(() -> Reading.of(test.apply(first, second)))
                  .with(t -> count > 2 ? t.with(Code.WESTFALL.of(String.valueOf(count))) : t);
          pairs.add(new PairReading(first, second, reading, count));
        }
      }
    }
    return pairs;
  }

  public static String term(String first, String second) {
    return first + " - " + second;
  }

  /** Returns Westfall's prior probability of H1 for one pair among so many groups. */
  public static double priorH1(double anyDiffer, int groups) {
    Require.between("prior_h1", anyDiffer, 0, 1);
    return -Math.expm1(2.0 / groups * Math.log1p(-anyDiffer));
  }
}
