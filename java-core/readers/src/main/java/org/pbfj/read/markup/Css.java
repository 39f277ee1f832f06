package org.pbfj.read.markup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;
import org.pbfj.base.Words;

/** The part of a page's own CSS that hides, raises or lowers text. */
final class Css {
  private static final List<String> PROPERTIES =
      Words.in(
          "display visibility opacity font-size vertical-align font-variant-position"
              + " position top bottom text-decoration text-decoration-line font-family");
  private static final Pattern LENGTH = Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)");
  private static final Pattern SELECTOR_PART = Pattern.compile("([#.\\[:]?)[\\w-]++");

  /** How an element looks, from the values that the cascade gave its properties. */
  record Look(Map<String, String> values) {
    boolean isHidden() {
      return value("display").equals("none")
          || value("visibility").equals("hidden")
          || value("visibility").equals("collapse")
          || length("opacity") == 0
          || (value("text-decoration") + value("text-decoration-line")).contains("line-through");
    }

    /** Pages set the size to zero around elements that set their own, so only own text is lost. */
    boolean hidesOwnText() {
      return length("font-size") == 0;
    }

    boolean isBlock() {
      return value("display").equals("block") || value("display").startsWith("table-");
    }

    boolean isInSymbolFont() {
      return value("font-family").matches("[\"']?symbol\\b.*");
    }

    Baseline level() {
      String named = value("vertical-align") + " " + value("font-variant-position");
      if (named.contains("super") || named.contains("top")) {
        return Baseline.RAISED;
      }
      if (named.contains("sub")) {
        return Baseline.LOWERED;
      }
      Baseline moved = Baseline.ofShift(-length("top")).within(Baseline.ofShift(length("bottom")));
      return Baseline.ofShift(length("vertical-align"))
          .within(value("position").equals("relative") ? moved : Baseline.BASE);
    }

    private String value(String property) {
      return values.getOrDefault(property, "");
    }

    /** The number in a value, whatever its unit, or NaN. */
    private double length(String property) {
      Matcher number = values.containsKey(property) ? LENGTH.matcher(value(property)) : null;
      return number != null && number.lookingAt() ? Double.parseDouble(number.group()) : Double.NaN;
    }
  }

  private record Rule(String selector, int specificity, String declarations) {}

  private final IdentityHashMap<Element, StringBuilder> declarations = new IdentityHashMap<>();

  Css(Document page) {
    List<Rule> rules = new ArrayList<>();
    for (Element sheet : page.getElementsByTag("style")) {
      if (isForScreens(sheet.attr("media"))) {
        addRules(withoutComments(sheet.data()), rules);
      }
    }
    rules.sort(Comparator.comparingInt(Rule::specificity));
    for (Rule rule : rules) {
      for (Element element : select(page, rule.selector())) {
        declarations
            .computeIfAbsent(element, key -> new StringBuilder())
            .append(rule.declarations())
            .append(';');
      }
    }
  }

  Look of(Element element) {
    StringBuilder ofRules = declarations.get(element);
    return inline(
        (element.hasAttr("hidden") ? "display:none;" : "")
            + (ofRules == null ? "" : ofRules)
            + element.attr("style"));
  }

  /** A later declaration wins, unless an earlier one is important and it is not. */
  static Look inline(String declarations) {
    Map<String, String> values = new HashMap<>();
    Map<String, String> important = new HashMap<>();
    for (String declaration : declarations.toLowerCase(Locale.ROOT).split(";", -1)) {
      String[] parts = declaration.split(":", 2);
      if (parts.length == 2 && PROPERTIES.contains(parts[0].strip())) {
        String[] value = parts[1].split("!", 2);
        (value.length == 2 ? important : values).put(parts[0].strip(), value[0].strip());
      }
    }
    values.putAll(important);
    return new Look(values);
  }

  private static void addRules(String sheet, List<Rule> rules) {
    Deque<String> preludes = new ArrayDeque<>();
    int start = 0;
    for (int at = 0; at < sheet.length(); at++) {
      char c = sheet.charAt(at);
      if (c == '{') {
        String before = sheet.substring(start, at);
        Node.requireDepth(preludes.size());
        preludes.push(before.substring(before.lastIndexOf(';') + 1).strip());
      } else if (c == '}' && !preludes.isEmpty()) {
        String selectors = preludes.pop();
        String body = sheet.substring(start, at);
        if (preludes.stream().allMatch(Css::appliesOnScreen) && !inline(body).values().isEmpty()) {
          for (String selector : selectors.split(",", -1)) {
            rules.add(new Rule(selector, specificity(selector), body));
          }
        }
      }
      start = c == '{' || c == '}' ? at + 1 : start;
    }
  }

  private static boolean appliesOnScreen(String prelude) {
    return prelude.startsWith("@layer")
        || (prelude.startsWith("@media") && isForScreens(prelude.substring("@media".length())));
  }

  /** Rules for print, or for screens of some sizes only, are passed over. */
  private static boolean isForScreens(String media) {
    return media.isBlank()
        || (media.matches("(?is).*\\b(?:screen|all)\\b.*") && !media.contains("("));
  }

  private static int specificity(String selector) {
    return SELECTOR_PART
        .matcher(selector)
        .results()
        .mapToInt(part -> part.group(1).equals("#") ? 10_000 : part.group(1).isEmpty() ? 1 : 100)
        .sum();
  }

  /** A selector that jsoup does not know, such as ":hover", describes no page at rest. */
  private static List<Element> select(Document page, String selector) {
    try {
      return page.select(selector);
    } catch (Selector.SelectorParseException | IllegalArgumentException unknown) {
      return List.of();
    }
  }

  /** Word wraps its style sheets in the marks of an HTML comment, which CSS ignores. */
  private static String withoutComments(String sheet) {
    return sheet.replaceAll("(?s)/\\*.*?(?:\\*/|$)|<!--|-->", " ");
  }
}
