package org.pbfj.show;

import java.util.Locale;
import org.pbfj.base.Require;

/**
 * Every column of a result, with its type. {@link Cells} has the values, and a host an ordered list
 * of labels.
 */
public enum Column {
  FILE(Type.TEXT),
  PAGE(Type.WHOLE),
  WORKSHEET(Type.TEXT),
  TERM(Type.TEXT),
  CONTEXT(Type.TEXT),
  TEXT(Type.TEXT),
  TEST(Type.TEXT),
  RELATION(Type.TEXT),
  STATISTIC(Type.NUMBER),
  DF1(Type.NUMBER),
  DF2(Type.NUMBER),
  SE(Type.NUMBER),
  TYPE(Type.TEXT),
  N1(Type.NUMBER),
  N2(Type.NUMBER),
  N_EFFECTIVE(Type.NUMBER),
  MEASURE(Type.TEXT),
  COUNTS(Type.TEXT),
  EXPECTED(Type.TEXT),
  P_VALUE(Type.NUMBER),
  P_REPORTED(Type.NUMBER),
  P_CONSISTENT(Type.FLAG),
  PRIOR(Type.TEXT),
  ALPHA(Type.NUMBER),
  ALTERNATIVE(Type.TEXT),
  NULL_LOW(Type.NUMBER),
  NULL_HIGH(Type.NUMBER),
  PRIOR_H1(Type.NUMBER),
  SCALE(Type.TEXT),
  LOG_BF10(Type.NUMBER),
  BF10(Type.NUMBER),
  BF01(Type.NUMBER),
  POST_H1(Type.NUMBER),
  EVIDENCE(Type.TEXT),
  BF10_LOW(Type.NUMBER),
  BF10_HIGH(Type.NUMBER),
  NOTE(Type.TEXT),
  CAVEATS(Type.TEXT);

  /** A flag is the number 0 or 1. */
  public enum Type {
    TEXT,
    NUMBER,
    WHOLE,
    FLAG
  }

  private final String label = name().toLowerCase(Locale.ROOT);
  private final Type type;

  Column(Type type) {
    this.type = type;
  }

  public static Column named(String label) {
    return Require.oneOf("column", label, values(), Column::label);
  }

  public String label() {
    return label;
  }

  public Type type() {
    return type;
  }
}
