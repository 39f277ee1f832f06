package org.pbfj.read.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.model.Code;
import org.pbfj.model.Design;
import org.pbfj.model.TestResult;
import org.pbfj.model.TestResult.Family;
import org.pbfj.read.Reported;
import org.pbfj.read.ReportedP;
import org.pbfj.text.Relation;

/** Reads the result at one place. Wherever two readings are possible, it refuses and says why. */
final class ResultReader {
  private static final Pattern RELATION =
      Pattern.compile("\\s?(?:" + PrintedRelation.PATTERN + "|(?<=statistic):)\\s?");
  private static final Pattern COLON = Pattern.compile(":\\s?");
  private static final Pattern NUMBER = Pattern.compile(PrintedNumber.PATTERN);
  private static final Pattern NEARBY_NUMBER =
      Pattern.compile("[^\\d,;.()\\[\\]¶]{0,5}+" + PrintedNumber.DIGITS);
  private static final Pattern WORD = Pattern.compile("[^\\s,;)]{0,20}+");
  private static final String DECIMAL = "-?\\d{0,9}+\\.\\d{1,9}+";
  private static final Pattern LIST =
      Pattern.compile(
          "(?:,\\s"
              + DECIMAL
              + "){0,9}+,?\\s(?:and|&)\\s"
              + DECIMAL
              + "(?=[,;)\\]]|\\.(?!\\d)|\\s\\(|\\srespectively|\\z)");
  private static final Pattern LISTED = Pattern.compile("[^-\\d.]++(?=" + DECIMAL + ")");
  private static final Pattern FURTHER_P =
      Pattern.compile("(?:,|,?\\s(?:and|&))\\s(?:[pP]\\s?)?[=<>]?\\s?0?\\.\\d");
  private static final Pattern SIZE_BEFORE =
      Pattern.compile("(?i)\\b(d\\.?f\\.?|n)\\s?=\\s?(\\d(?:[\\d.,\\s]{0,20}\\d)?)[,;]\\s?\\z");

  private record Value(int start, int end, PrintedNumber.Digits digits) {}

  private final PlainText plain;
  private final Cursor cursor;
  private final SentenceContext context;
  private int start;
  private int previousEnd;
  private int end;

  ResultReader(PlainText plain) {
    this.plain = plain;
    cursor = new Cursor(plain.text());
    context = new SentenceContext(plain.text());
  }

  /** Returns a match for each value of the result that starts here: none if nothing does. */
  List<Match> readAt(int start, int previousEnd) {
    this.start = start;
    this.previousEnd = previousEnd;
    cursor.moveTo(start);
    PrintedName head = PrintedName.read(cursor, plain.text().charAt(start));
    if (head == null) {
      return List.of();
    }
    boolean looksLikeOne =
        head.family() != Family.Z && (head.hasUsualCase() || !head.degrees().isEmpty());
    if (!cursor.takes(RELATION) && !(head.degrees().isEmpty() && cursor.takes(COLON))) {
      boolean isWord = head.label().length() > 1 && !head.label().startsWith("_");
      return looksLikeOne && !isWord && cursor.takes(NEARBY_NUMBER)
          ? List.of(
              Match.refused(
                  start,
                  cursor.position(),
                  head.family(),
                  "no =, < or > stands before the statistic"))
          : List.of();
    }
    Relation relation = PrintedRelation.read(cursor.group(0).strip());
    int valueStart = cursor.position();
    end = valueStart;
    List<Match> matches;
    try {
      matches = read(head, relation);
    } catch (IllegalArgumentException refusal) {
      Match refused =
          Match.refused(start, end, head.family(), String.valueOf(refusal.getMessage()));
      matches = looksLikeOne && head.letter() != 'x' ? List.of(refused) : List.of();
    }
    cursor.moveTo(valueStart);
    return !matches.isEmpty()
            && matches.get(0).reported() == null
            && Lookalikes.isVariable(cursor, head, relation)
        ? List.of(matches.get(0).onlyAlone())
        : matches;
  }

  private List<Match> read(PrintedName head, Relation relation) {
    List<Value> values = values();
    Value first = values.get(0);
    cursor.moveTo(first.end());
    String doubt = NumberEnd.doubt(cursor, head, first.digits(), plain.gapBefore(first.start()));
    cursor.moveTo(end);
    Trailer trailer = new Trailer(cursor);
    end = trailer.end();
    head.requireOrdinary(relation);
    context.moveTo(previousEnd, start, end);
    String qualifier = context.qualifier(head);
    Degrees degrees = degrees(head, trailer);
    if (degrees.printed().isEmpty() && head.family() != Family.Z) {
      String remedy = head.family() == Family.F ? "F(df1, df2)" : head.family().symbol() + "(df)";
      Match bare =
          Match.refused(
              start, end, head.family(), "no degrees of freedom are given: write " + remedy);
      return head.hasUsualCase() ? List.of(bare.as(Match.Standing.ASIDE)) : List.of();
    }
    // Only one bound on p can belong to a whole list of values.
    ReportedP p = trailer.p();
    cursor.moveTo(end);
    if (p != null
        && values.size() > 1
        && (p.relation() == Relation.EQUAL || cursor.sees(FURTHER_P))) {
      p = null;
    }
    Lead lead = trailer.p() == null && values.size() == 1 ? pBefore() : null;
    PrintedTest printed =
        new PrintedTest(
            head.family(),
            relation,
            degrees.printed(),
            trailer.n(),
            lead == null ? p : lead.p(),
            qualifier.equals("partial"),
            trailer::share);
    Reported reported = noted(printed.read(first.digits()), head, qualifier, first);
    if (!doubt.isEmpty() && !reported.isConfirmedExactly()) {
      throw Fault.UNREADABLE_TEXT.because(doubt);
    }
    if (head.subscripted() && degrees.printed().equals(head.degrees())) {
      Lookalikes.requireDf(cursor, head, start, reported, start == 0);
    }
    Lookalikes.requireObserved(context, reported);
    if (!degrees.guess().isEmpty()) {
      reported = confirmed(reported, head, degrees.guess());
    }
    int from = lead == null || reported.p() == null ? start : lead.start();
    Match match = Match.of(from, values.size() == 1 ? end : first.end(), reported);
    if (head.family() == Family.Z) {
      return ofZ(Match.of(from, end, reported), reported, head, first.digits().isWhole());
    }
    List<Match> matches = new ArrayList<>(List.of(match));
    for (int i = 1; i < values.size(); i++) {
      Value value = values.get(i);
      Reported further = noted(printed.read(value.digits()), head, qualifier, value);
      matches.add(
          Match.of(value.start(), i + 1 < values.size() ? value.end() : end, further)
              .as(Match.Standing.ASIDE));
    }
    return matches;
  }

  /** The statistic, and those that share its head, as in "= 7.10 and 9.42". */
  private List<Value> values() {
    List<Value> values = new ArrayList<>(List.of(value()));
    boolean pFollows = (cursor.ahead(2) | 0x20) == 'p';
    if (!pFollows && values.get(0).digits().digits().contains(".") && cursor.sees(LIST)) {
      int listEnd = cursor.position() + cursor.group(0).length();
      while (cursor.position() < listEnd && cursor.takes(LISTED)) {
        values.add(value());
      }
    }
    return values;
  }

  private Value value() {
    int from = cursor.position();
    if (!cursor.takes(NUMBER)) {
      cursor.takes(WORD);
      end = cursor.position();
      throw Fault.UNREADABLE_TEXT.because("no readable number follows the relation");
    }
    end = cursor.position();
    PrintedNumber.Digits digits =
        new PrintedNumber.Digits(cursor.group(1), cursor.group(2), cursor.group(3));
    PrintedNumber number = digits.as(PrintedNumber.Comma.DECIMAL);
    if (!NumberEnd.isClean(cursor, number)) {
      end += cursor.group(0).length();
      throw Fault.UNREADABLE_TEXT.because(
          NumberEnd.isSplit(cursor, number)
              ? "there may be a space inside the number"
              : "the number runs into what follows it, so its value is unclear");
    }
    return new Value(from, end, digits);
  }

  /** A p that stands before its statistic. */
  private record Lead(int start, ReportedP p) {}

  /** Unless it opens the result's bracket, such a p may close another test. */
  private @Nullable Lead pBefore() {
    String text = plain.text();
    int mark = start - (start > 0 && text.charAt(start - 1) <= ' ' ? 2 : 1);
    if (mark < 1
        || !Character.isDigit(text.charAt(mark - 1))
        || !cursor.precedes(PrintedP.BEFORE, previousEnd, start)) {
      return null;
    }
    int from = start - cursor.group(2).length();
    boolean opens = from == 0 || !cursor.group(1).isEmpty();
    cursor.moveTo(from);
    ReportedP p = cursor.takes(PrintedP.PATTERN) ? PrintedP.taken(cursor) : null;
    return p == null ? null : new Lead(from, opens ? p : p.asDoubtful());
  }

  /** The printed degrees of freedom, with the guess that finding them took, or "". */
  private record Degrees(String printed, String guess) {}

  private Degrees degrees(PrintedName head, Trailer trailer) {
    boolean ofPairs = head.family() == Family.R && trailer.df().isEmpty() && !trailer.n().isEmpty();
    String after = ofPairs ? "N=" + trailer.n() : trailer.df();
    if (!head.degrees().isEmpty() && !(head.mayBeIndex() && !after.isEmpty())) {
      boolean onlySize = head.family() == Family.CHISQ && head.degrees().matches("(?s)[nN].*");
      return new Degrees(onlySize ? after + ", " + head.degrees() : head.degrees(), "");
    }
    if (head.family() == Family.Z || !cursor.precedes(SIZE_BEFORE, previousEnd, start)) {
      return new Degrees(
          after, ofPairs && head.letter() == 'R' ? "the capital R was read as Pearson's r" : "");
    }
    boolean isSize = cursor.group(1).length() == 1;
    if (head.family() == Family.CHISQ && isSize) {
      return new Degrees(after, "");
    }
    if (!after.isEmpty()) {
      throw Fault.UNREADABLE_TEXT.because(
          "a df or N stands both before and after the statistic: put its own in brackets");
    }
    return trailer.p() == null || (isSize && head.letter() != 'r')
        ? new Degrees("", "")
        : new Degrees(
            (isSize ? "N=" : "") + cursor.group(2),
            "the " + cursor.group(1) + " before the statistic was read as its own");
  }

  /** A capital R may as well be a multiple correlation. */
  private static Reported confirmed(Reported reported, PrintedName head, String guess) {
    Guesses guesses = new Guesses().add(reported, guess);
    TestResult test = reported.test();
    if (head.letter() == 'R' && test.statistic() > 0 && test.df2() > 1) {
      double r = test.statistic();
      TestResult multiple = TestResult.r2(r * r, test.df2() + 2, 2);
      guesses.rival(new Reported(multiple, reported.relation(), 0, reported.p()));
    }
    return guesses
        .only()
        .orElseThrow(
            () ->
                Fault.UNREADABLE_TEXT.because(
                    "the reported p does not confirm the only reading, in which %s", guess));
  }

  private Reported noted(Reported reported, PrintedName head, String qualifier, Value value) {
    String label = head.label().toLowerCase(Locale.ROOT);
    TestResult test = reported.test();
    if (qualifier.equals("welch") || label.endsWith("welch")) {
      test = test.with(Code.WELCH.of());
    } else if (label.endsWith("paired")
        && !label.endsWith("unpaired")
        && test.family() == Family.T) {
      test = test.with(Design.of(Design.Type.PAIRED));
    }
    if ((test.family() == Family.CHISQ && context.isOfModelFit())
        || (test.family() == Family.F && context.isOfVariances())) {
      test = test.with(Code.MODEL_FIT.of());
    }
    if (test.family().isSigned() && plain.hidesSign(value.start())) {
      test = test.with(Code.UNSEEN_SIGN.of());
    }
    return reported.of(test);
  }

  /** A z is also a coordinate, a score and a threshold, and none of those is a test. */
  private List<Match> ofZ(Match match, Reported reported, PrintedName head, boolean whole) {
    if (Lookalikes.isOtherZ(cursor, head, start, reported, whole)) {
      return List.of();
    }
    boolean sure = reported.isBound() ? head.isPlural() : !whole || reported.isConfirmed();
    return List.of(sure ? match : match.onlyAlone());
  }
}
