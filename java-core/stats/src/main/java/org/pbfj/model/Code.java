package org.pbfj.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pbfj.base.Internal;

/**
 * Every {@link Remark} that this release can make, with its words. Saved results hold the codes, so
 * a code keeps its meaning for ever while its words may change. In the words, {0} is the first
 * value, and {0|one|many} agrees with it.
 *
 * @hidden
 */
@Internal
public enum Code {
  // A source states these of its test, and they travel with the test.
  NOTE("{0}"),
  WELCH("Welch's degrees of freedom make this Bayes factor an approximation"),
  SPHERICITY_CORRECTED(
      "sphericity-corrected degrees of freedom make this Bayes factor an approximation"),
  REPEATED_MEASURES("a repeated-measures F test assumes sphericity"),
  MAYBE_REPEATED("if this is a repeated-measures term, it assumes sphericity"),
  NULL_VALUE("H0 is a value of {0}"),
  HYPOTHESIS("H0 is that {0}"),
  LOPSIDED("with groups so unequal, Welch's test overstates the evidence if the metric is skewed"),
  PER_UNIT("each {0} counts once, with the sum of its events"),
  ANY_EVENT("each {0} counts once, as true if any of its events is"),
  RATIO_OF_SUMS(
      "the metric is the sum of {0} over the sum of {1}, with each {2} as one independent unit"),
  LOST_UNITS(
      "{0} of the arm's {1} units and {2} of the control's {3} were left out for a null in {4}:"
          + " if null means zero, replace it with coalesce"),
  HALF_RATIO(
      "a row with a null in {0} counts in neither sum: if null means zero, replace it with coalesce"),
  SHARED_UNITS(
      "{0} {0|unit of this segment is|units of this segment are} in more than one arm and"
          + " {0|counts|count} in each, which blurs any difference"),
  BROKEN_SPLIT(
      "the split is broken, so the comparison may be biased: the sizes of {0} do not fit {1}"),
  UNEVEN_LOSS(
      "nulls broke the split, so the comparison may be biased: the units with a value in {0} do not fit {1}"),
  UNPLANNED_ARM("the split is broken: it gives no share to the arm {0}"),
  UNCHECKED_SPLIT(
      "the split was not checked, since the sizes of {0} are far from equal: give split"),
  MOVING_PRIOR("this prior depends on n, so nothing holds at every look"),
  SEQUENTIAL("a sequential (type I) test"),
  RESPONSE("response {0}"),
  STRATUM("error stratum {0}"),
  SLOPE("a numeric term is a slope: use factor() for groups"),
  DROPPED("{0} {0|row was|rows were} dropped as missing"),
  INCOMPLETE("subjects dropped as incomplete: {0}"),
  EMPTY_LEVELS("levels without data were left out: {0}"),
  DIFFERENCE("the effect is {0} minus {1}"),
  AGAINST_ZERO("the model has no intercept, so H0 is that the means of this term are all zero"),
  THROUGH_ORIGIN("the model has no intercept"),
  LARGEST_ERROR("tested against the error of the largest model, {0}"),
  ADDED_LAST("a test of the term given all the others"),
  IN_INTERACTION(
      "part of an interaction, so tested where its other variables are coded 0: under R's"
          + " default contrasts that is their first level, not their average"),
  ALIASED("aliased with earlier terms, and so left out of the model: {0}"),
  WEIGHTED("the weights were taken as known precisions, not as counts"),
  AS_FACTOR("{0} was taken as a factor"),
  NO_DIRECTION("an F or chi-square has no direction, so this row is two-sided"),
  ADJUSTED_P(
      "the source adjusts its p values ({0}), which does not change a Bayes factor: p_value is unadjusted"),
  UNSEEN_MODEL("the table does not show its model, which is taken as linear with normal errors"),
  UNSEEN_NULL("the table does not show H0, which is the source's own and 0 unless it was changed"),
  UNSEEN_NESTING("the table does not show that the models are nested"),
  POOLED_ERROR("tested against the error of the whole model"),
  ONE_DF_STRATUM(
      "the first stratum has 1 df: if the subjects in Error() are numbers, use factor()"),
  OVERDISPERSED(
      "the deviance is {0} times its df, and such overdispersion overstates the evidence"),
  MIXED_MODEL(
      "a mixed model's test on approximate degrees of freedom, so this Bayes factor is an approximation"),
  RANKS("a rank test, taken as the chi-square or z that it approaches in large samples"),
  PAIRED_COUNTS("McNemar's test, in which only the pairs that disagree count towards n"),
  AS_ESTIMATE("the slope was taken as a normal estimate of {0}, with its standard error"),
  PER_STEP(
      "the ratio is for one unit of the predictor, and this prior expects that of a treatment against its control"),
  AS_CODED("d is this contrast, scaled as it was coded, over the residual SD"),
  RESCALED("d is that of the contrast divided by {0}, a difference of averages"),
  OTHER_ERRORS("the errors are not the model's own, so this Bayes factor is an approximation"),
  WITHIN_CONTRAST(
      "the model has repeated measures, and a contrast within subjects has no group sizes"),
  UNSEEN_METHOD(
      "the matrix does not show its method, which is taken as Pearson's r and not as ranks"),
  FIT_WARNING("lme4 reports: {0}"),
  FEW_CLUSTERS(
      "a mixed model's large-sample test, which overstates the evidence if there are few clusters"),
  SIZES_UNUSED("the given sizes were not used: the source shows its own"),
  ASSUMED_LEVEL("the interval does not state its level, which was taken as {0}%"),
  UNUSUAL_INTERVAL("the interval is printed in an unusual way, and was read as {0} to {1}"),
  IMPLIED_MEASURE("the text does not name this estimate, which was taken as an {0}"),
  MEASURE_IN_CAPTION("only the caption of the table names this estimate as an {0}"),
  EVENTS_AS_N("n is the number of events"),
  INDEPENDENT("the groups were taken as independent, with no subject in more than one"),
  SUBJECT_MEANS("each subject counts once, by the mean of its rows"),
  WALD("a Wald test"),
  LIKELIHOOD_RATIO("a likelihood-ratio test"),
  CONTINUITY("the statistic has a continuity correction"),
  SPARSE(
      "expected counts below 5 make the approximation poor, where prior = \"dirichlet\" on the counts is exact"),
  SKEWED_INTERVAL(
      "the estimate lies {0} standard errors from the middle of its interval, which is only roughly a normal one"),
  ODDS_OF("the odds ratio is the odds of {0} in {1} over those in {2}"),
  MAYBE_TOTAL(
      "the {0} looks like a total: if it is one, leave it out, or its observations count twice"),
  TOTAL_LEFT_OUT("a row of totals was left out"),
  HIDDEN_ROW("this row is hidden in the workbook"),
  UNSEEN_SIGN(
      "the file does not show for certain what stands before the number, so check its sign on the page"),
  ROWS_AS_GROUPS("the {0} rows were taken as independent groups of a one-way ANOVA"),
  BLANK_N2("n2 is blank, so this was taken as one sample or pairs"),
  DF_UNUSED("df = {0} is not n - 2, and was not used"),
  WESTFALL("the prior odds are corrected for {0} groups, and the Bayes factor is not"),
  P_MISMATCH("the reported {0} is inconsistent with the statistic{1}"),
  MENDED("{0}, which the reported p confirms"),
  COMMA_IN_DF("the comma in the df {0} was taken to group thousands, but the df may be {1}"),
  MODEL_FIT(
      "this seems to test a model's fit or an assumption, so H1 is that the model is wrong and"
          + " not that there is an effect"),
  P_UNCHECKED("p was not checked: {0}"),
  CALLED_ONE_SIDED("the text calls the test one-sided, but it was read as two-sided"),
  DESIGN_MISFIT("the group sizes were not used: {0}"),
  Q_VALUE("the false discovery rate is q = {0}"),

  // These say why a source has no test.
  REFUSED(Role.REFUSAL, "{0}"),
  UNTESTABLE(
      Role.REFUSAL, "the model has no test of this term: it is aliased or lacks an error term"),
  PERFECT_FIT(
      Role.REFUSAL, "the model fits perfectly, up to rounding, so there is no error variance"),
  NUMERIC_SUBJECT(
      Role.REFUSAL,
      "the subjects in Error() are numbers, which were fitted as a slope: use factor({0})"),
  SEPARATED(
      Role.REFUSAL,
      "the fit did not converge or predicts some outcomes perfectly, which makes this test invalid"),
  NOT_NESTED(Role.REFUSAL, "the models are not nested"),
  EMPTY_GROUP(Role.REFUSAL, "a group has no observations: there are none of {0}"),
  NO_CONTROL(Role.REFUSAL, "the control {0} has no observations: the arms here are {1}"),
  ONLY_CONTROL(Role.REFUSAL, "there are no observations outside the control"),

  // These follow from the numbers and the options, and are worked out anew each time.
  FRACTIONAL_DF(
      Role.DERIVED,
      "fractional degrees of freedom (Welch or sphericity-corrected) make this Bayes factor an approximation"),
  LARGE_SAMPLE(
      Role.DERIVED, "a large-sample result, as good as the approximation behind the statistic"),
  ALPHA_OUTSIDE(Role.DERIVED, "alpha = {0} is outside the paper's range, -0.5 to 0"),
  ASSUMED_GROUPS(Role.DERIVED, "assumed two independent groups of {0}"),
  ASSUMED_BALANCED(Role.DERIVED, "assumed a balanced one-way design, {0} groups of {1}"),
  ASSUMED_TOTAL(
      Role.DERIVED, "a contrast does not show the size of its study, so n is taken as df + 2"),
  NO_GROUPS(
      Role.DERIVED,
      "the df of this term do not show any groups, so it is weighed as a one-way F with the same df"),
  NEAR_ANOVABF(
      Role.DERIVED,
      "JZS from F alone only approximates BayesFactor's anovaBF, mostly within 30% but at times by a factor of 2"),
  NOT_REGRESSIONBF(
      Role.DERIVED,
      "JZS for one slope among several is not the ratio of two models that BayesFactor and JASP give, and may differ from it by a factor of 2 or more"),
  WIDE_PRIOR(
      Role.DERIVED,
      "p is below .05, and the evidence for H0 comes from the width of the Pearson prior, which expects a much larger effect"),
  WIDER_THAN_JZS(Role.DERIVED, WIDE_PRIOR.words + " than JZS does, under which BF10 is about {0}"),
  MISLEADING_PLAN(
      Role.DERIVED,
      "a true effect of this size would more often give evidence for H0 than for H1, since the prior expects a larger one: choose a narrower prior or a larger n"),

  EXPECTED_SHARES(Role.DERIVED, "H0 is that the shares are {0}"),
  ASSUMED_ROWS_FIXED(
      Role.DERIVED,
      "assumed that the design fixed the row totals; if it fixed only the grand total, give type = \"total.fixed\""),
  SPARSE_CHISQ(Role.DERIVED, SPARSE.words),
  SPARSE_P(
      Role.DERIVED, "expected counts below 5 make the p value rough, but not the Bayes factor"),
  COCHRANE(
      Role.DERIVED,
      "this prior was fitted to trials in the Cochrane Database of Systematic Reviews (Bartos and others 2021, 2023)"),
  PRIOR_UNUSED(Role.DERIVED, "prior = \"{0}\" does not apply to a ratio, so it was not used here"),
  ONE_SIDED_VALUES(Role.DERIVED, "the estimate allows only values {0} than {1}, as H1 does"),
  ASSUMED_BETWEEN(Role.DERIVED, "assumed a between-subjects design"),
  POOLED_DF(
      Role.DERIVED,
      "this prior takes t on n1 + n2 - 2 = {0} degrees of freedom, not {1}, which overstates"
          + " the evidence if the smaller group varies more"),
  BOUND(Role.DERIVED, "only a bound is reported, which gives a range of Bayes factors"),
  BOUND_ON_SIZE(
      Role.DERIVED,
      "only a bound is reported (taken as one on the absolute value), which gives a range of"
          + " Bayes factors"),
  LACKS_N(
      Role.DERIVED,
      "the sample size n is missing, so there is only the most that any prior on g can give"),
  FIXED_PREDICTOR(
      Role.DERIVED,
      "this prior holds one variable fixed, so rho is given its observed spread; prior ="
          + " \"correlation\" takes both as random"),
  TAKEN_AS_POSITIVE(Role.DERIVED, "an F has no sign, so the effect is taken as positive"),
  ONE_SIDED_ESTIMATE(Role.DERIVED, "the estimate allows only effects {0} than zero, as H1 does"),
  DISAGREE(
      Role.DERIVED,
      "the studies disagree, Q({0}) = {1}, I2 = {2}%, so one common effect is the wrong model: use the model \"averaged\""),
  MIXED_DESIGNS(
      Role.DERIVED,
      "one-sample or paired studies are combined with two-group ones, whose d has another meaning"),
  SHARED_SAMPLE(
      Role.DERIVED,
      "several rows compare groups of a larger design: if they share a sample they are no separate"
          + " studies, and the combined evidence is wrong"),
  SKIPPED(Role.DERIVED, "{0} missing {0|row was|rows were} skipped"),
  SELLKE(Role.DERIVED, "the most evidence for H1 that the p value allows, not a Bayes factor"),
  MISSING(Role.DERIVED, "a number is missing"),
  REPLACED(Role.DERIVED, "the argument {0} replaced the sheet's {1}"),
  UNUSABLE_ODDS(Role.DERIVED, "{0}");

  enum Role {
    STATED,
    REFUSAL,
    DERIVED
  }

  private static final Map<String, Code> BY_LABEL =
      Arrays.stream(values()).collect(Collectors.toMap(Code::label, code -> code));

  final Role role;
  private final String label = name().toLowerCase(Locale.ROOT);
  private final String words;

  Code(String words) {
    this(Role.STATED, words);
  }

  Code(Role role, String words) {
    this.role = role;
    this.words = words;
  }

  /** Returns the code with this label, or null for one that only a later release knows. */
  public static @Nullable Code named(String label) {
    return BY_LABEL.get(label);
  }

  /** Returns the code as results store it. */
  public String label() {
    return label;
  }

  /** Returns the remark with these values. */
  public Remark of(String... values) {
    return new Remark(label, List.of(values));
  }

  /** Returns whether the remark has this code. */
  public boolean marks(Remark remark) {
    return label.equals(remark.code());
  }

  String words(List<String> values) {
    String filled = words;
    // From the last slot to the first, so that a brace in a value is never taken for one.
    for (int slot = words.lastIndexOf('{'); slot >= 0; slot = words.lastIndexOf('{', slot - 1)) {
      int index = words.charAt(slot + 1) - '0';
      String value = index < values.size() ? values.get(index) : "";
      int end = words.indexOf('}', slot);
      String word =
          end == slot + 2
              ? value
              : words.substring(slot, end).split("\\|", -1)[value.equals("1") ? 1 : 2];
      filled = words.substring(0, slot) + word + filled.substring(end + 1);
    }
    return filled;
  }
}
