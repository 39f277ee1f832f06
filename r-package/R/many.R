#' Every pair of groups
#'
#' The t test of each pair on its own two groups, as after an ANOVA. The groups are
#' independent, unless the formula names the subjects. The Bayes
#' factors are not corrected. `post_h1` is: it uses Westfall's prior odds, as
#' JASP's post-hoc table does.
#'
#' With `y ~ condition | subject`, each subject counts once in a condition, by the
#' mean of its rows. Conditions that subjects share get paired tests, on the
#' subjects who have both. So the one form follows either factor of a mixed ANOVA.
#'
#' @param formula A formula `y ~ group` or `y ~ condition | subject`, or a data frame
#'   with a row a group and
#'   the columns `mean`, `sd`, `n` and optionally `group`.
#' @param data A data frame with the variables of the formula.
#' @param ... Options of [pbf()], such as `prior` and `alternative`.
#' @param control The name of a group against which alone to test the others.
#' @param prior_h1 The prior probability that any groups differ.
#' @param mean,sd,n The groups' summaries, in place of `formula`. The names of
#'   `mean` name them.
#' @param subset As for [lm()].
#' @return A result of [pbf()], one row a pair. Its t is that of the first group
#'   in `term` less the second, and its `prior_h1` is the corrected one.
#' @references
#' Westfall, P. H., Johnson, W. O., and Utts, J. M. (1997). A Bayesian perspective on the Bonferroni
#' adjustment. *Biometrika*, 84(2).
#' @seealso [pbf()] for the ANOVA, and [pbf_adjust()] for many unrelated tests.
#' @examples
#' pbf_pairs(weight ~ group, PlantGrowth, prior = "jzs")
#' pbf_pairs(extra ~ group | ID, sleep, prior = "jzs")
#' pbf_pairs(mean = c(none = 5, low = 9, high = 10), sd = c(2.19, 2.61, 2.45), n = 6, control = "none")
#' @export
pbf_pairs <- function(formula, data = NULL, ..., control = NULL, prior_h1 = 0.5, mean, sd, n, subset = NULL) {
  given <- pbf_options(...)
  frame <- NULL
  if (missing(formula)) {
    groups <- named_groups(list(mean = mean, sd = sd, n = n), names(mean))
  } else if (is.data.frame(formula) && has_columns(formula, "mean", "sd", "n")) {
    labels <- Filter(Negate(is.numeric), formula)
    groups <- named_groups(formula[c("mean", "sd", "n")], formula[["group"]] %|% if (length(labels) == 1) labels[[1]])
  } else {
    frame <- pairs_frame(formula, data, substitute(subset))
    groups <- if (ncol(frame) == 3) subject_means(frame) else summarise_groups(frame)
  }
  options <- list(prior_h1 = as_one_number(prior_h1, "prior_h1"))
  options$control <- if (!is.null(control)) one_each(list(control = as.character(control)))$control
  table <- call_table("pairs", c(groups, options), common_length(groups))
  tests <- cbind(core_tests(table, table$term), prior_h1 = table$prior_h1)
  tests$test <- "t"
  tests <- noting(tests, "subject_means", when = !is.null(groups[["subject"]]) && length(groups$value) < nrow(frame))
  weigh_model(if (is.null(frame)) tests else noting_frame(tests, frame), given)
}

# The response, the factor and, if the formula names them, the subjects.
pairs_frame <- function(formula, data, subset) {
  right <- if (inherits(formula, "formula") && length(formula) == 3) formula[[3]]
  has_subjects <- identical(as.list(right)[1], list(quote(`|`)))
  if (has_subjects) {
    formula[[3]] <- call("+", right[[2]], call("factor", right[[3]]))
  }
  if (is.null(right) || any(c("|", "||", "Error") %in% all.names(formula))) {
    refuse_pairs()
  }
  frame <- model_frame(model_arguments(formula, data, subset))
  fits <- if (has_subjects) all(ncol(frame) == 3, NCOL(frame[[1]]) == 1, !is.numeric(frame[[2]])) else is_one_way(frame)
  if (fits) frame else refuse_pairs()
}

refuse_pairs <- function() {
  fail(
    "pbf_pairs() takes `y ~ group` with one factor, `y ~ condition | subject` for repeated measures, or the ",
    "groups' `mean`, `sd` and `n`. Write factor(x) for codes, and interaction(a, b) for two factors."
  )
}

subject_means <- function(frame) {
  means <- tapply(frame[[1]], list(frame[[3]], frame[[2]]), mean)
  seen <- which(!is.na(means), arr.ind = TRUE)
  list(value = means[seen], subject = seen[, 1], name = colnames(means)[seen[, 2]])
}

named_groups <- function(summaries, names) {
  groups <- as_numbers(as.list(summaries))
  group <- seq_len(common_length(groups))
  if (anyNA(c(groups$mean, groups$n, groups$sd[groups$n != 1])) || anyDuplicated(names)) {
    fail("Each group needs its `mean`, `sd` and `n`, and a name of its own.")
  }
  c(groups, list(group = group, name = as.character(names %|% group)))
}

#' Control false discoveries among many tests
#'
#' Adds q values: calling every row with `q_value` at most q a discovery keeps
#' the false discovery rate at most q, however the tests depend on each other.
#' This is Benjamini and Hochberg's rule on 1/BF10 (Wang and Ramdas, 2022). It
#' does not hold for BIC or an interval null, which are errors.
#'
#' The guarantee makes it conservative: of 1,000 t tests with 30 people a group, 200 had an
#' effect of d = 0.8. It found 10 of them, where Benjamini and Hochberg's rule on the p
#' values found 133.
#'
#' @param x A result of [pbf()], or anything that it takes, with all the tests
#'   that were made. A row that is only a bound counts among them.
#' @return `x` with the column `q_value`, which is `NA` without a Bayes factor.
#' @references
#' Wang, R., and Ramdas, A. (2022). False discovery rate control with e-values. *Journal of the Royal
#' Statistical Society B*, 84(3).
#' @seealso [pbf_pairs()] for the pairs of groups in one design.
#' @examples
#' pbf_adjust(pbf(t = c(5.1, 0.3, 3.9, 1.2), df = 58))
#' @export
pbf_adjust <- function(x) {
  if (inherits(x, c("pbf_comparison", "pbf_robustness", "pbf_combination"))) {
    fail(
      "`x` weighs the same data several times, by BIC and the Sellke bound too if it is a comparison. ",
      "Adjust results of pbf()."
    )
  }
  x <- current(x)
  needed <- c("log_bf10", "bf10_high", "prior", "alpha", "alternative", "null_low", "null_high")
  table <- call_table("adjust", as.list(x)[intersect(needed, names(x))], nrow(x))
  x$q_value <- typed_frame(table, number_columns("q_value"))$q_value
  x
}
