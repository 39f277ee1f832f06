package org.pbfj.model;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words of every {@link Remark}. Saved results hold the codes, so a code keeps its meaning for
 * ever while its words may change. {0} is the first value, and {0|one|many} agrees with it.
 */
final class Wording {
  private static final Pattern SLOT = Pattern.compile("\\{(\\d)(?:\\|([^|}]*)\\|([^}]*))?}");

  /** What a source says of its test. These travel with the test. */
  private static final Map<String, String> STATED =
      Map.ofEntries(
          entry("note", "{0}"),
          entry("welch", Caveat.WELCH.note()),
          entry("sphericity_corrected", Caveat.SPHERICITY_CORRECTED.note()),
          entry("repeated_measures", Caveat.REPEATED_MEASURES.note()),
          entry("maybe_repeated", "if this is a repeated-measures term, it assumes sphericity"),
          entry("null_value", "H0 is a value of {0}"),
          entry("hypothesis", "H0 is that {0}"),
          entry(
              "lopsided",
              "with groups so unequal, Welch's test overstates the evidence if the metric is skewed"),
          entry("per_unit", "each {0} counts once, with the {1} of its events"),
          entry("moving_prior", "this prior depends on n, so nothing holds at every look"),
          entry("sequential", "a sequential (type I) test"),
          entry("response", "response {0}"),
          entry("stratum", "error stratum {0}"),
          entry("slope", "a numeric term is a slope: use factor() for groups"),
          entry("dropped", "{0} {0|row was|rows were} dropped as missing"),
          entry("incomplete", "subjects dropped as incomplete: {0}"),
          entry("empty_levels", "levels without data were left out: {0}"),
          entry("difference", "the effect is {0} minus {1}"),
          entry(
              "against_zero",
              "the model has no intercept, so H0 is that the means of this term are all zero"),
          entry("through_origin", "the model has no intercept"),
          entry("largest_error", "tested against the error of the largest model, {0}"),
          entry("added_last", "a test of the term given all the others"),
          entry(
              "in_interaction",
              "part of an interaction, so tested where its other variables are coded 0: under R's"
                  + " default contrasts that is their first level, not their average"),
          entry("aliased", "aliased with earlier terms, and so left out of the model: {0}"),
          entry("weighted", "the weights were taken as known precisions, not as counts"),
          entry("as_factor", "{0} was taken as a factor"),
          entry("no_direction", "an F or chi-square has no direction, so this row is two-sided"),
          entry(
              "adjusted_p",
              "the source adjusts its p values ({0}), which does not change a Bayes factor: p_value is unadjusted"),
          entry(
              "unseen_model",
              "the table does not show its model, which is taken as linear with normal errors"),
          entry(
              "unseen_null",
              "the table does not show H0, which is the source's own and 0 unless it was changed"),
          entry("unseen_nesting", "the table does not show that the models are nested"),
          entry("pooled_error", "tested against the error of the whole model"),
          entry(
              "one_df_stratum",
              "the first stratum has 1 df: if the subjects in Error() are numbers, use factor()"),
          entry(
              "overdispersed",
              "the deviance is {0} times its df, and such overdispersion overstates the evidence"),
          entry("wald", "a Wald test"),
          entry("likelihood_ratio", "a likelihood-ratio test"),
          entry("continuity", "the statistic has a continuity correction"),
          entry("sparse", "expected counts below 5 make the approximation poor"),
          entry(
              "rows_as_groups", "the {0} rows were taken as independent groups of a one-way ANOVA"),
          entry("blank_n2", "n2 is blank, so this was taken as one sample or pairs"),
          entry("df_unused", "df = {0} is not n - 2, and was not used"),
          entry(
              "westfall",
              "the prior odds are corrected for {0} groups, and the Bayes factor is not"),
          entry("p_mismatch", "the reported {0} is inconsistent with the statistic{1}"),
          entry("mended", "{0}, which the reported p confirms"),
          entry(
              "comma_in_df",
              "the comma in the df {0} was taken to group thousands, but the df may be {1}"),
          entry(
              "model_fit",
              "this seems to test a model's fit or an assumption, so H1 is that the model is wrong and"
                  + " not that there is an effect"),
          entry("p_unchecked", "p was not checked: {0}"),
          entry(
              "called_one_sided",
              "the text calls the test one-sided, but it was read as two-sided"),
          entry("design_misfit", "the group sizes were not used: {0}"));

  /** Why a source has no test. */
  private static final Map<String, String> REFUSALS =
      Map.of(
          "refused", "{0}",
          "untestable", "the model has no test of this term: it is aliased or lacks an error term",
          "perfect_fit", "the model fits perfectly, up to rounding, so there is no error variance",
          "numeric_subject",
              "the subjects in Error() are numbers, which were fitted as a slope: use factor({0})",
          "separated",
              "the fit did not converge or predicts some outcomes perfectly, which makes this test invalid",
          "not_nested", "the models are not nested");

  /** What follows from the numbers and the hypotheses, and is worked out anew each time. */
  private static final Map<String, String> DERIVED =
      Map.ofEntries(
          entry("fractional_df", Caveat.FRACTIONAL_DF.note()),
          entry(
              "large_sample",
              "a large-sample result, as good as the approximation behind the statistic"),
          entry("alpha_outside", "alpha = {0} is outside the paper's range, -0.5 to 0"),
          entry("assumed_groups", "assumed two independent groups of {0}"),
          entry("assumed_balanced", "assumed a balanced one-way design, {0} groups of {1}"),
          entry("assumed_between", "assumed a between-subjects design"),
          entry(
              "pooled_df",
              "this prior takes t on n1 + n2 - 2 = {0} degrees of freedom, not {1}, which overstates"
                  + " the evidence if the smaller group varies more"),
          entry("bound", "only a bound is reported, which gives a range of Bayes factors"),
          entry(
              "bound_on_size",
              "only a bound is reported (taken as one on the absolute value), which gives a range of"
                  + " Bayes factors"),
          entry(
              "lacks_n",
              "the sample size n is missing, so there is only the most that any prior on g can give"),
          entry(
              "fixed_predictor",
              "this prior holds one variable fixed, so rho is given its observed spread; prior ="
                  + " \"correlation\" takes both as random"),
          entry("taken_as_positive", "an F has no sign, so the effect is taken as positive"),
          entry("one_sided_estimate", "the estimate allows only effects {0} than zero, as H1 does"),
          entry(
              "disagree",
              "the studies disagree, Q({0}) = {1}, I2 = {2}%, so one common effect is the wrong model"),
          entry(
              "mixed_designs",
              "one-sample or paired studies are combined with two-group ones, whose d has another meaning"),
          entry(
              "shared_sample",
              "several rows compare groups of a larger design: if they share a sample they are no separate"
                  + " studies, and the combined evidence is wrong"),
          entry("skipped", "{0} missing {0|row was|rows were} skipped"),
          entry("sellke", "the most evidence for H1 that the p value allows, not a Bayes factor"));

  private Wording() {}

  static boolean isDerived(String code) {
    return DERIVED.containsKey(code);
  }

  static boolean isRefusal(String code) {
    return REFUSALS.containsKey(code);
  }

  /** A code from a later release is shown as it stands, so that it still reaches the reader. */
  static String of(String code, List<String> values) {
    String template = STATED.getOrDefault(code, DERIVED.getOrDefault(code, REFUSALS.get(code)));
    if (template == null) {
      return values.isEmpty() ? code : code + ": " + String.join(", ", values);
    }
    return SLOT.matcher(template)
        .replaceAll(
            slot -> {
              int index = Integer.parseInt(slot.group(1));
              String value = index < values.size() ? values.get(index) : "";
              return Matcher.quoteReplacement(
                  slot.group(2) == null ? value : slot.group(value.equals("1") ? 2 : 3));
            });
  }
}
