package org.pbfj.base;

import java.util.StringJoiner;
import java.util.function.Function;

/** Argument checks that name the argument, its value and the remedy. Each one refuses NaN. */
public final class Require {
  private Require() {}

  public static void number(String name, double value) {
    if (Double.isNaN(value)) {
      throw refusal(name, value, "a number");
    }
  }

  public static void finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw refusal(name, value, "finite");
    }
  }

  public static void nonNegative(String name, double value) {
    if (!(value >= 0)) {
      throw refusal(name, value, "0 or more, not negative");
    }
  }

  public static void finiteNonNegative(String name, double value) {
    nonNegative(name, value);
    finite(name, value);
  }

  /** Finite, and large enough that halving it is exact. */
  public static void positive(String name, double value) {
    if (!(value >= 1e-300 && value <= Double.MAX_VALUE)) {
      throw refusal(
          name, value, value > 0 && value < 1 ? "at least 1e-300" : "positive and finite");
    }
  }

  public static void above(String name, double value, double bound) {
    if (!(value > bound && value <= Double.MAX_VALUE)) {
      throw refusal(name, value, "finite and greater than " + Decimals.exact(bound));
    }
  }

  public static void between(String name, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw refusal(name, value, "from " + Decimals.exact(low) + " to " + Decimals.exact(high));
    }
  }

  public static void properProbability(String name, double value) {
    if (!(value > 0 && value < 1)) {
      throw refusal(name, value, "greater than 0 and less than 1");
    }
  }

  public static void whole(String name, double value, double least) {
    if (!(value >= least && value <= Double.MAX_VALUE && value == Math.rint(value))) {
      throw refusal(name, value, "a whole number, at least " + Decimals.exact(least));
    }
  }

  /** Returns the choice with the given label. */
  public static <T> T oneOf(String name, String given, T[] choices, Function<T, String> label) {
    for (T choice : choices) {
      if (label.apply(choice).equals(given)) {
        return choice;
      }
    }
    throw notOneOf(name, given, choices, label);
  }

  public static <T> IllegalArgumentException notOneOf(
      String name, String given, T[] choices, Function<T, String> label) {
    StringJoiner accepted = new StringJoiner("\", \"", "one of \"", "\"");
    for (T choice : choices) {
      accepted.add(label.apply(choice));
    }
    return Fault.UNKNOWN_NAME.because(
        "%s = \"%s\" is unknown: it must be %s", name, given, accepted);
  }

  public static IllegalArgumentException refusal(String name, double value, String remedy) {
    return Fault.OUT_OF_RANGE.because(
        "%s = %s is out of range: it must be %s", name, value, remedy);
  }
}
