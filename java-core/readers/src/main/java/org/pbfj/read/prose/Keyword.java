package org.pbfj.read.prose;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Words;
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

  private static final Map<String, Keyword> BY_WORD =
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
          .flatMap(Function.identity())
          .collect(Collectors.toUnmodifiableMap(Keyword::word, Function.identity()));

  /** Returns the keyword that this word of a text is, in any case and also in the plural. */
  static @Nullable Keyword at(String text, int from, int to) {
    String word = text.substring(from, to).toLowerCase(Locale.ROOT);
    return BY_WORD.get(
        word.endsWith("s") && !BY_WORD.containsKey(word)
            ? word.substring(0, word.length() - 1)
            : word);
  }

  boolean namesOtherThan(Family family) {
    return role == Role.OTHER_TEST && families.contains(family);
  }

  private static Stream<Keyword> of(Role role, String words, Family... families) {
    return Words.in(words).stream().map(word -> new Keyword(word, role, Set.of(families)));
  }
}
