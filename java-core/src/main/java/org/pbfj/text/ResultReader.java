package org.pbfj.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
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
  private static final String MORE_DIGITS = "\\d(?:[.,]?\\d){0,20}+(?!\\s?%)";
  private static final Pattern SPLIT_WHOLE =
      Pattern.compile("(?:\\s[.,]?\\s?|[.,]\\s)" + MORE_DIGITS);
  private static final Pattern SPLIT_DECIMAL =
      Pattern.compile(" [.,]?" + MORE_DIGITS + "|\\n\\d{1,3}[,;]\\s?[pP]\\s?[=<>]");

  /** How UTF-8's thin space, middle dot or times sign starts when it was decoded as Latin-1. */
  static final String MOJIBAKE = "[Ââ]|\\s?Ã";

  private static final Pattern RUNS_ON =
      Pattern.compile(
          "(?![pP]\\s?[=<>]|ns\\b)[A-Za-z]|"
              + MOJIBAKE
              + "|[.,]?\\p{Nd}|[.,]{2}\\d|[.,][lIO]{1,3}\\d|[.,][lO]{1,3}(?![A-Za-z])|\\s?%|\\\\"
              + "|\\s?(?:[-+/×x·^]|to\\s)\\s?[-.]?\\d|[^\\s()\\[\\];,.]\\d|\\s[eE][+-]\\s?\\d");
  private static final Pattern SAMPLE_SIZE =
      Pattern.compile("[nN]\\s?[=¼]\\s?(.+)", Pattern.DOTALL);
  private static final Set<String> QUALIFIERS =
      Set.of(
          "spearman",
          "kendall",
          "hotelling",
          "wilcoxon",
          "pseudo",
          "mantel",
          "intraclass",
          "tetrachoric",
          "polychoric",
          "partial",
          "welch");
  private static final Set<String> FILLERS =
      Set.of(
          "s",
          "rank",
          "order",
          "correlation",
          "correlations",
          "coefficient",
          "rho",
          "tau",
          "test",
          "t",
          "two",
          "sample",
          "corrected",
          "anova",
          "was",
          "of");
  private static final int QUALIFIER_REACH = 64;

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

  static boolean numberEndsCleanly(Cursor cursor, PrintedNumber number) {
    return !isSplit(cursor, number) && !cursor.sees(RUNS_ON);
  }

  /**
   * After its decimals, a number at the end of a line is complete unless a p follows more digits.
   */
  private static boolean isSplit(Cursor cursor, PrintedNumber number) {
    return cursor.sees(number.decimalMark() == 0 ? SPLIT_WHOLE : SPLIT_DECIMAL);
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
    boolean insideWord =
        (isCased(before) && before != 'Δ')
            || before == '\\'
            || (at > 1
                && (before == '_' || before == '\'' || before == '.')
                && letter != 'F'
                && isCased(text.charAt(at - 2)));
    char after = text.charAt(at + 1);
    return !insideWord && (letter == 'F' || after == 's' || !isCased(after));
  }

  private static boolean isCased(char c) {
    return Character.isLowerCase(c) || Character.isUpperCase(c);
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
    String qualifier = qualifierBefore(start);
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

  /** The word that names the test, as in "Spearman's rank correlation, r", or "". */
  private String qualifierBefore(int start) {
    int floor = Math.max(previousEnd, start - QUALIFIER_REACH);
    int at = start;
    while (true) {
      while (at > floor && " \n-,:('".indexOf(text.charAt(at - 1)) >= 0) {
        at--;
      }
      int wordEnd = at;
      while (at > floor && isCased(text.charAt(at - 1))) {
        at--;
      }
      String word = text.substring(at, wordEnd).toLowerCase(Locale.ROOT);
      if (!FILLERS.contains(word)) {
        String name = word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
        return QUALIFIERS.contains(name) ? name : "";
      }
    }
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
    if (!numberEndsCleanly(cursor, number)) {
      end += cursor.group(0).length();
      throw new IllegalArgumentException(
          isSplit(cursor, number)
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
