package org.pbfj.app.r;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Require;
import org.pbfj.model.FieldWriter;
import org.pbfj.model.Fields;
import org.pbfj.numeric.Blocks;

/**
 * Named columns of numbers or of text: the one shape that goes to and comes from R. A missing
 * number is NaN and missing text is null, and a column that is absent is missing throughout.
 */
final class Table {
  /** Each is a double[] or a String[]. In a request, one of length 1 serves all rows. */
  private final Map<String, Object> columns = new LinkedHashMap<>();

  private int rows;
  private int capacity;

  /** An empty table, with room for so many rows. */
  Table(int capacity) {
    this.capacity = Math.max(1, capacity);
  }

  Table(int rows, Map<String, Object> columns) {
    this.rows = rows;
    capacity = rows;
    this.columns.putAll(columns);
  }

  int size() {
    return rows;
  }

  Map<String, Object> columns() {
    return columns;
  }

  Row row(int index) {
    return new Row(index);
  }

  List<Row> rows() {
    return IntStream.range(0, rows).mapToObj(Row::new).toList();
  }

  double[] numbers(String name) {
    return (double[]) Objects.requireNonNull(columns.get(name));
  }

  List<?> cells(String name) {
    return columns.get(name) instanceof double[] numbers
        ? Arrays.stream(numbers).boxed().toList()
        : Arrays.asList((String[]) Objects.requireNonNull(columns.get(name)));
  }

  /** Returns the columns whose names have the prefix, as a table of its own length. */
  Table part(String prefix) {
    Map<String, Object> part = new LinkedHashMap<>();
    int length = 1;
    for (Map.Entry<String, Object> column : columns.entrySet()) {
      if (column.getKey().startsWith(prefix)) {
        part.put(column.getKey().substring(prefix.length()).intern(), column.getValue());
        length =
            Array.getLength(column.getValue()) == 1 ? length : Array.getLength(column.getValue());
      }
    }
    return new Table(length, part);
  }

  /** Appends a row of missing values. */
  Row add() {
    if (rows == capacity) {
      capacity *= 2;
      columns.replaceAll((name, column) -> copied(column, rows, blankLike(column), 0));
    }
    return new Row(rows++);
  }

  /** Makes the table of each block of rows on all cores, and stacks them in order. */
  static Table inBlocks(int rows, int size, BiFunction<Integer, Integer, Table> block) {
    Table[] parts = new Table[Math.max(1, (rows + size - 1) / size)];
    Blocks.run(rows, size, (from, to) -> parts[from / size] = block.apply(from, to));
    return stack(parts);
  }

  static Table stack(Table... parts) {
    if (parts.length == 1) {
      return parts[0];
    }
    Table whole = new Table(Arrays.stream(parts).mapToInt(Table::size).sum());
    for (Table part : parts) {
      part.columns.forEach(
          (name, column) ->
              copied(
                  column,
                  part.rows,
                  whole.columns.computeIfAbsent(name, key -> whole.blankLike(column)),
                  whole.rows));
      whole.rows += part.rows;
    }
    return whole;
  }

  private Object blankLike(Object column) {
    return column instanceof double[] ? blankNumbers() : new String[capacity];
  }

  private double[] blankNumbers() {
    double[] numbers = new double[capacity];
    Arrays.fill(numbers, Double.NaN);
    return numbers;
  }

  private static Object copied(Object from, int count, Object to, int at) {
    System.arraycopy(from, 0, to, at, count);
    return to;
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
      return columns.get(name) instanceof double[] column
          ? column[column.length == 1 ? 0 : index]
          : Double.NaN;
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
    public @Nullable String textOrNull(String name) {
      return columns.get(name) instanceof String[] column
          ? column[column.length == 1 ? 0 : index]
          : null;
    }

    @Override
    public Row put(String name, double value) {
      if (!Double.isNaN(value)) {
        Object column = columns.get(name);
        if (column == null) {
          column = blankNumbers();
          columns.put(name, column);
        }
        ((double[]) column)[index] = value;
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

    @Override
    public Row put(String name, String value) {
      if (!value.isEmpty()) {
        Object column = columns.get(name);
        if (column == null) {
          column = new String[capacity];
          columns.put(name, column);
        }
        ((String[]) column)[index] = value;
      }
      return this;
    }
  }
}
