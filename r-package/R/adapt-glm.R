# Generalised linear models. A Gaussian one with the identity link is a linear model; binomial and Poisson ones
# have a known dispersion, so their tests are chi-squares and z.

is_linear_family <- function(family) {
  family$family == "gaussian" && family$link == "identity"
}

has_tests <- function(family) {
  is_linear_family(family) || family$family %in% c("binomial", "poisson")
}

refuse_family <- function(family) {
  refuse_model(paste0("A glm of the ", family$family, " family with the ", family$link, " link"), by_its_slopes)
}

#' @export
pbf.glm <- function(x, ...) { # nolint: object_name_linter.
  if (!class(x)[1] %in% c("glm", "negbin")) {
    refuse_class(x)
  }
  given <- pbf_options(...)
  as_slopes <- traits_of_priors(given)$on_effect & !is_linear_family(x$family)
  weigh_as <- function(slopes, given) {
    weigh_model(if (slopes) glm_slope_tests(summary(x), given) else glm_tests(x), given)
  }
  if (length(unique(as_slopes)) == 1) {
    return(weigh_as(as_slopes[1], given))
  }
  # Terms and slopes are different rows, so each prior is weighed apart.
  if (any(lengths(given[names(given) != "prior"]) > 1)) {
    fail("These priors test different rows of a glm, so no other option can vary. Use `pbf(summary(fit))`.")
  }
  each <- lapply(given$prior, function(prior) utils::modifyList(given, list(prior = prior)))
  result <- do.call(rbind, Map(weigh_as, as_slopes, each))
  `rownames<-`(result[order(match(result$term, result$term)), ], NULL)
}

# Its n is the trials or the events, so that it does not matter how the rows were summed.
glm_tests <- function(fit) {
  if (!has_tests(fit$family)) {
    refuse_family(fit$family)
  }
  linear <- is_linear_family(fit$family)
  poisson <- fit$family$family == "poisson"
  n <- sum(fit$prior.weights * if (poisson) fit[["y"]] %|% NA else 1)
  tests <- deviance_tests(suppressWarnings(stats::anova(fit)), linear, if (is_whole(n)) round(n) else n)
  if (linear) {
    tests <- refusing_perfect_fit(tests, fit$deviance, 0, sum(fit$fitted.values^2))
  } else {
    tests <- noting_dispersion(tests, fit, poisson || any(fit$prior.weights > 1 & !fit$y %in% 0:1))
  }
  describing_fit(noting(tests, "events_as_n", when = poisson), fit)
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
  too_large <- fit$df.residual > 0 && ratio > 1.5 &&
    stats::pchisq(fit$deviance, fit$df.residual, lower.tail = FALSE) < significance_level()
  noting(tests, "overdispersed", signif(ratio, 2), when = are_counts && isTRUE(too_large))
}

#' @export
pbf.summary.glm <- function(x, ...) { # nolint: object_name_linter.
  if (!class(x)[1] %in% c("summary.glm", "summary.negbin")) {
    refuse_class(x)
  }
  given <- pbf_options(...)
  linear <- is_linear_family(x$family) && colnames(x$coefficients)[3] == "t value"
  weigh_model(
    if (linear) coefficient_tests(x, x$dispersion, !is.null(x$call$weights)) else glm_slope_tests(x, given), given
  )
}

glm_slope_tests <- function(x, given) {
  family <- x$family$family
  if (!has_tests(x$family) && !all(traits_of_priors(given)$on_effect)) {
    refuse_family(x$family)
  }
  # The summary does not keep the trials of grouped outcomes.
  response <- attr(x$terms, "dataClasses")[[1]]
  grouped <- family == "binomial" && (!is.null(x$call$weights) || response == "nmatrix.2")
  n <- if (family == "poisson") summary_events(x) else if (grouped) NA else sum(x$df[1:2])
  table <- x$coefficients[match(names(x$aliased), rownames(x$coefficients)), , drop = FALSE]
  tests <- wald_tests(names(x$aliased), table[, 3], table[, 2], slope_scale(family, x$family$link), n)
  # A coefficient that runs off to infinity takes many steps, and its standard error outruns it.
  tests <- refusing(tests, "separated", x$iter >= 12 & abs(tests$statistic) < 0.05)
  are_counts <- (grouped | family == "poisson") & !response %in% c("factor", "logical")
  tests <- noting_dispersion(tests, x, are_counts & x$dispersion == 1)
  tests <- noting(tests, "events_as_n", when = family == "poisson")
  tests <- noting_interactions(noting(tests, "added_last", when = length(attr(x$terms, "term.labels")) > 1))
  noting_model(tests, x$terms, x, FALSE, startsWith(tests$term, first_factor(x$terms)))
}

# Under the log link, the information on the intercept is the total count. It dates from the fit's last step but
# one, so it is used only where the default tolerance puts it within half an event.
summary_events <- function(x) {
  if (x$family$link != "log" || any(c("control", "epsilon", "maxit") %in% names(x$call)) || x$iter >= 25) {
    return(NA)
  }
  total <- cross_products(x)[1, 1]
  if (isTRUE(1e-8 * (x$deviance + 0.1) * total < 0.25)) round(total) else NA
}

# The rows of a table are its trials only if each is one outcome, which the null deviance then shows.
table_trials <- function(table) {
  n <- table$`Resid. Df`[1] + 1
  events <- seq_len(n %/% 2)
  deviances <- -2 * (events * log(events / n) + (n - events) * log1p(-events / n))
  if (any(abs(deviances / table$`Resid. Dev`[1] - 1) < 1e-10)) n else NA
}

# A table shows no count of events.
family_table_tests <- function(table, family) {
  if (!has_tests(family)) {
    refuse_family(family)
  }
  n <- if (family$family == "binomial") table_trials(table) else NA
  noting(deviance_tests(table, is_linear_family(family), n), "events_as_n", when = family$family == "poisson")
}

# NULL unless the table shows that its dispersion is known, or that its model is linear.
deviance_table_tests <- function(table, heading) {
  family <- regmatches(heading, regexec("Model: (\\S+), link: (\\S+)", heading))[[1]]
  statistic <- intersect(c("LR Chisq", "LRT"), names(table))
  if (length(family) > 0 && rownames(table)[1] == "NULL" && !has_columns(table, "Rao")) {
    family_table_tests(table, list(family = family[2], link = family[3]))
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
