package org.pbfj.read.table;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.prose.Abbreviations;
import org.pbfj.read.prose.ConfidenceLevels;
import org.pbfj.read.prose.RatioName;

/**
 * What the headers above a column say that it holds.
 *
 * @param words all its headers, from the top down
 * @param degrees the degrees of freedom in the header of an F or a t, or ""
 * @param name the name of its ratio, or null
 */
record ArticleColumn(Kind kind, String words, String degrees, @Nullable RatioName name) {
  enum Kind {
    F("F" + Patterns.STATISTIC),
    T("[tT]" + Patterns.STATISTIC),
    DF1(
        "(?i)num(?:erator|\\.)?[_\\s]?"
            + Patterns.DF
            + "|"
            + Patterns.DF
            + "[_\\s]?\\(?(?:1|n|num\\.?|effect|between)\\)?|hypothesis\\sdf"),
    DF2(
        "(?i)(?:den(?:om|ominator)?\\.?|error|residual)[_\\s]?"
            + Patterns.DF
            + "|"
            + Patterns.DF
            + "[_\\s]?\\(?(?:2|d|den\\.?|error|within|res)\\)?"),
    DF("(?i)\\(?" + Patterns.DF + "s?\\)?|degrees?\\sof\\sfreedom|df_?1,\\s?df_?2"),
    P(
        "(?i)(?:p_?(?:[-\\s]{0,3}(?:val(?:ue)?s?|level))?|sig(?:nificance|\\.)?|(?:pr|p|prob)\\.?\\s?\\(?>\\s?\\|?[Ftz]\\|?\\)?)(?:\\s?\\((?:2|two)-(?:tailed|sided)\\))?"),
    MEAN_SQUARE("(?i)MS|mean\\s?sq(?:uares?|\\.)?"),
    END(
        "(?i)(?:\\d\\d\\s?%\\s?(?:CI)?\\s?)?(?:lower|upper|low|high|[LU]L?C[IL]|[LU][LB]|2\\.5\\s?%|97\\.5\\s?%)(?:\\s(?:bound|limit|\\d\\d\\s?%|CI|CL)){0,2}"),
    INTERVAL(
        "[(\\[]?(?:"
            + ConfidenceLevels.PERCENT
            + "[-\\s]?"
            + ConfidenceLevels.OF_SAS
            + ")?"
            + ConfidenceLevels.INTERVAL
            + "(?:\\s?[(\\[]?(?:\\d\\d\\s?%|CI)[)\\]]?)?[)\\]]?(?:\\s(?:for|of)\\s.{2,24})?"),
    RATIO("(?!)"),
    OTHER("(?!)");

    private final Pattern pattern;

    Kind(String pattern) {
      this.pattern = Pattern.compile(pattern);
    }
  }

  private static final class Patterns {
    static final String DF = "d\\.?\\s?f\\.?";

    /** A t needs two digits in a subscript, since t1 and t2 are times. */
    static final String STATISTIC =
        "(?:[-\\s]{0,3}(?i:values?|ratio|statistics?|stat|test))?[_\\s]{0,2}(?:[(\\[](?:(?i:df)\\s?=?\\s?)?([\\d.,;\\s]{1,20})[)\\]]|(?<!T_?)(\\d[\\d.,;\\s]{1,20})|[(\\[]?(?i:d\\.?f[^()]{0,10})[)\\]]?)?";
  }

  private static final Pattern OTHER_P =
      Pattern.compile("(?i)trend|interaction|heterogen|inferior");

  /** Words by which a header shows that its numbers are not, or not all, ratios. */
  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "(?i)differen|\\b(?:[SW]?MD|A?RD|means?|medians?|IQR|range|SD|bpm|beats|breaths|min|ms|reduction|coefficient|beta|estimate\\sor)\\b|β|(?<!\\d\\s?)%|\\bB\\s?(?:/|or)");

  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?i)\\b(?:rates?|incidences?|prevalences?|proportions?|probabilit|absolute|per\\s10|person-|NN[TH]|AUC|C-(?:index|stat)|interaction|ratios?)");

  static final ArticleColumn NONE = new ArticleColumn(Kind.OTHER, "", "", null);

  /**
   * Reads a column's headers, of which the lowest decides unless it only names a model or a group.
   */
  static ArticleColumn of(List<String> headers) {
    String words = String.join(", ", headers);
    for (int level = headers.size() - 1; level >= 0; level--) {
      String header = headers.get(level);
      for (Kind kind : Kind.values()) {
        Matcher matcher = kind.pattern.matcher(header);
        if (matcher.matches()) {
          boolean hasDf = kind == Kind.F || kind == Kind.T;
          String degrees =
              hasDf
                  ? Objects.toString(matcher.group(1), Objects.toString(matcher.group(2), ""))
                  : "";
          return new ArticleColumn(
              kind == Kind.P && OTHER_P.matcher(words).find() ? Kind.OTHER : kind,
              words,
              degrees,
              null);
        }
      }
      RatioName name = ratioIn(header);
      if (name != null || OTHER_QUANTITY.matcher(header).find()) {
        return new ArticleColumn(name == null ? Kind.OTHER : Kind.RATIO, words, "", name);
      }
    }
    return new ArticleColumn(Kind.OTHER, words, "", null);
  }

  /** Returns the ratio that a header names, or null if it names none or another quantity too. */
  static @Nullable RatioName ratioIn(String header) {
    List<RatioName> names = RatioName.findAll(header);
    if (names.isEmpty() || OTHER_QUANTITY.matcher(header).find()) {
      return null;
    }
    Abbreviations own = new Abbreviations(header, names);
    RatioName first = names.get(0);
    return names.stream()
            .allMatch(name -> name.measure().equals(first.measure()) && !own.ruleOut(name))
        ? first
        : null;
  }

  /** Returns the ratio that a caption spells out, or null if the table may hold other estimates. */
  static @Nullable RatioName ratioInCaption(String caption) {
    RatioName name = ratioIn(caption);
    return name == null
            || !name.letters().isEmpty()
            || mayNameAmount(caption.substring(0, name.start()) + caption.substring(name.end()))
        ? null
        : name;
  }

  /** Returns whether the words may head numbers that have an interval like a ratio's. */
  static boolean mayNameAmount(String words) {
    return OTHER_QUANTITY.matcher(words).find() || AMOUNT.matcher(words).find();
  }

  /** Returns whether a row of words inside a table may head the rows below it anew. */
  static boolean isHeader(String words) {
    return of(List.of(words)).kind != Kind.OTHER
        || !ConfidenceLevels.in(words).isEmpty()
        || OTHER_QUANTITY.matcher(words).find();
  }

  boolean isStatistic() {
    return kind == Kind.F || kind == Kind.T || kind == Kind.RATIO;
  }
}
