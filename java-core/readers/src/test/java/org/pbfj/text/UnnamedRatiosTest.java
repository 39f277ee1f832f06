package org.pbfj.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pbfj.model.Code;
import org.pbfj.model.TestResult;
import org.pbfj.read.prose.Parser;

/** Estimates without a name of their own, after a ratio. The readings are model-labelled. */
class UnnamedRatiosTest {
  private static final String FIRST = "Falls were rarer (HR 0.80, 95% CI 0.67 to 0.96)";

  @Test
  void aValueWithoutASubjectOfItsOwnIsOneMoreOfTheList() {
    String first = "The HR was 0.80 (95% CI 0.67 to 0.96)";
    for (String link :
        List.of(
            " over the first year, followed by ",
            " in men and was ",
            ", which became ",
            "; the corresponding value for women was ",
            ", and in women it was unchanged: ",
            " on ward 1, whereas on ward 2 it was ")) {
      assertEquals("HR 0.80, HR 0.70", read(first + link + "0.70 (0.45 to 1.09)."), link);
    }
  }

  @Test
  void aRunOfRatiosGoesOnWithANote() {
    for (String rest :
        List.of(
            " but not sprains (0.70, 0.45 to 1.09).",
            ", as were sprains (14 [7%] vs 20 [10%]; 0.70, 0.45 to 1.09).",
            ", as were sprains (7.1% v 10.2%, 0.70 [0.45-1.09]).",
            " and ward B 0.70 (0.45 to 1.09).",
            ". The risk of sprains was lower too (0.70, 0.45 to 1.09).",
            ". Referral was lower with splints than with casts (0.70, 0.45 to 1.09).",
            ". Sprains befell 7% and 10% of them (0.70; 0.45-1.09).",
            ". For sprains the difference was not significant (0.70, 0.45 to 1.09).",
            ". Splints lasted 30 days (0.70, 0.45 to 1.09; p = 0.11).")) {
      assertEquals("HR 0.80, HR 0.70?", read(FIRST + rest), rest);
    }
    assertEquals(
        "HR 0.80, HR 0.70?, HR 0.60?",
        read(FIRST + ", as were sprains (0.70, 0.45 to 1.09 and 0.60, 0.40 to 0.90)."));
  }

  @Test
  void anotherQuantityIsLeftOut() {
    for (String rest :
        List.of(
            ", which also lowered the heart rate (3.1, 1.5 to 6.2).",
            " with a splint (3.1 per 100 person-years, 95% CI 1.5 to 6.2).",
            " and so was the rate per 1000 days (3.1, 1.5 to 6.2).",
            "; absolute risk reduction: 0.05, 95% CI 0.02 to 0.11.",
            ", with a fair C-index (0.71, 0.66 to 0.76).",
            ", as were sprains (10% vs 7%; 3.0, 0.5 to 5.5).",
            ", as were sprains (0.70, 0.45 to 1.09; p = 0.002).",
            " and in controls was 2.1 (1.5 to 2.9).",
            ", and 2.5 (95% CI 1.25 to 5.0) visits were saved.",
            ", and Cohen's d 0.31 (95% CI 0.15 to 0.62).",
            " and the incidence rate 3.1 (95% CI 1.5 to 6.2).",
            " and in controls the rate was 3.1 (95% CI 1.5 to 6.2).",
            ", as were sprains (treatment effect 0.70, 95% CI 0.45 to 1.09).",
            ", above all in men (interaction: 0.70, 0.45 to 1.09).",
            ". Median survival was longer (4.2, 3.1 to 5.9).",
            ". The incidence in controls was high (2.1, 1.5 to 2.9).",
            ". Agreement was good (0.71, 0.55 to 0.92).",
            ". Lactate was higher in men (2.1 (1.4-3.2)) than in women (1.5 (1.0-2.2)).",
            ". Urea was similar (1.1 [0.8-1.5] vs 1.2 [0.9-1.6]; p = 0.4).",
            ". CRP fell (0.70, 0.55 to 0.89; p = 0.004) as a ratio of geometric means.",
            ". Pain fell (MD -0.5, -0.9 to -0.1). The risk score differed (0.70, 0.45 to 1.09).",
            ". The baseline hazard of death was 0.021 (95% CI 0.015 to 0.029).")) {
      assertEquals("HR 0.80", read(FIRST + rest), rest);
    }
  }

  @Test
  void ratesBeforeARatioKeepTheLaterRatesOut() {
    assertEquals(
        "HR 1.05",
        read(
            "We give 95% CIs. Falls were as common at the end (4.5 [3.8-5.4] vs 4.3 [3.6-5.2], hazard ratio"
                + " 1.05 [0.82-1.34]) or midway (2.7 [1.8-4.0] with a splint, 2.0 [1.2-3.3] without)."));
  }

  @Test
  void plainWordsNameTheMeasure() {
    Map.of(
            "Men had 1.80 times the odds of a fall (95% CI 1.20 to 2.70).",
            "OR 1.80?",
            "The odds of a fall were 1.80 (95% CI 1.20 to 2.70) times those of women.",
            "OR 1.80?",
            "The hazard of a fall was 1.80 times greater (p = 0.004; 95% CI 1.20 to 2.70).",
            "HR 1.80?",
            "Men had a 1.80-fold higher risk (95% CI 1.20 to 2.70).",
            "RR 1.80?",
            FIRST + ". Men were 1.80 times more likely to fall (95% CI 1.20 to 2.70).",
            "HR 0.80, HR 1.80?")
        .forEach((text, right) -> assertEquals(right, read(text), text));
  }

  @Test
  void lettersCountWhereverTheTextDefinesThem() {
    String use = "Deaths fell (MRR = 0.70, 95% CI 0.55 to 0.89). ";
    assertEquals("", read(use));
    assertEquals("RR 0.70", read(use + "We give mortality rate ratios (MRR)."));
    assertEquals(
        "OR 0.70",
        read(
            "We give odds ratios (or). Take one, or 2.5 (95% CI 1.25-5.0). It helped (or: 0.70; 95% ci: 0.55 to 0.89)."));
  }

  @Test
  void aBareIntervalIsRefusedWhereItMayBeCredible() {
    String bayesian = "We give 95% credible intervals. ";
    assertEquals("refused", read(bayesian + "The odds ratio was 0.80 (0.50 to 1.28)."));
    assertEquals("OR 0.80", read(bayesian + "The odds ratio (95% CI) was 0.80 (0.50 to 1.28)."));
  }

  /** Spells each row, with a question mark if its note says that the text does not name it. */
  private static String read(String text) {
    assertEquals(rows(text), rows(text.replace(' ', '\n')), "line breaks in " + text);
    return rows(text);
  }

  private static String rows(String text) {
    return Parser.scan(text, Parser.ALL).stream()
        .map(reading -> reading.reported() == null ? "refused" : spelled(reading.reported().test()))
        .collect(Collectors.joining(", "));
  }

  private static String spelled(TestResult test) {
    return String.format(
        Locale.ROOT,
        "%s %.2f%s",
        test.numbers().effect().orElseThrow().label(),
        Math.exp(test.statistic()),
        test.has(Code.IMPLIED_MEASURE) ? "?" : "");
  }
}
