package org.pbfj.method;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pbfj.base.Decimals;
import org.pbfj.base.Fault;

/** The one way to write a prior: a name, and any arguments in brackets. */
final class Spelling {
  /**
   * A family of priors.
   *
   * @param examples its accepted forms, for the message at a misspelling
   * @param reader makes the prior, or throws {@link Misspelt}
   */
  record Form(String name, String examples, Function<Arguments, Prior> reader) {}

  static final List<Form> FORMS =
      List.of(
          new Form("pearson", "pearson, pearson(0)", PearsonPrior::read),
          new Form("jzs", "jzs, jzs(wide), jzs(ultrawide), jzs(0.5)", JzsPrior::read),
          new Form("hyper-g", "hyper-g, hyper-g(3)", HyperGPrior::read),
          new Form("zellner", "zellner, zellner(100)", ZellnerPrior::read),
          new Form("bic", "bic", BicPrior::read),
          new Form(
              "normal", "normal(0, 0.1)", given -> Prior.normal(given.of(0, 2), given.of(1, 2))),
          new Form(
              "t",
              "t(0.35, 0.102, 3)",
              given -> Prior.t(given.of(0, 3), given.of(1, 3), given.of(2, 3))),
          new Form(
              "cauchy", "cauchy(0, 0.707)", given -> Prior.cauchy(given.of(0, 2), given.of(1, 2))),
          new Form(
              "correlation",
              "correlation, correlation(0.5)",
              given -> Prior.correlation(given.onlyOr(1))),
          new Form("cochrane", "cochrane", CochranePrior::read),
          new Form(
              "dirichlet", "dirichlet, dirichlet(2)", given -> new DirichletPrior(given.onlyOr(1))),
          new Form(
              "beta",
              "beta(4, 2)",
              given ->
                  given.words().isEmpty()
                      ? new BetaPrior(1, 1)
                      : new BetaPrior(given.of(0, 2), given.of(1, 2))));

  /** A table has few priors in many rows, and parsing one costs more than a Bayes factor. */
  private static final Map<String, Prior> PARSED = new ConcurrentHashMap<>();

  private static final Pattern CALL = Pattern.compile("([a-z-]++)\\s*+(?:\\(([^()]*+)\\))?");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[+-]?\\d++)?|inf(?:inity)?)");

  /** Ends the reading of arguments that fit no form. */
  static final class Misspelt extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** What stands in the brackets. */
  record Arguments(List<String> words) {
    /** One of exactly {@code count} numbers. */
    double of(int index, int count) {
      if (words.size() != count || !NUMBER.matcher(words.get(index)).matches()) {
        throw new Misspelt();
      }
      return Double.parseDouble(words.get(index).replaceFirst("inf.*", "Infinity"));
    }

    void requireNone() {
      if (!words.isEmpty()) {
        throw new Misspelt();
      }
    }

    double onlyOr(double fallback) {
      return words.isEmpty() ? fallback : of(0, 1);
    }
  }

  private Spelling() {}

  static Prior parse(String spelling) {
    Prior known = PARSED.get(spelling);
    if (known != null) {
      return known;
    }
    if (PARSED.size() > 1000) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(spelling, key -> parse(key, FORMS));
  }

  /** A name with what stands in its brackets. */
  record Call(String name, Arguments arguments) {
    static Call of(String spelling) {
      Matcher call = CALL.matcher(spelling.strip().toLowerCase(Locale.ROOT).replace('−', '-'));
      if (!call.matches()) {
        throw new Misspelt();
      }
      String inside = Objects.requireNonNullElse(call.group(2), "").strip();
      return new Call(
          call.group(1),
          new Arguments(
              inside.isEmpty()
                  ? List.of()
                  : Arrays.stream(inside.split(",", -1)).map(String::strip).toList()));
    }
  }

  static Prior parse(String spelling, List<Form> forms) {
    try {
      Call call = Call.of(spelling);
      return forms.stream()
          .filter(form -> form.name().equals(call.name()))
          .findFirst()
          .orElseThrow(Misspelt::new)
          .reader()
          .apply(call.arguments());
    } catch (Misspelt misspelt) {
      throw Fault.UNKNOWN_NAME.because(
          "prior = \"%s\" is unknown: write it like one of %s",
          spelling, forms.stream().map(Form::examples).collect(Collectors.joining(", ")));
    }
  }

  static String write(String name, double... arguments) {
    return Arrays.stream(arguments)
        .mapToObj(Decimals::exact)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
