package org.pbfj.read.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pbfj.model.Code;
import org.pbfj.model.Contrast;
import org.pbfj.model.Design;
import org.pbfj.model.TestResult;
import org.pbfj.model.TestResult.Family;
import org.pbfj.read.StatedDesign;
import org.pbfj.read.prose.PrintedRelation;
import org.pbfj.text.Relation;

/** The numbers of one row of a sheet, and the test that they make. A blank one is NaN. */
final class SheetRow {
  private static final Map<String, Field> TESTS = new HashMap<>();

  static {
    Map.of(
            Field.F,
            "f ftest anova onewayanova ancova",
            Field.T,
            "t ttest pairedt pairedttest onesamplet onesamplettest independentt independentttest twosamplet twosamplettest welcht welchttest welchst welchsttest",
            Field.R,
            "r correlation pearson pearsonr pearsonsr pearsoncorrelation",
            Field.CHISQ,
            "chisq chi2 x2 chisquare chisquared chisquaretest chisquaredtest",
            Field.Z,
            "z ztest",
            Field.ESTIMATE,
            "estimate")
        .forEach(
            (field, names) ->
                List.of(names.split(" ", -1)).forEach(name -> TESTS.put(name, field)));
  }

  private final Cells cells;
  private final int row;
  private final Field kind;
  private final Field source;
  private final double statistic;
  private double df1 = 1;
  private double df2 = Double.NaN;

  /** The source is the column of the statistic, which in long form is not that of its kind. */
  SheetRow(Cells cells, int row, Field kind, Field source) {
    this.cells = cells;
    this.row = row;
    this.kind = kind;
    this.source = source;
    statistic = cells.bound(source, row);
    switch (kind) {
      case F, SS_EFFECT -> readPair();
      case T -> df2 = dfOfT();
      case R -> df2 = filled(Field.N) ? number(Field.N) - 2 : singleDf();
      case R2 -> {
        df1 = number(Field.PREDICTORS);
        df2 = number(Field.N) - df1 - 1;
      }
      case CHISQ -> df1 = number(filled(Field.DF) ? Field.DF : Field.DF1);
      default -> {}
    }
  }

  static Optional<Field> kindNamed(String name) {
    return Optional.ofNullable(TESTS.get(Field.key(name)));
  }

  static Optional<Design.Type> typeNamed(String name) {
    return Optional.ofNullable(
        switch (Field.key(name)
            .replaceFirst("(samples|groups|subjects?)?(t|ttest)?$", "")
            .replaceFirst("^independen$", "twosample")
            .replaceFirst("^dependen$", "paired")) {
          case "paired", "within" -> Design.Type.PAIRED;
          case "onesample" -> Design.Type.ONE_SAMPLE;
          case "twosample", "independent", "unpaired" -> Design.Type.TWO_SAMPLE;
          case "oneway" -> Design.Type.ONE_WAY;
          case "regression" -> Design.Type.REGRESSION;
          default -> null;
        });
  }

  Family family() {
    return isDerived() ? Family.F : Family.valueOf(kind.name());
  }

  private boolean isDerived() {
    return kind == Field.R2 || kind == Field.SS_EFFECT;
  }

  /** Adds the numbers under the names of a result's columns, as far as they are known. */
  void describe(Map<String, Object> fields) {
    fields.putAll(
        Map.of(
            "test",
            family().symbol(),
            "statistic",
            isDerived() ? Double.NaN : statistic,
            "df1",
            df1,
            "df2",
            df2));
    switch (kind) {
      case R2 -> fields.putAll(Map.of("r2", statistic, "n", number(Field.N), "predictors", df1));
      case SS_EFFECT ->
          fields.putAll(Map.of("ss_effect", statistic, "ss_error", number(Field.SS_ERROR)));
      case CHISQ, Z ->
          fields.put(
              "n1", number(filled(Field.N) || filled(Field.N2) || !isLong() ? Field.N : Field.N1));
      case ESTIMATE -> fields.put("se", number(Field.SE));
      default -> {}
    }
    Relation relation =
        filled(Field.RELATION)
            ? PrintedRelation.read(cells.text(Field.RELATION, row))
            : cells.relation(source, row);
    if (relation != Relation.EQUAL) {
      fields.put("relation", relation.symbol());
    }
  }

  /** Adds the design. Sizes that do not fit cost the row only under a prior that needs them. */
  TestResult designed(TestResult bare) {
    TestResult test =
        Field.key(cells.text(Field.TEST, row)).startsWith("welch")
            ? bare.with(Code.WELCH.of())
            : bare;
    if (kind == Field.R
        && filled(Field.DF)
        && cells.text(Field.DF, row).matches("\\d+")
        && number(Field.DF) != df2) {
      return test.with(Code.DF_UNUSED.of(cells.text(Field.DF, row)));
    }
    if (kind != Field.T && kind != Field.F) {
      return test;
    }
    try {
      if (kind == Field.T && isContrast()) {
        return Contrast.of(test, number(Field.N_EFFECTIVE), number(Field.N1), number(Field.N2));
      }
      boolean sized = test.df1() == 1;
      TestResult designed = test.with(sized ? sizes() : Design.of(type()));
      boolean blank =
          sized
              && type() == Design.Type.UNKNOWN
              && filled(Field.N1)
              && cells.has(Field.N2)
              && !filled(Field.N2);
      return blank ? designed.with(Code.BLANK_N2.of()) : designed;
    } catch (IllegalArgumentException misfit) {
      return test.with(Code.DESIGN_MISFIT.of(String.valueOf(misfit.getMessage())));
    }
  }

  private boolean isContrast() {
    return Field.key(cells.text(Field.TYPE, row)).equals(StatedDesign.CONTRAST);
  }

  private boolean isLong() {
    return source != kind;
  }

  private Design sizes() {
    return new Design(type(), number(Field.N1), number(Field.N2));
  }

  private Design.Type type() {
    return typeNamed(cells.text(Field.TYPE, row))
        .or(() -> typeNamed(cells.text(Field.TEST, row)))
        .orElse(Design.Type.UNKNOWN);
  }

  private void readPair() {
    if (!filled(Field.DF1) && !filled(Field.DF2) && filled(Field.DF)) {
      double[] pair = cells.pair(Field.DF, row);
      df1 = pair[0];
      df2 = pair[1];
    } else {
      df1 = number(cells.has(Field.DF1) ? Field.DF1 : Field.DF);
      df2 = number(cells.has(Field.DF2) ? Field.DF2 : Field.DF);
    }
  }

  private double dfOfT() {
    double df = singleDf();
    if (!Double.isNaN(df)) {
      return df;
    }
    boolean oneGroup = Design.of(type()).hasOneGroup();
    if (filled(Field.N1)) {
      return sizes().errorDf();
    }
    if (filled(Field.N) && !oneGroup && type() != Design.Type.TWO_SAMPLE) {
      throw new IllegalArgumentException(
          "n does not settle the degrees of freedom of a t test: give df, or its type");
    }
    return number(Field.N) - (oneGroup ? 1 : 2);
  }

  /** Beside F rows, people type it under df2, or else under df1. */
  private double singleDf() {
    if (filled(Field.DF)) {
      return number(Field.DF);
    }
    if (filled(Field.DF1) && filled(Field.DF2) && number(Field.DF1) != 1) {
      throw cells.unreadable(
          Field.DF1, row, "t and r have one degree of freedom, and this row has two");
    }
    return filled(Field.DF2) || number(Field.DF1) == 1 ? number(Field.DF2) : number(Field.DF1);
  }

  private boolean filled(Field field) {
    return cells.isFilled(field, row);
  }

  private double number(Field field) {
    return cells.number(field, row);
  }
}
