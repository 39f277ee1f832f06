package org.pbfj.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pbfj.base.Fault;
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.EvidenceScale;

/** Which column of a sheet means what. */
final class SheetColumns {
  static final String SETS =
      "one of these sets: (f, df1, df2), (t, df), (t, n1, n2), (r, n), (r2, n, predictors), (ss_effect,"
          + " ss_error, df1, df2), (chisq, df, n), (z, n), (estimate, se), (ratio, low, high, measure), (estimate, low, high), (counts), (mean, sd, n), (test, statistic, df1, df2) or (text)";

  /** Under pbf()'s own names, one of these wins over whatever other headers seem to say. */
  static final Map<SheetField, List<SheetField>> EXACT_SETS =
      Map.of(
          SheetField.F, List.of(SheetField.DF1, SheetField.DF2),
          SheetField.T, List.of(SheetField.DF),
          SheetField.R, List.of(SheetField.N),
          SheetField.R2, List.of(SheetField.N, SheetField.PREDICTORS),
          SheetField.SS_EFFECT, List.of(SheetField.SS_ERROR, SheetField.DF1, SheetField.DF2),
          SheetField.MEAN, List.of(SheetField.SD, SheetField.N),
          SheetField.TEXT, List.of());

  private final List<String> headers;
  private final List<? extends List<?>> columns;
  private final Map<SheetField, Integer> places = new EnumMap<>(SheetField.class);

  SheetColumns(List<String> headers, List<? extends List<?>> columns) {
    this.headers = headers;
    this.columns = columns;
    placeFields();
  }

  Map<SheetField, List<?>> recognised() {
    Map<SheetField, List<?>> known = new EnumMap<>(SheetField.class);
    places.forEach((field, place) -> known.put(field, columns.get(place)));
    return known;
  }

  /** The columns that may say which test a row is, whatever their cells turn out to hold. */
  List<List<?>> labels() {
    List<List<?>> labels = new ArrayList<>();
    for (int i = 0; i < headers.size(); i++) {
      if (SheetField.key(headers.get(i))
          .matches("(test|statistic|correlation)?(type|method)|test|analysis")) {
        labels.add(columns.get(i));
      }
    }
    return labels;
  }

  private void placeFields() {
    Map<SheetField, List<Integer>> found = new EnumMap<>(SheetField.class);
    for (int i = 0; i < headers.size(); i++) {
      int place = i;
      SheetField.of(headers.get(i))
          .ifPresent(field -> found.computeIfAbsent(field, key -> new ArrayList<>()).add(place));
    }
    String doubled = "";
    for (Map.Entry<SheetField, List<Integer>> each : found.entrySet()) {
      List<Integer> all = each.getValue();
      List<Integer> exact = all.stream().filter(place -> isExact(each.getKey(), place)).toList();
      if (all.size() == 1 || exact.size() == 1) {
        places.put(each.getKey(), (all.size() == 1 ? all : exact).get(0));
      } else if (!each.getKey().isOptional()
          || each.getKey() == SheetField.NULL_LOW
          || each.getKey() == SheetField.NULL_HIGH) {
        doubled =
            "\"%s\" and \"%s\" both stand for %s"
                .formatted(headers.get(all.get(0)), headers.get(all.get(1)), each.getKey().label());
      }
    }
    if (isSaved()) {
      return;
    }
    places.remove(SheetField.CAVEATS);
    if (!doubled.isEmpty() && EXACT_SETS.keySet().stream().noneMatch(this::hasExactSet)) {
      throw Fault.UNREADABLE_TABLE.because(
          "the columns %s: drop or rename one, to leave %s", doubled, SETS);
    }
    // These words have other uses, so their cells must show that they have this one.
    keepIfAny(SheetField.PRIOR, SheetColumns::isPrior);
    keepIfAny(
        SheetField.SCALE,
        cell ->
            Arrays.stream(EvidenceScale.values())
                .anyMatch(scale -> scale.label().equals(cell.strip())));
    keepIfAny(SheetField.TEST, cell -> SheetRow.kindNamed(cell).isPresent());
    if (!isExact(SheetField.ALTERNATIVE)) {
      keepIfAny(SheetField.ALTERNATIVE, cell -> sideNamed(cell).isPresent());
    }
    if (!isExact(SheetField.TEXT) || hasExactSet(SheetField.MEAN)) {
      keepIfAny(SheetField.TEXT, cell -> cell.matches("(?s).*\\d.*[=<>].*|.*[=<>].*\\d.*"));
    }
    keepIfAny(SheetField.RELATION, cell -> cell.strip().matches("[<>]"));
    for (SheetField field : List.of(SheetField.STATISTIC, SheetField.TYPE)) {
      if (!places.containsKey(SheetField.TEST)
          && holdsAny(field, cell -> SheetRow.kindNamed(cell).isPresent())) {
        places.put(SheetField.TEST, Objects.requireNonNull(places.remove(field)));
      }
    }
  }

  private boolean isExact(SheetField field, int place) {
    return headers.get(place).equals(field.label()) || headers.get(place).equals("F");
  }

  private boolean isExact(SheetField field) {
    Integer place = places.get(field);
    return place != null && isExact(field, place);
  }

  /** Returns whether the sheet is a result that pbfj wrote, whose columns need no guessing. */
  boolean isSaved() {
    return Stream.of(SheetField.TEST, SheetField.STATISTIC, SheetField.LOG_BF10, SheetField.CAVEATS)
        .allMatch(this::isExact);
  }

  boolean hasExactSet(SheetField first) {
    List<SheetField> rest = EXACT_SETS.get(first);
    return rest != null && isExact(first) && rest.stream().allMatch(this::isExact);
  }

  private void keepIfAny(SheetField field, Predicate<String> fits) {
    if (!columns.isEmpty() && !columns.get(0).isEmpty() && !holdsAny(field, fits)) {
      places.remove(field);
    }
  }

  private boolean holdsAny(SheetField field, Predicate<String> fits) {
    Integer place = places.get(field);
    return place != null
        && columns.get(place).stream()
            .anyMatch(cell -> cell instanceof String text && fits.test(text));
  }

  static Optional<String> sideNamed(String cell) {
    String typed = SheetField.key(cell);
    return Arrays.stream(Alternative.values())
        .map(Alternative::label)
        .filter(label -> !typed.isEmpty() && SheetField.key(label).startsWith(typed))
        .findFirst();
  }

  private static boolean isPrior(String cell) {
    try {
      Prior.parse(cell);
      return true;
    } catch (IllegalArgumentException other) {
      return false;
    }
  }
}
