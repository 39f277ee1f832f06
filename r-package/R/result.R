# Making the data frame of class pbf, and keeping it one.

# The core's table of columns has each one's type and value. These are the ones that R shows, in order.
first_columns <- c(
  "term", "test", "statistic", "df1", "df2", "p_value", "alpha", "alternative", "log_bf10", "bf10", "bf01", "post_h1",
  "evidence", "note"
)
reading_columns <- c("text", "relation", "bf10_low", "bf10_high", "p_reported", "p_consistent")
later_columns <- c("prior", "type", "n1", "n2", "null_low", "null_high", "caveats", "prior_h1", "scale")
place_columns <- c("document", "start", "end")
own_columns <- c(first_columns, reading_columns, place_columns, later_columns, "se")

# A result has each of these only if one of its rows does. They follow all others, a user's own too.
optional_columns <- c("n_effective", "measure", "counts", "expected", "context")

# The names of `optional_columns` that are the result's own. A user's column may have any of them.
own_optional_columns <- function(x) {
  c(columns_of_kinds(x), if (any(c("file", "document") %in% names(x))) intersect("context", names(x)))
}

columns_of_kinds <- function(x) {
  present <- setdiff(intersect(optional_columns, names(x)), "context")
  naming <- lapply(as.list(x)[intersect(c("test", "type", "caveats"), names(x))], as.character)
  if (length(present) == 0) present else intersect(present, call_table("columns_of_kinds", naming)[["name"]])
}

# A caveat is a code of org.pbfj.model.Code and its values. NA is none, and `when` chooses the rows.
caveat <- function(code, ..., when = TRUE) {
  stopifnot(code %in% c(core_names()$codes, NA))
  values <- stats::setNames(lapply(list(...), paste0, ""), paste("value", seq_len(...length()), recycle0 = TRUE))
  when <- rep_len(when, max(length(when), length(code), lengths(values))) %in% TRUE
  written <- if (any(when) && length(values) > 0) core_words("remark", c(values, list(code = code))) else code
  ifelse(when, written, NA_character_)
}

join_caveats <- function(first, second) {
  ifelse(is.na(first), second, ifelse(is.na(second), first, paste(first, second, sep = ";")))
}

# The words and the code of each refusal, which a result has until they are reported.
refusal_columns <- c("cause", "code of cause")

# The one way from a source's tests to a result, which still has the `refusal_columns`.
weigh <- function(tests, given, as_given = tests) {
  common_length(c(as_given, given))
  sent <- c(tests[names(tests) != "term"], given_columns(given))
  table <- if (is.null(tests[["text"]])) {
    # The larger pieces keep each column within one of the 1 MB regions of Java's heap.
    integrates <- any(c("prior", "null_low") %in% c(names(tests), names(given)))
    call_rows("weigh", sent, if (integrates) 2^11 else 125000)
  } else {
    call_pieces("weigh", sent, text_pieces(rep_len(tests[["text"]], common_length(sent))))
  }
  table$term <- tests[["term"]]
  check_total(new_pbf(table, names(tests)), given)
}

check_total <- function(result, given) {
  if (!is.null(given[["total"]]) && !any(result$test %in% c("chisq", "z"))) {
    fail("`n` is the sample size of a chi-square or z, and there is none. For a t test, give `n1` and `n2`.")
  }
  result
}

# The columns of text, places and estimates are there if a row has them, or if the source had the columns `offered`.
new_pbf <- function(table, offered = NULL) {
  present <- c(names(table), offered)
  is_scan <- "start" %in% offered
  columns <- c(
    first_columns, if (any(c("text", "bf10_high") %in% present)) reading_columns, if (is_scan) place_columns,
    later_columns, if ("se" %in% present) "se", intersect(optional_columns, c(names(table), if (is_scan) "context"))
  )
  if ("relation" %in% columns) { # Saved results have a relation only beside a text.
    table$relation <- ifelse(rep_len(is.na(table[["text"]] %|% NA), table_rows(table)), NA, table[["relation"]] %|% NA)
  }
  shape <- c(core_names()$shape, document = NA_integer_, start = NA_integer_, end = NA_integer_)[columns]
  typed_frame(table, c(shape, if ("cause" %in% present) text_columns(refusal_columns)), "pbf")
}

`%|%` <- function(value, otherwise) {
  if (is.null(value)) otherwise else value
}

# The column with its gaps filled from `given`, in the rows `where`.
fill <- function(column, given, where = !logical(length(column))) {
  column <- rep_len(column %|% NA, length(where))
  empty <- where & is.na(column)
  column[empty] <- rep_len(given, length(where))[empty]
  column
}

# Warns of the refused rows, unless the call itself was at fault.
report_refusals <- function(result) {
  if (!is.null(.subset2(result, "cause"))) {
    tests <- stats::na.omit(result$test)
    of_call <- c(
      if (all(tests %in% c("F", "chisq"))) "NO_DIRECTION",
      if (all(tests == "estimate") && !anyNA(result$alpha)) "NO_DEFAULT_PRIOR"
    )
    is_of_call <- result[["code of cause"]] %in% of_call
    if (any(is_of_call)) {
      fail(result$cause[is_of_call][1], ".")
    }
    warn_causes(result$cause)
    result[refusal_columns] <- NULL
  }
  result
}

column_order <- function(names, last, first = own_columns) {
  order(match(names, last, 0), match(names, first))
}

in_order <- function(columns, class = "pbf", first = own_columns) {
  rows <- table_rows(columns)
  last <- if (any(optional_columns %in% names(columns))) own_optional_columns(columns)
  columns <- as.list(columns)[column_order(names(columns), last, first)]
  as_frame(lapply(columns, function(column) if (NROW(column) == rows) column else rep_len(column, rows)), rows, class)
}

#' @export
`[.pbf` <- function(x, ...) {
  part <- NextMethod()
  if (is.data.frame(part) && !is_whole_pbf(part)) {
    class(part) <- setdiff(class(part), "pbf")
  }
  part
}

# Results from numbers lack the columns of results from text, which are filled with NA.
#' @export
rbind.pbf <- function(...) {
  parts <- list(...)
  tables <- vapply(parts, is.data.frame, NA)
  parts[tables] <- lapply(parts[tables], function(part) if (is_whole_pbf(part)) as_pbf(part) else part)
  columns <- unique(unlist(lapply(parts[tables], names)))
  last <- intersect(optional_columns, unlist(lapply(parts[tables], own_optional_columns)))
  columns <- columns[column_order(columns, last)]
  parts[tables] <- lapply(parts[tables], function(part) {
    for (name in setdiff(columns, names(part))) {
      part[[name]] <- rep(NA, nrow(part))
    }
    part[columns]
  })
  do.call(rbind.data.frame, parts)
}
