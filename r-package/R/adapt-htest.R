# The tests of the stats package, which share one class and are told apart by their method's name.

#' @rdname pbf
#' @export
pbf.htest <- function(x, ..., alternative = NULL) { # nolint: object_name_linter.
  given <- if (is.null(alternative)) pbf_options(...) else pbf_options(..., alternative = alternative)
  counts <- htest_counts(x, given)
  if (!is.null(counts)) {
    return(report_refusals(weigh(counts, given)))
  }
  if (isTRUE(startsWith(as.character(x$method)[1], "Wilcoxon"))) {
    return(weigh_wilcoxon(x, given))
  }
  tests <- htest_tests(x, has_sign(given))
  if (is.null(tests)) {
    way_out <- if (isTRUE(grepl("Count Data", x$method))) "Give the counts, as in `pbf(table(data$arm, data$died))`."
    refuse_model(dQuote(trimws(x$method %|% "This test"), FALSE), way_out %|% by_its_numbers)
  }
  weigh_model(tests, given)
}

t_test_types <- c(
  "One Sample t-test" = "one.sample", "Paired t-test" = "paired", "Two Sample t-test" = "two.sample",
  "Welch Two Sample t-test" = "two.sample"
)

# NULL for any other test.
htest_tests <- function(x, signed = FALSE) {
  method <- gsub("\\s+", " ", trimws(c(x$method, "")[1]))
  term <- c(x$data.name, NA)[1]
  side <- c(x$alternative, "two.sided")[1]
  welch <- caveat("welch", when = grepl("^Welch|not assuming equal variances", method))
  if (method %in% names(t_test_types)) {
    tests <- model_tests(
      term, x$statistic, 1, x$parameter, "t", welch, type = t_test_types[[method]], alternative = side
    )
    noting(tests, "null_value", x$null.value %|% 0, when = isTRUE(x$null.value != 0))
  } else if (method == "Pearson's product-moment correlation") {
    model_tests(term, x$estimate, 1, x$parameter, "r", alternative = side)
  } else if (startsWith(method, "One-way analysis of means")) {
    model_tests(term, x$statistic, x$parameter[1], x$parameter[2], caveats = welch, type = "one.way")
  } else if (grepl("^(Pearson's Chi-squared test|Chi-squared test for given probabilities)( with Yates|$)", method)) {
    tests <- model_tests(term, x$statistic, x$parameter, NA, "chisq", n1 = sum(x$observed %|% NA))
    noting(noting(tests, "continuity", when = grepl("Yates", method)), "sparse", when = any(x$expected < 5))
  } else if (grepl("^[0-9]+-sample (test for (equality of|given) proportions|proportions test)", method)) {
    noting(proportion_tests(x, term, side, signed), "continuity", when = grepl("with continuity", method))
  } else {
    rank_tests(x, method, term, side)
  }
}

proportion_tests <- function(x, term, side, signed) {
  gap <- if (length(x$estimate) == 1) x$estimate - (x$null.value %|% NA) else -diff(x$estimate)[1]
  tests <- if (x$parameter == 1 && (signed || side != "two.sided")) {
    model_tests(term, sign(gap %|% NA) * sqrt(x$statistic), 1, NA, "z", n1 = typed_trials(x), alternative = side)
  } else {
    model_tests(term, x$statistic, x$parameter, NA, "chisq", n1 = typed_trials(x))
  }
  noting(tests, "null_value", toString(x$null.value), when = !is.null(x$null.value))
}

# prop.test() keeps no n, but its name for the data shows the trials if they were typed as numbers.
typed_trials <- function(x) {
  typed <- sub("^.* out of (.*?)(, null probabilit.*)?$", "\\1", x$data.name %|% "", perl = TRUE)
  if (!grepl("^([0-9]+L?|c\\([0-9]+L?(, [0-9]+L?)*\\))$", typed)) {
    return(NA)
  }
  sum(as.numeric(regmatches(typed, gregexpr("[0-9]+", typed))[[1]]))
}
