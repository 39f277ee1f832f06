#' The Pearson Bayes factor of whatever holds a result
#'
#' Gives the evidence for an effect over none from numbers, printed results,
#' fitted models or raw data.
#'
#' @section Numbers:
#' Give one of these sets, by name or in this order, or a data frame with such
#' columns (and optionally `term`, `alpha`, `prior_h1` and `alternative`):
#' * `f` (or `F`), `df1`, `df2`
#' * `t`, `df`
#' * `r`, `n`
#' * `r2`, `n`, `predictors`
#' * `ss_effect`, `ss_error`, `df1`, `df2`
#' * `mean`, `sd`, `n`, one value a group, for a one-way ANOVA
#'
#' @section Text:
#' One result a string, such as `"F(2, 15) = 7.16, p = .007"`; [pbf_scan()]
#' takes running text. What has two readings is refused, with the cause in
#' `note`. The output of `statcheck()` is read again from its raw text.
#'
#' @section Models:
#' `t.test()`, Pearson's `cor.test()`, `oneway.test()`, `aov()` with or without
#' `Error()`, `lm()`, `anova()` tables and comparisons, their summaries,
#' `car::Anova()` and afex's ANOVAs give a row a term. An `lm` gives its
#' sequential F tests, as `anova()` does; its summary gives each slope's t and
#' the overall F. Intercepts are left out.
#'
#' @section Raw data:
#' `pbf(y ~ group, data)` is a one-way ANOVA. Other formulas go through `lm()`,
#' or `aov()` if they have `Error()`. `note` counts rows dropped as missing.
#'
#' @param x F values, printed results, a model, a formula or a data frame.
#' @param ... Further numbers in order. Any other argument is an error.
#' @inheritParams pbf_f
#' @param F The same as `f`.
#' @param n The number of pairs, of observations in a regression, or in each group.
#' @param mean,sd Each group's mean and standard deviation.
#' @param data A data frame with the variables of the formula.
#' @param alternative `"two.sided"`, `"greater"` or `"less"`. An F test has no
#'   direction. A `t.test()` or `cor.test()` keeps its own by default.
#' @param prior_h1 The prior probability of an effect, which only `post_h1` uses.
#' @param scale The words for the evidence: `"jeffreys"` (cuts at 3, 10, 30 and
#'   100) or `"kass-raftery"` (3, 20 and 150).
#' @return A data frame of class `pbf`, one row a test, with `term`, `test`,
#'   `statistic`, `df1`, `df2`, `p_value`, `alpha`, `alternative`, `log_bf10`,
#'   `bf10`, `bf01`, `post_h1`, `evidence` and `note` (`NA` if there is nothing
#'   to say). Text adds `text`, `relation`, `p_reported`, `p_consistent`, and
#'   `bf10_low` and `bf10_high`: the range that the rounding or a bound allows.
#' @seealso [pbf_report()], [plot.pbf()], [tidy.pbf()], and [pbfj-package] for
#'   bad input.
#' @examples
#' pbf(f = 7.16, df1 = 2, df2 = 15)
#' pbf(t = 2, df = 71, alternative = "greater")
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
  c("f", "df1", "df2"), c("t", "df"), c("r", "n"), c("r2", "n", "predictors"),
  c("ss_effect", "ss_error", "df1", "df2"), c("mean", "sd", "n")
)

# nolint start: object_name_linter, T_and_F_symbol_linter. Papers write F.
#' @rdname pbf
#' @export
pbf.default <- function(x, ..., f, F, df1, df2, t, df, r, n, r2, predictors, ss_effect, ss_error, mean, sd,
                        alpha = -0.5, prior_h1 = 0.5, alternative = "two.sided", scale = "jeffreys") {
  # nolint end
  if (!missing(x) && !is.atomic(x) && !is.null(x)) {
    refuse_model(paste0("An object of class ", dQuote(class(x)[1], FALSE)))
  }
  unnamed <- c(if (!missing(x)) list(x), list(...))
  do.call(check_no_dots, unnamed[nzchar(names(unnamed))])
  named <- mget(setdiff(intersect(names(formals()), c("x", names(match.call()))), "x"), environment())
  given <- name_numbers(named, unnamed)
  options <- list(alpha = alpha, prior_h1 = prior_h1, alternative = alternative, scale = scale)
  options[names(given$options)] <- given$options
  from_numbers(given$numbers, do.call(pbf_options, options))
}

# Finds the set of numbers that was meant, and gives the unnamed ones the names that it still lacks.
name_numbers <- function(named, unnamed) {
  names(named)[names(named) == "F"] <- "f"
  leading <- Filter(function(set) set[1] %in% names(named), number_sets)
  set <- c(leading, number_sets)[[1]]
  free <- setdiff(c(set, "alpha", "prior_h1"), names(named))
  given <- c(named, stats::setNames(unnamed, free[seq_along(unnamed)]))
  is_option <- names(given) %in% names(formals(pbf_options))
  if (!identical(sort(names(given)[!is_option], na.last = TRUE), sort(set))) {
    fail("pbf() got (", toString(names(given)[!is_option]), "). ", number_sets_hint("Give"))
  }
  list(numbers = given[set], options = given[is_option])
}

number_sets_hint <- function(verb) {
  paste0(verb, " one of these sets: ", paste0("(", vapply(number_sets, toString, ""), ")", collapse = ", "), ".")
}

from_numbers <- function(numbers, options, term = NA_character_) {
  x <- as_numbers(numbers)
  switch(names(x)[1],
    mean = analyse_groups(c(x, list(group = seq_len(common_length(x)))), options, NA_character_),
    f = analyse(list(test = "F", statistic = x$f, df1 = x$df1, df2 = x$df2), options, term, x),
    t = analyse(list(test = "t", statistic = x$t, df1 = 1, df2 = x$df), options, term, x),
    r = analyse(list(test = "r", statistic = x$r, df1 = 1, df2 = x$n - 2), options, term, x),
    analyse(c(list(test = "F"), x), options, term, x)
  )
}

#' @rdname pbf
#' @export
pbf.data.frame <- function(x, ...) {
  options <- list(...)
  from_columns <- setdiff(intersect(c("alpha", "prior_h1", "alternative"), names(x)), names(options))
  options <- do.call(pbf_options, c(options, as.list(x)[from_columns]))
  columns <- as.list(x)
  names(columns)[names(columns) == "F"] <- "f"
  term <- if (is.null(columns[["term"]])) NA_character_ else as.character(columns[["term"]])
  sets <- Filter(function(set) all(set %in% names(columns)), number_sets)
  if (length(sets) == 0 && "text" %in% names(columns)) {
    return(read_results(as_text(columns[["text"]], "text"), options, term))
  }
  if (length(sets) != 1 || anyDuplicated(names(columns)[names(columns) %in% sets[[1]]])) {
    fail("The data frame has the columns (", toString(names(x)), "). ", number_sets_hint("It needs `text`, or just"))
  }
  from_numbers(columns[sets[[1]]], options, term)
}

#' @export
pbf.pbf <- function(x, ...) {
  fail("`x` is already a result of pbf(). For other options, call pbf() on its source again.")
}
