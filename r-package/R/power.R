#' Plan a study exactly
#'
#' Gives the exact chances of evidence for H1, for H0 and for neither, when H0
#' is true and when H1 is. As in [power.t.test()], leave one of `n`, the effect
#' and `power` as `NULL` to solve for it: the smallest `n`, or the smallest
#' Cohen's f (d for a t test), that reaches the power.
#'
#' @param n The observations in each group, or the pairs.
#' @param groups The number of groups in a one-way design.
#' @param effect Cohen's f: a fixed effect in a one-way design.
#' @param tau A random effect: the variance between groups over that within.
#' @param bf The Bayes factor, at least 1, that counts as evidence either way.
#' @param power The wanted chance of evidence for H1 when H1 is true.
#' @inheritParams pbf_f
#' @param d Cohen's d in a t test; for pairs, that of the differences.
#' @param type `"one.way"`, or the t tests `"two.sample"`, `"one.sample"` and
#'   `"paired"`. The default is `"two.sample"` if `d` is given, else `"one.way"`.
#' @param prior A [prior][prior_pearson], such as `"jzs"`, in place of `alpha`.
#' @param x A result of `pbf_power()`.
#' @param ... Must be empty.
#' @return A data frame of class `pbf_power` with the arguments as columns, the
#'   power that is reached, and six chances named like `h0_given_h1`: that of
#'   evidence for H0 when H1 is true. Where nothing reaches the power the answer
#'   is `NA`, with a warning and the cause in `note`. `plot()` gives a ggplot of
#'   the chances against `n`.
#' @references
#' Faulkenberry, T. J. (2021). The Pearson Bayes factor. *Biometrical Letters*, 58(1).
#' @seealso [pbf_critical()] for the statistic that reaches a Bayes factor.
#' @examples
#' pbf_power(groups = 3, effect = 0.25, power = 0.8)
#' pbf_power(n = c(20, 50, 100), groups = 3, tau = 0.5)
#' plan <- pbf_power(d = 0.5, type = "paired", power = 0.9)
#' if (requireNamespace("ggplot2", quietly = TRUE)) plot(plan)
#' @export
pbf_power <- function(n = NULL, groups = 2, effect = NULL, tau = NULL, bf = 10, power = NULL, alpha = -0.5,
                      d = NULL, type = NULL, alternative = "two.sided", ..., prior = NULL) {
  check_no_dots(...)
  sizes <- Filter(Negate(is.null), list(effect = effect, tau = tau, d = d))
  type <- study_type(type, names(sizes))
  if (length(sizes) > 1 || is.null(n) + is.null(power) + (length(sizes) == 0) != 1) {
    fail("Give two of these three, to solve for the other: `n`, `power`, and one of `effect`, `tau` or `d`.")
  }
  measure <- c(names(sizes), if (type == "one.way") "effect" else "d")[1]
  if (missing(groups) && type %in% c("one.sample", "paired")) {
    groups <- 1
  }
  known <- Filter(Negate(is.null), list(n = n, power = power))
  priors <- planned_priors(
    if (missing(alpha)) pbf_options(prior = prior) else pbf_options(alpha = alpha, prior = prior)
  )
  given <- c(as_numbers(c(known, sizes, list(groups = groups, bf = bf))), priors)
  given <- c(given, list(type = type, alternative = as_alternative(alternative)))
  if (type == "one.way" && given$alternative != "two.sided") {
    fail("A one-way design is an F test, which has no direction. For `alternative`, plan a t test with `d`.")
  }
  plans <- plan_studies(given, measure)
  warn_causes(ifelse(is.na(plans$power), plans$note, NA))
  plans
}

planned_priors <- function(given) {
  if (any(given[["alpha"]] > 0 & given[["alpha"]] <= 0.2, na.rm = TRUE)) {
    warn("`alpha` is the shape of the prior and no significance level. The evidence that you want is `bf`.")
  }
  if (length(given) == 0) list(alpha = -0.5) else given
}

study_type <- function(type, measure) {
  if (is.null(type)) {
    type <- if ("d" %in% measure) "two.sample" else "one.way"
  }
  type <- as_choice(type, "type", c("one.way", "two.sample", "one.sample", "paired"))
  if (length(measure) == 1 && (measure == "d") == (type == "one.way")) {
    fail("A t test takes Cohen's d as `d`, and a one-way design takes Cohen's f as `effect`, or `tau`.")
  }
  type
}

chance_columns <- paste0(c("h1", "h0", "neither"), "_given_", rep(c("h1", "h0"), each = 3))

plan_studies <- function(given, measure) {
  request <- c(given, list(kind = c(effect = "F", tau = "TAU", d = "D")[[measure]]))
  names(request)[names(request) == measure] <- "size"
  table <- call_rows("power", request, size = 200)
  names(table)[names(table) == "size"] <- measure
  rows <- !logical(table_rows(table))
  for (name in setdiff(names(given), "power")) {
    table[[name]] <- fill(table[[name]], given[[name]], rows)
  }
  table$note <- fill(table[["note"]], table[["cause"]] %|% NA, rows)
  shape <- c(
    number_columns("n", "groups", "effect", "tau", "d", "bf", "power", "alpha"), text_columns("type", "alternative"),
    number_columns(chance_columns), text_columns("note", "prior")
  )
  typed_frame(table, shape, "pbf_power")
}

#' @export
print.pbf_power <- function(x, ...) {
  if (!all(c(chance_columns, "n", "bf") %in% names(x))) {
    return(NextMethod())
  }
  print_table(x, "Study plan (n per group)", c(chance_columns, if (!anyNA(x[["alpha"]])) "prior"))
  chances <- matrix(format_probability(unlist(x[chance_columns])), ncol = 3 * 2)
  outcomes <- rbind(chances[, 1:3, drop = FALSE], chances[, 4:6, drop = FALSE])
  colnames(outcomes) <- c("for H1", "for H0", "neither")
  cat("\nChances of evidence\n\n")
  table <- data.frame(n = x$n, truth = rep(c("H1", "H0"), each = nrow(x)), outcomes, check.names = FALSE)
  print(table[order(rep(seq_len(nrow(x)), 2)), ], row.names = FALSE, na.print = "")
  invisible(x)
}
