# Slopes with a Wald test. Each is a z, or an estimate with its standard error if the prior is on the effect.

by_its_slopes <- "Give the model a prior on the scale of its slopes, as in `pbf(fit, prior = \"normal(0, 1)\")`."

# `scale` says in words what the slopes estimate.
wald_tests <- function(term, z, se, scale, n = NA) {
  tests <- model_tests(term, z, 1, NA, "z", caveat("wald"), n1 = n)
  tests$wald_se <- unname(se)[term != "(Intercept)"]
  tests$wald_scale <- rep_len(scale, nrow(tests))
  tests
}

slope_scale <- function(family, link) {
  if (link == "logit") {
    "the log odds ratio"
  } else if (link == "log") {
    kind <- if (family == "binomial") "risk ratio" else "ratio of means"
    paste("the log", if (grepl("poisson|^Negative", family)) "rate ratio" else kind)
  } else {
    paste("the coefficient under the", link, "link")
  }
}

ratio_scales <- c(
  "the log odds ratio" = "OR", "the log risk ratio" = "RR", "the log rate ratio" = "RR", "the log hazard ratio" = "HR"
)

# Turns a Wald z into its estimate in each row whose prior is on the effect. An estimate needs no n.
with_estimates <- function(tests, given) {
  se <- tests[["wald_se"]]
  scale <- tests[["wald_scale"]]
  tests <- tests[!names(tests) %in% c("wald_se", "wald_scale")]
  priors <- if (!is.null(se)) traits_of_priors(given)
  chosen <- priors$on_effect
  if (!any(chosen)) {
    return(tests)
  }
  rows <- rep_len(seq_len(nrow(tests)), max(nrow(tests), length(chosen)))
  chosen <- rep_len(chosen, length(rows))
  tests <- tests[rows, ]
  tests$se <- ifelse(chosen, se, NA)
  tests$statistic[chosen] <- (tests$statistic * tests$se)[chosen]
  tests$test[chosen] <- "estimate"
  tests$n1[chosen] <- NA
  tests$caveats[chosen] <- vapply(strsplit(tests$caveats[chosen], ";", fixed = TRUE), function(codes) {
    Reduce(join_caveats, setdiff(codes, c("wald", "events_as_n")), NA_character_)
  }, "")
  # Under the other priors a slope stays on the model's scale, where released results have their nulls.
  measure <- unname(ratio_scales[scale[rows]])
  as_ratio <- rep_len(priors$of_ratios, length(rows)) & !is.na(measure)
  tests$test[as_ratio] <- measure[as_ratio]
  noting(noting(tests, "per_step", when = as_ratio), "as_estimate", scale, when = chosen)
}

# Returns where a source does not show its steps, a slope that ran off to infinity is huge and its error far larger.
refusing_runaway <- function(tests) {
  refusing(tests, "separated", abs(tests$statistic) < 0.05 & abs(tests$statistic) * tests$wald_se > 10)
}

#' @export
pbf.coxph <- function(x, ...) { # nolint: object_name_linter.
  need_package("survival", "Reading this model")
  # Penalised, multi-state and empty models inherit from coxph.
  if (!class(x)[1] %in% c("coxph", "clogit")) {
    refuse_class(x)
  }
  pbf(summary(x), ...)
}

#' @export
pbf.summary.coxph <- function(x, ...) { # nolint: object_name_linter.
  table <- x$coefficients
  se <- table[, if (isTRUE(x$used.robust)) "robust se" else "se(coef)"]
  # clogit() fits a conditional logistic model as a Cox model whose times are all 1.
  matched <- startsWith(deparse1(x$call$formula), "Surv(rep(1,")
  scale <- if (matched) "the log odds ratio" else "the log hazard ratio"
  # The count of events ignores any weights.
  tests <- wald_tests(rownames(table), table[, "z"], se, scale, if (is.null(x$call$weights)) x$nevent else NA)
  tests <- noting(noting(refusing_runaway(tests), "events_as_n"), "added_last", when = nrow(tests) > 1)
  weigh_model(noting_dropped(noting_interactions(tests), x$na.action), pbf_options(...))
}
