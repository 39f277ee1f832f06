package org.pbfj.method;

import java.util.Locale;
import org.pbfj.base.Require;

/** The named prior scales of the JZS Bayes factor, as in the BayesFactor package for R. */
public enum JzsScale {
  /** The default. */
  MEDIUM(0.5),
  WIDE(1),
  ULTRAWIDE(2);

  private final double squareForT;

  JzsScale(double squareForT) {
    this.squareForT = squareForT;
  }

  /** Returns the scale named "medium", "wide" or "ultrawide". */
  public static JzsScale fromLabel(String label) {
    return Require.oneOf("rscale", label, values(), scale -> scale.name().toLowerCase(Locale.ROOT));
  }

  /** Returns √2/2, 1 or √2. */
  public double forT() {
    return Math.sqrt(squareForT);
  }

  /** Returns ½, √2/2 or 1. */
  public double forAnova() {
    return Math.sqrt(squareForT / 2);
  }

  /** Returns √2/4, ½ or √2/2. */
  public double forRegression() {
    return Math.sqrt(squareForT / 4);
  }
}
