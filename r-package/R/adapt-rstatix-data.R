# The tests of rstatix whose tables lack a statistic, a sign or a true n. The data in their arguments supply it.

# NULL for a table of another kind, or one that its data do not reproduce.
rstatix_data_tests <- function(table, arguments) {
  kind <- intersect(class(table), names(rstatix_readers))
  variables <- all.vars(arguments$formula)
  readable <- length(kind) == 1 && has_columns(table, ".y.") && !any(arguments$ref.group %in% c("all", ".all."))
  if (!readable || !has_columns(arguments$data, variables, rstatix_by(table))) {
    return(NULL)
  }
  tests <- lapply(seq_len(nrow(table)), function(i) {
    data <- as.data.frame(arguments$data)
    for (by in rstatix_by(table)) {
      data <- data[as.character(data[[by]]) %in% as.character(table[[by]][i]), ]
    }
    rstatix_readers[[kind]](table[i, ], data[variables], arguments)
  })
  if (!any(vapply(tests, is.null, NA))) noting_adjustment(do.call(rbind, tests), table, arguments)
}

# Each reads one row, given the response, the factor and any subjects of that row's part of the data.
rstatix_readers <- list(
  t_test = function(...) rstatix_pooled_test(...),
  emmeans_test = function(...) rstatix_emmeans_test(...),
  wilcox_test = function(...) rstatix_wilcoxon_test(...),
  kruskal_test = function(row, data, ...) rstatix_rank_test(row, sum(stats::complete.cases(data))),
  friedman_test = function(row, data, ...) rstatix_rank_test(row, length(unique(data[[3]][!is.na(data[[1]])])))
)

rstatix_rank_test <- function(row, n) {
  model_tests(row_terms(row, rstatix_by(row), row$.y.), row$statistic, row$df, NA, "chisq", caveat("ranks"), n1 = n)
}

group_values <- function(data, group) {
  data[[1]][as.character(data[[2]]) %in% group]
}

rstatix_contrast <- function(row, data, t, df, side = "two.sided") {
  size <- function(group) sum(!is.na(group_values(data, group)))
  model_tests(
    rstatix_terms(row), t, 1, df, "t", type = "contrast", n1 = size(row$group1), n2 = size(row$group2),
    alternative = side
  )
}

# The table has only a rounded p, whose direction is that of group2 less group1.
rstatix_pooled_test <- function(row, data, arguments) {
  groups <- as.character(data[[2]])
  groups <- factor(groups, unique(c(row$group2, row$group1, groups)))
  fit <- stats::lm(data[[1]] ~ groups)
  t <- stats::coef(summary(fit))[2, 3]
  side <- switch(as_alternative(arguments$alternative %|% "two.sided"), less = "greater", greater = "less", "two.sided")
  p <- switch(side, less = stats::pt(t, fit$df.residual), greater = stats::pt(-t, fit$df.residual)) %|%
    (2 * stats::pt(-abs(t), fit$df.residual))
  if (isTRUE(abs(p - row[["p"]]) <= 0.006 * p)) rstatix_contrast(row, data, t, fit$df.residual, side)
}

# With a covariate or a model of the user's, the sizes of the groups do not give N. Numbers by which the data
# were grouped are covariates too.
rstatix_emmeans_test <- function(row, data, arguments) {
  adjusted <- !is.null(arguments$covariate) || any(vapply(arguments$data[rstatix_by(row)], is.numeric, NA))
  if (is.null(arguments$model) && !adjusted) {
    rstatix_contrast(row, data, row$statistic, row$df)
  } else if (is.null(arguments$model) || class(arguments$model)[1] %in% c("lm", "aov")) {
    model_tests(rstatix_terms(row), row$statistic, 1, row$df, "t", caveat("pooled_error"), type = "contrast")
  }
}

# The test is run again, because the table rounds p and hides the zeros and missing pairs that move its centre.
rstatix_wilcoxon_test <- function(row, data, arguments) {
  x <- if (ncol(data) == 1) data[[1]] else group_values(data, row$group1)
  y <- if (ncol(data) > 1) group_values(data, row$group2)
  options <- arguments[intersect(c("paired", "exact", "alternative", "mu"), names(arguments))]
  test <- suppressWarnings(do.call(stats::wilcox.test, c(list(quote(x), quote(y)), options)))
  test[c("centre", "total")] <- if (names(test$statistic) == "W") {
    list(prod(sum(!is.na(x)), sum(!is.na(y))) / 2, sum(!is.na(c(x, y))))
  } else {
    differences <- stats::na.omit(x - (y %|% 0) - test$null.value)
    list(sum(differences != 0) * (sum(differences != 0) + 1) / 4, length(differences))
  }
  test$data.name <- rstatix_terms(row)
  if (isTRUE(test$statistic == row[["statistic"]])) htest_tests(test)
}

# The table's n counts the pairs that agree too.
rstatix_mcnemar_tests <- function(row, arguments) {
  counts <- if (is.matrix(arguments$x)) arguments$x else table(arguments$x, arguments$y)
  n <- sum(counts) - sum(diag(counts))
  tests <- model_tests(NA, row$statistic, row$df, NA, "chisq", caveat("paired_counts"), n1 = n)
  noting(tests, "continuity", when = isTRUE(arguments$correct) && row$df == 1)
}
