package org.pbfj.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.Alternative;
import org.pbfj.model.Caveat;
import org.pbfj.model.TestResult;
import org.pbfj.numeric.Require;

/** Finds results in plain text. Wherever two readings are possible, it refuses and says why. */
final class ResultReader {
  /**
   * A stretch of plain text that looks like a result.
   *
   * @param reported what it says, or null if it was refused
   * @param cause why it was refused
   * @param lacksDf whether it is only a letter and a number, as an effect size is
   */
  record Match(int start, int end, @Nullable Reported reported, String cause, boolean lacksDf) {}

  private static final Pattern RELATION =
      Pattern.compile("\\s?(?:" + Relation.PATTERN + "|(?<=statistic):)\\s?");
  private static final Pattern COLON = Pattern.compile(":\\s?");
  private static final Pattern NUMBER = Pattern.compile(PrintedNumber.PATTERN);
  private static final Pattern NEARBY_NUMBER =
      Pattern.compile("[^\\d,;.()\\[\\]]{0,5}+" + PrintedNumber.DIGITS);
  private static final Pattern WORD = Pattern.compile("[^\\s,;)]{0,20}+");
  private static final Pattern SAMPLE_SIZE =
      Pattern.compile("[nN]\\s?[=¼]\\s?(.+)", Pattern.DOTALL);

  /** More than can stand between a result's letter and its first digit. */
  private static final int LONGEST_HEAD = 64;

  private static final Pattern SIZE_BEFORE =
      Pattern.compile("(?i)\\b(?:d\\.?f\\.?|n)\\s?=\\s?\\d[\\d.,\\s]{0,20}(?<=,|,\\s)\\z");

  private final String text;
  private final Cursor cursor;
  private int previousEnd;
  private int end;

  private ResultReader(String text) {
    this.text = text;
    cursor = new Cursor(text);
  }

  static List<Match> findAll(String plainText) {
    ResultReader reader = new ResultReader(plainText);
    List<Match> matches = new ArrayList<>();
    int digit = -1;
    for (int at = 0; at < plainText.length(); at++) {
      if (digit < at) { // prose far from any digit holds no result
        digit = reader.nextDigit(at);
        at = Math.max(at, digit - LONGEST_HEAD);
      }
      Match match = reader.mayStartAt(at) ? reader.matchAt(at) : null;
      if (match != null) {
        matches.add(match);
        reader.previousEnd = match.end();
        at = match.end() - 1;
      }
    }
    return matches;
  }

  private int nextDigit(int from) {
    int at = from;
    while (at < text.length() && (char) (text.charAt(at) - '0') > 9) {
      at++;
    }
    return at;
  }

  private boolean mayStartAt(int at) {
    char letter = text.charAt(at);
    int lower = letter | 0x20;
    if ((lower != 'f' && lower != 't' && lower != 'r') || at + 1 == text.length()) {
      return false;
    }
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    char after = text.charAt(at + 1);
    boolean insideWord =
        (Qualifier.isCased(before) && before != 'Δ')
            || before == '\\'
            || (at > 1
                && (before == '_' || before == '\'' || before == '.')
                && letter != 'F'
                && !(before == '.' && after == '(') // a sentence whose space was lost
                && Qualifier.isCased(text.charAt(at - 2)));
    return !insideWord && (letter == 'F' || after == 's' || !Qualifier.isCased(after));
  }

  private @Nullable Match matchAt(int start) {
    cursor.moveTo(start);
    Head head = Head.read(cursor, text.charAt(start));
    if (head == null) {
      return null;
    }
    if (!cursor.takes(RELATION) && !(head.degrees().isEmpty() && cursor.takes(COLON))) {
      boolean isWord = head.label().length() > 1 && !head.label().startsWith("_");
      return !isWord && cursor.takes(NEARBY_NUMBER)
          ? new Match(
              start, cursor.position(), null, "no =, < or > stands before the statistic", false)
          : null;
    }
    Relation relation = Relation.read(cursor.group(0).strip());
    end = cursor.position();
    try {
      Reported reported = read(start, head, relation);
      if (reported != null) {
        return new Match(start, end, reported, "", false);
      }
      String remedy =
          head.kind() == TestResult.Kind.F ? "F(df1, df2)" : head.kind().symbol() + "(df)";
      return head.hasUsualCase()
          ? new Match(start, end, null, "no degrees of freedom are given: write " + remedy, true)
          : null;
    } catch (IllegalArgumentException refusal) {
      return head.hasUsualCase() || !head.degrees().isEmpty()
          ? new Match(start, end, null, String.valueOf(refusal.getMessage()), false)
          : null;
    }
  }

  /** Returns null if there are no degrees of freedom, and throws at any other doubt. */
  private @Nullable Reported read(int start, Head head, Relation relation) {
    PrintedNumber number = statistic(head.kind());
    Trailer trailer = new Trailer(cursor);
    end = trailer.end();
    head.requireOrdinary(relation);
    String qualifier = Qualifier.before(text, previousEnd, start);
    if (!qualifier.isEmpty() && !qualifier.equals("welch") && !qualifier.equals("partial")) {
      throw new IllegalArgumentException(
          "the word \"" + qualifier + "\" marks another test, which has no Pearson Bayes factor");
    }
    String following =
        trailer.df().isEmpty() && head.letter() == 'r' && !trailer.n().isEmpty()
            ? "N=" + trailer.n()
            : trailer.df();
    boolean follows = head.degrees().isEmpty() || (head.mayBeIndex() && !following.isEmpty());
    if (follows && following.isEmpty()) {
      return null;
    }
    if (follows && cursor.precedes(SIZE_BEFORE, previousEnd, start)) {
      throw new IllegalArgumentException(
          "a df or N stands both before and after the statistic: put its own in brackets");
    }
    TestResult test =
        test(
            head.kind(), number, follows ? following : head.degrees(), qualifier.equals("partial"));
    if (qualifier.equals("welch") || head.label().toLowerCase(Locale.ROOT).endsWith("welch")) {
      test = test.with(Caveat.WELCH);
    }
    if (test.kind() == TestResult.Kind.R
        && trailer.n().matches("\\d+")
        && test.df2() + 2 > Double.parseDouble(trailer.n())) {
      throw new IllegalArgumentException(
          "the degrees of freedom exceed N - 2 for N = " + trailer.n() + ": give one of the two");
    }
    Reported reported = new Reported(test, relation, number.halfUnit(), trailer.p());
    if (!follows && head.mayBeIndex() && !reported.fitsP(Alternative.TWO_SIDED)) {
      throw new IllegalArgumentException(
          "the subscript "
              + head.degrees()
              + " may be an index: put degrees of freedom in brackets");
    }
    return reported;
  }

  private PrintedNumber statistic(TestResult.Kind kind) {
    if (!cursor.takes(NUMBER)) {
      cursor.takes(WORD);
      end = cursor.position();
      throw new IllegalArgumentException("no readable number follows the relation");
    }
    end = cursor.position();
    PrintedNumber.Comma comma =
        kind == TestResult.Kind.R ? PrintedNumber.Comma.DECIMAL : PrintedNumber.Comma.UNKNOWN;
    PrintedNumber number =
        PrintedNumber.read(cursor.group(1), cursor.group(2), cursor.group(3), comma);
    if (!NumberEnd.isClean(cursor, number)) {
      end += cursor.group(0).length();
      throw new IllegalArgumentException(
          NumberEnd.isSplit(cursor, number)
              ? "there may be a space inside the number"
              : "the number runs into what follows it, so its value is unclear");
    }
    return number;
  }

  private static TestResult test(
      TestResult.Kind kind, PrintedNumber number, String degrees, boolean partial) {
    if (kind == TestResult.Kind.F) {
      double[] df = PrintedDf.pair(degrees, number.decimalMark());
      return TestResult.f(number.value(), df[0], df[1]);
    }
    Matcher size = SAMPLE_SIZE.matcher(degrees);
    if (!size.matches()) {
      return TestResult.of(
          kind, number.value(), 1, PrintedDf.single(degrees, number.decimalMark()));
    }
    if (kind == TestResult.Kind.T || partial) {
      throw new IllegalArgumentException(
          "N does not settle the degrees of freedom of a t test or a partial correlation: give df");
    }
    double n = PrintedDf.single(size.group(1), number.decimalMark());
    Require.whole("N", n, 3);
    return TestResult.r(number.value(), n);
  }
}
