package org.pbfj.app.r;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.file.Decoding;

/**
 * A {@link Table} as one array of bytes, which keeps NA and UTF-8 out of rJava's hands.
 *
 * <p>All is little-endian. First come four counts: rows, columns, strings and the strings' bytes.
 * Then each column's length, negated for text; the strings, as NUL-ended UTF-8, of which the last
 * are the column names; and the numbers, column after column. Text is held as numbers too: the
 * index of its string, from 1. A column whose values are all the same may have length 1, and a long
 * one that only repeats the numbers of the request has length 0.
 *
 * <p>A reply leaves out the numbers of each column of 10,000 or more. R fetches those from {@link
 * #nextColumn}, which spares it two copies of each.
 */
public final class Wire {
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  private static final int LONG = 10_000;
  private static final Queue<double[]> APART = new ArrayDeque<>();

  private Wire() {}

  static Table read(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ORDER);
    int rows = in.getInt();
    int[] lengths = new int[in.getInt()];
    int count = in.getInt();
    in.getInt();
    Arrays.setAll(lengths, i -> in.getInt());
    Strings strings = new Strings();
    for (int i = 0; i < count; i++) {
      int end = in.position();
      while (bytes[end] != 0) {
        end++;
      }
      strings.add(Decoding.ofUtf8(bytes, in.position(), end));
      in.position(end + 1);
    }
    DoubleBuffer numbers = in.asDoubleBuffer();
    Table table = new Table(rows, rows, strings);
    for (int i = 0; i < lengths.length; i++) {
      double[] column = new double[Math.abs(lengths[i])];
      numbers.get(column);
      // Interned, since each row looks up each column by a literal name.
      table.columns.put(
          strings.all().get(count - lengths.length + i).intern(),
          new Table.Values(lengths[i] < 0, column));
    }
    return table;
  }

  static byte[] write(Table table, Table request) {
    List<String> strings = new ArrayList<>(table.strings.all());
    List<Integer> lengths = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    table.columns.forEach(
        (name, column) -> {
          double[] numbers = shortest(column, table.size(), request.columns.get(name));
          strings.add(name);
          lengths.add(column.areText() ? -numbers.length : numbers.length);
          columns.add(numbers);
        });
    APART.clear();
    columns.stream().filter(column -> column.length >= LONG).forEach(APART::add);
    columns.removeIf(column -> column.length >= LONG);
    List<byte[]> texts =
        strings.stream()
            .map(text -> text.replace('\0', ' ').getBytes(StandardCharsets.UTF_8))
            .toList();
    int textBytes = texts.stream().mapToInt(text -> text.length + 1).sum();
    int count = columns.stream().mapToInt(column -> column.length).sum();
    ByteBuffer out =
        ByteBuffer.allocate(Integer.BYTES * (4 + lengths.size()) + textBytes + Double.BYTES * count)
            .order(ORDER);
    out.putInt(table.size()).putInt(lengths.size()).putInt(strings.size()).putInt(textBytes);
    lengths.forEach(out::putInt);
    texts.forEach(text -> out.put(text).put((byte) 0));
    columns.forEach(out.asDoubleBuffer()::put);
    return out.array();
  }

  /** Returns the next long column of the table that was written last. */
  public static double[] nextColumn() {
    return APART.remove();
  }

  private static double[] shortest(Table.Values column, int rows, Table.@Nullable Values sent) {
    double[] all = column.numbers();
    if (rows >= LONG && sent != null && column.repeats(sent)) {
      return new double[0];
    }
    int length = rows > 0 && Arrays.equals(all, 1, rows, all, 0, rows - 1) ? 1 : rows;
    return length == all.length ? all : Arrays.copyOf(all, length);
  }
}
