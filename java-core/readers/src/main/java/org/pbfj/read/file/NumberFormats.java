package org.pbfj.read.file;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pbfj.read.markup.Node;

/**
 * What a workbook's number formats make of a number (ECMA-376, part 1, 18.8.30 and 18.8.31). A
 * date, a time or a percentage becomes text, as it would in a CSV file, so it cannot pass for a
 * statistic.
 */
final class NumberFormats {
  private enum Kind {
    NUMBER,
    PERCENTAGE,
    DATE
  }

  /** The parts of a format that print as they stand or set a colour, unlike "[h]" for hours. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?i)\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]|general|standard|e[-+]");

  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]");
  private static final double LAST_DAY = 2_958_465;
  private static final int SECONDS_A_DAY = 86_400;

  private final List<Kind> kindsOfStyles;
  private final LocalDateTime dayZero;

  NumberFormats(Node styles, boolean countsFrom1904) {
    Map<String, String> codes = new HashMap<>();
    for (Node format : styles.child("numfmts").children("numfmt")) {
      codes.put(format.attribute("numFmtId"), format.attribute("formatCode"));
    }
    kindsOfStyles =
        styles.child("cellxfs").children("xf").stream()
            .map(style -> style.attribute("numFmtId"))
            .map(id -> codes.containsKey(id) ? kindOfCode(codes.get(id)) : kindOfBuiltIn(id))
            .toList();
    dayZero =
        (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  /** Returns the number itself, with all its digits, or else the text that it stands for. */
  Object shown(double number, int style) {
    return switch (style < kindsOfStyles.size() ? kindsOfStyles.get(style) : Kind.NUMBER) {
      case NUMBER -> number;
      case PERCENTAGE ->
          BigDecimal.valueOf(number).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
      case DATE -> date(number);
    };
  }

  private String date(double days) {
    if (!(days >= 0 && days <= LAST_DAY)) {
      return "########"; // A spreadsheet shows this for a date that it cannot hold.
    }
    LocalDateTime moment = dayZero.plusSeconds(Math.round(days * SECONDS_A_DAY));
    if (days < 1) {
      return moment.toLocalTime().toString();
    }
    return moment.toLocalDate() + (days % 1 == 0 ? "" : " " + moment.toLocalTime());
  }

  private static Kind kindOfCode(String code) {
    String active = LITERAL.matcher(code).replaceAll("");
    return DATE_PART.matcher(active).find()
        ? Kind.DATE
        : active.contains("%") ? Kind.PERCENTAGE : Kind.NUMBER;
  }

  /** The numbers from 27 up, but for 45 to 47, are those of East Asian and Thai editions. */
  private static Kind kindOfBuiltIn(String id) {
    if (id.matches("9|10|67|68")) {
      return Kind.PERCENTAGE;
    }
    return id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]")
        ? Kind.DATE
        : Kind.NUMBER;
  }
}
