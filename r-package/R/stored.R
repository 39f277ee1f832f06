# Results that come back: from a file, from an earlier release, or to be weighed again.

is_whole_pbf <- function(x) {
  is.data.frame(x) && all(names(first_shape) %in% names(x))
}

as_pbf <- function(x, ...) {
  if (is_whole_pbf(x)) {
    return(upgrade(with_own_types(x)))
  }
  if (inherits(x, "pbf")) {
    fail(
      "`x` has lost the columns ", toString(setdiff(names(first_shape), names(x))), ". Use the whole result of pbf()."
    )
  }
  pbf(x, ...)
}

# read.csv() takes a column of "F" for FALSE, and one of NA for logical.
with_own_types <- function(x) {
  row_names <- attr(x, "row.names")
  columns <- as.list(x)
  shape <- c(first_shape, reading_shape, later_shape)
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

# The columns from which the core can make each row's result again.
stored_columns <- function(x) {
  wanted <- c("test", "statistic", "df1", "df2", "alpha", "alternative", "log_bf10", "relation", "bf10_high")
  as.list(x)[intersect(c(wanted, names(later_shape), if (is.numeric(x[["se"]])) "se"), names(x))]
}

#' @rdname pbf
#' @export
pbf.pbf <- function(x, ..., keep = TRUE) { # nolint: object_name_linter.
  given <- pbf_options(...)
  x <- as_pbf(x)
  tests <- c(stored_columns(x), as.list(x)[intersect(c("term", "text"), names(x))])
  if (any(design_columns %in% names(given))) {
    tests[design_columns] <- NULL
  }
  result <- weigh(tests, given, list(x = seq_len(nrow(x))))
  # A q value belongs to the Bayes factors that it came from.
  others <- setdiff(names(x), c(setdiff(names(result), c("p_reported", "p_consistent")), "q_value"))
  if (!as_flag(keep, "keep")) {
    others <- intersect(others, own_columns)
  }
  result[others] <- as.data.frame(x)[rep_len(seq_len(nrow(x)), nrow(result)), others, drop = FALSE]
  finish(in_order(result))
}
