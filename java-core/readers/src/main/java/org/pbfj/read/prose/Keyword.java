package org.pbfj.read.prose;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.TestResult.Family;

/**
 * A word that says what a result near it is. This is the one list of the names of other tests.
 *
 * @param families the tests on which it bears
 */
record Keyword(String word, Role role, Set<Family> families) {
  enum Role {
    /** Names a test that prints the same letter for another statistic. */
    OTHER_TEST,
    /** Hands a sentence back to the ordinary test. */
    ORDINARY,
    /** Changes a test, but has other uses too, so its place must be checked. */
    MODIFIER,
    /** Names a test of variances. */
    VARIANCES,
    /** May introduce a value that was chosen and not observed. */
    THRESHOLD,
    /** Starts a new claim, so that a name after it says nothing of a result before it. */
    TURN
  }

  static final Keyword T_TEST = new Keyword("t test", Role.ORDINARY, Set.of(Family.T));

  private static final Keyword[][] BY_START =
      index(
          Stream.of(
                  of(
                      Role.OTHER_TEST,
                      "spearman mantel intraclass tetrachoric polychoric anosim",
                      Family.R),
                  of(Role.OTHER_TEST, "kendall", Family.R, Family.T),
                  of(Role.OTHER_TEST, "wilcoxon whitney hotelling jonckheere", Family.T),
                  of(Role.OTHER_TEST, "permanova", Family.T, Family.F),
                  of(Role.OTHER_TEST, "npmanova permdisp adonis amova permutational", Family.F),
                  of(Role.ORDINARY, "pearson student welch anova ancova regression"),
                  of(Role.MODIFIER, "pseudo partial partialling controlling"),
                  of(Role.VARIANCES, "levene box"),
                  of(Role.THRESHOLD, "critical threshold thresholded thresholding cutoff cut"),
                  of(
                      Role.TURN,
                      "but whereas while which although also same similar confirmed remained unlike"))
              .flatMap(Function.identity()));

  /** Returns the keyword that this word of a text is, in any case and also in the plural. */
  static @Nullable Keyword at(String text, int from, int to) {
    int length = to - from;
    if (length > 2) {
      for (Keyword keyword : BY_START[slot(text, from)]) {
        int known = keyword.word.length();
        if ((length == known || (length == known + 1 && (text.charAt(to - 1) | 0x20) == 's'))
            && text.regionMatches(true, from, keyword.word, 0, known)) {
          return keyword;
        }
      }
    }
    return null;
  }

  boolean namesOtherThan(Family family) {
    return role == Role.OTHER_TEST && families.contains(family);
  }

  private static Stream<Keyword> of(Role role, String words, Family... families) {
    return Arrays.stream(words.split(" ", -1))
        .map(word -> new Keyword(word, role, Set.of(families)));
  }

  /** A word's first two letters pick its few candidates, so that most words cost no comparison. */
  private static int slot(String text, int at) {
    return (text.charAt(at) & 31) << 5 | (text.charAt(at + 1) & 31);
  }

  private static Keyword[][] index(Stream<Keyword> keywords) {
    Keyword[][] slots = new Keyword[1 << 10][0];
    keywords.forEach(
        keyword -> {
          int slot = slot(keyword.word, 0);
          slots[slot] = Arrays.copyOf(slots[slot], slots[slot].length + 1);
          slots[slot][slots[slot].length - 1] = keyword;
        });
    return slots;
  }
}
