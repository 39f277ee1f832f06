package org.pbfj.rbridge;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.Alternative;
import org.pbfj.numeric.Require;

/**
 * Named columns from R, in the layout that {@link Reply} describes. A column of length 1 serves all
 * rows. A missing number is NaN and missing text is null.
 */
final class Request {
  private final Map<String, double[]> numbers = new HashMap<>();
  private final Map<String, @Nullable String[]> texts = new HashMap<>();
  private final int rows;

  Request(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(Reply.ORDER);
    rows = in.getInt();
    for (String name : strings(in, bytes)) {
      boolean isText = in.getInt() == Reply.TEXT;
      int length = in.getInt();
      if (isText) {
        List<String> levels = strings(in, bytes);
        @Nullable String[] column = new String[length];
        for (int i = 0; i < length; i++) {
          int code = in.getInt();
          column[i] = code == Reply.NA ? null : levels.get(code - 1);
        }
        texts.put(name, column);
      } else {
        double[] column = new double[length];
        Arrays.setAll(column, i -> in.getDouble());
        numbers.put(name, column);
      }
    }
  }

  /** One row of the request. */
  final class Row {
    final int index;

    private Row(int index) {
      this.index = index;
    }

    boolean has(String name) {
      return numbers.containsKey(name) || texts.containsKey(name);
    }

    /** A number that may be missing or not sent at all. */
    double numberOrNaN(String name) {
      double[] column = numbers.get(name);
      return column == null ? Double.NaN : column[column.length == 1 ? 0 : index];
    }

    double number(String name) {
      double value = numberOrNaN(name);
      if (Double.isNaN(value)) {
        throw new Attempt.MissingValue();
      }
      return value;
    }

    long whole(String name, long least, long most) {
      Require.whole(name, number(name), (double) least);
      Require.between(name, number(name), (double) least, (double) most);
      return (long) number(name);
    }

    boolean flag(String name) {
      return number(name) != 0;
    }

    @Nullable String textOrNull(String name) {
      @Nullable String[] column = texts.get(name);
      return column == null ? null : column[column.length == 1 ? 0 : index];
    }

    String textOrEmpty(String name) {
      return Objects.requireNonNullElse(textOrNull(name), "");
    }

    String text(String name) {
      String value = textOrNull(name);
      if (value == null) {
        throw new Attempt.MissingValue();
      }
      return value;
    }

    Alternative alternative() {
      return Alternative.fromLabel(text("alternative"));
    }
  }

  List<Row> rows() {
    return IntStream.range(0, rows).mapToObj(Row::new).toList();
  }

  /** For the columns that hold one value. */
  Row first() {
    return new Row(0);
  }

  double[] column(String name) {
    return Objects.requireNonNull(numbers.get(name));
  }

  private static List<String> strings(ByteBuffer in, byte[] bytes) {
    List<String> strings = new ArrayList<>();
    for (int count = in.getInt(); count > 0; count--) {
      int start = in.position();
      int end = start;
      while (bytes[end] != 0) {
        end++;
      }
      strings.add(new String(bytes, start, end - start, StandardCharsets.UTF_8));
      in.position(end + 1);
    }
    return strings;
  }
}
