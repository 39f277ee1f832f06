package org.pbfj.read.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pbfj.base.Fault;
import org.pbfj.base.Words;
import org.pbfj.model.Code;
import org.pbfj.model.Contrast;
import org.pbfj.model.Design;
import org.pbfj.model.TestResult;
import org.pbfj.model.TestResult.Family;
import org.pbfj.read.prose.PrintedRelation;
import org.pbfj.text.Relation;

/** The numbers of one row of a sheet, and the test that they make. A blank one is NaN. */
final class SheetRow {
  private static final Map<String, SheetField> TESTS = new HashMap<>();

  static {
    Map.of(
            SheetField.F,
            "f ftest anova onewayanova ancova",
            SheetField.T,
            "t ttest pairedt pairedttest onesamplet onesamplettest independentt independentttest twosamplet twosamplettest welcht welchttest welchst welchsttest",
            SheetField.R,
            "r correlation pearson pearsonr pearsonsr pearsoncorrelation",
            SheetField.CHISQ,
            "chisq chi2 x2 chisquare chisquared chisquaretest chisquaredtest",
            SheetField.Z,
            "z ztest",
            SheetField.ESTIMATE,
            "estimate")
        .forEach((field, names) -> Words.in(names).forEach(name -> TESTS.put(name, field)));
  }

  private final SheetCells cells;
  private final int row;
  private final SheetField kind;
  private final SheetField source;
  private final double statistic;
  private double df1 = 1;
  private double df2 = Double.NaN;

  /** The source is the column of the statistic, which in long form is not that of its kind. */
  SheetRow(SheetCells cells, int row, SheetField kind, SheetField source) {
    this.cells = cells;
    this.row = row;
    this.kind = kind;
    this.source = source;
    statistic = cells.bound(source, row);
    switch (kind) {
      case F, SS_EFFECT -> readPair();
      case T -> df2 = dfOfT();
      case R -> df2 = filled(SheetField.N) ? number(SheetField.N) - 2 : singleDf();
      case R2 -> {
        df1 = number(SheetField.PREDICTORS);
        df2 = number(SheetField.N) - df1 - 1;
      }
      case CHISQ -> df1 = number(filled(SheetField.DF) ? SheetField.DF : SheetField.DF1);
      default -> {}
    }
  }

  static Optional<SheetField> kindNamed(String name) {
    return Optional.ofNullable(TESTS.get(SheetField.key(name)));
  }

  static Optional<Design.Type> typeNamed(String name) {
    return Optional.ofNullable(
        switch (SheetField.key(name)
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
    return kind == SheetField.R2 || kind == SheetField.SS_EFFECT;
  }

  /** Adds the numbers under the names of a result's columns, as far as they are known. */
  void describe(Map<String, Object> fields) {
    fields.put("test", family().symbol());
    fields.put("statistic", isDerived() ? Double.NaN : statistic);
    fields.putAll(Map.of("df1", df1, "df2", df2));
    switch (kind) {
      case R2 ->
          fields.putAll(Map.of("r2", statistic, "n", number(SheetField.N), "predictors", df1));
      case SS_EFFECT ->
          fields.putAll(Map.of("ss_effect", statistic, "ss_error", number(SheetField.SS_ERROR)));
      case CHISQ, Z ->
          fields.put(
              "n1",
              number(
                  filled(SheetField.N) || filled(SheetField.N2) || !isLong()
                      ? SheetField.N
                      : SheetField.N1));
      case ESTIMATE -> fields.put("se", number(SheetField.SE));
      default -> {}
    }
    Relation relation =
        filled(SheetField.RELATION)
            ? PrintedRelation.read(cells.text(SheetField.RELATION, row))
            : cells.relation(source, row);
    if (relation != Relation.EQUAL) {
      fields.put("relation", relation.symbol());
    }
  }

  /** Adds the design. Sizes that do not fit cost the row only under a prior that needs them. */
  TestResult designed(TestResult bare) {
    TestResult test =
        SheetField.key(cells.text(SheetField.TEST, row)).startsWith("welch")
            ? bare.with(Code.WELCH.of())
            : bare;
    if (kind == SheetField.R
        && filled(SheetField.DF)
        && cells.text(SheetField.DF, row).matches("\\d+")
        && number(SheetField.DF) != df2) {
      return test.with(Code.DF_UNUSED.of(cells.text(SheetField.DF, row)));
    }
    if (kind != SheetField.T && kind != SheetField.F) {
      return test;
    }
    try {
      if (kind == SheetField.T && isContrast()) {
        return Contrast.of(
            test, number(SheetField.N_EFFECTIVE), number(SheetField.N1), number(SheetField.N2));
      }
      boolean sized = test.df1() == 1;
      TestResult designed = test.with(sized ? sizes() : Design.of(type()));
      boolean blank =
          sized
              && type() == Design.Type.UNKNOWN
              && filled(SheetField.N1)
              && cells.has(SheetField.N2)
              && !filled(SheetField.N2);
      return blank ? designed.with(Code.BLANK_N2.of()) : designed;
    } catch (IllegalArgumentException misfit) {
      return test.with(Code.DESIGN_MISFIT.of(String.valueOf(misfit.getMessage())));
    }
  }

  private boolean isContrast() {
    return SheetField.key(cells.text(SheetField.TYPE, row)).equals(Contrast.TYPE);
  }

  private boolean isLong() {
    return source != kind;
  }

  private Design sizes() {
    return new Design(type(), number(SheetField.N1), number(SheetField.N2));
  }

  private Design.Type type() {
    return typeNamed(cells.text(SheetField.TYPE, row))
        .or(() -> typeNamed(cells.text(SheetField.TEST, row)))
        .orElse(Design.Type.UNKNOWN);
  }

  private void readPair() {
    if (!filled(SheetField.DF1) && !filled(SheetField.DF2) && filled(SheetField.DF)) {
      double[] pair = cells.pair(SheetField.DF, row);
      df1 = pair[0];
      df2 = pair[1];
    } else {
      df1 = number(cells.has(SheetField.DF1) ? SheetField.DF1 : SheetField.DF);
      df2 = number(cells.has(SheetField.DF2) ? SheetField.DF2 : SheetField.DF);
    }
  }

  private double dfOfT() {
    double df = singleDf();
    if (!Double.isNaN(df)) {
      return df;
    }
    boolean oneGroup = Design.of(type()).hasOneGroup();
    if (filled(SheetField.N1)) {
      return sizes().errorDf();
    }
    if (filled(SheetField.N) && !oneGroup && type() != Design.Type.TWO_SAMPLE) {
      throw Fault.UNREADABLE_TABLE.because(
          "n does not settle the degrees of freedom of a t test: give df, or its type");
    }
    return number(SheetField.N) - (oneGroup ? 1 : 2);
  }

  /** Beside F rows, people type it under df2, or else under df1. */
  private double singleDf() {
    if (filled(SheetField.DF)) {
      return number(SheetField.DF);
    }
    if (filled(SheetField.DF1) && filled(SheetField.DF2) && number(SheetField.DF1) != 1) {
      throw cells.unreadable(
          SheetField.DF1, row, "t and r have one degree of freedom, and this row has two");
    }
    return filled(SheetField.DF2) || number(SheetField.DF1) == 1
        ? number(SheetField.DF2)
        : number(SheetField.DF1);
  }

  private boolean filled(SheetField field) {
    return cells.isFilled(field, row);
  }

  private double number(SheetField field) {
    return cells.number(field, row);
  }
}
