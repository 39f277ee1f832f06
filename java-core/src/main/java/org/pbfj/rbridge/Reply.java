package org.pbfj.rbridge;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A table for R as one array of bytes, which keeps NA and UTF-8 out of rJava's hands.
 *
 * <p>All is little-endian: the number of rows, the column names, then each column's kind, length
 * and values. Strings are a count and NUL-ended UTF-8. A text column is its distinct strings and
 * then an index from 1 for each row.
 */
final class Reply<T> {
  static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;
  static final int NUMBER = 0;
  static final int TEXT = 1;
  static final int FLAG = 2;
  static final int NA = Integer.MIN_VALUE;

  private final List<T> rows;
  private final List<String> names = new ArrayList<>();
  private final ByteArrayOutputStream columns = new ByteArrayOutputStream();

  Reply(List<T> rows) {
    this.rows = rows;
  }

  Reply<T> number(String name, Function<T, Optional<Double>> value) {
    begin(name, NUMBER);
    ByteBuffer out = ByteBuffer.allocate(Double.BYTES * rows.size()).order(ORDER);
    rows.forEach(row -> out.putDouble(value.apply(row).orElse(Double.NaN)));
    columns.writeBytes(out.array());
    return this;
  }

  Reply<T> text(String name, Function<T, Optional<String>> value) {
    begin(name, TEXT);
    Map<String, Integer> levels = new LinkedHashMap<>();
    byte[] codes =
        integers(
            row ->
                value
                    .apply(row)
                    .map(text -> levels.computeIfAbsent(text, key -> levels.size() + 1)));
    writeStrings(columns, levels.keySet());
    columns.writeBytes(codes);
    return this;
  }

  Reply<T> flag(String name, Function<T, Optional<Boolean>> value) {
    begin(name, FLAG);
    columns.writeBytes(integers(row -> value.apply(row).map(flag -> flag ? 1 : 0)));
    return this;
  }

  byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writeInt(out, rows.size());
    writeStrings(out, names);
    out.writeBytes(columns.toByteArray());
    return out.toByteArray();
  }

  static Optional<String> joined(List<String> notes) {
    return notes.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", notes));
  }

  private byte[] integers(Function<T, Optional<Integer>> value) {
    ByteBuffer out = ByteBuffer.allocate(Integer.BYTES * rows.size()).order(ORDER);
    rows.forEach(row -> out.putInt(value.apply(row).orElse(NA)));
    return out.array();
  }

  private void begin(String name, int kind) {
    names.add(name);
    writeInt(columns, kind);
    writeInt(columns, rows.size());
  }

  private static void writeStrings(ByteArrayOutputStream out, Collection<String> strings) {
    writeInt(out, strings.size());
    for (String string : strings) {
      out.writeBytes(string.replace('\0', ' ').getBytes(StandardCharsets.UTF_8));
      out.write(0);
    }
  }

  private static void writeInt(ByteArrayOutputStream out, int value) {
    out.writeBytes(ByteBuffer.allocate(Integer.BYTES).order(ORDER).putInt(value).array());
  }
}
