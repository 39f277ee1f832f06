# Contrasts within a model: emmeans and TukeyHSD().

#' @export
pbf.emmGrid <- function(x, ...) { # nolint: object_name_linter.
  need_package("emmeans", "Reading these contrasts")
  called <- x@model.info$call[[1]]
  fitter <- if (is.language(called)) sub("^.*::", "", deparse1(called)) else "a function without a name"
  if (!fitter %in% c("lm", "aov", "glm", "aov_ez", "aov_car", "aov_4")) {
    refuse_model(paste0("A contrast from ", fitter, "()"), for_mixed_models)
  }
  table <- summary(x, infer = c(FALSE, TRUE))
  family <- deparse1(x@model.info$call$family %|% quote(gaussian))
  if (has_columns(table, "t.ratio") && !grepl("^\"?gaussian\"?(\\(\\))?$", family)) {
    refuse_model(
      paste("A contrast from a glm with family =", family), "Give pbf() its `estimate` and `se`, with a prior."
    )
  }
  weigh_model(contrast_tests(table, seen = TRUE), pbf_options(...))
}

#' @export
pbf.emm_list <- function(x, ...) { # nolint: object_name_linter.
  pbf(x[["contrasts"]] %|% x[[length(x)]], ...)
}

#' @export
pbf.summary_emm <- function(x, ...) { # nolint: object_name_linter.
  is_joint <- has_columns(x, "model term", "df1", "df2", "F.ratio")
  tests <- if (is_joint) joint_tests(x) else contrast_tests(x, seen = FALSE)
  weigh_model(tests, pbf_options(...))
}

contrast_tests <- function(table, seen) {
  messages <- paste(attr(table, "mesg"), collapse = "\n")
  if (grepl("Degrees-of-freedom method|Covariance estimate", messages)) {
    refuse_model("A contrast from a mixed model, or with robust errors,", for_mixed_models)
  }
  estimate <- attr(table, "estName") %|% ""
  is_trend <- endsWith(estimate, ".trend")
  ratio <- intersect(c("t.ratio", "z.ratio"), names(table))
  if (length(ratio) != 1 || !(is_trend || estimate %in% c("estimate", "ratio", "odds.ratio"))) {
    refuse_model("A table of means", "Give pbf() their contrasts, as from pairs() or contrast().")
  }
  if (grepl("tests of (equivalence|non)", messages)) {
    refuse_model("A test of equivalence", "Give pbf() the plain contrasts, and the interval as `null`.")
  }
  name <- do.call(paste, c(unname(as.list(table)[attr(table, "pri.vars")]), if (is_trend) estimate))
  side <- alternatives[1 + grepl("right-tailed", messages) + 2 * grepl("left-tailed", messages)]
  is_t <- ratio == "t.ratio"
  tests <- model_tests(
    row_terms(table, attr(table, "by.vars"), name), table[[ratio]], 1, if (is_t) table$df else NA, substr(ratio, 1, 1),
    caveat(if (is_t) "pooled_error" else "wald"), type = if (is_trend && is_t) "regression" else NA, alternative = side
  )
  null <- table[["null"]] %|% 0
  adjustment <- attr(table, "adjust") %|% "none"
  tests <- noting(noting(tests, "null_value", null, when = null != 0), "unseen_model", when = !seen && is_t)
  noting(tests, "adjusted_p", adjustment, when = grepl("P value adjustment", messages))
}

# The table rounds F to three decimals, and its p value gives back the rest.
joint_tests <- function(table) {
  large <- is.infinite(table$df2)
  f <- suppressWarnings(stats::qf(table$p.value, table$df1, table$df2, lower.tail = FALSE))
  f <- ifelse((abs(f - table$F.ratio) <= 5.1e-4) %in% TRUE, f, table$F.ratio)
  tests <- model_tests(
    row_terms(table, attr(table, "by.vars"), table[["model term"]]), ifelse(large, f * table$df1, f), table$df1,
    ifelse(large, NA, table$df2), ifelse(large, "chisq", "F"), ifelse(large, caveat("wald"), caveat("unseen_model"))
  )
  noting(tests, "added_last", when = length(unique(table[["model term"]])) > 1)
}

#' @export
pbf.TukeyHSD <- function(x, ...) { # nolint: object_name_linter.
  level <- attr(x, "conf.level")
  pairs <- do.call(rbind, Map(function(term, table) {
    data.frame(
      term = paste0(term, ": ", rownames(table)), means = (1 + sqrt(1 + 8 * nrow(table))) / 2,
      widths = table[, "diff"] / (table[, "upr"] - table[, "diff"]), p = table[, "p adj"]
    )
  }, names(x), unclass(x)))
  df <- tukey_df(pairs[which.min(abs(log(pairs$p / 0.3))), ], level)
  tests <- model_tests(pairs$term, pairs$widths * stats::qtukey(level, pairs$means, df) / sqrt(2), 1, df, "t")
  weigh_model(noting(noting(tests, "pooled_error"), "adjusted_p", "tukey"), pbf_options(...))
}

# The result keeps no error df. Just one whole number gives both a pair's interval and its p.
tukey_df <- function(pair, level) {
  gap <- function(df) {
    range <- abs(pair$widths) * stats::qtukey(level, pair$means, df)
    stats::ptukey(range, pair$means, df, lower.tail = FALSE) - pair$p
  }
  near <- tryCatch(stats::uniroot(gap, c(2, 2e4), tol = 0.01)$root, error = function(none) 2)
  candidates <- max(2, round(near) - 5):(round(near) + 5)
  df <- if (nrow(pair) == 1) candidates[which(abs(gap(candidates)) < 1e-14)]
  if (length(df) != 1) {
    refuse_model("A TukeyHSD() whose numbers do not show its error df", "Use pbf_pairs(), or emmeans' pairs().")
  }
  df
}
