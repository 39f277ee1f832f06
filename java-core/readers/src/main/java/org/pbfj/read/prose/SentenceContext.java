package org.pbfj.read.prose;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.pbfj.base.Fault;
import org.pbfj.model.TestResult.Family;
import org.pbfj.read.prose.Keyword.Role;

/**
 * The words in a result's sentence that say which test it is. Results must come in their order, so
 * that each word is looked up once however many results share it.
 */
public final class SentenceContext {
  private static final int REACH = 300;
  private static final int REACH_OF_FIT = 160;

  private static final Pattern FILLERS =
      Pattern.compile(
          "(?i)(?:[-\\s,:(']|(?:s|rank|order|correlations?|coefficient|rho|tau|test|t|two|sample|corrected|anova|was|of)\\b){0,40}+");

  /** What may stand between a result and a name that closes it, as in "(a Wilcoxon test)". */
  private static final Pattern BEFORE_CLOSING_NAME =
      Pattern.compile("\\)?\\s?[(\\[,;]?\\s?(?:[A-Za-z]{1,20}+['\\s-]){0,2}");

  private static final Pattern AFTER_CLOSING_NAME =
      Pattern.compile("[A-Za-z'\\s-]{0,50}+(?:[)\\]]|\\.(?!\\d)|¶|\\z)");

  /** The statistics that rank tests print in place of a t or an r. */
  private static final Pattern OWN_STATISTIC =
      Pattern.compile(
          "[^=<>.]{0,30}?(?<![A-Za-z])(?:tau|τ|ICC|[UWVJzZ]|T\\^?2)(?:[-_]?[abc])?\\s?=");

  private static final Pattern ANY_STATISTIC = Pattern.compile("(?<![pPnN]\\s?)=");
  private static final Pattern OF_CORRELATION =
      Pattern.compile("(?i)\\s(?:\\w+\\s)?correlat|\\s(?:for|out)\\b");
  private static final Pattern LEADS_TO_THRESHOLD =
      Pattern.compile(
          "(?i)critical\\s|critical\\s(?:\\S{1,10}[-\\s])?(?:values?|[Ftrz]|χ\\^?2)(?:\\s(?:for|at|of|with)\\s[^;()]{1,50}?)?(?:\\s(?:is|was|of|being))?\\s?[,:=(]?\\s?"
              + "|threshold(?:ed|ing)\\s(?:[\\w-]+\\s){0,5}\\(?"
              // A threshold that an effect is "on" or "of" was measured, as in studies of
              // perception.
              + "|(?<!\\b(?:of|on|in|for)\\s)(?:threshold|cut-?off)s?(?:\\s(?:value|level))?(?:\\s(?:was|were|is))?(?:\\sset)?\\s(?:at|of|to|was|is)(?:\\san?)?\\s"
              + "|(?<=(?:height|voxel|wise|level|forming|statistical|significance)\\s)threshold:?\\s\\(?|(?:threshold|cut-?off):?\\s(?=z)");
  private static final Pattern FOLLOWED_BY_THRESHOLD =
      Pattern.compile(
          "\\)?\\s(?:(?:was\\s)?(?:used\\s)?as\\s(?:an?|the)\\s)?(?:(?:height|cluster-forming)\\s)?");
  private static final Pattern MODEL_FIT =
      Pattern.compile(
          "\\b(?:CFI|TLI|RMSEA|SRMR|A?GFI|N?NFI|Hosmer|Mauchly|Bartlett)|/\\s?df\\b|(?i:\\bmodel\\b[^.;]{0,30}\\bfit|\\bfit\\b[^.;]{0,30}\\b(?:model|data)\\b|(?:good|poor|acceptable|adequate|excellent)\\sfit\\b)");

  private record Cue(Keyword keyword, int start, int end) {
    boolean is(String word) {
      return keyword.word().equals(word);
    }

    boolean is(Role role) {
      return keyword.role() == role;
    }
  }

  private final String text;

  /**
   * The keywords of the sentence: those before the result nearest first, and the others in order.
   */
  private final Deque<Cue> before = new ArrayDeque<>();

  private final Deque<Cue> after = new ArrayDeque<>();
  private int readTo;
  private int previousEnd;
  private int start;
  private int end;

  SentenceContext(String text) {
    this.text = text;
  }

  /** Refuses a label, such as a sheet's "Spearman rank", that names another test. */
  public static void requireOrdinary(String label, Family family) {
    SentenceContext context = new SentenceContext(label);
    while (context.readTo < label.length()) {
      context.readWord();
    }
    for (Cue cue : context.after) {
      if (cue.keyword.namesOtherThan(family)) {
        throw otherTest(cue);
      }
    }
  }

  /** Turns to the next result, of which the other methods then speak. */
  void moveTo(int previousEnd, int start, int end) {
    this.previousEnd = previousEnd;
    this.start = start;
    this.end = end;
    int from = SentenceBounds.start(text, start, Math.max(readTo, start - REACH));
    if (from > readTo) {
      before.clear();
      after.clear();
      readTo = from;
    }
    int limit = Math.min(text.length(), end + REACH);
    while (readTo < limit && (readTo < end || !SentenceBounds.endsAt(text, readTo))) {
      readWord();
    }
    while (!after.isEmpty() && after.getFirst().start < start) {
      before.addFirst(after.removeFirst());
    }
    while (!before.isEmpty() && before.getLast().start < start - REACH) {
      before.removeLast();
    }
  }

  private void readWord() {
    int from = readTo;
    int to = from;
    while (to < text.length() && isCased(text.charAt(to))) {
      to++;
    }
    boolean isT = to == from + 1 && text.charAt(from) == 't' && text.startsWith("test", to + 1);
    Keyword keyword = isT ? Keyword.T_TEST : Keyword.at(text, from, to);
    if (keyword != null) {
      after.addLast(new Cue(keyword, from, to));
    }
    readTo = Math.max(to, from + 1);
  }

  /** Returns "welch", "partial" or "", and refuses a result that is named as another test. */
  String qualifier(PrintedName head) {
    Family family = head.family();
    if (family.isLargeSample()) {
      return "";
    }
    String qualifier = "";
    boolean ordinary = false;
    for (Cue cue : before) {
      if (cue.is("welch") && isAdjacent(cue)) {
        qualifier = "welch";
      } else if (isPartial(cue, family) || (cue.is("partial") && isAdjacent(cue))) {
        qualifier = "partial";
      } else if ((cue.is("pseudo") || cue.keyword.namesOtherThan(family)) && isAdjacent(cue)) {
        throw otherTest(cue);
      } else if (cue.keyword.namesOtherThan(family)
          && !ordinary
          && (head.letter() == 'T' || !hasOwnStatistic(cue))) {
        throw otherTest(cue);
      }
      ordinary |= cue.is(Role.ORDINARY);
    }
    // A rank test that follows a t with its df is nearly always a second look at the same data.
    boolean open = !ordinary && head.letter() != 't';
    for (Cue cue : after) {
      if (cue.is(Role.TURN)) {
        break;
      }
      if (cue.keyword.namesOtherThan(family)
          && (closesResult(cue) || (open && closesSentence(cue)))) {
        throw otherTest(cue);
      }
      qualifier = open && isPartial(cue, family) && closesSentence(cue) ? "partial" : qualifier;
      open &= !cue.is(Role.ORDINARY);
    }
    return qualifier;
  }

  /** Returns whether the text gives the value as a threshold or a critical value. */
  boolean isThreshold() {
    for (Cue cue : before) {
      if (cue.is(Role.THRESHOLD)
          && cue.start >= previousEnd
          && spans(LEADS_TO_THRESHOLD, cue.start, start)) {
        return true;
      }
    }
    Cue next = after.peekFirst();
    return next != null && next.is(Role.THRESHOLD) && spans(FOLLOWED_BY_THRESHOLD, end, next.start);
  }

  /** Returns whether the last test that is named before an F is one of variances. */
  boolean isOfVariances() {
    for (Cue cue : before) {
      if (cue.start < previousEnd || cue.is(Role.ORDINARY)) {
        return false;
      }
      if (cue.is("levene") || (cue.is("box") && text.startsWith("'s M", cue.end))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the sentence of a χ² speaks of a model's fit or of an assumption. */
  boolean isOfModelFit() {
    int from = SentenceBounds.start(text, start, start - REACH_OF_FIT);
    return MODEL_FIT
        .matcher(text)
        .region(from, SentenceBounds.end(text, end, end + REACH_OF_FIT))
        .find();
  }

  public static boolean isCased(char c) {
    return c < 0x80
        ? (char) ((c | 0x20) - 'a') < 26
        : Character.isLowerCase(c) || Character.isUpperCase(c);
  }

  private boolean isAdjacent(Cue cue) {
    return cue.end > previousEnd && spans(FILLERS, cue.end, start);
  }

  private boolean isPartial(Cue cue, Family family) {
    return family == Family.R
        && cue.is(Role.MODIFIER)
        && !cue.is("pseudo")
        && follows(OF_CORRELATION, cue);
  }

  /**
   * In "Kendall's tau = .11" the name is used up. Spearman's and a PERMANOVA's go on to the next.
   */
  private boolean hasOwnStatistic(Cue cue) {
    return !cue.is("spearman")
        && !cue.keyword.families().contains(Family.F)
        && follows(OWN_STATISTIC, cue);
  }

  private boolean closesResult(Cue cue) {
    return spans(BEFORE_CLOSING_NAME, end, cue.start) && follows(AFTER_CLOSING_NAME, cue);
  }

  /** A name that no statistic follows speaks of those before it. */
  private boolean closesSentence(Cue cue) {
    return !ANY_STATISTIC.matcher(text).region(cue.end, readTo).find();
  }

  private boolean follows(Pattern pattern, Cue cue) {
    return pattern
        .matcher(text)
        .region(cue.end, Math.min(text.length(), cue.end + REACH))
        .lookingAt();
  }

  private boolean spans(Pattern pattern, int from, int to) {
    return from <= to
        && pattern.matcher(text).useTransparentBounds(true).region(from, to).matches();
  }

  private static IllegalArgumentException otherTest(Cue cue) {
    return Fault.UNREADABLE_TEXT.because(
        "the word \"%s\" marks another test, which has no Pearson Bayes factor",
        cue.keyword.word());
  }
}
