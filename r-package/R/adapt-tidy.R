# Tidy tables: broom's, which have no class and are told by their columns, and rstatix's.

broom_tests <- function(table) {
  tests <- if (has_columns(table, "method")) {
    tidy_htest_tests(table)
  } else if (has_columns(table, "term", "df", "sumsq") && !has_columns(table, "rss")) {
    tidy_anova_tests(table)
  }
  tests %|% refuse_model(
    paste0("This tidy table (", toString(names(table)), ")"),
    "Give pbf() the model or test itself. A sheet with a column `statistic` also needs a column `test`."
  )
}

tidy_htest_tests <- function(table) {
  by <- names(table)[cumsum(names(table) %in% c("estimate", "estimate1", "statistic", "num.df")) == 0]
  tests <- lapply(seq_len(nrow(table)), function(i) {
    row <- as.list(table[i, ])
    parameter <- if (is.na(row[["num.df"]] %|% NA)) row[["parameter"]] %|% NA else c(row[["num.df"]], row[["den.df"]])
    tests <- htest_tests(list(
      method = row$method, statistic = row$statistic, parameter = parameter, estimate = row[["estimate"]],
      alternative = stats::na.omit(row[["alternative"]]),
      data.name = if (length(by) > 0) sub(", $", "", row_terms(row, by, ""))
    ))
    if (identical(tests$test, "t")) noting(tests, "unseen_null", when = !is_against_zero(row)) else tests
  })
  other <- vapply(tests, is.null, NA)
  if (all(other)) {
    return(NULL)
  }
  tests[other] <- lapply(table$method[other], function(method) {
    model_tests(
      NA, NA, NA, NA, NA_character_, refusal = caveat("refused", paste(dQuote(method, FALSE), "has no Bayes factor"))
    )
  })
  structure(do.call(rbind, tests), source_rows = seq_len(nrow(table)))
}

# The table drops `mu`. If that was 0, t is the estimate over the error that a usual interval implies.
is_against_zero <- function(row) {
  reach <- min(abs(c(row[["conf.low"]], row[["conf.high"]], Inf) - (row[["estimate"]] %|% NA)))
  tail <- stats::pt(
    reach * abs(row$statistic / (row[["estimate"]] %|% NA)), row[["parameter"]] %|% NA, lower.tail = FALSE
  )
  isTRUE(any(abs(tail - c(0.005, 0.01, 0.025, 0.05, 0.1)) < 1e-9))
}

# Each run of terms ends in its residuals, and is taken only if every statistic is the ratio to those.
tidy_anova_tests <- function(table) {
  ends <- table$term == "Residuals"
  if (nrow(table) == 0 || !ends[nrow(table)]) {
    return(NULL)
  }
  error <- which(ends)[cumsum(ends) - ends + 1]
  squares <- table$sumsq / table$df
  rows <- which(!ends & table$term != "(Intercept)")
  if (!isTRUE(all.equal(table$statistic[rows], (squares / squares[error])[rows], tolerance = 1e-6))) {
    return(NULL)
  }
  stratum <- table[["stratum"]]
  by <- setdiff(names(table)[seq_len(match("term", names(table)) - 1)], "stratum")
  tests <- model_tests(
    row_terms(table, by, table$term)[rows], table$statistic[rows], table$df[rows], table$df[error][rows]
  )
  tests <- refusing(tests, "perfect_fit", (table$sumsq[error] <= 1e-18 * table$sumsq)[rows])
  tests <- noting(tests, "repeated_measures", when = (stratum != stratum[1])[rows])
  tests <- noting(
    tests, "sequential", when = has_columns(table, "meansq") & error[rows] %in% error[rows][duplicated(error[rows])]
  )
  if (!has_columns(table, "meansq") && "(Intercept)" %in% table$term) { # type III
    tests <- noting_interactions(tests)
  }
  if (!is.null(stratum)) {
    tests <- noting(tests, "stratum", stratum[rows])
    tests <- noting(tests, "one_df_stratum", when = sum(table$df[stratum == stratum[1]]) == 1)
  }
  structure(tests, source_rows = rows)
}

#' @export
pbf.rstatix_test <- function(x, ..., keep = FALSE) { # nolint: object_name_linter.
  arguments <- attr(x, "args")
  tests <- if (inherits(x, "t_test") && has_columns(x, ".y.", "group1", "group2", "statistic", "df")) {
    rstatix_t_tests(x, arguments)
  } else if (inherits(x, c("anova_test", "grouped_anova_test"))) {
    x <- rstatix_anova_table(x)
    rstatix_anova_tests(x, arguments)
  } else if (identical(unique(x[["method"]]), "Welch ANOVA") && has_columns(x, ".y.", "statistic", "DFn", "DFd")) {
    model_tests(
      row_terms(x, before(x, ".y."), x$.y.), x$statistic, x$DFn, x$DFd, caveats = caveat("welch"), type = "one.way"
    )
  } else {
    refuse_model("This rstatix table", "Its t_test() and anova_test() are taken; for pairs of groups, see pbf_pairs().")
  }
  weigh_model(structure(tests, source_rows = seq_len(nrow(tests))), pbf_options(...), if (as_flag(keep, "keep")) x)
}

before <- function(table, name) {
  names(table)[seq_len(match(name, names(table)) - 1)]
}

rstatix_t_tests <- function(table, arguments) {
  if (is.null(arguments) || any(table$group1 == "all" & identical(arguments$ref.group, "all"))) {
    refuse_model(
      "A t test without its arguments, or against all the data,", "Give pbf() a t_test() of groups as it came."
    )
  }
  one <- table$group2 == "null model"
  two <- !one & !isTRUE(arguments$paired)
  welch <- two & !isTRUE(arguments$var.equal)
  # Its sizes count the rows with missing values too.
  total <- (table[["n1"]] %|% NA) + (table[["n2"]] %|% NA)
  complete <- !anyNA(arguments$data[intersect(table$.y., names(arguments$data))])
  sized <- two & ifelse(welch, complete, total - 2 == table$df)
  by <- setdiff(before(table, ".y."), c("estimate", "estimate1", "estimate2"))
  tests <- model_tests(
    row_terms(table, by, ifelse(one, table$.y., paste0(table$.y., ": ", table$group1, " - ", table$group2))),
    table$statistic, 1, table$df, "t", caveat("welch", when = welch),
    type = ifelse(one, "one.sample", ifelse(two, "two.sample", "paired")),
    n1 = ifelse(sized, table[["n1"]] %|% NA, NA), n2 = ifelse(sized, table[["n2"]] %|% NA, NA),
    alternative = as_alternative(arguments$alternative %|% "two.sided")
  )
  tests <- noting(tests, "null_value", arguments$mu %|% 0, when = isTRUE(arguments$mu != 0))
  adjustment <- arguments$p.adjust.method %|% "holm"
  noting(tests, "adjusted_p", adjustment, when = has_columns(table, "p.adj") && adjustment != "none")
}

# With a factor within subjects it is a list, whose first table has no correction.
rstatix_anova_table <- function(x) {
  table <- if (is.data.frame(x)) x else x[["ANOVA"]]
  if (!has_columns(table, "Effect", "DFn", "DFd", "F")) {
    refuse_model("This rstatix table", "Give pbf() its get_anova_table().")
  }
  table
}

rstatix_anova_tests <- function(table, arguments) {
  if (!isFALSE(arguments$white.adjust %|% FALSE)) {
    refuse_model("An ANOVA with robust errors")
  }
  within <- if (!is.null(arguments$type)) as.character(arguments$within)
  tests <- repeated_tests(table$Effect, table[["F"]], table$DFn, table$DFd, within)
  tests <- noting(
    with_pairs(tests, length(within) == 1), "sequential", when = isTRUE(arguments$type == 1) && nrow(tests) > 1
  )
  tests$term <- row_terms(table, before(table, "Effect"), table$Effect)[table$Effect != "(Intercept)"]
  tests
}
