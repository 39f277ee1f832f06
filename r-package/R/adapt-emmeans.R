# The contrasts of emmeans, as grids, which keep their model, and as tables, which do not.

by_contrasts <- "For a model's contrasts, use `pbf(pairs(emmeans::emmeans(fit, ~group)))`."

#' @export
pbf.emmGrid <- function(x, ...) { # nolint: object_name_linter.
  need_package("emmeans", "Reading these contrasts")
  call <- x@model.info$call
  fitter <- if (is.language(call[[1]])) sub("^.*::", "", deparse1(call[[1]])) else "a function without a name"
  linear <- fitter %in% c("lm", "aov", "glm", "aov_ez", "aov_car", "aov_4")
  if (!linear && !fitter %in% c("lmer", "glmer", "coxph")) {
    refuse_model(paste0("A contrast from ", fitter, "()"), paste(by_lmer, by_its_numbers))
  }
  table <- suppressMessages(summary(x, infer = c(FALSE, TRUE)))
  is_t <- has_columns(table, "t.ratio")
  family <- deparse1(call$family %|% quote(gaussian))
  if (is_t && !grepl("^(stats::)?\"?gaussian\"?(\\(((link = )?\"?identity\"?)?\\))?$", family)) {
    refuse_model(paste("A contrast from a glm with family =", family), by_its_slopes)
  }
  tests <- contrast_tests(table, seen = TRUE)
  if (linear && is_t) {
    tests <- with_grid_design(tests, x)
  }
  weigh_model(noting_clusters(tests, when = fitter == "glmer"), pbf_options(...))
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
  mixed <- grepl("Degrees-of-freedom method:.*(kenward-roger|satterthwaite|asymptotic)", messages)
  estimate <- attr(table, "estName") %|% ""
  check_contrasts(table, messages, estimate, mixed)
  is_trend <- endsWith(estimate, ".trend")
  name <- do.call(paste, c(unname(as.list(table)[attr(table, "pri.vars")]), if (is_trend) estimate))
  term <- row_terms(table, attr(table, "by.vars"), name)
  tests <- if (mixed) {
    mixed_contrast_tests(table, term)
  } else if (has_columns(table, "t.ratio")) {
    type <- if (is_trend) "regression" else "contrast"
    tests <- model_tests(term, table$t.ratio, 1, table$df, "t", caveat("pooled_error"), type = type)
    noting(tests, "unseen_model", when = !seen)
  } else {
    wald_contrast_tests(table, term, messages, estimate)
  }
  tests$alternative <- alternatives[1 + grepl("right-tailed", messages) + 2 * grepl("left-tailed", messages)]
  null <- table[["null"]] %|% 0
  tests <- noting(tests, "null_value", null, when = null != 0)
  noting(tests, "adjusted_p", attr(table, "adjust") %|% "none", when = grepl("P value adjustment", messages))
}

check_contrasts <- function(table, messages, estimate, mixed) {
  if (grepl("Covariance estimate", messages) || (!mixed && grepl("Degrees-of-freedom method", messages))) {
    refuse_model("A contrast with robust errors, or df of another kind,", paste(by_lmer, by_its_numbers))
  }
  if (!any(c("t.ratio", "z.ratio") %in% names(table)) || !grepl("^(estimate|(odds.)?ratio|.*[.]trend)$", estimate)) {
    refuse_model("A table of means", by_contrasts)
  }
  if (grepl("tests of (equivalence|non)", messages)) {
    refuse_model("A test of equivalence", paste(
      "Give the plain contrasts and an interval of d, as in",
      "`pbf(pairs(emmeans::emmeans(fit, ~group)), prior = \"jzs\", null = c(-0.1, 0.1))`."
    ))
  }
}

# emmeans gives a large linear mixed model a z. It never becomes an estimate, because the scale of a prior would
# then change with the size of the data.
mixed_contrast_tests <- function(table, term) {
  if (has_columns(table, "t.ratio")) {
    model_tests(term, table$t.ratio, 1, table$df, "t", caveat("mixed_model"))
  } else {
    noting_clusters(model_tests(term, table$z.ratio, 1, NA, "z", caveat("wald")))
  }
}

# A ratio is tested on the log scale, and its SE was carried from there by the delta method.
wald_contrast_tests <- function(table, term, messages, estimate) {
  se <- table$SE / if (endsWith(estimate, "ratio")) table[[estimate]] else 1
  scale <- regmatches(messages, regexec("on the ([^\n(]+?) (\\(not the response\\) )?scale", messages))[[1]][2]
  wald_tests(term, table$z.ratio, se, paste("the contrast on the", if (is.na(scale)) "table's own" else scale, "scale"))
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
  tests <- noting(tests, "mixed_model", when = !large & !is_whole(table$df2))
  noting(tests, "added_last", when = length(unique(table[["model term"]])) > 1)
}
