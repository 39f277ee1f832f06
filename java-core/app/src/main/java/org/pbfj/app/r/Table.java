package org.pbfj.app.r;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Require;
import org.pbfj.model.FieldWriter;
import org.pbfj.model.Fields;
import org.pbfj.numeric.Blocks;

/**
 * Named columns of numbers or of text: the one shape that goes to and comes from R. A column that
 * is absent is missing throughout.
 */
final class Table {
  /** A text is held as its number among the {@link Strings}, and what is missing as NaN. */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares columns.
  record Values(boolean areText, double[] numbers) {
    /** In a request, a column of length 1 serves all rows. */
    double at(int row) {
      return numbers[numbers.length == 1 ? 0 : row];
    }

    boolean repeats(Values other) {
      return !areText && !other.areText && Arrays.equals(numbers, other.numbers);
    }
  }

  /** R tells its NA from other NaNs by these bits. */
  private static final double NA = Double.longBitsToDouble(0x7FF00000000007A2L);

  final Map<String, Values> columns = new ConcurrentHashMap<>();
  final Strings strings;
  private int rows;
  private int capacity;

  /** An empty table, with room for so many rows. */
  Table(int capacity) {
    this(0, capacity, new Strings());
  }

  Table(int rows, int capacity, Strings strings) {
    this.rows = rows;
    this.capacity = Math.max(1, capacity);
    this.strings = strings;
  }

  /** Fills each row of a new table, on all cores. */
  static Table filled(int rows, Consumer<Row> fill) {
    Table table = new Table(rows, rows, new Strings());
    Blocks.run(
        rows,
        Bridge.BLOCK,
        (from, to) -> {
          for (int index = from; index < to; index++) {
            fill.accept(table.row(index));
          }
        });
    return table;
  }

  /** Lets each row append its answers to a table, in blocks on all cores, and stacks those. */
  static Table inBlocks(int rows, int size, ObjIntConsumer<Table> answers) {
    Strings strings = new Strings();
    Table[] parts = new Table[Math.max(1, (rows + size - 1) / size)];
    Blocks.run(
        rows,
        size,
        (from, to) -> {
          parts[from / size] = new Table(0, to - from, strings);
          for (int index = from; index < to; index++) {
            answers.accept(parts[from / size], index);
          }
        });
    Table whole = new Table(0, Arrays.stream(parts).mapToInt(Table::size).sum(), strings);
    for (Table part : parts) {
      part.columns.forEach(
          (name, column) ->
              System.arraycopy(
                  column.numbers, 0, whole.column(name, column.areText), whole.rows, part.rows));
      whole.rows += part.rows;
    }
    return whole;
  }

  int size() {
    return rows;
  }

  Row row(int index) {
    return new Row(index);
  }

  List<Row> rows() {
    return IntStream.range(0, rows).mapToObj(Row::new).toList();
  }

  double[] numbers(String name) {
    return Objects.requireNonNull(columns.get(name)).numbers;
  }

  List<?> cells(String name) {
    Values column = Objects.requireNonNull(columns.get(name));
    return Arrays.stream(column.numbers)
        .<@Nullable Object>mapToObj(number -> column.areText ? textAt(number) : (Object) number)
        .toList();
  }

  /** Returns the columns whose names have the prefix, as a table of its own length. */
  Table part(String prefix) {
    Table part = new Table(1, 1, strings);
    columns.forEach(
        (name, column) -> {
          if (name.startsWith(prefix)) {
            part.columns.put(name.substring(prefix.length()).intern(), column);
            part.rows = column.numbers.length == 1 ? part.rows : column.numbers.length;
          }
        });
    return part;
  }

  /** Appends a row of missing values. */
  Row add() {
    if (rows == capacity) {
      capacity *= 2;
      columns.replaceAll((name, column) -> extended(column.areText, column.numbers));
    }
    return new Row(rows++);
  }

  private double[] column(String name, boolean isText) {
    Values known = columns.get(name);
    return (known != null ? known : columns.computeIfAbsent(name, key -> extended(isText))).numbers;
  }

  private Values extended(boolean isText, double... first) {
    double[] numbers = Arrays.copyOf(first, capacity);
    Arrays.fill(numbers, first.length, capacity, NA);
    return new Values(isText, numbers);
  }

  private @Nullable String textAt(double number) {
    return Double.isNaN(number) ? null : strings.all().get((int) number - 1);
  }

  /** One row, to read or to fill. */
  final class Row implements Fields, FieldWriter {
    final int index;

    private Row(int index) {
      this.index = index;
    }

    @Override
    public boolean has(String name) {
      return columns.containsKey(name);
    }

    @Override
    public double numberOrNaN(String name) {
      Values column = columns.get(name);
      return column == null || column.areText ? Double.NaN : column.at(index);
    }

    @Override
    public @Nullable String textOrNull(String name) {
      Values column = columns.get(name);
      return column == null || !column.areText ? null : textAt(column.at(index));
    }

    long whole(String name, long least, long most) {
      Require.whole(name, number(name), (double) least);
      Require.between(name, number(name), (double) least, (double) most);
      return (long) number(name);
    }

    int count(String name, int least) {
      return (int) whole(name, least, Integer.MAX_VALUE);
    }

    boolean flag(String name) {
      return numberOrNaN(name) == 1;
    }

    @Override
    public Row put(String name, double value) {
      if (!Double.isNaN(value)) {
        column(name, false)[index] = value;
      }
      return this;
    }

    @Override
    public Row put(String name, String value) {
      if (!value.isEmpty()) {
        column(name, true)[index] = strings.numberOf(value);
      }
      return this;
    }

    Row put(String name, boolean value) {
      return put(name, value ? 1 : 0);
    }

    void putCell(String name, @Nullable Object cell) {
      if (cell instanceof Double number) {
        put(name, number);
      } else {
        put(name, Objects.toString(cell, ""));
      }
    }
  }
}
