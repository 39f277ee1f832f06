# Data frames. The core recognises a coding sheet's headers and cells.

#' @rdname pbf
#' @export
pbf.data.frame <- function(x, ..., keep = FALSE) { # nolint: object_name_linter.
  if (is_whole_pbf(x)) {
    return(pbf(as_pbf(x), ..., keep = missing(keep) || keep))
  }
  if (inherits(x, "rstatix_test")) { # which puts its class last
    return(pbf.rstatix_test(x, ..., keep = keep))
  }
  given <- pbf_options(...)
  keep <- as_flag(keep, "keep")
  if (is_sheet(x)) finish(weigh_sheet(x, given, keep)) else weigh_model(broom_tests(x), given, if (keep) x)
}

# Or else a tidy table. Another package's table is neither, unless it has pbf()'s own names.
is_sheet <- function(x) {
  if (inherits(x, "psych") || has_columns(x, "mean", "sd", "n", "skew", "kurtosis")) {
    fail("A description of variables holds no test. For groups, give pbf() their `mean`, `sd` and `n`, or a formula.")
  }
  if (any(vapply(c(number_sets[1:6], "text"), function(set) all(set %in% sub("^F$", "f", names(x))), NA))) {
    return(TRUE)
  }
  if (!all(class(x) %in% plain_frames)) {
    refuse_class(x)
  }
  !has_columns(x, "statistic", "p.value") || (has_columns(x, "test") && !has_columns(x, "bf10"))
}

plain_frames <- c("data.frame", "tbl_df", "tbl", "grouped_df", "rowwise_df", "spec_tbl_df", "data.table", "AsIs")

# `causes` are those of rows that are known to be unreadable.
weigh_sheet <- function(x, given, keep, causes = NULL) {
  replaced <- c(
    if (any(c("alpha", "prior") %in% names(given))) c("alpha", "prior"), intersect("alternative", names(given))
  )
  tests <- sheet_tests(as.list(x)[!tolower(trimws(names(x))) %in% replaced], nrow(x), given)
  if (any(tests[["alpha"]] > 0, na.rm = TRUE)) {
    warn(
      "The column `alpha` was taken as the shape of the prior, which the paper puts from -0.5 to 0. ",
      "If it is Cronbach's alpha or a significance level, rename it or give `alpha = -0.5`."
    )
  }
  are_groups <- any(tests[["groups"]] == 1)
  if (!all(is.na(causes))) {
    refused <- if (are_groups) TRUE else !is.na(causes)
    tests$caveats <- replace(
      rep_len(tests$caveats %|% NA, length(refused)), refused, caveat("refused", stats::na.omit(causes)[1])
    )
    tests$statistic <- replace(rep_len(tests$statistic %|% NA_real_, length(refused)), refused, NA)
  }
  if (!is.null(x[["prior_h1"]]) && !are_groups) {
    tests$prior_h1 <- as_number(as_typed(x[["prior_h1"]]), "prior_h1")
  }
  if (any(design_columns %in% names(given))) {
    tests[design_columns] <- NULL
  }
  result <- weigh(tests, given, list(x = seq_len(if (are_groups) 1 else nrow(x))))
  if (keep && !are_groups) with_kept(result, x) else result
}

sheet_tests <- function(columns, rows, given) {
  cells <- lapply(columns, function(column) {
    if (!is.null(dim(column)) || is.list(column)) {
      rep(NA_real_, rows)
    } else if (is.numeric(column)) {
      as.double(column)
    } else {
      as.character(column)
    }
  })
  request <- c(
    stats::setNames(cells, seq_along(cells)), stats::setNames(as.list(names(cells)), paste("header", seq_along(cells))),
    list(signed = has_sign(given))
  )
  tests <- stack_tables(lapply(pieces(rows, 1e5), function(piece) {
    call_table("sheet", rows_of(request, piece, rows), length(piece))
  }))
  count <- table_rows(tests)
  tests <- lapply(tests, rep_len, count)
  if (!is.null(tests[["cause"]])) {
    tests$caveats <- fill(caveat("refused", tests$cause, when = !is.na(tests$cause)), tests$caveats %|% NA)
  }
  # A row without its own has the default.
  tests$alternative <- fill(tests[["alternative"]], default_options$alternative, rep(TRUE, count))
  if ("alpha" %in% names(columns)) {
    tests$alpha <- fill(tests[["alpha"]], default_options$alpha, !is.na(tests[["cause"]] %|% rep(NA, count)))
  }
  tests$df2 <- tests[["df2"]] %|% rep(NA_real_, count)
  tests[!names(tests) %in% c("row", "cause")]
}

# A column whose name the result has is dropped if it says the same, and else renamed.
with_kept <- function(result, x) {
  x <- lapply(x, function(column) if (NROW(column) == nrow(result)) column else rep(column, nrow(result)))
  same <- vapply(seq_along(x), function(i) {
    own <- .subset2(result, names(x)[i])
    !is.null(own) && is.atomic(x[[i]]) && all(is.na(x[[i]]) | (as.character(x[[i]]) == as.character(own)) %in% TRUE)
  }, NA)
  kept <- x[!same]
  taken <- names(kept) %in% c(names(result), names(reading_shape), "cause", "q_value")
  names(kept)[taken] <- paste0(names(kept)[taken], "_own")
  names(kept)[!nzchar(names(kept))] <- "column"
  columns <- c(result, kept)
  as_frame(stats::setNames(columns, make.unique(names(columns))), nrow(result), "pbf")
}
