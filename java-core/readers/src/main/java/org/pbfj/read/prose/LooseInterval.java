package org.pbfj.read.prose;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.Code;
import org.pbfj.model.ConfidenceInterval;

/**
 * Finds a named ratio's interval in a notation that {@link PrintedInterval} does not know. The
 * numbers then have to vouch for it: they must fit a ratio better than they fit a difference.
 */
final class LooseInterval {
  /** This stands for the label of a print that was read here. */
  static final String LABEL = "an unusual CI";

  private static final String NUMBER = "(?<![\\d.])(\\d{1,4}+(?:\\.\\d{1,9}+)?|\\.\\d{1,9}+)";

  /** The words between may hold a level, a whole number or a p, and no other estimate. */
  private static final Pattern PRINT =
      Pattern.compile(
          "(\\d{0,2}\\.\\d{1,9}+)((?>\\b[pP]\\s?[=<>≤≥]\\s?[\\d.]{1,12}+|[\\d.]{1,6}+\\s?%|\\d{1,9}+(?![.,]\\d)|[^\\d¶]){1,100}?)(?<![-+])"
              + NUMBER
              + "\\s?(?:[-,;/~]{1,2}|to|,?\\s?(?i:upper|UL)[^\\d-]{0,12})\\s?"
              + NUMBER
              + "(?!\\s?%)");

  private static final Pattern INTERVAL = Pattern.compile("(?<![A-Za-z])[A-Z]?CI|(?i:confiden)");
  private static final Pattern OTHER_INTERVAL =
      Pattern.compile(
          "(?i)(?:one|1)[-\\s](?:sided|tailed)|predict|range|IQR|quartile|HP?D|CrI|credib|\\.\\s(?-i:[A-Z])");
  private static final Pattern PERCENT =
      Pattern.compile(
          ConfidenceLevels.PERCENT
              + "(?=[^%]{0,20}(?:CI|[cC]onfiden))|(?<=CI\\W{0,2})"
              + ConfidenceLevels.PERCENT);

  private LooseInterval() {}

  /**
   * Returns the print that starts here and ends by the limit, or null. The gap follows its name.
   */
  static @Nullable PrintedInterval at(String text, int start, int limit, String gap) {
    Matcher print = PRINT.matcher(text).region(start, limit);
    if (!print.lookingAt()) {
      return null;
    }
    String between = print.group(2);
    if (!INTERVAL.matcher(gap + between).find()
        || OTHER_INTERVAL.matcher(between).find()
        || RatioLinks.namesQuantity(RatioLinks.withoutTags(between))) {
      return null;
    }
    Matcher level = PERCENT.matcher(between);
    PrintedInterval printed =
        new PrintedInterval(
            start,
            print.end(),
            print.group(1),
            "",
            LABEL,
            level.find() ? Objects.requireNonNullElse(level.group(1), level.group(2)) : "",
            print.group(3),
            print.group(4),
            -1);
    return fitsRatio(printed) ? printed : null;
  }

  private static boolean fitsRatio(PrintedInterval printed) {
    try {
      ConfidenceInterval numbers = printed.as("RR", ConfidenceLevels.USUAL);
      return !numbers.test().has(Code.SKEWED_INTERVAL) && !numbers.isAdditive();
    } catch (IllegalArgumentException misfit) {
      return false;
    }
  }
}
