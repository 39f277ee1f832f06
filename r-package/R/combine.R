#' The evidence of several studies together
#'
#' Combines the studies' likelihoods and averages over the prior. Multiplying their
#' Bayes factors would be wrong. The studies are t tests, correlations, estimates,
#' ratios of one measure or 2 x 2 tables, in the order given, with signs that mean the
#' same. No model allows for publication bias.
#'
#' A missing row is skipped and counted, and so is a refused one, with a warning. A bound
#' such as `t(80) < 1` is an error, since to skip it would select on significance.
#'
#' The hypotheses are those of this call. It warns if the rows have a direction, a
#' null or a chosen prior that differs.
#'
#' @param x A result of [pbf()], or anything that it takes, such as metafor's `escalc()`
#'   or `rma()`. For `plot()`, a result of `pbf_combine()`.
#' @param prior A [prior][prior_pearson] that does not depend on n. Estimates, ratios and
#'   tables keep their own by default.
#' @inheritParams pbf
#' @param ... Must be empty.
#' @param level The mass of the intervals.
#' @param model `"common"` takes all the true effects as the same, and `note` says if
#'   Cochran's Q disagrees. `"random"` takes them as normal around a mean, with the standard
#'   deviation tau. `"averaged"` weighs those two models by the data.
#' @param tau The prior on tau, such as `"invgamma(1, 0.15)"`, `"halfnormal(0.5)"` or
#'   `"halfcauchy(0.3)"`, on the scale of d, Fisher's z, the log ratio or the estimate. The
#'   first is the default for d, and half its scale for correlations. `"cochrane"` brings its own.
#' @param labels The names of the studies.
#' @return A data frame of class `pbf_combination`, one row a study: `log_bf10`,
#'   `bf10`, `bf01` and `evidence` of it and all before it; `log_bf10_added`, its
#'   own given those, as of a replication; `low`, `median` and `high` of the common or
#'   mean effect so far; the study's test and design; `model`; `log_bf_heterogeneity`, for
#'   effects that vary against a common one; `tau_median`, given an effect that varies; and `tau`.
#'   [pbf_report()], [pbf_effect()], [pbf_robustness()] and [tidy()][tidy.pbf] take it, and
#'   `plot()` gives a forest plot.
#' @references Gronau, Q. F., Heck, D. W., Berkhout, S. W., Haaf, J. M., and Wagenmakers, E.-J. (2021).
#'   A primer on Bayesian model-averaged meta-analysis. *Advances in Methods and Practices in
#'   Psychological Science*, 4(3).
#' @seealso [pbf_adjust()] for tests of different effects.
#' @examples
#' studies <- pbf(t = c(2.1, 1.4, 2.8), n1 = c(30, 45, 25), n2 = c(32, 40, 25))
#' pbf_combine(studies)
#' pbf_report(pbf_combine(studies, model = "averaged"))
#' @export
pbf_combine <- function(x, prior = "jzs", alternative = "two.sided", ..., null = NULL, level = 0.95,
                        model = "common", tau = NULL, labels = NULL) {
  check_no_dots(...)
  x <- as.data.frame(as_studies(x, if (!missing(prior)) prior))
  own <- stats::na.omit(x$prior[!is.na(x$statistic)])
  if (missing(prior) && all(x$test %in% c("estimate", "chisq", NA)) && is_shared(own)) {
    prior <- own[1]
  }
  given <- one_each(pbf_options(prior = prior, alternative = alternative, null = null))
  warn_of_own_hypotheses(x, given)
  given <- c(
    given, level = as_one_number(as_level(level), "level"), tau = as_tau(tau),
    model = as_choice(model, "model", c("common", "random", "averaged"))
  )
  x[c("alpha", "null_low", "null_high")] <- list(rep(NA_real_, nrow(x)))
  x[names(given)] <- lapply(given, rep_len, nrow(x))
  if (!is.null(labels)) {
    x$term <- as_labels(labels, nrow(x))
  }
  new_combination(x, combine_rows(x))
}

new_combination <- function(x, combined) {
  causes <- rep_len(combined[["cause"]] %|% NA, nrow(x))
  if (!all(is.na(causes))) {
    first <- which(!is.na(causes))[1]
    warn(sum(!is.na(causes)), " of ", nrow(x), " studies had to be left out. Row ", first, ": ", causes[first], ".")
  }
  shape <- c(factor_shape, number_columns("log_bf10_added"), estimate_shape, text_columns("note", "caveats"))
  table <- typed_frame(combined, shape)
  skipped <- is.na(table$log_bf10)
  table$note[skipped] <- paste0("skipped", ifelse(is.na(x$note), "", paste(":", x$note)))[skipped]
  table$caveats[skipped] <- x$caveats[skipped]
  spread <- typed_frame(combined, c(number_columns("log_bf_heterogeneity", "tau_median"), text_columns("tau")))
  described <- c("level", "prior", "alternative", design_columns, "null_low", "null_high", "scale", "se", "relation")
  columns <- c(
    x[c("term", "test", "statistic", "df1", "df2")], table, x[intersect(described, names(x))], x["model"], spread,
    x[columns_of_kinds(x)]
  )
  as_frame(columns, nrow(x), "pbf_combination")
}

# The combination has its own warnings. A sheet keeps its own priors here, so that a difference shows.
as_studies <- function(x, prior) {
  has_own <- is.data.frame(x) && any(tolower(names(x)) %in% c("prior", "alpha"))
  suppressWarnings(as_pbf(x, prior = if (!has_own) prior), classes = "pbfj_warning")
}

as_tau <- function(tau) {
  if (!is.null(tau) && (!is.character(tau) || length(tau) != 1 || is.na(tau))) {
    fail("`tau` must be the spelling of a prior, such as \"halfnormal(0.5)\", not ", describe(tau), ".")
  }
  unname(tau) %|% NA_character_
}

as_labels <- function(labels, count) {
  if (!is.atomic(labels) || length(labels) != count) {
    fail("`labels` must have a name for each of the ", count, " studies, not ", length(labels), ".")
  }
  as.character(labels)
}

# A default prior, two sides and the point null are what a row has when nobody chose.
warn_of_own_hypotheses <- function(x, given) {
  null <- c(given[["null_low"]] %|% 0, given[["null_high"]] %|% 0)
  defaults <- core_words("default_prior", stored_columns(x))
  lost <- c(
    sprintf("prior = \"%s\"", setdiff(x$prior[!is.na(x$log_bf10) & x$prior != fill(defaults, "")], given$prior)),
    sprintf("alternative = \"%s\"", setdiff(x$alternative, c(given$alternative, "two.sided", NA))),
    unique(sprintf("null = c(%g, %g)", x$null_low, x$null_high)[which(x$null_low != null[1] | x$null_high != null[2])])
  )
  if (length(lost) > 0) {
    warn(
      "The rows have ", toString(lost, width = 200), ", which the combination does not use. ",
      "Only the arguments of pbf_combine() count: give them there."
    )
  }
}

# A combination that 0.2.0 saved has no model, and one that went through a file may have lost its types.
combine_rows <- function(x, more = list()) {
  if (nrow(x) == 0) {
    fail("There is no study to combine.")
  }
  model <- list(model = as.character(x[["model"]] %|% "common")[1], tau = c(stats::na.omit(x[["tau"]]), NA)[1])
  request <- c(stored_columns(x), as.list(x)[intersect(c("level", "text"), names(x))], model)
  call_table("combine", utils::modifyList(request, more), nrow(x))
}
