# Results that come back: from a file, from an earlier release, or to be weighed again.

is_whole_pbf <- function(x) {
  is.data.frame(x) && all(first_columns %in% names(x))
}

as_pbf <- function(x, ...) {
  if (is_whole_pbf(x)) {
    return(upgrade(with_own_types(x)))
  }
  if (inherits(x, "pbf")) {
    fail(
      "`x` has lost the columns ", toString(setdiff(first_columns, names(x))), ". Use the whole result of pbf()."
    )
  }
  pbf(x, ...)
}

# read.csv() takes a column of "F" for FALSE, and one of NA for logical.
with_own_types <- function(x) {
  row_names <- attr(x, "row.names")
  columns <- as.list(x)
  shape <- shape_of(c(first_columns, reading_columns, later_columns, columns_of_kinds(x)))
  if (!inherits(x, "pbf")) {
    columns <- lapply(columns, unguarded)
  }
  if (is.logical(columns[["test"]])) {
    columns$test <- ifelse(columns$test, "t", "F")
  }
  for (name in intersect(names(shape), names(columns))) {
    column <- columns[[name]]
    if (is.character(shape[[name]])) {
      column <- as.character(column)
      column[!nzchar(column)] <- NA
    } else if (is.double(shape[[name]])) {
      column <- as_number(column, paste0("x$", name))
    }
    columns[[name]] <- column
  }
  structure(as_frame(columns, nrow(x), "pbf"), row.names = row_names)
}

# The command's CSV has an apostrophe before text that a spreadsheet could run as a formula.
unguarded <- function(column) {
  quoted <- if (is.character(column)) which(startsWith(column, "'"))
  if (length(quoted) > 0) replace(column, quoted, core_words("unguarded", list(cell = column[quoted]))) else column
}

# A result whose prior, null or numbers were edited must not show the Bayes factor that it had before.
current <- function(x, log_bf10 = NULL) {
  x <- as_pbf(x)
  rows <- which(!is.na(x$log_bf10))
  again <- if (is.null(log_bf10)) weigh(rows_of(stored_columns(x), rows, nrow(x)), list())$log_bf10 else log_bf10[rows]
  same <- again == x$log_bf10[rows] | abs(again - x$log_bf10[rows]) <= 1e-6 * pmax(1, abs(again))
  if (all(same %in% TRUE) || length(rows) == 0) {
    return(x)
  }
  warn(
    "Row ", rows[!same %in% TRUE][1], " of `x` was changed after it was weighed, or this release corrects it. ",
    "It is weighed again here. To keep the new Bayes factors, use `x <- pbf(x)`."
  )
  structure(suppressWarnings(pbf(x)), row.names = attr(x, "row.names"))
}

# The columns from which the core can make each row's result again.
stored_columns <- function(x) {
  wanted <- c("test", "statistic", "df1", "df2", "alpha", "alternative", "log_bf10", "relation", "bf10_high")
  optional <- c(columns_of_kinds(x), if (is.numeric(x[["se"]])) "se")
  as.list(x)[intersect(c(wanted, later_columns, optional), names(x))]
}

#' @rdname pbf
#' @export
pbf.pbf <- function(x, ..., keep = TRUE) { # nolint: object_name_linter.
  given <- pbf_options(...)
  x <- as_pbf(x)
  tests <- c(stored_columns(x), as.list(x)[intersect(c("term", "text"), names(x))])
  result <- weigh(tests, given, list(x = seq_len(nrow(x))))
  # A q value belongs to the Bayes factors that it came from.
  others <- setdiff(names(x), c(setdiff(names(result), c("p_reported", "p_consistent")), "q_value"))
  others <- setdiff(others, columns_of_kinds(x))
  if (!as_flag(keep, "keep")) {
    others <- intersect(others, c(own_columns, own_optional_columns(x)))
  }
  result[others] <- as.data.frame(x)[rep_len(seq_len(nrow(x)), nrow(result)), others, drop = FALSE]
  report_refusals(in_order(result))
}
