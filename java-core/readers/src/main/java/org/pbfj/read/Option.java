package org.pbfj.read;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Decimals;
import org.pbfj.base.Refusal;
import org.pbfj.model.Alternative;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Missing;

/**
 * One option as a caller or a row stated it. A faulty one is kept, and not thrown at once, because
 * an argument may still replace it.
 *
 * @param stated what was stated, or null if nothing was
 * @param value what that means, or null if it is missing or faulty
 * @param fault why it has no value, or null if it is missing
 */
public record Option<T>(@Nullable Object stated, @Nullable T value, @Nullable Refusal fault) {
  public static <T> Option<T> none() {
    return new Option<>(null, null, null);
  }

  /** Returns the option with this value, where null states nothing. */
  public static <T> Option<T> of(@Nullable T value) {
    return new Option<>(value, value, null);
  }

  public static <T> Option<T> read(Object stated, Supplier<T> meaning) {
    try {
      return new Option<>(stated, meaning.get(), null);
    } catch (Missing missing) {
      return new Option<>(stated, null, null);
    } catch (IllegalArgumentException fault) {
      return new Option<>(stated, null, Refusal.ofRow(fault));
    }
  }

  /** Returns the value, or the default if nothing was stated. Throws if it is faulty or missing. */
  public T get(T byDefault) {
    if (!isUsable()) {
      throw fault == null ? new Missing() : fault.asException();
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

  Optional<Refusal> unreadable() {
    return Optional.ofNullable(stated instanceof String ? fault : null);
  }

  Option<T> over(Option<T> other) {
    return stated == null ? other : this;
  }

  /** Returns whether this takes the place of another value, or of a fault. */
  boolean replaces(Option<T> other) {
    return value != null
        && (other.value == null ? other.fault != null : !value.equals(other.value));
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
