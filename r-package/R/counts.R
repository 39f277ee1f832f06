# Estimates with an interval, and counts.

from_interval <- function(..., ratio = NULL, estimate = NULL, low = NULL, high = NULL, measure = NULL, level = 0.95) {
  given <- pbf_options(...)
  if (is.null(ratio) == is.null(estimate) || is.null(low) || is.null(high) || is.null(ratio) != is.null(measure)) {
    fail("An interval needs (ratio, low, high, measure) with \"OR\", \"RR\" or \"HR\", or (estimate, low, high).")
  }
  numbers <- as_numbers(Filter(Negate(is.null), list(ratio = ratio, estimate = estimate, low = low, high = high)))
  numbers$level <- as_number(as_level(level), "level")
  numbers$measure <- if (!is.null(ratio)) as_choices(toupper(measure), "measure", core_names()$ratios)
  tests <- c(list(test = "estimate"), stats::setNames(numbers, sub("^estimate$", "statistic", names(numbers))))
  report_refusals(requiring_prior(weigh(tests, given, numbers)))
}

# Beside other tests a ratio keeps its default prior. Alone, a prior that does not apply is a fault of the call.
requiring_prior <- function(result) {
  if (nrow(result) > 0 && all(grepl("prior_unused", result$caveats, fixed = TRUE))) {
    fail("This prior does not apply to a ratio. Use \"cochrane\", or a normal, t or Cauchy prior on the log ratio.")
  }
  result
}

#' @rdname pbf
#' @export
pbf.table <- function(x, ..., expected = NULL) { # nolint: object_name_linter.
  from_counts(..., counts = x, expected = expected)
}

from_counts <- function(..., counts, expected = NULL) {
  given <- pbf_options(...)
  if (any(c("n1", "n2", "total") %in% names(given))) {
    fail("Counts show their own sizes: leave out `n`, `n1` and `n2`.")
  }
  report_refusals(weigh(count_tests(counts, expected), given))
}

# A list of tables gives a test each. One with a missing count is missing.
count_tests <- function(counts, expected = NULL) {
  tables <- if (is.list(counts) && !is.data.frame(counts)) counts else list(counts)
  tables <- lapply(tables, function(each) if (is.numeric(each) && length(dim(each)) < 3) each else as_counts(each))
  shares <- if (is.list(expected)) expected else list(expected)
  # Reading a table's labels costs more than weighing it, and the tables of a list mostly share theirs.
  are_alike <- length(unique(lapply(tables, attributes))) == 1
  labelled <- vapply(if (are_alike) tables[1] else tables, label_caveats, "", USE.NAMES = FALSE)
  list(
    term = names(tables) %|% NA_character_, test = "counts", counts = written_counts(tables),
    expected = vapply(shares, function(each) paste(as_number(each %|% numeric(), "expected"), collapse = " "), ""),
    caveats = rep_len(labelled, length(tables))
  )
}

as_counts <- function(table) {
  if (length(dim(table)) > 2) {
    fail(
      "A table of ", length(dim(table)), " dimensions has no single test. Sum over the others with ",
      "`marginSums(x, 1:2)`, or test each layer with `pbf(counts = asplit(x, 3))`, which pbf_combine() can combine."
    )
  }
  table <- if (is.data.frame(table)) as.matrix(table) else table
  structure(as_number(table, "counts"), dim = dim(table), dimnames = dimnames(table))
}

# Writes each table like "30 470;50 450". Tables of one shape are written together, which is far faster.
written_counts <- function(tables) {
  rows <- vapply(tables, function(each) if (length(dim(each)) == 2) nrow(each) else 1L, 0L)
  written <- character(length(tables))
  for (alike in split(seq_along(tables), paste(rows, lengths(tables)))) {
    cells <- matrix(unlist(tables[alike], use.names = FALSE), ncol = length(alike))
    row <- rep_len(seq_len(rows[alike[1]]), nrow(cells))
    lines <- lapply(split(seq_along(row), row), function(places) {
      do.call(paste, lapply(places, function(place) cells[place, ]))
    })
    written[alike] <- if (nrow(cells) == 0) "" else do.call(paste, c(unname(lines), sep = ";"))
    written[alike[colSums(is.na(cells)) > 0]] <- NA
  }
  written
}

label_caveats <- function(table) {
  labels <- dimnames(table) %|% list(names(table))
  odds <- named_odds(labels)
  # The core sees the totals of a larger table in its numbers. In one row, or two columns, only a label shows them.
  last <- vapply(labels, function(each) c(rev(each), NA_character_)[1], "")
  is_total <- if (!all(is.na(last))) !is.na(core_words("total", list(label = last)))
  if (!any(is_total)) {
    return(odds)
  }
  part <- if (length(labels) == 1) "last count" else c("last row", "last column")[is_total][1]
  join_caveats(odds, caveat("maybe_total", part))
}

# Says by name which odds ratio a 2 x 2 table has.
named_odds <- function(labels) {
  if (!identical(lengths(labels, use.names = FALSE), c(2L, 2L))) {
    return(NA_character_)
  }
  prefix <- sub("(.)$", "\\1 = ", names(labels) %|% c("", ""))
  rows <- paste0(prefix[1], labels[[1]])
  caveat("odds_of", paste0(prefix[2], labels[[2]][1]), rows[1], rows[2])
}

# NULL unless the test is to be weighed as its counts: a chisq.test() only under a prior for counts.
htest_counts <- function(x, given) {
  tests <- if (identical(x$method, "Exact binomial test")) {
    c(count_tests(unname(c(x$statistic, x$parameter - x$statistic)), x$null.value), alternative = x$alternative)
  } else if (!is.null(x$observed) && grepl("Chi-squared test", x$method) && any(traits_of_priors(given)$on_counts)) {
    count_tests(x$observed, if (length(dim(x$observed)) < 2) x$expected)
  }
  if (!is.null(tests)) utils::modifyList(tests, list(term = x$data.name))
}
