package org.pbfj.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pbfj.Fixtures.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbfj.Events;
import org.pbfj.Weighed;
import org.pbfj.method.BayesResult;
import org.pbfj.method.Combination;
import org.pbfj.method.PearsonResult;
import org.pbfj.method.Prior;

class StatisticTest {

  @Test
  void aNewKindReachesAReport() {
    TestResult test = TestResult.of(new Events(9, 3.5));
    BayesResult result = Weighed.of(test, Prior.normal(0, 0.5));
    double sum = 0;
    for (int step = -5000; step <= 5000; step++) {
      double at = step / 1000.0;
      sum += Math.exp(9 * at - 3.5 * Math.expm1(at) - 2 * at * at) / Math.sqrt(Math.PI / 2) / 1000;
    }
    assertEquals(sum, result.bf10(), 1e-8);
    assertEquals(
        "O = 9, E = 3.5: "
            + BayesFactor.ofBf10(sum)
            + ", moderate evidence for H1 (Normal prior, location = 0, scale = 0.5)",
        result.toString());
    assertEquals(
        2 * sum,
        result.withAlternative(Alternative.GREATER).bf10()
            + result.withAlternative(Alternative.LESS).bf10(),
        1e-8);
    assertTrue(result.effect().median() > 0 && result.effect().median() < test.statistic());
    assertEquals(
        result.logBf10(),
        Combination.of(List.of(test), result.prior()).bayesFactor().logBf10(),
        1e-9);
    assertRefused("use prior = \"normal(0, 0.5)\"", () -> Weighed.of(test, Prior.pearson()));
  }

  @Test
  void noRemarkButACaveatChangesABayesFactor() {
    Set<Code> caveats = Stream.of(Caveat.values()).map(Caveat::code).collect(Collectors.toSet());
    int compared = 0;
    for (TestResult test :
        List.of(
            TestResult.t(2.3, 40),
            TestResult.f(4.1, 2, 38),
            TestResult.estimate(0.4, 0.15),
            TestResult.chisq(9.1, 2, 170))) {
      for (String prior : List.of("pearson", "jzs", "bic", "zellner", "normal(0, 0.5)")) {
        for (Code code : EnumSet.complementOf(EnumSet.copyOf(caveats))) {
          OptionalDouble noted = logBf10(test.with(code.of("OR")), prior);
          if (noted.isPresent()) {
            assertEquals(logBf10(test, prior), noted, test + " " + prior + " " + code);
            compared++;
          }
        }
      }
    }
    assertTrue(compared > 1000);
  }

  private static OptionalDouble logBf10(TestResult test, String prior) {
    try {
      return OptionalDouble.of(Weighed.of(test, Prior.parse(prior)).logBf10());
    } catch (IllegalArgumentException refused) {
      return OptionalDouble.empty();
    }
  }

  @Test
  void sizesSettleTheDfOfAT() {
    assertEquals(40, TestResult.t(2.3, Design.twoSample(20, 22)).df2());
    assertEquals(19, TestResult.t(2.3, new Design(Design.Type.PAIRED, 20, Double.NaN)).df2());
  }

  @Test
  void theOlderResultHasTheUsesOfTheNewer() {
    PearsonResult older = Weighed.t(2.3, 20, 22);
    BayesResult newer = Weighed.of(older.test(), Prior.pearson());
    assertEquals(newer.effect().summary(), older.effect().summary());
    assertEquals(newer.robustness().points(), older.robustness().points());
    assertEquals(newer.compare().entries(), older.compare().entries());
  }

  @Test
  void resultsThatTheSecondReleaseSerialisedStillOpen() throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(getClass().getResourceAsStream("/results-0.2.0.ser"))) {
      PearsonResult welch = (PearsonResult) in.readObject();
      TestResult test = TestResult.t(2.2, 17.5).with(Caveat.WELCH).with(Design.twoSample(10, 12));
      assertEquals(
          Weighed.of(test).withAlternative(Alternative.GREATER).general(), welch.general());
      assertEquals(List.of(Caveat.WELCH.note(), "a doubt"), welch.notes());
      BayesResult sparse = (BayesResult) in.readObject();
      assertEquals(Weighed.of(TestResult.chisq(9.1, 2, 170), Prior.pearson()), sparse);
      assertTrue(sparse.test().has(Code.SPARSE));
      assertEquals(
          Weighed.of(TestResult.estimate(0.4, 0.15), Prior.normal(0, 0.5)).withNull(-0.1, 0.1),
          in.readObject());
      assertEquals(Weighed.r2(0.2, 99, 3).under(Prior.jzs()), in.readObject());
    }
  }

  @Test
  void resultsThatTheThirdReleaseSerialisedWeighTheSame() throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(getClass().getResourceAsStream("/results-0.3.0.ser"))) {
      for (String start : List.of("HR = 0.72", "chisq(2, N = 50)", "t(57)", "t(57)", "F(2, 38)")) {
        BayesResult saved = (BayesResult) in.readObject();
        BayesResult again = BayesResult.of(saved.test(), saved.hypotheses());
        assertTrue(again.toString().startsWith(start), again::toString);
        assertEquals(saved.logBf10(), again.logBf10(), 1e-13, again::toString);
        assertEquals(saved.notes(), again.notes());
      }
    }
  }

  @Test
  void aResultSurvivesBeingSerialised() throws Exception {
    PearsonResult result = Weighed.t(2.3, 20, 22).withNote("a doubt");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(result);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      PearsonResult back = (PearsonResult) in.readObject();
      assertEquals(result.general(), back.general());
      assertEquals(result.notes(), back.notes());
    }
  }
}
