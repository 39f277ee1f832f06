package org.pbfj.read.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbfj.model.Code;
import org.pbfj.model.Ratio;

/** The rows of a sheet that holds estimates with their intervals, or counts, and no other test. */
final class IntervalRows {
  static final List<Field> MEASURES =
      List.of(Field.RATIO, Field.OR, Field.RR, Field.HR, Field.LOW, Field.HIGH);

  private static final List<Field> VALUES =
      List.of(Field.RATIO, Field.OR, Field.RR, Field.HR, Field.ESTIMATE);

  private IntervalRows() {}

  static boolean fit(Cells cells) {
    return cells.has(Field.COUNTS)
        || (cells.has(Field.LOW) && cells.has(Field.HIGH) && VALUES.stream().anyMatch(cells::has));
  }

  static Map<String, Object> fields(Cells cells, int row) {
    Map<String, Object> fields = new HashMap<>();
    if (cells.isFilled(Field.COUNTS, row)) {
      fields.putAll(
          Map.of(
              "test",
              "chisq",
              "caveats",
              Code.COUNTS.label(),
              "counts",
              cells.text(Field.COUNTS, row),
              "expected",
              cells.text(Field.EXPECTED, row)));
      if (cells.text(Field.TYPE, row).endsWith(".fixed")) {
        fields.put("type", cells.text(Field.TYPE, row));
      }
      return fields;
    }
    List<Field> filled = VALUES.stream().filter(field -> cells.isFilled(field, row)).toList();
    if (filled.size() > 1) {
      throw new IllegalArgumentException(
          "the row holds both "
              + filled.get(0).label()
              + " and "
              + filled.get(1).label()
              + ": keep one");
    }
    if (!filled.isEmpty()) {
      Field value = filled.get(0);
      double level = cells.isFilled(Field.LEVEL, row) ? cells.percentage(Field.LEVEL, row) : 0.95;
      fields.putAll(
          Map.of(
              "test",
              "estimate",
              "low",
              cells.number(Field.LOW, row),
              "high",
              cells.number(Field.HIGH, row),
              "level",
              level));
      String measure = measure(cells, row, value);
      fields.put(measure == null ? "statistic" : "ratio", cells.number(value, row));
      if (measure != null) {
        fields.put("measure", measure);
      }
    }
    return fields;
  }

  /** Returns null for a difference. An estimate whose measure is a ratio is that ratio. */
  private static @Nullable String measure(Cells cells, int row, Field value) {
    boolean unnamed = value == Field.RATIO || value == Field.ESTIMATE;
    Field named = unnamed ? Field.of(cells.text(Field.MEASURE, row)).orElse(value) : value;
    if (Ratio.MEASURES.contains(named.name())) {
      return named.name();
    }
    if (value == Field.RATIO) {
      throw cells.unreadable(Field.MEASURE, row, "a ratio needs its measure, OR, RR or HR");
    }
    return null;
  }
}
