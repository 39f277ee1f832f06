package org.pbfj.read.prose;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A place where a text names an odds, risk or hazard ratio. A rate ratio counts as a risk ratio.
 *
 * @param measure "OR", "RR" or "HR"
 * @param letters the abbreviation, or "" if the name is spelled out
 */
public record RatioName(int start, int end, String measure, String letters) {
  private static final Pattern WORDS =
      Pattern.compile(
          "(?i)(?<![a-z])(?:(?:odds?'?|(?:sub-?)?haz(?:-\\s)?ards?(?:[-\\s]rate)?|risks?|(?:incidence[-\\s])?rates?|prevalence|(?<!(?:maternal|natal|infant|child)\\s)mortality|event|incidence(?:[-\\s]density)?)[-\\s]ratios?"
              + "|relative[-\\s](?:risk|hazard|odds|rate)s?(?:\\sratios?)?"
              + "|ratio\\sof\\s(?:(?!mean|median|geometric)[-a-z]{1,20}+\\s){0,3}?(?:odds|hazards|risks|rates)(?![-\\s]ratio))(?![a-z])");

  /** ARR, RRR, ORR and DOR are left out, since they mostly name a reduction, a rate or a time. */
  private static final Pattern LETTERS =
      Pattern.compile(
          "(?:[acmpsuw]|cs|sd|[aA]dj|unadj|MH)?(?:([ACPU]?OR)|([ACSU]?HR)|(A?IRR|RR|RaR|(?<=a)PR))(?:MH|(?!max|min|peak|rest|mean|res|rec|[rv]\\b)[a-z]{1,8})?");

  /** Other letters name a ratio only in a text that defines them so, as in "rate ratio (MRR)". */
  private static final Pattern DEFINED =
      Pattern.compile(
          "\\s?[(\\[,]\\s?((?!ORR)[A-Za-z]{0,3}[OHRPIDM]R|[ohr]r)s?(?:[)\\]:=]|[,;\\s]\\s?[=\\d]|[,;]\\s)");

  /** Each definition costs a pass over the text, and no article has more than a few. */
  private static final int MOST_DEFINED = 12;

  private static final Pattern OTHER_SCALE =
      Pattern.compile(
          "(?i)(?:\\b(?:log|ln|logarithm\\sof(?:\\sthe)?|log-transformed|ratios?\\sof(?:\\sthe)?|excess|heart)_?(?:e|10|2)?[-\\s(]{1,2}|Δ\\s?)\\z");

  /** Returns every name in plain text, in order. Plain searches spare the patterns most words. */
  public static List<RatioName> findAll(String text) {
    NavigableMap<Integer, RatioName> names = new TreeMap<>();
    for (int at = text.indexOf('R'); at >= 0; at = text.indexOf('R', at + 1)) {
      if (text.startsWith("Ratio", at) || text.startsWith("Relative", at)) {
        addWords(text, at, names);
      } else if (at > 0 && "OHRPa".indexOf(text.charAt(at - 1)) >= 0) {
        addLetters(text, at, names);
      } else if (text.startsWith("O.R.", at - 2)
          && (at < 3 || !SentenceContext.isCased(text.charAt(at - 3)))) {
        names.put(at + 2, new RatioName(at - 2, at + 2, "OR", "OR"));
      }
    }
    for (String word : List.of("ratio", "relative")) {
      for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
        if (at == 0 || !SentenceContext.isCased(text.charAt(at - 1))) {
          addWords(text, at, names);
        }
      }
    }
    addDefined(text, names);
    return List.copyOf(names.values());
  }

  /**
   * Returns whether the text gives the ratio's logarithm, or a quantity that is made from the
   * ratio.
   */
  boolean isOnOtherScale(Cursor cursor) {
    return cursor.precedes(OTHER_SCALE, start - 24, start);
  }

  /** Returns the names without the letters that only repeat the words, as in "odds ratio (OR)". */
  static List<RatioName> withoutRepeats(List<RatioName> names) {
    return IntStream.range(0, names.size())
        .filter(i -> i == 0 || !names.get(i).repeats(names.get(i - 1)))
        .mapToObj(names::get)
        .toList();
  }

  private boolean repeats(RatioName words) {
    return words.letters.isEmpty()
        && !letters.isEmpty()
        && start - words.end <= 3
        && measure.equals(words.measure);
  }

  private static void addDefined(String text, Map<Integer, RatioName> names) {
    Map<String, String> measures = new TreeMap<>();
    Matcher definition = DEFINED.matcher(text);
    for (RatioName name : names.values()) {
      if (name.letters().isEmpty()
          && definition.region(name.end(), text.length()).lookingAt()
          && !LETTERS.matcher(definition.group(1)).matches()
          && !(definition.group(1).matches("[AR]RR") && text.contains("isk reduction"))
          && measures.size() < MOST_DEFINED) {
        measures.putIfAbsent(definition.group(1), name.measure());
      }
    }
    measures.forEach(
        (letters, measure) -> {
          for (Matcher use = usesOf(letters).matcher(text); use.find(); ) {
            names.put(use.end(), new RatioName(use.start(), use.end(), measure, letters));
          }
        });
  }

  /** Small letters are also words, so they count only between a sign and a number. */
  private static Pattern usesOf(String letters) {
    return Pattern.compile(
        letters.endsWith("r")
            ? "(?<=[(\\[]|;\\s|,\\s(?=..\\s?[:=]))"
                + letters
                + "(?=[)\\]]|\\s?[:=,]?\\s?\\d*\\.\\d)"
            : "(?<!\\p{L})[ac]?" + letters + "s?(?!\\p{L})");
  }

  private static void addWords(String text, int at, Map<Integer, RatioName> names) {
    Matcher words =
        WORDS
            .matcher(text)
            .useTransparentBounds(true)
            .region(Math.max(0, at - 18), Math.min(text.length(), at + 80));
    while (words.find() && words.start() <= at) {
      if (at < words.end()) {
        String kind = words.group().toLowerCase(Locale.ROOT);
        String measure = kind.contains("odd") ? "OR" : kind.contains("haz") ? "HR" : "RR";
        names.put(words.end(), new RatioName(words.start(), words.end(), measure, ""));
      }
    }
  }

  private static void addLetters(String text, int at, Map<Integer, RatioName> names) {
    int from = at;
    int to = at;
    while (from > Math.max(0, at - 10) && SentenceContext.isCased(text.charAt(from - 1))) {
      from--;
    }
    while (to < Math.min(text.length(), at + 12) && SentenceContext.isCased(text.charAt(to))) {
      to++;
    }
    Matcher letters = LETTERS.matcher(text).region(from, to);
    if (letters.matches()) {
      String measure = letters.group(1) != null ? "OR" : letters.group(2) != null ? "HR" : "RR";
      names.put(to, new RatioName(from, to, measure, letters.group()));
    }
  }
}
