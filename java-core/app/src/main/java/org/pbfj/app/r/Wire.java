package org.pbfj.app.r;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pbfj.read.file.Decoding;

/**
 * A {@link Table} as one array of bytes, which keeps NA and UTF-8 out of rJava's hands.
 *
 * <p>All is little-endian. First come four counts: rows, columns, strings and the strings' bytes.
 * Then each column's length, negated for text; the strings, as NUL-ended UTF-8, of which the last
 * are the column names; and the numbers, column after column. Text is held as numbers too: the
 * index of its string, from 1. A column whose values are all the same may have length 1, and one
 * that only repeats the numbers of the request has length 0.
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
    List<double[]> columns = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    table.columns.forEach(
        (name, column) -> {
          double[] numbers = column.numbers();
          Table.Values sent = request.columns.get(name);
          boolean isEcho =
              sent != null
                  && !sent.areText()
                  && !column.areText()
                  && numbers.length == table.size()
                  && Arrays.equals(numbers, sent.numbers());
          int length =
              isEcho
                  ? 0
                  : isConstant(numbers, Math.min(numbers.length, table.size())) ? 1 : table.size();
          strings.add(name);
          columns.add(numbers);
          lengths.add(column.areText() ? -length : length);
        });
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

  private static boolean isConstant(double[] column, int rows) {
    return rows > 0 && Arrays.equals(column, 1, rows, column, 0, rows - 1);
  }
}
