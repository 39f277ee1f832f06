package org.pbfj.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.pbfj.Fixtures;
import org.pbfj.Pbf;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.ConfidenceInterval;
import org.pbfj.model.Ratio;
import org.pbfj.model.TestResult;
import org.pbfj.read.Reading;
import org.pbfj.read.Reported;
import org.pbfj.read.prose.Parser;

/** Ratios and differences as people print them. The readings are model-labelled. */
class RatiosTest {
  private static final Hypotheses COCHRANE = Hypotheses.of(Prior.parse("cochrane"));

  @Test
  void everySpellingIsReadAloneAndInASentence() {
    List<String> wrong = new ArrayList<>();
    for (Fixtures.Row row : Fixtures.reference("ratios.tsv")) {
      String text = row.text("text");
      String measure = row.text("measure");
      List<String> right =
          switch (measure) {
            case "nothing" -> List.of();
            case "refused" -> List.of("refused");
            default ->
                List.of(
                    spelled(
                        new ConfidenceInterval(
                                measure,
                                exact(row, "ratio"),
                                exact(row, "low"),
                                exact(row, "high"),
                                row.number("level"))
                            .test()));
          };
      List<Reading> scanned =
          Parser.scan("It was so. As Table 2 shows, " + text + ". Next came more.", Parser.ALL);
      Reading alone = Parser.read(text, Parser.ALL);
      if (!right.equals(scanned.stream().map(RatiosTest::spelled).toList())
          || !spelled(alone).equals(right.isEmpty() ? "refused" : right.get(0))
          || scanned.stream()
              .anyMatch(reading -> !reading.defaultPrior().equals(Optional.of("cochrane")))) {
        wrong.add(
            text
                + " gave "
                + scanned.stream().map(each -> spelled(each) + each.refusal()).toList());
      }
      assertEquals(List.of(), Pbf.scan(text));
    }
    assertEquals("", String.join("\n", wrong));
  }

  @Test
  void aListSharesItsNameAndItsLevel() {
    assertScan(
        "The HRs were 0.80 (95% CI 0.67–0.96), 0.70 (0.55–0.89) and 1.20 (1.10–1.31).",
        "HR 0.80", "HR 0.70", "HR 1.20");
    assertScan(
        "The OR was 1.8 (95% CI 1.2-2.7) for men and 2.5 (1.25-5.0) for women.",
        "OR 1.80", "OR 2.50");
    assertScan(
        "Deaths fell (risk ratio 0.80, 95% confidence interval 0.67 to 0.96), as did strokes (0.70, 0.55 to 0.89).",
        "RR 0.80", "RR 0.70");
    assertScan(
        "The HR for days 1 to 30 was 0.80 (95% CI 0.67 to 0.96), and for later days it was 1.20 (1.10 to 1.31).",
        "HR 0.80", "HR 1.20");
    assertScan(
        "We give 95% CIs. Deaths fell (HR 0·80 [0·67–0·96]; OR 0·70, 0·55–0·89).",
        "HR 0.80", "OR 0.70");
    assertScan(
        "Deaths fell (HR 0.80, 95% CI 0.67 to 0.96), and the mean stay too (2.5, 2.1 to 2.9).",
        "HR 0.80");
    assertScan(
        "Deaths fell (HR 0.80, 95% CI 0.67 to 0.96) and survival was 12.1 (10.2 to 14.3).",
        "HR 0.80");
    assertScan("It helped (OR 1.80, 95% CI 1.20-2.70), as did sleep (4.3, 4.0 to 4.6).", "OR 1.80");
    assertTrue(
        Reports.scan("We give 90% CIs. So HR 0.80 (0.69-0.93).", COCHRANE)
            .get(0)
            .toString()
            .contains("taken as 90%"));
  }

  @Test
  void wordsMayNameTheGroupsOrRepeatTheMeasure() {
    for (String text :
        List.of(
            "The hazard ratio of falls, as compared with the waiting list, was 0.80 (95% CI 0.67 to 0.96).",
            "Falls were rarer (hazard ratio ward 2 vs 1, 0.80; 95% CI 0.67 to 0.96).",
            "Falls were rarer (HR splint versus cast: 0.80, 95% CI 0.67 to 0.96).",
            "Falls were rarer (HR 0.80, 95% CI for the hazard ratio 0.67 to 0.96).")) {
      assertScan(text, "HR 0.80");
    }
    assertScan("We took the heart rate (HR splint vs cast: 3.2, 95% CI 2.1 to 4.9).");
  }

  @Test
  void aGuessAtTheIntervalIsNoted() {
    Map.of(
            "OR 1.8 (1.2–2.7)", "taken as 95%",
            "OR 1.8 (90% CI lower 1.2, upper 2.7)", "read as 1.2 to 2.7")
        .forEach(
            (text, note) ->
                assertTrue(Reports.read(text, COCHRANE).notes().toString().contains(note), text));
    assertEquals(
        TestResult.ratio("OR", 1.8, 1.2, 2.7, 0.9),
        Parser.read("OR 1.8 (90% CI lower 1.2, upper 2.7)", Parser.ALL).reported().test());
  }

  @Test
  void doubtfulLettersCountOnceTheTextDefinesThem() {
    String later = "Sprains were rarer (ARR 0.70, 95% CI 0.55 to 0.89).";
    assertScan(later);
    assertScan("We give the adjusted risk ratio (ARR). " + later, "RR 0.70");
    assertScan("We give the risk ratio (ARR) and the absolute risk reduction. " + later);
    String prevalence = "We give the prevalence ratio (PR). ";
    assertScan(prevalence + "Limps were rarer (PR 0.70, 95% CI 0.55 to 0.89).", "RR 0.70");
    assertScan(prevalence + "The pulse was steady (PR 72.4, 95% CI 70.1 to 74.7).");
  }

  @Test
  void aPrintedPIsCheckedIfItIsTheRatiosOwn() {
    Map.of(
            "HR 0.80 (95% CI 0.67 to 0.96), p = 0.015",
            Optional.of(true),
            "HR 0.80, p = 0.015, 95% CI 0.67 to 0.96",
            Optional.of(true),
            "HR 0.80 (95% CI 0.67 to 0.96; one-sided p = 0.008)",
            Optional.of(true),
            "HR 0.80 (95% CI 0.67 to 0.96; P = 0.3)",
            Optional.of(false),
            "HR 0.80 (95% CI 0.67 to 0.96; P<0.001 for noninferiority)",
            Optional.empty(),
            "HR 0.80 (95% CI 0.67 to 0.96; P - 0.015)",
            Optional.empty(),
            "HR 0.80 (95% CI 0.67 to 0.96; P5 arm)",
            Optional.empty(),
            "HR 0.80 (95% CI 0.67 to 0.96; I2 = 10%, P = 0.3)",
            Optional.empty())
        .forEach(
            (text, fits) -> assertEquals(fits, Reports.read(text, COCHRANE).pConsistent(), text));
  }

  @Test
  void aDifferenceIsReadOnlyAloneAndDisplacesNoTest() {
    Map.of(
            "MD 3.1, 95% CI 0.4 to 5.8", TestResult.estimate(3.1, 0.4, 5.8, 0.95),
            "mean difference −3.1 mm Hg (90% CI −5.8 to −0.4)",
                TestResult.estimate(-3.1, -5.8, -0.4, 0.9),
            "b = 0.40, SE = 0.15", TestResult.estimate(0.4, 0.15),
            "β = −.40 (SE .15), p = .008", TestResult.estimate(-0.4, 0.15),
            "b = 0.40, SE = 0.15, t(98) = 2.67", TestResult.t(2.67, 98),
            "OR 1.80, 95% CI 1.20 to 2.70, z = 2.84", TestResult.z(2.84, Double.NaN))
        .forEach(
            (text, test) -> {
              assertEquals(test, Parser.read(text, Parser.ALL).reported().test(), text);
              assertTrue(
                  Parser.scan(text, Parser.ALL).stream()
                      .noneMatch(
                          each ->
                              each.reported().test().equals(test)
                                  && test.family() == TestResult.Family.ESTIMATE));
            });
    for (String text :
        List.of(
            "MD -3.1, 95% CI -5.8--0.4",
            "b = 1,204, SE = 0.15",
            "b = 0.40, SE = 0.1 5",
            "MD 3.1 (0.4 to 5.8)",
            "mean 3.1, 95% CI 0.4 to 5.8")) {
      assertNull(Parser.read(text, Parser.ALL).reported(), text);
    }
  }

  @Test
  void aStoredEstimateTakesItsRoundingOnlyFromItsOwnNumbers() {
    List<Reading> readings =
        new ArrayList<>(
            Parser.scan("HRs were 0.80 (95.66% CI 0.69–0.93) and 0.70 (0.55–0.89).", Parser.ALL));
    readings.add(Parser.read("b = 0.40, SE = 0.15", Parser.ALL));
    readings.add(Parser.read("OR 1.8 (95% CI lower 1.2, upper 2.7)", Parser.ALL));
    assertEquals(4, readings.size());
    for (Reading reading : readings) {
      Reported first = reading.reported();
      assertEquals(
          first, Parser.readBefore(reading.text(), first.test(), Relation.EQUAL).reported());
    }
    TestResult ratio = readings.get(0).reported().test();
    for (String text :
        List.of("the trial of 2019", "HR 0.80 (95.66% CI 0.68–0.94)", "0.80 (0.68–0.94)")) {
      assertFalse(Parser.readBefore(text, ratio, Relation.EQUAL).reported().hasRange(), text);
    }
  }

  @Test
  @Timeout(60)
  void aLongSearchForAnIntervalEnds() {
    assertScan("OR 1.5 " + "1% =1 ".repeat(40) + "and no CI");
  }

  @Test
  @Timeout(60)
  void longRunsTakeLinearTime() {
    for (String run :
        List.of(
            "OR ",
            "OR 1 ",
            "R",
            "odds ratio (",
            "95% ",
            "risk ratio (PR) ",
            "HR 1.2 (1.1-1.3), ",
            "OR 1.2 CI 1 2 ",
            "OR 1.5 p=1 1% 1% ",
            "risk ratio (MRR) MRR ",
            "was 1.2 (1.1-1.3) ",
            "~~a ",
            "<s>",
            "Spearman t(5) = 2, ")) {
      List<Reading> found =
          Parser.scan(run.repeat(20_000) + ". So HR 0.80 (95% CI 0.67 to 0.96)", Parser.ALL);
      assertTrue(spelled(found.get(found.size() - 1)).startsWith("HR 0.80"), run);
    }
  }

  private static void assertScan(String text, String... ratios) {
    assertEquals(
        List.of(ratios),
        Parser.scan(text, Parser.ALL).stream().map(each -> spelled(each).substring(0, 7)).toList(),
        text);
  }

  private static ConfidenceInterval.Rounded exact(Fixtures.Row row, String column) {
    return new ConfidenceInterval.Rounded(row.number(column), 0.005);
  }

  private static String spelled(Reading reading) {
    return reading.reported() == null ? "refused" : spelled(reading.reported().test());
  }

  private static String spelled(TestResult test) {
    Ratio ratio = (Ratio) test.numbers();
    return String.format(
        Locale.ROOT,
        "%s %.9f %.9f",
        ratio.measure(),
        Math.exp(ratio.value()),
        ratio.standardError());
  }
}
