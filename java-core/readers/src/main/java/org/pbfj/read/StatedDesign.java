package org.pbfj.read;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.model.Code;
import org.pbfj.model.Contrast;
import org.pbfj.model.Counts;
import org.pbfj.model.Design;
import org.pbfj.model.TestResult;

/**
 * A design as it was stated, which a refused row still shows.
 *
 * @param type the label of a {@link Design.Type}, "contrast", the totals that a table fixed, or ""
 * @param effectiveSize the N of a contrast, or NaN
 */
public record StatedDesign(String type, double n1, double n2, double effectiveSize) {
  public static final String CONTRAST = "contrast";

  private static final StatedDesign NONE = new StatedDesign("", Double.NaN, Double.NaN, Double.NaN);

  public static StatedDesign of(@Nullable TestResult test) {
    if (test == null) {
      return NONE;
    }
    if (test.numbers() instanceof Contrast contrast && Contrast.is(test)) {
      return new StatedDesign(CONTRAST, contrast.n1(), contrast.n2(), contrast.size());
    }
    if (test.numbers() instanceof Counts counts) {
      return new StatedDesign(counts.sampling(), test.design().n1(), Double.NaN, Double.NaN);
    }
    Design design = test.design();
    String type =
        design.type() != Design.Type.UNKNOWN
            ? design.type().label()
            : Contrast.is(test) ? CONTRAST : "";
    return new StatedDesign(type, design.n1(), design.n2(), Double.NaN);
  }

  /** Returns the design in a row's fields, or null if they have none. */
  public static @Nullable StatedDesign in(Fields row) {
    String type = row.textOrEmpty("type");
    // In any other row, a column n_effective is the user's own.
    boolean isContrast =
        type.equals(CONTRAST)
            || (type.isEmpty()
                && row.has("n_effective")
                && row.remarks().contains(Code.POOLED_ERROR.of()));
    StatedDesign stated =
        new StatedDesign(
            type,
            row.numberOrNaN("n1"),
            row.numberOrNaN("n2"),
            isContrast ? row.numberOrNaN("n_effective") : Double.NaN);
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
    boolean isContrast = type.equals(CONTRAST) || (type.isEmpty() && Contrast.is(test));
    return isContrast ? Contrast.of(test, effectiveSize, n1, n2) : test.with(design());
  }

  public Design design() {
    return new Design(type.isEmpty() ? Design.Type.UNKNOWN : Design.Type.fromLabel(type), n1, n2);
  }

  @Override
  public String toString() {
    return Stream.of(type, Decimals.exact(n1), Decimals.exact(n2))
        .filter(part -> !part.isEmpty() && !part.equals("NaN"))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
