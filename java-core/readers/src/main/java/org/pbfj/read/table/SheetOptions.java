package org.pbfj.read.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pbfj.base.Refusal;
import org.pbfj.method.Prior;
import org.pbfj.model.Fields;
import org.pbfj.read.Option;
import org.pbfj.read.Options;

/**
 * The options that a sheet's row gives for itself. Each is read apart, so that an argument can
 * replace one that is unreadable.
 */
final class SheetOptions {
  private static final List<SheetField> OTHERS =
      List.of(
          SheetField.ALTERNATIVE,
          SheetField.NULL_LOW,
          SheetField.NULL_HIGH,
          SheetField.PRIOR_H1,
          SheetField.SCALE);

  private SheetOptions() {}

  static Options read(SheetCells cells, int row) {
    if (!cells.has(priorField(cells, row)) && OTHERS.stream().noneMatch(cells::has)) {
      return Options.NONE;
    }
    return new Options(
        one(cells, row, Options::prior, priorField(cells, row)),
        one(cells, row, Options::alternative, SheetField.ALTERNATIVE),
        one(cells, row, Options::nullInterval, SheetField.NULL_LOW, SheetField.NULL_HIGH),
        one(cells, row, Options::priorH1, SheetField.PRIOR_H1),
        one(cells, row, Options::scale, SheetField.SCALE),
        Option.none(),
        Option.none());
  }

  static void describe(SheetCells cells, int row, Map<String, Object> fields) {
    put(cells, row, priorField(cells, row), fields);
    OTHERS.forEach(field -> put(cells, row, field, fields));
  }

  private static SheetField priorField(SheetCells cells, int row) {
    return cells.isFilled(SheetField.PRIOR, row) ? SheetField.PRIOR : SheetField.ALPHA;
  }

  private static <T> Option<T> one(
      SheetCells cells, int row, Function<Options, Option<T>> option, SheetField... parts) {
    Map<String, Object> fields = new HashMap<>();
    try {
      Stream.of(parts).forEach(part -> put(cells, row, part, fields));
    } catch (IllegalArgumentException unreadable) {
      return new Option<>(cells.text(parts[0], row), null, Refusal.ofRow(unreadable));
    }
    return fields.isEmpty() ? Option.none() : option.apply(Options.in(Fields.of(fields)));
  }

  /** A blank number is missing, and a blank word leaves its option unstated. */
  private static void put(SheetCells cells, int row, SheetField field, Map<String, Object> fields) {
    boolean isWord =
        field == SheetField.PRIOR || field == SheetField.ALTERNATIVE || field == SheetField.SCALE;
    if (isWord ? cells.isFilled(field, row) : cells.has(field)) {
      String text = isWord ? cells.text(field, row) : "";
      fields.put(
          field.label(),
          switch (field) {
            case PRIOR -> Prior.parse(text).toString();
            case ALTERNATIVE ->
                SheetColumns.sideNamed(text)
                    .orElseThrow(
                        () ->
                            cells.unreadable(field, row, "it must be two.sided, greater or less"));
            case SCALE -> text;
            default -> cells.number(field, row);
          });
    }
  }
}
