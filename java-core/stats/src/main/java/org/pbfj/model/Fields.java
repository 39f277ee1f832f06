package org.pbfj.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Internal;

/**
 * The values of one row, under the names of a result's columns.
 *
 * @hidden
 */
@Internal
public interface Fields {
  Fields NONE = of(Map.of());

  /** Returns the fields of a map whose values are strings or doubles. */
  static Fields of(Map<String, Object> values) {
    return new MapFields(values, null);
  }

  default Fields with(String name, String value) {
    return new MapFields(Map.of(name, value), this);
  }

  /** Returns whether the row has this field, even if its value is missing. */
  boolean has(String name);

  double numberOrNaN(String name);

  @Nullable String textOrNull(String name);

  /** Returns the number, or throws {@link Missing}. */
  default double number(String name) {
    double value = numberOrNaN(name);
    if (Double.isNaN(value)) {
      throw new Missing();
    }
    return value;
  }

  /** Returns the text, or throws {@link Missing}. */
  default String text(String name) {
    String value = textOrNull(name);
    if (value == null) {
      throw new Missing();
    }
    return value;
  }

  default String textOrEmpty(String name) {
    return Objects.requireNonNullElse(textOrNull(name), "");
  }

  /** Returns the remarks that the field "caveats" stores. */
  default List<Remark> remarks() {
    String stored = textOrNull("caveats");
    return stored == null ? List.of() : Remark.restore(stored);
  }
}
