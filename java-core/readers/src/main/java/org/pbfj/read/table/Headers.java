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
import org.pbfj.method.Prior;
import org.pbfj.model.Alternative;
import org.pbfj.model.EvidenceScale;

/** Which column of a sheet means what. */
final class Headers {
  static final String SETS =
      "one of these sets: (f, df1, df2), (t, df), (t, n1, n2), (r, n), (r2, n, predictors), (ss_effect,"
          + " ss_error, df1, df2), (chisq, df, n), (z, n), (estimate, se), (ratio, low, high, measure), (estimate, low, high), (counts), (mean, sd, n), (test, statistic, df1, df2) or (text)";

  /** Under pbf()'s own names, one of these wins over whatever other headers seem to say. */
  static final Map<Field, List<Field>> EXACT_SETS =
      Map.of(
          Field.F, List.of(Field.DF1, Field.DF2),
          Field.T, List.of(Field.DF),
          Field.R, List.of(Field.N),
          Field.R2, List.of(Field.N, Field.PREDICTORS),
          Field.SS_EFFECT, List.of(Field.SS_ERROR, Field.DF1, Field.DF2),
          Field.MEAN, List.of(Field.SD, Field.N),
          Field.TEXT, List.of());

  private final List<String> headers;
  private final List<? extends List<?>> columns;
  private final Map<Field, Integer> places = new EnumMap<>(Field.class);

  Headers(List<String> headers, List<? extends List<?>> columns) {
    this.headers = headers;
    this.columns = columns;
    placeFields();
  }

  Map<Field, List<?>> recognised() {
    Map<Field, List<?>> known = new EnumMap<>(Field.class);
    places.forEach((field, place) -> known.put(field, columns.get(place)));
    return known;
  }

  /** The columns that may say which test a row is, whatever their cells turn out to hold. */
  List<List<?>> labels() {
    List<List<?>> labels = new ArrayList<>();
    for (int i = 0; i < headers.size(); i++) {
      if (Field.key(headers.get(i))
          .matches("(test|statistic|correlation)?(type|method)|test|analysis")) {
        labels.add(columns.get(i));
      }
    }
    return labels;
  }

  private void placeFields() {
    Map<Field, List<Integer>> found = new EnumMap<>(Field.class);
    for (int i = 0; i < headers.size(); i++) {
      int place = i;
      Field.of(headers.get(i))
          .ifPresent(field -> found.computeIfAbsent(field, key -> new ArrayList<>()).add(place));
    }
    String doubled = "";
    for (Map.Entry<Field, List<Integer>> each : found.entrySet()) {
      List<Integer> all = each.getValue();
      List<Integer> exact = all.stream().filter(place -> isExact(each.getKey(), place)).toList();
      if (all.size() == 1 || exact.size() == 1) {
        places.put(each.getKey(), (all.size() == 1 ? all : exact).get(0));
      } else if (!each.getKey().isOptional()
          || each.getKey() == Field.NULL_LOW
          || each.getKey() == Field.NULL_HIGH) {
        doubled =
            "\""
                + headers.get(all.get(0))
                + "\" and \""
                + headers.get(all.get(1))
                + "\" both stand for "
                + each.getKey().label();
      }
    }
    if (isSaved()) {
      return;
    }
    places.remove(Field.CAVEATS);
    if (!doubled.isEmpty() && EXACT_SETS.keySet().stream().noneMatch(this::hasExactSet)) {
      throw new IllegalArgumentException(
          "the columns " + doubled + ": drop or rename one, to leave " + SETS);
    }
    // These words have other uses, so their cells must show that they have this one.
    keepIfAny(Field.PRIOR, Headers::isPrior);
    keepIfAny(
        Field.SCALE,
        cell ->
            Arrays.stream(EvidenceScale.values())
                .anyMatch(scale -> scale.label().equals(cell.strip())));
    keepIfAny(Field.TEST, cell -> SheetRow.kindNamed(cell).isPresent());
    if (!isExact(Field.ALTERNATIVE)) {
      keepIfAny(Field.ALTERNATIVE, cell -> sideNamed(cell).isPresent());
    }
    if (!isExact(Field.TEXT) || hasExactSet(Field.MEAN)) {
      keepIfAny(Field.TEXT, cell -> cell.matches("(?s).*\\d.*[=<>].*|.*[=<>].*\\d.*"));
    }
    keepIfAny(Field.RELATION, cell -> cell.strip().matches("[<>]"));
    for (Field field : List.of(Field.STATISTIC, Field.TYPE)) {
      if (!places.containsKey(Field.TEST)
          && holdsAny(field, cell -> SheetRow.kindNamed(cell).isPresent())) {
        places.put(Field.TEST, Objects.requireNonNull(places.remove(field)));
      }
    }
  }

  private boolean isExact(Field field, int place) {
    return headers.get(place).equals(field.label()) || headers.get(place).equals("F");
  }

  private boolean isExact(Field field) {
    Integer place = places.get(field);
    return place != null && isExact(field, place);
  }

  /** Returns whether the sheet is a result that pbfj wrote, whose columns need no guessing. */
  boolean isSaved() {
    return Stream.of(Field.TEST, Field.STATISTIC, Field.LOG_BF10, Field.CAVEATS)
        .allMatch(this::isExact);
  }

  boolean hasExactSet(Field first) {
    List<Field> rest = EXACT_SETS.get(first);
    return rest != null && isExact(first) && rest.stream().allMatch(this::isExact);
  }

  private void keepIfAny(Field field, Predicate<String> fits) {
    if (!columns.isEmpty() && !columns.get(0).isEmpty() && !holdsAny(field, fits)) {
      places.remove(field);
    }
  }

  private boolean holdsAny(Field field, Predicate<String> fits) {
    Integer place = places.get(field);
    return place != null
        && columns.get(place).stream()
            .anyMatch(cell -> cell instanceof String text && fits.test(text));
  }

  static Optional<String> sideNamed(String cell) {
    String typed = Field.key(cell);
    return Arrays.stream(Alternative.values())
        .map(Alternative::label)
        .filter(label -> !typed.isEmpty() && Field.key(label).startsWith(typed))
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
