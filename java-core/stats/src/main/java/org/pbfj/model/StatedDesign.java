package org.pbfj.model;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Internal;

/**
 * A design as it was stated, which a refused row still shows.
 *
 * @param type the label of a {@link Design.Type}, "contrast", the totals that a table fixed, or ""
 * @param effectiveSize the N of a contrast, or NaN
 * @hidden
 */
@Internal
public record StatedDesign(String type, double n1, double n2, double effectiveSize) {
  public static final StatedDesign NONE = new StatedDesign("", Double.NaN, Double.NaN, Double.NaN);

  public static StatedDesign of(TestResult test) {
    return test.numbers().stated(test.design());
  }

  static StatedDesign of(Design design) {
    String type = design.type() == Design.Type.UNKNOWN ? "" : design.type().label();
    return new StatedDesign(type, design.n1(), design.n2(), Double.NaN);
  }

  /** Returns the design in a row's fields, or null if they have none. */
  public static @Nullable StatedDesign in(Fields row) {
    String type = row.textOrEmpty("type");
    // In any other row, a column n_effective is the user's own.
    double size = type.equals(Contrast.TYPE) ? row.numberOrNaN("n_effective") : Double.NaN;
    StatedDesign stated =
        new StatedDesign(type, row.numberOrNaN("n1"), row.numberOrNaN("n2"), size);
    return stated.equals(NONE) ? null : stated;
  }

  /**
   * Returns the test with this design. Sizes without a type are those of a contrast if the test is
   * one.
   */
  public TestResult appliedTo(TestResult test) {
    if (type.endsWith(".fixed") || test.numbers() instanceof Counts) {
      return type.isEmpty() ? test : Counts.sampled(test, type);
    }
    boolean isContrast = type.equals(Contrast.TYPE) || (type.isEmpty() && Contrast.is(test));
    return isContrast ? Contrast.of(test, effectiveSize, n1, n2) : test.with(design());
  }

  public Design design() {
    return new Design(type.isEmpty() ? Design.Type.UNKNOWN : Design.Type.fromLabel(type), n1, n2);
  }

  public void write(FieldWriter row) {
    row.put("type", type).put("n1", n1).put("n2", n2).put("n_effective", effectiveSize);
  }

  @Override
  public String toString() {
    return Stream.of(type, Decimals.exact(n1), Decimals.exact(n2))
        .filter(part -> !part.isEmpty() && !part.equals("NaN"))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
