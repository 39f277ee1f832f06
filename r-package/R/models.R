# The F, t and r tests that fitted models hold. anova-tables.R reads their tables.

model_tests <- function(term, statistic, df1, df2, test = "F", caveat = NA, remark = NA, cause = NA) {
  columns <- list(
    term = as.character(term), test = test, statistic = as.double(statistic), df1 = as.double(df1),
    df2 = as.double(df2), caveat = as.character(caveat), remark = as.character(remark), cause = as.character(cause)
  )
  tests <- list2DF(lapply(columns, rep_len, length(term)))
  untestable <- is.na(tests$statistic) & is.na(tests$cause)
  tests$cause[untestable] <- "the model has no test of this term: it is aliased or lacks an error term"
  tests[tests$term != "(Intercept)", ]
}

with_remark <- function(tests, remark) {
  tests$remark <- join_notes(tests$remark, rep_len(as.character(remark), nrow(tests)))
  tests
}

analyse_model <- function(tests, options) {
  force(options)
  if (nrow(tests) == 0) {
    fail("The model has no term to test. For a mean against zero, use pbf(t.test(y)).")
  }
  tests$statistic[!is.na(tests$cause)] <- NA
  analyse(as.list(with_remark(tests, tests$cause)), options, tests$term, list(terms = tests$term))
}

refuse_model <- function(what) {
  fail(
    what, " has no Pearson Bayes factor, which needs a t, F or Pearson r from a linear model ",
    "with normal errors. See ?pbf for what it takes."
  )
}

#' @rdname pbf
#' @export
pbf.htest <- function(x, ..., alternative = NULL) { # nolint: object_name_linter.
  method <- trimws(c(x$method, "This test")[1])
  caveat <- if (grepl("^Welch|not assuming equal variances", method)) "WELCH" else NA
  tests <- if (grepl("^(One Sample|Paired|(Welch )?Two Sample) t-test$", method)) {
    remark <- if (isTRUE(x$null.value != 0)) paste("H0 is a value of", x$null.value) else NA
    model_tests(x$data.name, x$statistic, 1, x$parameter, "t", caveat, remark)
  } else if (method == "Pearson's product-moment correlation") {
    model_tests(x$data.name, x$estimate, 1, x$parameter, "r")
  } else if (startsWith(method, "One-way analysis of means")) {
    model_tests(x$data.name, x$statistic, x$parameter[1], x$parameter[2], caveat = caveat)
  } else {
    refuse_model(dQuote(method, FALSE))
  }
  if (is.null(alternative)) {
    alternative <- c(x$alternative, "two.sided")[1]
  }
  analyse_model(tests, pbf_options(..., alternative = alternative))
}

#' @export
pbf.lm <- function(x, ...) { # nolint: object_name_linter.
  # glm, rlm, gam and others inherit from lm without sharing its likelihood.
  if (!class(x)[1] %in% c("lm", "aov", "mlm", "maov")) {
    refuse_model(paste0("A model of class ", dQuote(class(x)[1], FALSE)))
  }
  analyse_model(lm_tests(x), pbf_options(...))
}

lm_tests <- function(fit) {
  tests <- if (inherits(fit, "mlm")) response_tests(stats::summary.aov(fit)) else anova_tests(stats::anova(fit))
  # Against the uncentred fit, because a constant response leaves nothing but rounding.
  tests <- refuse_perfect_fit(tests, sum(fit$residuals^2), sum(fit$fitted.values^2))
  with_remark(tests, dropped_remark(fit$na.action))
}

#' @export
pbf.summary.lm <- function(x, ...) { # nolint: object_name_linter.
  slopes <- x$coefficients[, "t value"][match(names(x$aliased), rownames(x$coefficients))]
  overall <- x$fstatistic
  tests <- rbind(
    model_tests(names(x$aliased), slopes, 1, x$df[2], "t"),
    if (!is.null(overall)) model_tests("(Model)", overall[1], overall[2], overall[3])
  )
  tests <- refuse_perfect_fit(tests, 1 - x$r.squared, 1)
  tests <- refuse_perfect_fit(tests, x$sigma^2, sum(x$coefficients[rownames(x$coefficients) == "(Intercept)", 1]^2))
  analyse_model(with_remark(tests, dropped_remark(x$na.action)), pbf_options(...))
}

#' @export
pbf.anova <- function(x, ...) { # nolint: object_name_linter.
  analyse_model(anova_tests(x), pbf_options(...))
}

#' @export
pbf.summary.aov <- function(x, ...) { # nolint: object_name_linter.
  analyse_model(with_remark(response_tests(x), dropped_remark(attr(x, "na.action"))), pbf_options(...))
}

#' @export
pbf.aovlist <- function(x, ...) { # nolint: object_name_linter.
  analyse_model(with_remark(strata_tests(summary(x)), dropped_remark(attr(x, "na.action"))), pbf_options(...))
}

#' @export
pbf.summary.aovlist <- function(x, ...) { # nolint: object_name_linter.
  analyse_model(strata_tests(x), pbf_options(...))
}

#' @export
pbf.afex_aov <- function(x, ...) { # nolint: object_name_linter.
  tests <- afex_tests(x$anova_table, as.character(names(attr(x, "within"))))
  incomplete <- length(attr(x, "incomplete_cases"))
  remark <- if (incomplete > 0) paste("subjects dropped as incomplete:", incomplete) else NA
  analyse_model(with_remark(tests, remark), pbf_options(...))
}

#' @export
pbf.Anova.mlm <- function(x, ...) { # nolint: object_name_linter.
  need_package("car", "Reading this model")
  pbf(summary(x, multivariate = FALSE), ...)
}

#' @export
pbf.summary.Anova.mlm <- function(x, ...) { # nolint: object_name_linter.
  table <- x$univariate.tests
  if (!isTRUE(x$repeated) || is.null(table)) {
    refuse_model("A multivariate test")
  }
  # The first row is always tested against the error between subjects.
  within <- table[, "Error SS"] != table[1, "Error SS"]
  tests <- model_tests(
    rownames(table), table[, "F value"], table[, "num Df"], table[, "den Df"],
    caveat = ifelse(within, "REPEATED_MEASURES", NA)
  )
  analyse_model(tests, pbf_options(...))
}
