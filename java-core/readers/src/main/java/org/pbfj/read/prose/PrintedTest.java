package org.pbfj.read.prose;

import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;
import org.pbfj.base.Require;
import org.pbfj.model.Code;
import org.pbfj.model.TestResult;
import org.pbfj.model.TestResult.Family;
import org.pbfj.read.Reported;
import org.pbfj.read.ReportedP;
import org.pbfj.text.Relation;

/**
 * The parts of one result as printed, and the reading that they allow.
 *
 * @param degrees the degrees of freedom, or the "N = 43" of a correlation
 * @param n any sample size that follows
 * @param share gives the R² or η² that follows, or NaN
 */
record PrintedTest(
    Family family,
    Relation relation,
    String degrees,
    String n,
    @Nullable ReportedP p,
    boolean partial,
    DoubleSupplier share) {
  private static final Pattern SAMPLE_SIZE =
      Pattern.compile("[nN]_?\\s?[=¼]\\s?(.+)", Pattern.DOTALL);
  private static final Pattern DF_AND_SIZE =
      Pattern.compile("(.*?)\\s?(?:[,;]?\\s?[nN]_?\\s?[=¼]\\s?(.+)|[,;]\\s?\\d+)", Pattern.DOTALL);
  private static final Pattern ONE_AND_DF = Pattern.compile("1\\s?[,;]\\s?([1-9]\\d{0,8})");

  /** Throws {@link IllegalArgumentException} with the cause at any doubt that p does not settle. */
  Reported read(PrintedNumber.Digits digits) {
    if (family == Family.R || !digits.isAmbiguous()) {
      return read(digits.as(PrintedNumber.Comma.DECIMAL));
    }
    Guesses guesses = new Guesses();
    for (PrintedNumber.Comma comma : PrintedNumber.Comma.values()) {
      PrintedNumber number = digits.as(comma);
      Reported reading = read(number);
      if (comma == PrintedNumber.Comma.DECIMAL
          || reading.isConfirmedExactly()
          || fitsShare(reading.test())) {
        guesses.add(
            reading, digits.digits() + " was read as " + Decimals.exact(Math.abs(number.value())));
      } else {
        guesses.rival(reading);
      }
    }
    return guesses.only().orElseThrow(() -> PrintedNumber.ambiguous(digits.digits()));
  }

  /**
   * Authors print a t with the two df of its F, and in "t(1,120)" the comma may group thousands.
   */
  private Reported read(PrintedNumber number) {
    Matcher two =
        family == Family.T && degrees.startsWith("1") ? ONE_AND_DF.matcher(degrees) : null;
    if (two == null || !two.matches()) {
      return reported(test(number), number);
    }
    double df = Double.parseDouble(two.group(1));
    Reported second = reported(TestResult.t(number.value(), df), number);
    Guesses guesses =
        new Guesses().add(second, "the df \"" + degrees + "\" was read as " + two.group(1));
    guesses.rival(reported(TestResult.f(Math.abs(number.value()), 1, df), number));
    Reported first;
    try {
      first = reported(test(number), number);
    } catch (IllegalArgumentException unclear) {
      return guesses.only().orElseThrow(() -> unclear);
    }
    boolean settled = first.isConfirmed() && !second.isConfirmed();
    return guesses
        .rival(first)
        .only()
        .orElse(
            settled
                ? first
                : first.of(first.test().with(Code.COMMA_IN_DF.of(degrees, two.group(1)))));
  }

  /** No p can confirm an F in the thousands, but the share of variance that it explains can. */
  private boolean fitsShare(TestResult test) {
    double effect = test.statistic() * test.df1();
    return family == Family.F
        && Math.abs(effect / (effect + test.df2()) - share.getAsDouble()) < 0.01;
  }

  private Reported reported(TestResult test, PrintedNumber number) {
    Reported reported = new Reported(test, relation, number.halfUnit(), p);
    return p != null && p.doubtful() && !reported.isConfirmed()
        ? new Reported(test, relation, number.halfUnit(), null)
        : reported;
  }

  private TestResult test(PrintedNumber number) {
    char mark = number.decimalMark();
    if (family == Family.F) {
      double[] df = PrintedDf.pair(degrees, mark);
      return TestResult.f(number.value(), df[0], df[1]);
    }
    if (family.isLargeSample()) {
      return largeSample(number);
    }
    Matcher size = SAMPLE_SIZE.matcher(degrees);
    if (size.matches() && (family == Family.T || partial)) {
      throw Fault.UNREADABLE_TEXT.because(
          "N does not settle the degrees of freedom of a t test or a partial correlation: give df");
    }
    if (family == Family.T) {
      return TestResult.t(number.value(), PrintedDf.single(degrees, mark));
    }
    double pairs =
        size.matches() ? size(size.group(1), mark, 3) : PrintedDf.single(degrees, mark) + 2;
    if (n.matches("\\d+") && pairs > Double.parseDouble(n)) {
      throw Fault.UNREADABLE_TEXT.because(
          "the degrees of freedom exceed N - 2 for N = %s: give one of the two", n);
    }
    return TestResult.r(number.value(), pairs);
  }

  /**
   * An unlabelled number beside the df may be an N, but nothing confirms that, so it is not used.
   */
  private TestResult largeSample(PrintedNumber number) {
    Matcher both = DF_AND_SIZE.matcher(degrees);
    boolean parted = both.matches();
    String printedSize = parted && both.group(2) != null ? both.group(2) : n;
    double size = printedSize.isEmpty() ? Double.NaN : size(printedSize, number.decimalMark(), 2);
    if (family == Family.Z) {
      return TestResult.z(number.value(), size);
    }
    String df = parted ? both.group(1) : degrees;
    if (df.isEmpty()) {
      throw Fault.UNREADABLE_TEXT.because(
          "no degrees of freedom are given: write chisq(df, N = n)");
    }
    return TestResult.chisq(number.value(), PrintedDf.single(df, number.decimalMark()), size);
  }

  private static double size(String printed, char mark, int least) {
    double size = PrintedDf.single(printed, mark);
    Require.whole("N", size, least);
    return size;
  }
}
