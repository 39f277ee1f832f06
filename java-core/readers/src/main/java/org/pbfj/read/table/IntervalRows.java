package org.pbfj.read.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Fault;
import org.pbfj.model.Counts;
import org.pbfj.model.Kinds;
import org.pbfj.model.Ratio;

/** The rows of a sheet that holds estimates with their intervals, or counts, and no other test. */
final class IntervalRows {
  static final List<SheetField> MEASURES =
      List.of(
          SheetField.RATIO,
          SheetField.OR,
          SheetField.RR,
          SheetField.HR,
          SheetField.LOW,
          SheetField.HIGH);

  private static final List<SheetField> VALUES =
      List.of(SheetField.RATIO, SheetField.OR, SheetField.RR, SheetField.HR, SheetField.ESTIMATE);

  private IntervalRows() {}

  static boolean fit(SheetCells cells) {
    return cells.has(SheetField.COUNTS)
        || (cells.has(SheetField.LOW)
            && cells.has(SheetField.HIGH)
            && VALUES.stream().anyMatch(cells::has));
  }

  static Map<String, Object> fields(SheetCells cells, int row) {
    Map<String, Object> fields = new HashMap<>();
    if (cells.isFilled(SheetField.COUNTS, row)) {
      fields.put("test", Kinds.savedTest(Counts.KIND));
      fields.put("caveats", Kinds.savedCaveats(Counts.KIND, List.of()));
      fields.put("counts", cells.text(SheetField.COUNTS, row));
      fields.put("expected", cells.text(SheetField.EXPECTED, row));
      if (cells.text(SheetField.TYPE, row).endsWith(".fixed")) {
        fields.put("type", cells.text(SheetField.TYPE, row));
      }
      return fields;
    }
    List<SheetField> filled = VALUES.stream().filter(field -> cells.isFilled(field, row)).toList();
    if (filled.size() > 1) {
      throw Fault.UNREADABLE_TABLE.because(
          "the row holds both %s and %s: keep one", filled.get(0).label(), filled.get(1).label());
    }
    if (!filled.isEmpty()) {
      SheetField value = filled.get(0);
      double level =
          cells.isFilled(SheetField.LEVEL, row) ? cells.percentage(SheetField.LEVEL, row) : 0.95;
      fields.putAll(Map.of("test", "estimate", "level", level));
      fields.put("low", cells.number(SheetField.LOW, row));
      fields.put("high", cells.number(SheetField.HIGH, row));
      String measure = measure(cells, row, value);
      fields.put(measure == null ? "statistic" : "ratio", cells.number(value, row));
      if (measure != null) {
        fields.put("measure", measure);
      }
    }
    return fields;
  }

  /** Returns null for a difference. An estimate whose measure is a ratio is that ratio. */
  private static @Nullable String measure(SheetCells cells, int row, SheetField value) {
    boolean unnamed = value == SheetField.RATIO || value == SheetField.ESTIMATE;
    SheetField named =
        unnamed ? SheetField.of(cells.text(SheetField.MEASURE, row)).orElse(value) : value;
    if (Ratio.MEASURES.contains(named.name())) {
      return named.name();
    }
    if (value == SheetField.RATIO) {
      throw cells.unreadable(SheetField.MEASURE, row, "a ratio needs its measure, OR, RR or HR");
    }
    return null;
  }
}
