package org.pbfj.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fields whose values are strings or doubles, before those of another row. */
record MapFields(Map<String, Object> values, @Nullable Fields rest) implements Fields {
  @Override
  public boolean has(String name) {
    return values.containsKey(name) || (rest != null && rest.has(name));
  }

  @Override
  public double numberOrNaN(String name) {
    return values.get(name) instanceof Double number
        ? number
        : rest == null ? Double.NaN : rest.numberOrNaN(name);
  }

  @Override
  public @Nullable String textOrNull(String name) {
    return values.get(name) instanceof String text
        ? text
        : rest == null ? null : rest.textOrNull(name);
  }
}
