package org.pbfj.app.r;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.file.Decoding;

/**
 * A {@link Table} as one array of bytes, which keeps NA and UTF-8 out of rJava's hands.
 *
 * <p>All is little-endian. First come four counts: rows, columns, strings and the strings' bytes.
 * Then each column's length, negated for text; the strings, as NUL-ended UTF-8, of which the first
 * are the column names; and the numbers, column after column. Text is held as numbers too: the
 * index of its string, from 1. A column whose values are all the same may have length 1.
 */
final class Wire {
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  /** R tells its NA from other NaNs by these bits. */
  private static final long NA = 0x7FF00000000007A2L;

  private Wire() {}

  static Table read(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ORDER);
    int rows = in.getInt();
    int[] lengths = new int[in.getInt()];
    String[] strings = new String[in.getInt()];
    in.getInt();
    Arrays.setAll(lengths, i -> in.getInt());
    for (int i = 0; i < strings.length; i++) {
      int end = in.position();
      while (bytes[end] != 0) {
        end++;
      }
      strings[i] = Decoding.ofUtf8(bytes, in.position(), end);
      in.position(end + 1);
    }
    DoubleBuffer numbers = in.asDoubleBuffer();
    Map<String, Object> columns = new LinkedHashMap<>();
    for (int i = 0; i < lengths.length; i++) {
      double[] column = new double[Math.abs(lengths[i])];
      numbers.get(column);
      // Interned, since each row looks up each column by a literal name.
      columns.put(strings[i].intern(), lengths[i] < 0 ? texts(column, strings) : column);
    }
    return new Table(rows, columns);
  }

  static byte[] write(Table table) {
    List<String> strings = new ArrayList<>(table.columns().keySet());
    Map<String, Double> indices = new HashMap<>();
    List<double[]> columns = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (Object column : table.columns().values()) {
      double[] numbers =
          column instanceof String[] texts
              ? indices(texts, table.size(), strings, indices)
              : (double[]) column;
      int length = isConstant(numbers, Math.min(numbers.length, table.size())) ? 1 : table.size();

      columns.add(numbers);
      lengths.add(column instanceof String[] ? -length : length);
    }
    List<byte[]> texts = strings.stream().map(Wire::utf8).toList();
    int textBytes = texts.stream().mapToInt(text -> text.length + 1).sum();
    int count = lengths.stream().mapToInt(Math::abs).sum();
    ByteBuffer out =
        ByteBuffer.allocate(Integer.BYTES * (4 + lengths.size()) + textBytes + Double.BYTES * count)
            .order(ORDER);
    out.putInt(table.size()).putInt(columns.size()).putInt(strings.size()).putInt(textBytes);
    lengths.forEach(out::putInt);
    texts.forEach(text -> out.put(text).put((byte) 0));
    for (int i = 0; i < columns.size(); i++) {
      double[] column = columns.get(i);
      for (int row = 0, length = Math.abs(lengths.get(i)); row < length; row++) {
        out.putLong(Double.isNaN(column[row]) ? NA : Double.doubleToRawLongBits(column[row]));
      }
    }
    return out.array();
  }

  /** The search for a NUL is far faster than a replacement that finds none. */
  private static byte[] utf8(String text) {
    return (text.indexOf(0) < 0 ? text : text.replace('\0', ' ')).getBytes(StandardCharsets.UTF_8);
  }

  private static @Nullable String[] texts(double[] indices, String[] strings) {
    @Nullable String[] texts = new String[indices.length];
    for (int row = 0; row < texts.length; row++) {
      texts[row] = Double.isNaN(indices[row]) ? null : strings[(int) indices[row] - 1];
    }
    return texts;
  }

  private static double[] indices(
      @Nullable String[] texts, int rows, List<String> strings, Map<String, Double> known) {
    boolean constant = rows > 0 && Arrays.equals(texts, 1, rows, texts, 0, rows - 1);
    double[] indices = new double[constant ? 1 : rows];
    for (int row = 0; row < indices.length; row++) {
      String text = texts[row];
      indices[row] =
          text == null
              ? Double.NaN
              : known.computeIfAbsent(
                  text,
                  unknown -> {
                    strings.add(unknown);
                    return (double) strings.size();
                  });
    }
    return indices;
  }

  private static boolean isConstant(double[] column, int rows) {
    return rows > 0 && Arrays.equals(column, 1, rows, column, 0, rows - 1);
  }
}
