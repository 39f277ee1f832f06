package org.pbfj.read.prose;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pbfj.read.ReportedP;

/** The clauses that follow a statistic and belong to it: its p value, df and N. */
final class Trailer {
  private static final int MOST_CLAUSES = 8;
  private static final String COUNT = "\\d(?:[.,]?\\d){0,20}+";

  private static final Pattern GAP =
      Pattern.compile("[)\\]]?\\s?[,;]?\\s?(?:with\\s(?:a\\s)?|and\\s(?=[pP]\\b))?[(\\[]?");
  private static final Pattern SIDED = Pattern.compile(PrintedP.SIDES);
  private static final Pattern NOT_SIGNIFICANT =
      Pattern.compile(
          "(?i)(?:p_?\\s?=\\s?)?n\\.?\\s?s(?![a-z])(?!\\s?[=<>])(?!\\.?[,:]?\\s?(?:not?|non)[-\\s]?sig)");
  private static final Pattern DF =
      Pattern.compile(
          "(?i)(?:(?:num|denom|den)\\s?)?d\\.?\\s?f\\.?s?_?(?:[12nd]|num|den)?\\s?[=:¼]\\s?[(\\[]?("
              + COUNT
              + "(?:(?:\\s?(?:[,;/&]|and)\\s?| )"
              + COUNT
              + "(?!\\s?%)){0,2}+)");
  private static final Pattern DF_AFTER =
      Pattern.compile(
          "(?i)(?:on\\s)?("
              + COUNT
              + "(?:\\sand\\s"
              + COUNT
              + ")?)\\s(?:d\\.?f\\b\\.?(?!\\s?=)|degrees\\sof\\sfreedom)");
  private static final Pattern DENOMINATOR = Pattern.compile("(?i)den|d\\.?f\\.?_?[2d]");
  private static final Pattern N =
      Pattern.compile("[nN]_?\\s?[=¼]\\s?(" + COUNT + "(?: " + COUNT + "(?!\\s?%))?)");
  private static final Pattern DAMAGED =
      Pattern.compile(NumberEnd.MOJIBAKE + "|[A-Za-z]|[-^'×]\\s?\\d|\\.\\s?[lIO]\\d|\\s\\.\\d");
  private static final Pattern INTERVAL =
      Pattern.compile(
          "(?:\\d\\d(?:\\.\\d)?\\s?%\\s?)?(?:CI|[cC]onfidence\\sinterval)(?:\\s?_?\\d\\d\\s?%)?(?:[_\\s][A-Za-z]{1,12}+){0,5}+\\s?[=:,]?\\s?"
              + "(?:[(\\[][^()\\[\\]]{1,40}+[)\\]]|-?[\\d.]{1,12}+\\s?(?:to|[-,])\\s?-?\\d{0,9}+\\.?\\d{0,9}+)");
  private static final Pattern SHARE =
      Pattern.compile(
          "(?i)(?:partial\\s)?(?:R|η|eta)[_p^\\s]{0,4}2[_p\\s]{0,3}=\\s?(0?\\.\\d{1,9})");
  private static final Pattern OTHER_TEST =
      Pattern.compile("(?:[FtTrzZUWHQχ]_?s?|(?:χ|X|[cC]hi)[^\\s=]{0,8}|rho|tau|[ρτ])\\s?[=¼<>]");
  private static final Pattern DETAIL =
      Pattern.compile(
          "(?i)(?:(?:\\p{L}{2,12}+[-\\s]){1,4}+\\(\\p{L}{2,5}+\\)|(?:(?:partial|generali[sz]ed|adjusted|Cohen'?s|Hedges'?s?)\\s)?\\p{L}[^\\s,;=¼<>()]{0,12}+(?:\\s[2pz]){0,2})\\s?"
              + PrintedRelation.PATTERN
              + "\\s?"
              + PrintedNumber.PATTERN);

  private final Cursor cursor;
  private String df = "";
  private String n = "";
  private @Nullable ReportedP p;
  private boolean oneSided;
  private boolean afterDetail;
  private boolean doubtful;
  private String firstDetail = "";
  private int end;

  /** Reads on from the cursor, which stands just after the statistic. */
  Trailer(Cursor cursor) {
    this.cursor = cursor;
    end = cursor.position();
    int clauses = 0;
    while (clauses < MOST_CLAUSES
        && cursor.takes(GAP)
        && Character.isLetterOrDigit(cursor.next())
        && takesClause()) {
      clauses++;
    }
  }

  /** The printed degrees of freedom, or "". */
  String df() {
    return df;
  }

  /** The printed sample size, or "". */
  String n() {
    return n;
  }

  @Nullable ReportedP p() {
    return p == null
        ? null
        : new ReportedP(p.relation(), p.value(), p.halfUnit(), oneSided, doubtful);
  }

  /** The R² or η² that follows the statistic, or NaN. */
  double share() {
    Matcher share = SHARE.matcher(firstDetail);
    return share.matches() ? Double.parseDouble(share.group(1)) : Double.NaN;
  }

  /** Returns where the last clause that was used ends. */
  int end() {
    return end;
  }

  private boolean takesClause() {
    boolean inBrackets = cursor.ahead(-1) == '(';
    if (p == null && cursor.takes(PrintedP.PATTERN)) {
      doubtful = afterDetail && inBrackets; // as in "R2 = .009 (p = .35)"
      p = PrintedP.taken(cursor);
      if (p == null) {
        return false;
      }
      oneSided |= p.oneSided();
    } else if (p == null && cursor.takes(NOT_SIGNIFICANT)) {
      p = ReportedP.NOT_SIGNIFICANT;
    } else if (cursor.takes(SIDED)) {
      oneSided |= PrintedP.isOneSided(cursor.group(1));
    } else if ((df.isEmpty() || cursor.sees(DENOMINATOR))
        && (cursor.takes(DF) || cursor.takes(DF_AFTER))) {
      df = (df.isEmpty() ? "" : df + "; ") + count();
    } else if (n.isEmpty() && cursor.takes(N)) {
      n = count();
    } else {
      afterDetail = cursor.takes(INTERVAL) || (!cursor.sees(OTHER_TEST) && cursor.takes(DETAIL));
      firstDetail = afterDetail && firstDetail.isEmpty() ? cursor.group(0) : firstDetail;
      return afterDetail;
    }
    end = cursor.position();
    return true;
  }

  /** The count just matched, with what damages it, so that it is refused and not cut short. */
  private String count() {
    String count = cursor.group(1);
    return cursor.sees(DAMAGED) ? count + cursor.group(0) + "..." : count;
  }
}
