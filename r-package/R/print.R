#' @export
print.pbf <- function(x, ..., n = 30) {
  if (is_whole_pbf(x) && nrow(x) == 0) {
    cat("No result was found.\n")
    return(invisible(x))
  }
  if (!is_whole_pbf(x)) {
    return(NextMethod())
  }
  shown <- as.data.frame(current(x[seq_len(min(n, nrow(x))), , drop = FALSE]))
  words <- result_words(shown)
  added <- setdiff(names(shown), c(setdiff(own_columns, "document"), own_optional_columns(shown)))
  cat(heading(shown, words, nrow(x) > 1), "\n\n", sep = "")
  if (nrow(x) == 1 && length(added) == 0) {
    print_one(shown, words)
  } else {
    print_many(shown, words, added)
  }
  if (nrow(x) > n) {
    cat("... and", nrow(x) - n, "more rows: print(x, n = Inf) shows all.\n")
  }
  invisible(x)
}

format_log_bf <- function(log_bf10) {
  typed_frame(call_rows("format", list(log_bf10 = log_bf10)), text_columns("bf10"))$bf10
}

# Each row's result and Bayes factors as text. A bound has its range in place of BF10.
result_words <- function(x) {
  shape <- text_columns("result", "method", "setting", "bf10", "bf01", "note", "range")
  words <- typed_frame(call_rows("format", stored_columns(x)), shape)
  unread <- is.na(words$result)
  words$result[unread] <- ifelse(is.na(x$test), "no test", paste(x$test, "=", x$statistic))[unread]
  if (all(reading_columns %in% names(x))) {
    quoted <- unread & !is.na(x$text)
    words$result[quoted] <- dQuote(strtrim(gsub("\\s+", " ", x$text[quoted]), 32), FALSE)
    ranged <- which(!is.na(x$bf10_high) & !is.infinite(x$bf10_low))
    low <- format_log_bf(log(x$bf10_low[ranged]))
    words$range[ranged] <- paste(ifelse(is.na(low), "0", low), "to", format_log_bf(log(x$bf10_high[ranged])))
  }
  words$bf10[is.na(words$bf10)] <- words$range[is.na(words$bf10)]
  words
}

# The hypotheses of each row, as text that is NA for the default.
hypothesis_words <- function(x) {
  list(
    prior = if (anyNA(x$alpha)) x$prior else paste("alpha =", x$alpha),
    alternative = ifelse(x$alternative == "two.sided", NA, paste("alternative =", x$alternative)),
    null = ifelse(is.na(x$null_low), NA, paste0("null = [", signif(x$null_low, 4), ", ", signif(x$null_high, 4), "]"))
  )
}

is_shared <- function(values) {
  length(unique(values)) == 1
}

# Returns what all the rows share, such as "JZS Bayes factors (rscale = 0.707)".
heading <- function(x, words, several) {
  shared <- lapply(Filter(is_shared, hypothesis_words(x)), `[`, 1)
  settings <- stats::na.omit(words$setting)
  if (!is.null(shared$prior) && is_shared(settings)) {
    shared$prior <- settings[1]
  } else if (!is.null(shared$prior) && anyNA(x$alpha)) {
    shared$prior <- paste("prior =", shared$prior)
  }
  shared <- stats::na.omit(unlist(shared))
  methods <- unique(stats::na.omit(words$method))
  paste0(
    if (length(methods) == 1) paste0(methods, " "), "Bayes factor", if (several) "s",
    if (length(shared) > 0) paste0(" (", toString(shared), ")")
  )
}

# Such as "= 0.879" or "< 0.001".
related_probability <- function(p) {
  core_words("probability", list(p = as.double(p)))
}

format_probability <- function(p) {
  sub("^= ", "", related_probability(p))
}

print_one <- function(x, words) {
  p <- if (!is.na(x$p_value) && is.na(x$null_low)) paste(", p", related_probability(x$p_value))
  cat("  ", if (!is.na(x$term)) paste0(x$term, ": "), words$result, p, "\n\n", sep = "")
  if (!is.na(x$log_bf10)) {
    equal_odds <- isTRUE(all.equal(x$post_h1, stats::plogis(x$log_bf10)))
    rounding <- if (!is.na(words$range)) paste0("  (rounding allows ", words$range, ")")
    cat("  BF10 = ", words$bf10, rounding, "\n", sep = "")
    cat("  BF01 = ", words$bf01, "\n", sep = "")
    cat(
      "  P(H1 | data) ", related_probability(x$post_h1),
      if (equal_odds) " at equal prior odds" else " at the given prior_h1", "\n\n",
      sep = ""
    )
    cat("  The data give ", x$evidence, ".\n", sep = "")
  } else {
    cat(if (is.na(words$range)) "  No Bayes factor.\n" else paste0("  BF10 lies from ", words$range, ".\n"))
  }
  if ("context" %in% own_optional_columns(x) && !is.na(x$context)) {
    writeLines(strwrap(paste0("From: ", x$context), indent = 2, exdent = 2))
  }
  if (!is.na(x$note)) {
    writeLines(strwrap(paste0("Note: ", x$note, "."), indent = 2, exdent = 2))
  }
}

print_many <- function(x, words, added) {
  varying <- Filter(
    Negate(is_shared), x[c(if (anyNA(x$alpha)) "prior" else "alpha", "alternative", "null_low", "null_high")]
  )
  columns <- c(
    if (!all(is.na(x$term))) x["term"], list(result = words$result), varying,
    list(BF10 = words$bf10, BF01 = words$bf01, `P(H1)` = format_probability(x$post_h1)),
    list(evidence = sub(" evidence", "", x$evidence)), x[added]
  )
  print_with_notes(columns, x$note, rownames(x))
}

# Notes are long and often the same, so they become footnotes.
print_with_notes <- function(columns, notes, row_names = FALSE) {
  distinct <- unique(notes[!is.na(notes)])
  if (length(distinct) > 0) {
    columns$note <- ifelse(is.na(notes), "", paste0("[", match(notes, distinct), "]"))
  }
  print(data.frame(columns, check.names = FALSE), right = FALSE, na.print = "", digits = 4, row.names = row_names)
  if (length(distinct) > 0) {
    writeLines(c("", strwrap(paste0("[", seq_along(distinct), "] ", distinct), exdent = 4)))
  }
}

# Prints the other classed tables, whose columns a user may have changed.
print_table <- function(x, title, hidden = character()) {
  cat(title, "\n\n", sep = "")
  columns <- as.list(x)[setdiff(names(x), c("note", hidden))]
  filled <- Filter(function(column) !all(is.na(column)), columns)
  if (nrow(x) == 0 || length(filled) == 0) {
    print(as.data.frame(x))
  } else {
    print_with_notes(filled, x[["note"]])
  }
  invisible(x)
}
