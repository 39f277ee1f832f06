package org.pbfj.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pbfj.Pbf;

class ReportsPropertyTest {
  private final SplittableRandom random = new SplittableRandom(9);

  @Test
  void readsBackRandomResultsInRandomStyles() {
    for (int i = 0; i < 20_000; i++) {
      String kind = pick("F", "t", "r");
      int df1 = kind.equals("F") ? random.nextInt(1, 13) : 1;
      int df2 = random.nextInt(33, 3000);
      int hundredths =
          kind.equals("r")
              ? random.nextInt(-99, 100)
              : random.nextInt(kind.equals("F") ? 0 : -9999, 9999);
      String gap = pick("", " ", "\u00a0", "\u2009", "\u202f", "&nbsp;", "\n", "  ");
      String df = (kind.equals("F") ? df1 + pick(",", ";") + gap : "") + df2;
      String digits = String.format(Locale.ROOT, "%.2f", Math.abs(hundredths) / 100.0);
      String number =
          (hundredths < 0 ? pick("-", "−", "–", "&minus;") : "")
              + pick(digits, digits.replaceFirst("^0", ""), digits.replace('.', ','));
      String letter =
          pick(
              kind,
              "*" + kind + "*",
              "<i>" + kind + "</i>",
              "_" + kind + "_",
              "\\textit{" + kind + "}");
      String equals = gap + "=" + gap;
      String text =
          pick(
                  letter + gap + "(" + df + ")" + equals + number,
                  letter + "[" + df + "]" + equals + number,
                  letter + "<sub>" + df + "</sub>" + equals + number,
                  "$" + kind + "_{" + df + "}" + equals + number + "$",
                  letter + equals + number + ", df" + equals + df)
              + pick("", ".", ", p < .05", "; P = 0.31)", ", d = 0.4");
      ReportsTest.assertReading(ReportsTest.read(text), kind, "=", hundredths / 100.0, df1, df2);
      ReportsTest.assertReading(
          Pbf.scan("It held (" + text + " in all.").get(0),
          kind,
          "=",
          hundredths / 100.0,
          df1,
          df2);
    }
  }

  @Test
  void arbitraryStringsGiveOnlyResultsOrRefusals() {
    String[] pieces =
        "F|t|r|F(|t(|r(|F(2,15)=|t(9)=|r(9)=|)|(|=|<|>|,|.|;| |\n|-|0|1|2|25|999|e|e999|, p = |, df = |, N = |ns|_|^|\\|&#|<sub>|₂|²|😀|𝐹|\ud800|l|×10|$"
            .split("\\|", -1);
    int results = 0;
    for (int i = 0; i < 60_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int length = random.nextInt(14); length > 0; length--) {
        text.append(
            random.nextInt(20) == 0 ? String.valueOf((char) random.nextInt(0x3000)) : pick(pieces));
      }
      List<Finding> findings = new ArrayList<>(Pbf.scan(text.toString()));
      findings.add(ReportsTest.read(text.toString()));
      for (Finding finding : findings) {
        assertNotEquals(finding.refusal().isPresent(), finding.low().isPresent(), text::toString);
        assertEquals(text.substring(finding.start(), finding.end()), finding.text());
        assertFalse(finding.toString().contains("For input string"), text::toString);
        results += finding.result().isPresent() ? 1 : 0;
      }
    }
    assertTrue(results > 1000);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
