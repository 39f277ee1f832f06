package org.pbfj.text;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.TestResult;

/**
 * The part of a result before its relation, such as "F(2, 15)", "t28" or a bare "r".
 *
 * @param label a plural s, an index or a word that follows the letter
 * @param degrees the printed degrees of freedom, or ""
 * @param subscripted whether they stand in a subscript and not in brackets
 */
record Head(char letter, String label, String degrees, boolean subscripted) {
  private static final String LABEL =
      "(_?[12](?=\\s?[(\\[])|_[A-Za-z]{1,20}+|(?<=F)[A-Za-z]{2,20}+|s|'|)_?";
  private static final Pattern BRACKETED =
      Pattern.compile(
          "."
              + LABEL
              + "\\s?[(\\[]\\s?((?=-?[\\dlI]|(?i:n\\s?[=¼]|d\\.?f|num))[^()\\[\\]]{1,60}+)[)\\]]");
  private static final Pattern SUBSCRIPTED =
      Pattern.compile(".(s?)[_\\s]?(\\d(?:[.,;]?\\s?\\d){0,24}+)(?=\\s?" + Relation.PATTERN + ")");
  private static final Pattern BARE =
      Pattern.compile(
          ".(_?s|[-\\s](?:value|ratio|statistic|stat)|)_?(?=\\s?(?:"
              + Relation.PATTERN
              + "|(?<=statistic):)\\s?"
              + PrintedNumber.PATTERN
              + ")");
  private static final Pattern HARMLESS_LABEL =
      Pattern.compile(
          "(?i)_?(?:[12s]?|change|obs|obt|inc|int|interaction|welch|paired|pb|[-\\s].*)");
  private static final Pattern OTHER_STATISTIC =
      Pattern.compile("(?i)_(?:crit|critical|cv|max|min|st)");
  private static final Set<String> PAIRS_OF_INDICES = Set.of("12", "13", "21", "23", "31", "32");

  /** Reads a head at the cursor's letter, or returns null if none stands there. */
  static @Nullable Head read(Cursor cursor, char letter) {
    if (cursor.takes(BRACKETED)) {
      String degrees = cursor.group(2).strip();
      boolean numeric =
          Character.isDigit(degrees.charAt(0))
              || degrees.chars().anyMatch(Character::isDigit)
              || degrees.matches("[lI,\\s]+");
      return numeric ? new Head(letter, cursor.group(1), degrees, false) : null;
    }
    if (cursor.takes(SUBSCRIPTED)) {
      boolean squaredEffect = "rRf".indexOf(letter) >= 0 && cursor.group(2).equals("2");
      return squaredEffect ? null : new Head(letter, cursor.group(1), cursor.group(2), true);
    }
    return cursor.takes(BARE) ? new Head(letter, cursor.group(1), "", false) : null;
  }

  TestResult.Kind kind() {
    return switch (letter) {
      case 'F', 'f' -> TestResult.Kind.F;
      case 't', 'T' -> TestResult.Kind.T;
      default -> TestResult.Kind.R;
    };
  }

  /** A bare f, T or R is more often Cohen's f, a temperature or a multiple correlation. */
  boolean hasUsualCase() {
    return kind().symbol().charAt(0) == letter;
  }

  /** Whether the subscript may name a time or two variables instead, as in t1, T3 and r12. */
  boolean mayBeIndex() {
    return subscripted
        && switch (kind()) {
          case F -> degrees.length() == 1;
          case T -> degrees.length() == 1 && (letter == 'T' || degrees.charAt(0) <= '2');
          case R -> degrees.length() == 1 || PAIRS_OF_INDICES.contains(degrees);
        };
  }

  /** Refuses labels that make the letter another statistic. */
  void requireOrdinary(Relation relation) {
    if (label.isEmpty()) {
      return;
    }
    if (kind() == TestResult.Kind.R
        && (label.equals("_s") || (label.equals("s") && relation == Relation.EQUAL))) {
      throw new IllegalArgumentException(
          "rs may be Spearman's correlation, which has no Pearson Bayes factor");
    }
    boolean termName =
        kind() != TestResult.Kind.R
            && label.startsWith("_")
            && !OTHER_STATISTIC.matcher(label).matches();
    if (!termName && !HARMLESS_LABEL.matcher(label).matches()) {
      throw new IllegalArgumentException(
          letter
              + label
              + " may be another statistic: write "
              + kind().symbol()
              + " if it is an ordinary test");
    }
  }
}
