package org.pbfj.read.prose;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.base.Words;
import org.pbfj.model.TestResult.Family;
import org.pbfj.text.Relation;

/**
 * The part of a result before its relation, such as "F(2, 15)", "t28" or a bare "r".
 *
 * @param letter its first letter, which is χ however a chi-square is written
 * @param label a plural s, an index or a word that follows the letter
 * @param degrees the printed degrees of freedom, or ""
 * @param subscripted whether they stand in a subscript and not in brackets
 */
record PrintedName(char letter, String label, String degrees, boolean subscripted) {
  /** Labels that are known to leave the statistic what it is. */
  private static final List<String> NAMES =
      Words.in(
          "change obs obt inc int interaction welch paired pb student pearson ind"
              + " independent dep diff contrast hf gg linear quadratic");

  private static final String LABEL =
      "(_?[12](?=\\s?[(\\[])|_[A-Za-z]{1,20}+|(?<=F)[A-Za-z]{2,20}+|\\s?(?i:"
          + String.join("|", NAMES)
          + ")\\b|(?<=F)\\s[A-Za-z][-×A-Za-z]{1,20}+(?=\\s?\\([\\d.,;\\s]{3,20}+\\)\\s?[=<>])|s|'|)_?";
  private static final String BRACKETS =
      "\\s?[(\\[]\\s?((?=-?[\\dlI]|(?i:n_?\\s?[=¼]|d\\.?f|num))[^()\\[\\]]{1,60}+)[)\\]](?:s(?=\\s?[=<>≤≥]))?";
  private static final Pattern BRACKETED = Pattern.compile("." + LABEL + BRACKETS);
  private static final Pattern SUBSCRIPTED =
      Pattern.compile(
          ".(s?)[_\\s]?(\\d(?:[.,;]?\\s?\\d){0,24}+)(?=\\s?" + PrintedRelation.PATTERN + ")");
  private static final Pattern BARE =
      Pattern.compile(
          ".(_?s|[-\\s](?:value|ratio|statistic|stat)|)_?(?=\\s?(?:"
              + PrintedRelation.PATTERN
              + "|(?<=statistic):)\\s?"
              + PrintedNumber.PATTERN
              + ")");

  /** Three groups: a subscript before the square, brackets, and a subscript after it. */
  private static final Pattern CHI_SQUARE =
      Pattern.compile(
          "(?:(?:[χΧXx]|(?i:chi))(?:_(\\d{1,3}+)(?=\\^))?_?(?:\\s?\\^?\\s?2|(?i:[-\\s]?sq(?:uared?|r)?))|χ(?=\\s?[(\\[]))"
              + "(?:_?s|_[A-Za-z]{1,20}+|\\s(?:test|value|statistic))?_?(?:"
              + BRACKETS
              + "|[_\\s]?(\\d{1,3}+)(?=\\s?[=¼<>≤≥])|(?=\\s?[=¼<>≤≥]))");

  private static final Pattern HARMLESS_LABEL =
      Pattern.compile("(?i)_?(?:[12s]?|" + String.join("|", NAMES) + "|[-\\s].*)");
  private static final Pattern OTHER_STATISTIC =
      Pattern.compile("(?i)[_\\s](?:crit|critical|cv|max|min|st|table|tab)");
  private static final Set<String> PAIRS_OF_INDICES = Set.of("12", "13", "21", "23", "31", "32");

  /** Returns whether a known label starts here, as in "tWelch". */
  static boolean mayBeLabelled(String text, int at) {
    int end = at;
    while (end < text.length() && end < at + 12 && SentenceContext.isCased(text.charAt(end))) {
      end++;
    }
    return (text.startsWith("(", end) || text.startsWith(" (", end))
        && NAMES.contains(text.substring(at, end).toLowerCase(Locale.ROOT));
  }

  /** Reads a head at the cursor's letter, or returns null if none stands there. */
  static @Nullable PrintedName read(Cursor cursor, char letter) {
    if ("FftTrRzZ".indexOf(letter) < 0) {
      if (!cursor.takes(CHI_SQUARE)) {
        return null;
      }
      String degrees = cursor.group(1) + cursor.group(2).strip() + cursor.group(3);
      // A plain x2 is more often a variable, or a square.
      return letter == 'x' && cursor.group(2).isEmpty()
          ? new PrintedName('x', "", degrees, false)
          : new PrintedName('χ', "", degrees, false);
    }
    if (cursor.takes(BRACKETED)) {
      String degrees = cursor.group(2).strip();
      boolean numeric =
          Character.isDigit(degrees.charAt(0))
              || degrees.chars().anyMatch(Character::isDigit)
              || degrees.matches("[lI,\\s]+");
      return numeric ? new PrintedName(letter, cursor.group(1), degrees, false) : null;
    }
    if (cursor.takes(SUBSCRIPTED)) {
      boolean squaredEffect = "rRf".indexOf(letter) >= 0 && cursor.group(2).equals("2");
      return squaredEffect ? null : new PrintedName(letter, cursor.group(1), cursor.group(2), true);
    }
    return cursor.takes(BARE) ? new PrintedName(letter, cursor.group(1), "", false) : null;
  }

  Family family() {
    return switch (letter) {
      case 'F', 'f' -> Family.F;
      case 't', 'T' -> Family.T;
      case 'r', 'R' -> Family.R;
      case 'z', 'Z' -> Family.Z;
      default -> Family.CHISQ;
    };
  }

  /** A bare f, T or R is more often Cohen's f, a temperature or a multiple correlation. */
  boolean hasUsualCase() {
    return "Ftrχ".indexOf(letter) >= 0;
  }

  boolean isPlural() {
    return label.equals("s") || label.equals("_s");
  }

  /**
   * Returns whether the subscript may name a time or two variables instead, as in t1, T50 and r12.
   */
  boolean mayBeIndex() {
    return subscripted
        && switch (family()) {
          case F -> degrees.length() == 1;
          case T -> letter == 'T' || (degrees.length() == 1 && degrees.charAt(0) <= '2');
          case R -> degrees.length() == 1 || PAIRS_OF_INDICES.contains(degrees);
          default -> false;
        };
  }

  String indexDoubt() {
    return "the subscript " + degrees + " may be an index: put degrees of freedom in brackets";
  }

  /** Refuses labels that make the letter another statistic. */
  void requireOrdinary(Relation relation) {
    if (label.isEmpty()) {
      return;
    }
    if (family() == Family.R
        && (label.equals("_s") || (label.equals("s") && relation == Relation.EQUAL))) {
      throw Fault.UNREADABLE_TEXT.because(
          "rs may be Spearman's correlation, which has no Pearson Bayes factor");
    }
    boolean termName = family() != Family.R && label.startsWith("_");
    if (OTHER_STATISTIC.matcher(label).matches()
        || (!termName && !HARMLESS_LABEL.matcher(label).matches())) {
      throw Fault.UNREADABLE_TEXT.because(
          "%s%s may be another statistic: write %s if it is an ordinary test",
          letter, label, family().symbol());
    }
  }
}
