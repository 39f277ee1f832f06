package org.pbfj.show;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pbfj.base.Decimals;
import org.pbfj.method.Hypotheses;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Evidence;
import org.pbfj.text.Finding;

/** The parts of a row in words, which the command's table and the page share. */
public final class Wording {
  /** Control characters and changes of direction could rewrite a terminal or reorder a number. */
  private static final Pattern GAP = Pattern.compile("[\\s\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069]+");

  private Wording() {}

  /** Returns text from a file as one line that is safe to show. */
  public static String oneLine(String text) {
    return GAP.matcher(text).replaceAll(" ").strip();
  }

  /** Returns the test as it was read, such as "F(1, 38) &lt; 1.00", if it could be read. */
  public static Optional<String> test(Finding row) {
    return row.test().map(test -> row.relation().orElseThrow().relate(test));
  }

  /** Returns the p that the test gives, such as "p = 0.007", unless H0 is an interval. */
  public static Optional<String> pValue(Finding row) {
    double p = Cells.pValue(row);
    return Double.isNaN(p) || row.hypotheses().hasInterval()
        ? Optional.empty()
        : Optional.of("p " + probability(p));
  }

  /** Returns a probability with its relation, such as "= 0.879" or "&lt; 0.001". */
  public static String probability(double p) {
    if (p < 0.001 || p > 0.999) {
      return p < 0.001 ? "< 0.001" : "> 0.999";
    }
    return "= " + new BigDecimal(p).setScale(3, RoundingMode.HALF_EVEN);
  }

  /** Returns the Bayes factors that the rounding or a bound allows, such as "0.13 to 0.21". */
  public static Optional<String> range(Finding row) {
    String low = row.low().map(BayesFactor::formatBf10).orElse("0");
    return row.high().map(high -> low + " to " + high.formatBf10());
  }

  /** Returns the prior's parameters for this test, such as "rscale = 0.707". */
  private static String setting(Finding row) {
    Prior prior = row.hypotheses().prior();
    try {
      if (row.test().isPresent()) {
        return prior.setting(row.test().get());
      }
    } catch (IllegalArgumentException doesNotApply) {
      // The row's refusal says why, and the spelling below still names the prior.
    }
    return Double.isNaN(row.alpha())
        ? "prior = " + prior
        : "alpha = " + Decimals.exact(row.alpha());
  }

  /**
   * Returns the prior's parameters, with the direction and the null if they are not the default.
   */
  public static String settings(Finding row) {
    Hypotheses hypotheses = row.hypotheses();
    return setting(row)
        + (hypotheses.alternative() == Alternative.TWO_SIDED
            ? ""
            : ", alternative = " + hypotheses.alternative().label())
        + (hypotheses.hasInterval() ? ", null = " + hypotheses.roundedInterval() : "");
  }

  /** Returns what a row was weighed under, such as "Pearson prior (alpha = -0.5)". */
  public static String prior(Finding row) {
    return row.hypotheses().prior().title() + " (" + settings(row) + ")";
  }

  /** Returns a category without the word "evidence", such as "moderate for H1". */
  public static String briefly(Evidence evidence) {
    return evidence.label().replace(" evidence for", " for");
  }

  public static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns a count with the words that agree with it. */
  public static String counted(long count, String one, String many) {
    return number(count) + " " + (count == 1 ? one : many);
  }
}
