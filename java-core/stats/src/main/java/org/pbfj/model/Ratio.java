package org.pbfj.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pbfj.base.Decimals;
import org.pbfj.base.Internal;
import org.pbfj.base.Require;

/**
 * An odds, risk or hazard ratio: an estimate on the log scale that knows its measure.
 *
 * @hidden
 */
@Internal
public record Ratio(double value, double standardError, String measure) implements NormalEstimate {
  public static final String DEFAULT_PRIOR = "cochrane";
  public static final List<String> MEASURES = List.of("OR", "RR", "HR");

  static final Map<String, Kind> KINDS =
      MEASURES.stream()
          .collect(
              Collectors.toMap(
                  measure -> measure, measure -> kindOf(measure, row -> read(row, measure))));

  /** A source gives a ratio with its interval, in a field of this name. */
  static final Kind PRINTED = kindOf("ratio", Ratio::readPrinted);

  private static final double Z_95 = ConfidenceInterval.reach(0.95);

  public Ratio {
    Require.oneOf("measure", measure, MEASURES.toArray(String[]::new), known -> known);
    Require.between("the log ratio", value, -700, 700);
    Require.positive("se", standardError);
  }

  private static Kind kindOf(String tag, Function<Fields, TestResult> reader) {
    return new Kind(
        tag,
        TestResult.Family.ESTIMATE,
        Optional.of(DEFAULT_PRIOR),
        List.of("se", "measure"),
        reader);
  }

  private static TestResult read(Fields row, String measure) {
    return TestResult.of(new Ratio(row.number("statistic"), row.number("se"), measure));
  }

  private static TestResult readPrinted(Fields row) {
    return TestResult.ratio(
        row.text("measure"),
        row.number("ratio"),
        row.number("low"),
        row.number("high"),
        row.number("level"));
  }

  @Override
  public Kind kind() {
    return Objects.requireNonNull(KINDS.get(measure));
  }

  @Override
  public Statistic at(double logRatio) {
    return new Ratio(logRatio, standardError, measure);
  }

  @Override
  public Optional<Parameter> effect() {
    return Optional.of(Parameter.ratio(measure));
  }

  /**
   * The interval is the one that the standard error gives, with the decimals that part its ends.
   */
  @Override
  public String notation(Design design) {
    double low = Math.exp(value - Z_95 * standardError);
    double high = Math.exp(value + Z_95 * standardError);
    int decimals =
        (int) Math.max(2, Math.min(12, -Math.floor(Math.log10(Math.min(low, (high - low) / 2)))));
    DoubleFunction<String> fixed = ratio -> Decimals.fixed(ratio, decimals);
    return "%s = %s, 95%% CI [%s, %s]"
        .formatted(measure, fixed.apply(Math.exp(value)), fixed.apply(low), fixed.apply(high));
  }
}
