package org.pbfj.show;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.pbfj.base.Significance;
import org.pbfj.model.BayesFactor;
import org.pbfj.model.Evidence;
import org.pbfj.model.EvidenceScale;
import org.pbfj.model.Fields;

/** What a summary counts and the page filters by. R, the command and the page all ask here. */
public enum Tally {
  SIGNIFICANT,
  /** The result is significant, and its BF10 does not reach the first cut of its scale. */
  SIGNIFICANT_BUT_WEAK,
  SUPPORTS_H1,
  /** The Bayes factor lies within the first cut of its scale, on either side of 1. */
  INCONCLUSIVE,
  SUPPORTS_H0,
  P_MISMATCH,
  /** The result has a range of Bayes factors, and no single one. */
  BOUND,
  /** The row has neither a Bayes factor nor a range. */
  REFUSAL;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the tallies of a row that has a result's columns, without weighing it again. */
  public static Set<Tally> of(Fields row) {
    Set<Tally> tallies = EnumSet.of(verdict(row));
    if (row.numberOrNaN("p_value") < Significance.LEVEL) {
      tallies.add(SIGNIFICANT);
      if (tallies.contains(INCONCLUSIVE) || tallies.contains(SUPPORTS_H0)) {
        tallies.add(SIGNIFICANT_BUT_WEAK);
      }
    }
    if (row.numberOrNaN("p_consistent") == 0) {
      tallies.add(P_MISMATCH);
    }
    return tallies;
  }

  /** Returns what a category of the scale supports. */
  public static Tally of(Evidence evidence, EvidenceScale scale) {
    if (scale.strengths().indexOf(evidence.strength()) < 1) {
      return INCONCLUSIVE;
    }
    return evidence.favours() == Evidence.Favours.H1 ? SUPPORTS_H1 : SUPPORTS_H0;
  }

  private static Tally verdict(Fields row) {
    double logBf10 = row.numberOrNaN("log_bf10");
    if (Double.isNaN(logBf10)) {
      return Double.isNaN(row.numberOrNaN("bf10_high")) ? REFUSAL : BOUND;
    }
    EvidenceScale scale = EvidenceScale.fromLabel(row.text("scale"));
    return of(new BayesFactor(logBf10).evidence(scale), scale);
  }
}
