# Generalised linear models. A Gaussian one with the identity link is a linear model; binomial and Poisson ones
# have a known dispersion, so their tests are chi-squares and z.

is_linear_family <- function(family) {
  if (family$family == "gaussian" && family$link == "identity") {
    return(TRUE)
  }
  if (!family$family %in% c("binomial", "poisson")) {
    refuse_model(
      paste0("A glm of the ", family$family, " family with the ", family$link, " link"),
      "Give pbf() a coefficient's `estimate` and `se`, with a prior."
    )
  }
  FALSE
}

#' @export
pbf.glm <- function(x, ...) { # nolint: object_name_linter.
  if (!identical(class(x), c("glm", "lm"))) {
    refuse_class(x)
  }
  linear <- is_linear_family(x$family)
  # Trials, so that it does not matter whether they were grouped.
  n <- if (x$family$family == "binomial") sum(x$prior.weights) else stats::nobs(x)
  tests <- deviance_tests(suppressWarnings(stats::anova(x)), linear, n)
  if (linear) {
    tests <- refusing_perfect_fit(tests, x$deviance, 0, sum(x$fitted.values^2))
  } else {
    tests <- noting_dispersion(tests, x, x$family$family == "poisson" || any(x$prior.weights > 1 & !x$y %in% 0:1))
  }
  weigh_model(describing_fit(tests, x), pbf_options(...))
}

# The sequential table of one model, whose first row is the null model.
deviance_tests <- function(table, linear, n) {
  last <- table[nrow(table), ]
  rows <- table[-1, ]
  gain <- ifelse(rows$Df > 0, pmax(0, rows$Deviance), NA)
  tests <- if (linear) {
    tests <- model_tests(
      rownames(rows), gain / rows$Df / (last$`Resid. Dev` / last$`Resid. Df`), rows$Df, last$`Resid. Df`
    )
    refusing_perfect_fit(tests, last$`Resid. Dev`, sum(gain, na.rm = TRUE))
  } else {
    model_tests(rownames(rows), gain, rows$Df, NA, "chisq", caveat("likelihood_ratio"), n1 = n)
  }
  noting(tests, "sequential", when = nrow(tests) > 1)
}

noting_dispersion <- function(tests, fit, are_counts) {
  ratio <- fit$deviance / fit$df.residual
  too_large <- ratio > 1.5 && stats::pchisq(fit$deviance, fit$df.residual, lower.tail = FALSE) < 0.05
  noting(tests, "overdispersed", signif(ratio, 2), when = are_counts && isTRUE(too_large))
}

#' @export
pbf.summary.glm <- function(x, ...) { # nolint: object_name_linter.
  if (!identical(class(x), "summary.glm")) {
    refuse_class(x)
  }
  weighted <- !is.null(x$call$weights)
  if (is_linear_family(x$family) && colnames(x$coefficients)[3] == "t value") {
    return(weigh_model(coefficient_tests(x, x$dispersion, weighted), pbf_options(...)))
  }
  # The summary does not keep the trials of grouped outcomes.
  grouped <- x$family$family == "binomial" && (weighted || attr(x$terms, "dataClasses")[1] == "nmatrix.2")
  z <- x$coefficients[, 3][match(names(x$aliased), rownames(x$coefficients))]
  tests <- model_tests(names(x$aliased), z, 1, NA, "z", caveat("wald"), n1 = if (grouped) NA else sum(x$df[1:2]))
  # A coefficient that runs off to infinity takes many steps, and its standard error outruns it.
  tests <- refusing(tests, "separated", x$iter >= 12 & abs(tests$statistic) < 0.05)
  tests <- noting_dispersion(tests, x, (grouped || x$family$family == "poisson") && x$dispersion == 1)
  tests <- noting_interactions(tests)
  factor <- first_factor(x$terms)
  weigh_model(noting_model(tests, x$terms, x, FALSE, startsWith(tests$term, factor)), pbf_options(...))
}

# NULL unless the table shows that its dispersion is known, or that its model is linear.
deviance_table_tests <- function(table, heading) {
  family <- regmatches(heading, regexec("Model: (\\S+), link: (\\S+)", heading))[[1]]
  statistic <- intersect(c("LR Chisq", "LRT"), names(table))
  if (length(family) > 0 && rownames(table)[1] == "NULL" && !has_columns(table, "Rao")) {
    linear <- is_linear_family(list(family = family[2], link = family[3]))
    n <- if (!grepl("Response: cbind", heading, fixed = TRUE)) table$`Resid. Df`[1] + 1 else NA
    deviance_tests(table, linear, n)
  } else if (length(statistic) == 1 && has_columns(table, "Df")) {
    rows <- table[rownames(table) != "<none>", ]
    model_tests(rownames(rows), rows[[statistic]], rows$Df, NA, "chisq", caveat("likelihood_ratio"))
  } else if (has_columns(table, "Resid. Df", "Df", "Deviance", "Pr(>Chi)") && grepl("Model 1:", heading)) {
    steps <- table[-1, ]
    p <- stats::pchisq(abs(steps$Deviance), abs(steps$Df), lower.tail = FALSE)
    if (isTRUE(all.equal(log(p), log(steps$`Pr(>Chi)`)))) {
      tests <- model_tests(
        step_names(table), abs(steps$Deviance), abs(steps$Df), NA, "chisq", caveat("likelihood_ratio")
      )
      noting_nesting(tests, heading)
    }
  }
}
