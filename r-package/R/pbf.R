#' The Bayes factor of whatever holds a result
#'
#' Gives the evidence for an effect over none from numbers, printed results,
#' sheets, fitted models, raw data or an earlier result. The default is the
#' Pearson Bayes factor; `prior` chooses [another][prior_pearson].
#'
#' @section Numbers:
#' Give one of these sets, by name or in this order:
#' * `f` (or `F`), `df1`, `df2`
#' * `t`, `df`; or `t`, `n1` and `n2`, where `n1` alone is one sample or pairs
#' * `r`, `n`
#' * `r2`, `n`, `predictors`
#' * `ss_effect`, `ss_error`, `df1`, `df2`
#' * `chisq`, `df`, `n`, or `z`, `n`; without `n` there is only `bf10_high`
#' * `estimate`, `se`, with a `prior` on the estimate's own scale
#' * `estimate`, `low`, `high`: the same from a confidence interval
#' * `ratio`, `low`, `high`, `measure`: an odds, risk or hazard ratio
#' * `counts`, and for one row of them `expected`
#' * `mean`, `sd`, `n`, one value a group, for a one-way ANOVA
#'
#' @section Ratios and counts:
#' A ratio and a 2 x 2 table take the prior `"cochrane"` by default, two counts
#' `"beta(1, 1)"` and other counts `"dirichlet"`. For a ratio or a 2 x 2 table, `null`
#' and [pbf_effect()] are ratios; only the prior, and a ratio's `statistic` and `se`,
#' are on the log scale. The odds ratio is the first row's odds of the first column
#' over the second row's. `table()`, `xtabs()` and `binom.test()` are taken as
#' counts, and so is `chisq.test()` under a prior for counts.
#'
#' @section Sheets:
#' A data frame may have those columns in any case and spacing, with t, F and r
#' rows mixed; or `test` with `statistic` or `value`; or `text` or `result`.
#' Numbers may be text, with decimal commas. The columns `term`, `type`, `prior`,
#' `alpha`, `alternative`, `null_low`, `null_high`, `prior_h1` and `scale` are used
#' unless an argument replaces them, which `note` then says.
#'
#' @section Text:
#' One result a string, such as `"F(2, 15) = 7.16, p = .007"`; [pbf_scan()]
#' takes running text and [pbf_read()] files. What has two readings is refused,
#' with the cause in `note`. The output of `statcheck()` is read from its raw text.
#'
#' @section Models:
#' `t.test()`, `cor.test()`, `oneway.test()`, `chisq.test()`, `prop.test()`, `lm()`,
#' `aov()` with or without `Error()`, `glm()`, `coxph()`, `lmer()`, `glmer()`, their
#' summaries, `anova()`, `drop1()`, `TukeyHSD()`, and the tables of car, afex, emmeans,
#' psych, rstatix and broom give a row a test. Intercepts are left out.
#' * An `lm` or `glm` gives its sequential tests, an `lmer` its type III tests, and a
#'   summary the test of each slope.
#' * A contrast carries its own N, where its source shows it.
#' * With a normal, t or Cauchy prior, the slopes of `coxph()`, `glmer()` and a `glm()`
#'   that is not linear are estimates on their own scale. With `cochrane` they are ratios.
#' * Rank tests, `mcnemar.test()` and `survdiff()` are taken as a chi-square or z. Give
#'   `n` where they do not show it.
#' * metafor's `escalc()` and `rma()` give a row a study, for [pbf_combine()].
#'
#' Several priors give a row for each test under each. Anything else is an error that
#' names a call that works.
#'
#' @section Raw data:
#' `pbf(y ~ group, data)` is a one-way ANOVA or, for two groups and a direction,
#' the t test of the first less the second. Other formulas go through `lm()`,
#' or `aov()` if they have `Error()`. `note` counts rows dropped as missing.
#'
#' @param x F values, printed results, a model, a formula, a data frame, or a
#'   result of `pbf()` to weigh again.
#' @param ... Further numbers in order, and for the other methods the options of
#'   the default one. Any other argument is an error.
#' @inheritParams pbf_f
#' @param F The same as `f`.
#' @param n The number of pairs, of observations in a regression or behind a
#'   chi-square or z, or in each group.
#' @param mean,sd Each group's mean and standard deviation.
#' @param chisq,z A chi-square or z statistic.
#' @param estimate,se An estimate, such as a log hazard ratio, and its standard error.
#' @param ratio,measure A ratio, and which it is: `"OR"`, `"RR"` or `"HR"`.
#' @param low,high,level The ends of a confidence interval, and its level.
#' @param counts A matrix or a vector of counts, or a list of them.
#' @param expected The shares that H0 expects of one row of counts, by default
#'   equal ones. For two counts, the first share suffices.
#' @param data A data frame with the variables of the formula.
#' @param subset,weights As for [lm()].
#' @param keep Whether the result keeps the other columns of `x`. One whose name
#'   is taken gains the suffix `_own`.
#' @param alternative `"two.sided"`, `"greater"` or `"less"`. An F test has no
#'   direction. A source that has one keeps it by default.
#' @param prior_h1 The prior probability of an effect, which only `post_h1` uses.
#' @param scale The words for the evidence: `"jeffreys"` (cuts at 3, 10, 30 and
#'   100) or `"kass-raftery"` (3, 20 and 150).
#' @param prior A [prior][prior_pearson], such as `"jzs"`, in place of `alpha`.
#' @param null An interval of the effect (d, rho, a ratio, a share or an estimate) for H0, such as
#'   `c(-0.1, 0.1)`. H1 is then the prior outside it. One end may be infinite.
#' @param type,n1,n2 The design, where the source does not show it: `"one.sample"`,
#'   `"paired"`, `"two.sample"`, `"one.way"` or `"regression"`, and the group sizes.
#'   A `"contrast"` compares groups of `n1` and `n2` on the `df` of a larger design.
#'   A table of counts is `"rows.fixed"` or `"total.fixed"`.
#'   A prior that needs it and has to assume it says so in `note`.
#' @return A data frame of class `pbf`, one row a test, with `term`, `test`,
#'   `statistic`, `df1`, `df2`, `p_value`, `alpha`, `alternative`, `log_bf10`,
#'   `bf10`, `bf01`, `post_h1`, `evidence` and `note` (`NA` if there is nothing
#'   to say); then `prior`, `type`, `n1`, `n2`, `null_low`, `null_high`, `caveats`
#'   (the note as codes), `prior_h1` and `scale`. Text adds `text`, `relation`,
#'   `p_reported`, `p_consistent`, and `bf10_low` and `bf10_high`: the range that
#'   the rounding or a bound allows. Estimates add `se`, and contrasts
#'   `n_effective`, the N on which their Cohen's d rests. Ratios add `measure`, and
#'   counts add `counts` and `expected`.
#' @seealso [pbf_report()], [pbf_effect()], [plot.pbf()], [tidy.pbf()], and
#'   [pbfj-package] for bad input.
#' @references
#' Faulkenberry, T. J. (2021). The Pearson Bayes factor. *Biometrical Letters*, 58(1).
#' @examples
#' pbf(f = 7.16, df1 = 2, df2 = 15)
#' pbf(t = 2.3, n1 = 20, n2 = 22, prior = "jzs", alternative = "greater")
#' pbf(t = 0.4, n1 = 200, n2 = 200, prior = "jzs", null = c(-0.1, 0.1))
#' pbf(c("F(2, 15) = 7.16, p = .007", "r(41) = .30", "F(1, 38) < 1"))
#' pbf(weight ~ group, data = PlantGrowth)
#' pbf(aov(yield ~ N * P + Error(block), npk))
#' pbf(mean = c(5, 9, 10), sd = c(2.19, 2.61, 2.45), n = 6)
#' @export
pbf <- function(x, ...) {
  # Without this, R would dispatch on whichever argument came first.
  if (missing(x)) {
    return(pbf_by_name(...))
  }
  UseMethod("pbf")
}

# People name a formula or a text as they would elsewhere in R.
pbf_by_name <- function(..., formula, text) {
  if (!missing(formula)) {
    pbf(formula, ...)
  } else if (!missing(text)) {
    pbf(as_text(text, "text"), ...)
  } else {
    pbf.default(...)
  }
}

number_sets <- list(
  f = c("f", "df1", "df2"), t = c("t", "df"), r = c("r", "n"), r2 = c("r2", "n", "predictors"),
  ss_effect = c("ss_effect", "ss_error", "df1", "df2"), mean = c("mean", "sd", "n"), chisq = c("chisq", "df", "n"),
  z = c("z", "n"), estimate = c("estimate", "se"), ratio = c("ratio", "low", "high")
)
option_names <- c("alpha", "prior_h1", "alternative", "scale", "prior", "null", "type", "n1", "n2")

# nolint start: object_name_linter, T_and_F_symbol_linter. Papers write F.

#' @rdname pbf
#' @export
pbf.default <- function(x, ..., f, F, df1, df2, t, df, r, n, r2, predictors, ss_effect, ss_error, mean, sd,
                        alpha = -0.5, prior_h1 = 0.5, alternative = "two.sided", scale = "jeffreys",
                        prior = NULL, null = NULL, type = NULL, n1 = NULL, n2 = NULL, chisq, z, estimate, se,
                        ratio, low, high, measure, level = 0.95, counts, expected = NULL) {
  # nolint end
  if (!missing(x) && !is.atomic(x) && !is.null(x)) {
    refuse_class(x)
  }
  if (!is.null(...names())) {
    do.call(check_no_dots, list(...)[nzchar(...names()) & !is.na(...names())])
  }
  given <- names(match.call())
  named <- mget(given[nzchar(given) & given != "x"], environment())
  unnamed <- c(if (!missing(x)) list(x), list(...))
  if (!missing(counts)) {
    return(do.call(from_counts, c(named, unnamed)))
  }
  if (any(c("ratio", "low", "high") %in% given)) {
    return(do.call(from_interval, c(named, unnamed)))
  }
  given <- name_numbers(named, unnamed)
  from_numbers(as_numbers(given$numbers), do.call(pbf_options, given$options))
}

# Finds the set of numbers that was meant, and gives the unnamed ones the names that it still lacks.
name_numbers <- function(named, unnamed) {
  names(named)[names(named) == "F"] <- "f"
  set <- meant_set(names(named), length(unnamed))
  free <- c(set, "alpha", "prior_h1")
  names(unnamed) <- free[!free %in% names(named)][seq_along(unnamed)]
  given <- c(named, unnamed)
  numbers <- names(given)[!names(given) %in% option_names]
  if (length(numbers) != length(set) || !all(set %in% numbers)) {
    sets <- paste0("(", vapply(c(number_sets, list(c("t", "n1", "n2"))), toString, ""), ")", collapse = ", ")
    fail("pbf() got (", toString(numbers), "). Give one of these sets: ", sets, ".")
  }
  list(numbers = given[set], options = given[names(given) %in% option_names])
}

# Group sizes settle the df of a t, and a chi-square or z may lack its n.
meant_set <- function(named, unnamed) {
  set <- number_sets[[c(which(names(number_sets) %in% named), 1)[1]]]
  optional <- switch(set[1], t = if ("n1" %in% named) "df", chisq = "n", z = "n")
  if (!is.null(optional) && !optional %in% named && unnamed < sum(!set %in% named)) set[set != optional] else set
}

from_numbers <- function(x, given) {
  if (names(x)[1] == "mean") {
    return(weigh_model(group_tests(c(x, list(group = seq_len(common_length(x)))), NULL, given), given))
  }
  if (names(x)[1] %in% c("chisq", "z", "estimate") && any(design_columns %in% names(given))) {
    fail("`type`, `n1` and `n2` describe a t or F test. A chi-square or z takes its total `n`.")
  }
  tests <- switch(names(x)[1],
    f = list(test = "F", statistic = x$f, df1 = x$df1, df2 = x$df2),
    t = c(list(test = "t", statistic = x$t, df1 = 1), if (length(x) > 1) list(df2 = x$df)),
    r = list(test = "r", statistic = x$r, df1 = 1, df2 = x$n - 2),
    chisq = list(test = "chisq", statistic = x$chisq, df1 = x$df, n1 = x[["n"]] %|% NA_real_),
    z = list(test = "z", statistic = x$z, df1 = 1, n1 = x[["n"]] %|% NA_real_),
    estimate = list(test = "estimate", statistic = x$estimate, df1 = 1, se = x$se),
    c(list(test = "F"), x)
  )
  # Group sizes are among the numbers, since they may settle the df.
  is_design <- names(given) %in% design_columns
  report_refusals(weigh(c(tests, given[is_design]), given[!is_design], c(x, given[is_design])))
}
