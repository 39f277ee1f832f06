package org.pbfj.design;

import java.io.Serializable;
import java.util.Locale;
import org.pbfj.base.Decimals;
import org.pbfj.base.Require;

/**
 * The effect that a study is planned for.
 *
 * @param kind how it is measured
 * @param size its value; only Cohen's d may be negative
 */
public record Effect(Kind kind, double size) implements Serializable {
  /** The measures of an effect. */
  public enum Kind {
    /** Cohen's f: fixed effects in a one-way design. */
    F,
    /** Cohen's d in a t test; for pairs, in standard deviations of the differences. */
    D,
    /** The variance between groups over that within: random effects in a one-way design. */
    TAU;

    /** Returns "f", "d" or "tau". */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses a size that the measure cannot have. */
  public Effect {
    if (kind == Kind.D) {
      Require.finite("d", size);
    } else {
      Require.finiteNonNegative(kind == Kind.F ? "effect" : "tau", size);
    }
  }

  /** Returns a fixed effect of Cohen's f. */
  public static Effect cohensF(double f) {
    return new Effect(Kind.F, f);
  }

  /** Returns an effect of Cohen's d. */
  public static Effect cohensD(double d) {
    return new Effect(Kind.D, d);
  }

  /** Returns a random effect with variance ratio τ. */
  public static Effect tau(double tau) {
    return new Effect(Kind.TAU, tau);
  }

  @Override
  public String toString() {
    return kind.label() + " = " + Decimals.roughly(size, 4);
  }
}
