# Many different tests share the class "anova", so a table is taken only in a shape that is known.

anova_tests <- function(table) {
  has <- function(...) all(c(...) %in% names(table))
  heading <- trimws(strsplit(c(attr(table, "heading"), "")[1], "\n")[[1]][1])
  if (grepl("Deviance", heading)) {
    refuse_model("An analysis of deviance")
  }
  if (has("Df", "Sum Sq") && !has("Res.Df")) {
    residual_tests(table, sequential = !grepl("Type II", heading))
  } else if (has("Res.Df", "RSS", "Df", "F")) {
    comparison_tests(table)
  } else if (has("num Df", "den Df", "F")) {
    afex_tests(table)
  } else {
    fail(
      "This table (", toString(names(table)), ") has no Pearson Bayes factor: it holds no F test of a linear model ",
      "with both degrees of freedom. Use anova() or car::Anova() on an lm."
    )
  }
}

residual_tests <- function(table, sequential) {
  terms <- trimws(rownames(table))
  last <- length(terms)
  has_error <- terms[last] == "Residuals" && isTRUE(table$Df[last] > 0)
  kept <- if (terms[last] == "Residuals") -last else seq_len(last)
  tests <- model_tests(
    terms[kept], if (has_error) table[["F value"]][kept] else NA, table$Df[kept], if (has_error) table$Df[last] else NA
  )
  if (sequential && nrow(tests) > 1) {
    tests <- with_remark(tests, "a sequential (type I) test")
  }
  if (has_error) {
    tests <- refuse_perfect_fit(tests, table[["Sum Sq"]][last], sum(table[["Sum Sq"]][terms != "(Intercept)"]))
  }
  tests
}

# Its F is a ratio to rounding error, and would give a huge Bayes factor of no meaning.
refuse_perfect_fit <- function(tests, residual, total) {
  if (isTRUE(residual <= 1e-27 * total)) {
    tests$cause <- rep_len("the model fits perfectly, up to rounding, so there is no error variance", nrow(tests))
  }
  tests
}

# Each F of a comparison is scaled by the error of the largest model.
comparison_tests <- function(table) {
  later <- seq_len(nrow(table))[-1]
  not_nested <- table$Df[later] == 0 | is.na(table[["F"]][later])
  model_tests(
    paste("model", later, "against", later - 1), table[["F"]][later], abs(table$Df[later]), min(table$Res.Df),
    cause = ifelse(not_nested, "the models are not nested", NA)
  )
}

# Only the fit knows its within-subject factors; its table alone does not.
afex_tests <- function(table, factors = NULL) {
  terms <- rownames(table)
  within <- vapply(strsplit(terms, ":", fixed = TRUE), function(parts) any(parts %in% factors), NA)
  corrected <- table[["num Df"]] %% 1 != 0 | table[["den Df"]] %% 1 != 0
  model_tests(
    terms, table[["F"]], table[["num Df"]], table[["den Df"]],
    caveat = ifelse(corrected, "SPHERICITY_CORRECTED", ifelse(within, "REPEATED_MEASURES", NA)),
    remark = ifelse(is.null(factors) & !corrected, "if this is a repeated-measures term, it assumes sphericity", NA)
  )
}

response_tests <- function(tables) {
  tests <- lapply(tables, residual_tests, sequential = TRUE)
  if (length(tables) > 1) {
    tests <- Map(with_remark, tests, sub("^ *Response", "response", names(tables)))
  }
  do.call(rbind, unname(tests))
}

# Every stratum after the first lies within the units of the first.
strata_tests <- function(strata) {
  tests <- lapply(seq_along(strata), function(i) {
    stratum <- with_remark(response_tests(strata[[i]]), sub("^Error: ", "error stratum ", names(strata)[i]))
    stratum$caveat <- rep_len(if (i > 1) "REPEATED_MEASURES" else NA_character_, nrow(stratum))
    stratum
  })
  do.call(rbind, tests)
}
