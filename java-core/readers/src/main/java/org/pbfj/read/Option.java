package org.pbfj.read;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.model.Alternative;
import org.pbfj.model.EvidenceScale;

/**
 * One option as a caller or a row stated it. A faulty one is kept, and not thrown at once, because
 * an argument may still replace it.
 *
 * @param stated what was stated, or null if nothing was
 * @param value what that means, or null if it is missing or faulty
 * @param fault why it has no value, or "" if it is missing
 */
public record Option<T>(@Nullable Object stated, @Nullable T value, String fault) {
  public static <T> Option<T> none() {
    return new Option<>(null, null, "");
  }

  /** Returns the option with this value, where null states nothing. */
  public static <T> Option<T> of(@Nullable T value) {
    return new Option<>(value, value, "");
  }

  public static <T> Option<T> read(Object stated, Supplier<T> meaning) {
    try {
      return new Option<>(stated, meaning.get(), "");
    } catch (Missing missing) {
      return new Option<>(stated, null, "");
    } catch (IllegalArgumentException fault) {
      return new Option<>(stated, null, String.valueOf(fault.getMessage()));
    }
  }

  /** Returns the value, or the default if nothing was stated. Throws if it is faulty or missing. */
  public T get(T byDefault) {
    if (!isUsable()) {
      throw fault.isEmpty() ? new Missing() : new IllegalArgumentException(fault);
    }
    return orElse(byDefault);
  }

  /** Returns whether it has a value or leaves the default. */
  public boolean isUsable() {
    return stated == null || value != null;
  }

  public T orElse(T other) {
    return value == null ? other : value;
  }

  String unreadable() {
    return stated instanceof String ? fault : "";
  }

  Option<T> over(Option<T> other) {
    return stated == null ? other : this;
  }

  /** Returns whether this takes the place of another value, or of a fault. */
  boolean replaces(Option<T> other) {
    return value != null
        && (other.value == null ? !other.fault.isEmpty() : !value.equals(other.value));
  }

  String words() {
    Object shown = value == null ? stated : value;
    return shown instanceof Double number
        ? Decimals.exact(number)
        : shown instanceof Alternative side
            ? side.label()
            : shown instanceof EvidenceScale scale ? scale.label() : String.valueOf(shown);
  }
}
