package org.pbfj.read.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The columns of a coding sheet, with the headers that people give them. */
enum SheetField {
  F("f fvalue fratio fstatistic fstat"),
  T("t tvalue tratio tstatistic tstat"),
  R("r rvalue pearsonr pearsonsr correlation"),
  R2("r2 rsquared rsquare rsq"),
  SS_EFFECT("sseffect"),
  CHISQ("chisq chi2 x2 chisquare chisquared xsquared chisqvalue chisquarevalue"),
  Z("z zvalue zstatistic zstat"),
  ESTIMATE("estimate"),
  STATISTIC("statistic stat teststatistic"),
  VALUE("value testvalue statisticvalue"),
  TEST("test testtype statistictype"),
  RELATION("relation testcomp"),
  TEXT("text result results"),
  DF("df dof degreesoffreedom"),
  DF1("df1 numdf dfnum dfn dfeffect effectdf dfbetween dfnumerator numeratordf"),
  DF2(
      "df2 dendf dfden dfd denomdf dferror errordf dfwithin dfresidual dfdenominator denominatordf"),
  N("n samplesize totaln ntotal"),
  N1("n1"),
  N2("n2"),
  N_EFFECTIVE("neffective"),
  PREDICTORS("predictors"),
  SS_ERROR("sserror"),
  SE("se standarderror"),
  MEAN("mean m"),
  SD("sd standarddeviation"),
  TYPE("type design"),
  TERM("term"),
  PRIOR("prior"),
  /** This header counts only as R spells it, since "Alpha" is more often Cronbach's. */
  ALPHA(""),
  ALTERNATIVE("alternative"),
  RATIO("ratio"),
  OR("or oddsratio aor adjustedor"),
  RR("rr riskratio relativerisk rateratio irr"),
  HR("hr hazardratio ahr adjustedhr"),
  MEASURE("measure"),
  LOW(
      "low lower lcl lci ll cilow cilower lowerci lower95ci 95cilower conflow lowerlimit lowerbound"),
  HIGH(
      "high upper ucl uci ul cihigh ciupper upperci upper95ci 95ciupper confhigh upperlimit upperbound"),
  LEVEL("level cilevel conflevel"),
  COUNTS("counts"),
  EXPECTED("expected"),
  NULL_LOW("nulllow"),
  NULL_HIGH("nullhigh"),
  PRIOR_H1("priorh1"),
  SCALE("scale"),
  CAVEATS("caveats"),
  /** Only a saved result has it. */
  LOG_BF10("logbf10");

  private final String headers;

  SheetField(String headers) {
    this.headers = " " + headers + " ";
  }

  static Optional<SheetField> of(String header) {
    String key = " " + key(header) + " ";
    return header.equals("alpha")
        ? Optional.of(ALPHA)
        : Arrays.stream(values())
            .filter(field -> !key.isBlank() && field.headers.contains(key))
            .findFirst();
  }

  /** Returns whether a sheet with another test may well use this header twice, for its own ends. */
  boolean isOptional() {
    return compareTo(RATIO) >= 0 || this == N_EFFECTIVE;
  }

  /** Without case, spacing and punctuation. */
  static String key(String words) {
    return Normalizer.normalize(words, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace("χ", "chi")
        .replaceAll("[^\\p{L}\\d]", "");
  }

  /** The name of the argument of pbf(), which wins over other spellings in one sheet. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
