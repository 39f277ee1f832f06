package org.pbfj.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbfj.Fixtures;
import org.pbfj.Weighed;

class SampleTestsTest {
  private static final MathContext EXACT = new MathContext(60);

  @ParameterizedTest
  @CsvSource({
    "SiRstv,12",
    "SmLs01,12",
    "SmLs02,12",
    "SmLs03,12",
    "AtmWtAg,9",
    "SmLs04,9",
    "SmLs05,9",
    "SmLs06,9",
    "SmLs07,4",
    "SmLs08,4",
    "SmLs09,4"
  })
  void keepsTheNistDigitsShuffledAndMerged(String name, int digits) {
    List<String[]> lines =
        Fixtures.lines(Fixtures.external("nist/" + name + ".dat")).stream()
            .map(line -> line.strip().split("\\s+", -1))
            .toList();
    String[] between =
        lines.stream().filter(cells -> cells[0].equals("Between")).findFirst().orElseThrow();
    double certified = Double.parseDouble(between[between.length - 1]);
    List<String[]> data =
        new ArrayList<>(lines.stream().skip(60).filter(cells -> cells.length == 2).toList());
    double exact = exactF(data);
    for (int parts : new int[] {1, 7, 64}) {
      double f = mergedF(data, parts);
      double error = Math.abs(f / certified - 1);
      assertTrue(
          error <= Math.max(Math.pow(10, -digits), Math.abs(exact / certified - 1) + 1e-13),
          name + ": " + error);
      assertEquals(1, f / exact, 1e-12);
      System.out.printf(
          Locale.ROOT,
          "NIST %s in %d parts: %.1f digits%n",
          name,
          parts,
          Math.min(15, -Math.log10(error)));
      Collections.shuffle(data, new Random(parts));
    }
  }

  @Test
  void agreesWithCommonsMathOnUnbalancedData() {
    SplittableRandom random = new SplittableRandom(6);
    TTest peer = new TTest();
    for (int i = 0; i < 300; i++) {
      double[] a = random.doubles(random.nextInt(3, 30)).toArray();
      double[] b = random.doubles(random.nextInt(3, 30), 0, 3).toArray();
      double[] c = random.doubles(a.length).toArray();
      assertEquals(
          new OneWayAnova().anovaFValue(List.of(a, b, c)),
          Weighed.anova(a, b, new double[0], c).test().statistic(),
          1e-9);
      assertEquals(
          peer.homoscedasticT(a, b),
          SampleTests.twoSampleT(GroupSummary.of(a), GroupSummary.of(b)).statistic(),
          1e-11);
      assertEquals(
          peer.tTest(a, b),
          SampleTests.welchT(GroupSummary.of(a), GroupSummary.of(b)).pValue(),
          1e-11);
      assertEquals(peer.pairedT(a, c), SampleTests.pairedT(a, c).statistic(), 1e-11);
      assertEquals(
          peer.t(0.3, a), SampleTests.oneSampleT(GroupSummary.of(a), 0.3).statistic(), 1e-11);
    }
  }

  @Test
  void publishedSummariesGiveThePapersExample() {
    List<GroupSummary> groups =
        List.of(
            GroupSummary.ofMeanAndSd(6, 5, Math.sqrt(4.8)),
            GroupSummary.ofMeanAndSd(6, 9, Math.sqrt(6.8)),
            GroupSummary.ofMeanAndSd(6, 10, Math.sqrt(6)));
    assertEquals(42 / (88.0 / 15), SampleTests.anova(groups).statistic(), 1e-13);
  }

  @Test
  void degenerateDataNameTheirCause() {
    double[] varied = {1, 2, 4};
    assertRefused("only one group", () -> Weighed.anova(varied, new double[0]));
    assertRefused(
        "no variance", () -> Weighed.anova(new double[] {0.1, 0.1, 0.1}, new double[] {0.3, 0.3}));
    assertRefused("too few", () -> Weighed.anova(new double[] {1}, new double[] {2}));
    assertRefused("NaN", () -> Weighed.anova(varied, new double[] {Double.NaN}));
    assertRefused("rescale", () -> Weighed.anova(varied, new double[] {1e200, -1e200}));
    assertRefused("equally long", () -> SampleTests.pairedT(varied, new double[2]));
    assertRefused(
        "beyond rounding",
        () -> SampleTests.pairedT(new double[] {1.1, 2.2, 3.3}, new double[] {1, 2.1, 3.2}));
  }

  private static double mergedF(List<String[]> data, int parts) {
    Map<String, GroupSummary> merged = new HashMap<>();
    for (int part = 0; part < parts; part++) {
      Map<String, GroupSummary> partial = new HashMap<>();
      for (int i = part; i < data.size(); i += parts) {
        partial.merge(
            data.get(i)[0],
            GroupSummary.of(Double.parseDouble(data.get(i)[1])),
            GroupSummary::merge);
      }
      partial.forEach((group, summary) -> merged.merge(group, summary, GroupSummary::merge));
    }
    return SampleTests.anova(merged.values()).statistic();
  }

  private static double exactF(List<String[]> data) {
    Map<String, List<BigDecimal>> groups = new HashMap<>();
    data.forEach(
        cells ->
            groups
                .computeIfAbsent(cells[0], key -> new ArrayList<>())
                .add(new BigDecimal(Double.parseDouble(cells[1]))));
    BigDecimal within =
        groups.values().stream()
            .map(SampleTestsTest::squares)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal total = squares(groups.values().stream().flatMap(List::stream).toList());
    return total.subtract(within).divide(within, EXACT).doubleValue()
        * (data.size() - groups.size())
        / (groups.size() - 1);
  }

  private static BigDecimal squares(List<BigDecimal> values) {
    BigDecimal mean =
        values.stream()
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .divide(BigDecimal.valueOf(values.size()), EXACT);
    return values.stream()
        .map(value -> value.subtract(mean).pow(2))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
