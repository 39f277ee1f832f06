# What the adapters share. Each states what it has recognised in a model or table, as rows of model_tests().
# Whatever none recognises is refused.

# `refusal` is a caveat that says why a row has no test. `n_effective` is a contrast's N, sigma^2 / SE^2.
model_tests <- function(term, statistic, df1, df2, test = "F", caveats = NA, refusal = NA, type = NA, n1 = NA, n2 = NA,
                        alternative = "two.sided", n_effective = NA) {
  columns <- list(
    term = as.character(term), test = test, statistic = as.double(statistic), df1 = as.double(df1),
    df2 = as.double(df2), type = as.character(type), n1 = as.double(n1), n2 = as.double(n2),
    n_effective = as.double(n_effective), alternative = alternative, caveats = as.character(caveats),
    refusal = as.character(refusal)
  )
  tests <- list2DF(lapply(columns, rep_len, length(term)))
  refusing(tests, "untestable", is.na(tests$statistic))[!tests$term %in% "(Intercept)", ]
}

noting <- function(tests, code, ..., when = TRUE) {
  tests$caveats <- as.character(join_caveats(tests$caveats, rep_len(caveat(code, ..., when = when), nrow(tests))))
  tests
}

noting_dropped <- function(tests, dropped) {
  noting(tests, "dropped", length(dropped), when = length(dropped) > 0)
}

# Notes the tests that keep a term's interactions in the model, since their hypothesis depends on the coding.
# Those in `averaged` are known to have contrasts that sum to zero.
noting_interactions <- function(tests, averaged = character()) {
  lower <- lapply(strsplit(tests$term, ":", fixed = TRUE), function(parts) {
    lapply(seq_along(parts[-1]), utils::combn, x = parts, function(kept) {
      if (all(parts %in% c(kept, averaged))) "" else paste(kept, collapse = ":")
    })
  })
  noting(tests, "in_interaction", when = tests$term %in% unlist(lower))
}

refusing <- function(tests, code, when, ...) {
  tests$refusal <- as.character(fill(tests$refusal, caveat(code, ..., when = when)))
  tests
}

# Its F is a ratio to rounding error, and would give a huge Bayes factor of no meaning.
refusing_perfect_fit <- function(tests, residual, explained, uncentred = 0) {
  refusing(tests, "perfect_fit", residual <= max(1e-18 * explained, 1e-27 * uncentred, na.rm = TRUE))
}

# `source` is a table with a row for each test, whose other columns are kept.
weigh_model <- function(tests, given, source = NULL) {
  force(given)
  if (nrow(tests) == 0) {
    fail("The model has no term to test. For a mean against zero, use `pbf(t.test(data$y))`.")
  }
  rows <- seq_len(nrow(tests))
  priors <- intersect(c("alpha", "prior"), names(given))
  if (any(lengths(given[priors]) > 1) && nrow(tests) > 1) {
    common_length(c(list(terms = rows), given[names(given) != priors]))
    rows <- rep(rows, each = length(given[[priors]]))
    given <- c(rows_of(given[names(given) != priors], rows, -1), lapply(given[priors], rep_len, length(rows)))
  }
  kept <- attr(tests, "source_rows")[rows]
  tests <- with_given_design(with_estimates(tests[rows, ], given), given)
  unsigned <- tests$test %in% c("F", "chisq")
  if (length(given[["alternative"]]) == 1 && any(unsigned) && !all(unsigned)) {
    tests <- noting(tests, "no_direction", when = unsigned & given$alternative != "two.sided")
    given$alternative <- ifelse(unsigned, "two.sided", given$alternative)
  }
  tests$statistic[!is.na(tests$refusal)] <- NA
  tests$caveats <- as.character(join_caveats(tests$refusal, tests$caveats))
  design <- given[names(given) %in% design_columns]
  sent <- utils::modifyList(as.list(tests), design)
  if (anyNA(design[["type"]])) { # A gap in the argument leaves a contrast what it is.
    sent$type <- ifelse(is.na(sent$type) & tests$type %in% "contrast", "contrast", sent$type)
  }
  result <- weigh(sent, given[!names(given) %in% design_columns], c(list(terms = rows), design))
  report_refusals(if (is.null(source)) result else with_kept(result, as.data.frame(source)[kept, , drop = FALSE]))
}

# Arguments may complete the design that a source shows, but not contradict it.
with_given_design <- function(tests, given) {
  for (name in intersect(design_columns, names(given))) {
    shown <- tests[[name]]
    alike <- name == "type" & shown %in% c("one.sample", "paired") & given[[name]][1] %in% c("one.sample", "paired")
    alike <- alike | shown %in% "contrast" # The caller may know that a contrast is a whole t test.
    clash <- which(shown != rep_len(given[[name]], length(shown)) & !alike)
    if (length(clash) > 0) {
      fail("`", name, "` contradicts the source, which shows ", name, " = ", shown[clash[1]], ". Leave it out.")
    }
  }
  own_size <- !is.null(given[["n1"]]) & is.na(tests$n1) & !is.na(tests[["n_effective"]] %|% NA)
  own_total <- tests$test %in% c("chisq", "z") & tests$n1 != (given[["total"]] %|% NA)
  noting(tests, "sizes_unused", when = own_size | own_total)
}

# Each way out names a call in backticks, which the tests run.
refuse_model <- function(what, way_out = by_its_numbers) {
  fail(
    what, " has no Pearson Bayes factor, which needs a t, F or Pearson r from a linear model with normal errors, ",
    "or a chi-square or z. ", way_out
  )
}

by_its_numbers <- paste(
  "See ?pbf for what it takes. To accept an approximation, give the numbers, as in `pbf(f = 4.2, df1 = 2, df2 = 30)`,",
  "`pbf(z = 2.1, n = 80)` or `pbf(estimate = 0.4, se = 0.15, prior = \"normal(0, 1)\")`."
)
by_the_model <- "Give the model itself, as in `pbf(fit)`."
by_lmer <- "For a mixed model, use `pbf(lmerTest::lmer(y ~ condition + (1 | subject), data))`."
by_pairs <- "For pairs of groups, use `pbf_pairs(y ~ group, data)`."

refuse_class <- function(x) {
  what <- paste0("An object of class ", dQuote(class(x)[1], FALSE))
  if (inherits(x, c("lme", "anova.lme", "glmmTMB"))) {
    refuse_model(what, paste(by_lmer, by_its_numbers))
  }
  refuse_model(what, if (inherits(x, "pairwise.htest")) by_pairs else by_its_numbers)
}

has_columns <- function(table, ...) {
  all(c(...) %in% names(table))
}

is_whole <- function(x) {
  (abs(x - round(x)) < 1e-6) %in% TRUE
}

before <- function(table, name) {
  names(table)[seq_len(match(name, names(table)) - 1)]
}

# The values of the columns that name a row, such as "dose = 1, OJ - VC".
row_terms <- function(table, by, name) {
  by <- names(Filter(is.atomic, as.list(table)[by])) # A nested table keeps its data and models as columns.
  if (length(by) == 0) {
    return(name)
  }
  groups <- Map(function(column, values) paste(column, "=", values), by, as.list(table)[by])
  do.call(paste, c(unname(groups), list(name), sep = ", "))
}
