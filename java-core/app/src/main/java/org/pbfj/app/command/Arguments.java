package org.pbfj.app.command;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.ParseException;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.Fields;
import org.pbfj.read.Options;

/** What the command line asks for. */
final class Arguments {
  static final String USAGE =
      """
      usage: pbf [OPTION ...] RESULT|FILE|FOLDER|- ...
        pbf "F(2, 15) = 7.16"
        pbf --prior jzs --format csv papers/ > results.csv
        pbf --format html paper.pdf > report.html

      Gives the Bayes factor of each result, whether it is typed or stands in an
      article or a sheet. A lone - reads a file from standard input.

        --prior PRIOR       such as pearson, jzs or "normal(0, 0.5)"; by default a
                            sheet's own, or else the usual one for each kind of test
        --alternative SIDE  two.sided (the default), greater or less
        --null LOW,HIGH     an interval of the effect as H0, such as -0.1,0.1
        --format FORMAT     table (the default), csv, json or html
        -h, --help          print this help
        --version           print the version
      """;

  private static final Pattern END =
      Pattern.compile("[-+]?(?:Inf|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)");

  private final CommandLine line;

  Arguments(String... words) throws ParseException {
    var flags = new org.apache.commons.cli.Options();
    for (String name : List.of("prior", "alternative", "null", "format")) {
      flags.addOption(null, name, true, null);
    }
    flags.addOption("h", "help", false, null).addOption(null, "version", false, null);
    line =
        DefaultParser.builder()
            .setAllowPartialMatching(false)
            .setStripLeadingAndTrailingQuotes(false)
            .get()
            .parse(flags, words);
  }

  boolean has(String flag) {
    return line.hasOption(flag);
  }

  List<String> inputs() throws ParseException {
    List<String> inputs = line.getArgList();
    if (inputs.isEmpty()) {
      throw new ParseException("give a result, a file or a folder");
    }
    if (Collections.frequency(inputs, Input.STANDARD) > 1) {
      throw new ParseException("standard input can be read only once");
    }
    return inputs;
  }

  Format format() throws ParseException {
    try {
      return value("format").map(Format::named).orElse(Format.TABLE);
    } catch (IllegalArgumentException unknown) {
      throw new ParseException(unknown.getMessage());
    }
  }

  /**
   * Returns the options that were given. The others stay unstated, so that a sheet's own and each
   * kind's default count.
   *
   * @throws IllegalArgumentException for a misspelt prior, whose message lists the spellings
   */
  Options options() throws ParseException {
    Prior prior = value("prior").map(Prior::parse).orElse(null);
    try {
      Map<String, Object> fields = new HashMap<>();
      value("null").map(Arguments::ends).ifPresent(fields::putAll);
      Alternative side = value("alternative").map(Alternative::fromLabel).orElse(null);
      Options given = Options.of(prior, side, null, null).over(Options.in(Fields.of(fields)));
      given.hypotheses(); // This refuses a null that no test could have.
      return given;
    } catch (IllegalArgumentException fault) {
      throw new ParseException(fault.getMessage());
    }
  }

  /** Returns the flag's last value, so that a later one overrides an alias. */
  private Optional<String> value(String flag) {
    return Optional.ofNullable(line.getOptionValues(flag)).map(values -> values[values.length - 1]);
  }

  private static Map<String, Double> ends(String interval) {
    double[] ends =
        Stream.of(interval.equals("0") ? new String[] {"0", "0"} : interval.split(",", -1))
            .map(String::strip)
            .mapToDouble(
                end ->
                    END.matcher(end).matches()
                        ? Double.parseDouble(end.replace("Inf", "Infinity"))
                        : Double.NaN)
            .toArray();
    if (ends.length != 2 || Double.isNaN(ends[0]) || Double.isNaN(ends[1])) {
      throw new IllegalArgumentException(
          "null = \"" + interval + "\" must be the two ends of an interval, as in -0.1,0.1");
    }
    return Map.of("null_low", ends[0], "null_high", ends[1]);
  }
}
