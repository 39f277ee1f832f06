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
  if (is_sheet(x)) report_refusals(weigh_sheet(x, given, keep)) else weigh_model(broom_tests(x), given, if (keep) x)
}

# A data frame is a sheet or else a tidy table. Another package's table is neither, unless it has pbf()'s own names.
is_sheet <- function(x) {
  if (inherits(x, "psych") || has_columns(x, "mean", "sd", "n", "skew", "kurtosis")) {
    fail("A description of variables holds no test. For groups, give pbf() their `mean`, `sd` and `n`, or a formula.")
  }
  sets <- c(number_sets[c("f", "t", "r", "r2", "ss_effect", "mean")], "text")
  if (any(vapply(sets, function(set) all(set %in% sub("^F$", "f", names(x))), NA))) {
    return(TRUE)
  }
  if (!all(class(x) %in% plain_frames)) {
    refuse_class(x)
  }
  !has_columns(x, "statistic", "p.value") || (has_columns(x, "test") && !has_columns(x, "bf10"))
}

plain_frames <- c("data.frame", "tbl_df", "tbl", "grouped_df", "rowwise_df", "spec_tbl_df", "data.table", "AsIs")

weigh_sheet <- function(x, given, keep) {
  cells <- lapply(x, function(column) {
    if (!is.null(dim(column)) || is.list(column)) {
      rep(NA_real_, nrow(x))
    } else if (is.numeric(column)) {
      as.double(column)
    } else {
      as.character(column)
    }
  })
  request <- c(
    stats::setNames(cells, paste("cell", seq_along(cells), recycle0 = TRUE)),
    stats::setNames(as.list(names(x)), paste("header", seq_along(cells), recycle0 = TRUE)), given_columns(given)
  )
  common_length(given)
  table <- stack_tables(lapply(pieces(nrow(x), 1e5), function(piece) {
    call_table("sheet", rows_of(request, piece, nrow(x)), length(piece))
  }))
  are_groups <- identical(table[["groups"]], 1)
  common_length(c(list(x = seq_len(if (are_groups) 1 else nrow(x))), given))
  result <- check_total(new_pbf(table), given)
  warn_of_alpha(result, x, given)
  if (keep && !are_groups) with_kept(result, x) else result
}

warn_of_alpha <- function(result, sheet, given) {
  taken <- "alpha" %in% names(sheet) && !any(c("alpha", "prior") %in% names(given))
  if (taken && any(result$alpha > 0 & is.na(as_typed(sheet[["prior"]] %|% NA)), na.rm = TRUE)) {
    warn(
      "The column `alpha` was taken as the shape of the prior, which the paper puts from -0.5 to 0. ",
      "If it is Cronbach's alpha or a significance level, rename it or give `alpha = -0.5`."
    )
  }
}

# A saved number has lost its last digits, and may have a decimal comma.
says_same <- function(cells, own) {
  same <- as.character(cells) == as.character(own)
  if (is.double(own)) {
    numbers <- suppressWarnings(as.double(chartr(",", ".", as.character(cells))))
    same <- same | abs(numbers - own) <= 1e-10 * abs(own)
  }
  all(is.na(cells) | same %in% TRUE)
}

# A column whose name the result has is dropped if it says the same, and else renamed.
with_kept <- function(result, x) {
  x <- lapply(x, function(column) if (NROW(column) == nrow(result)) column else rep(column, nrow(result)))
  same <- vapply(seq_along(x), function(i) {
    own <- .subset2(result, names(x)[i])
    !is.null(own) && is.atomic(x[[i]]) && says_same(x[[i]], own)
  }, NA)
  kept <- x[!same]
  taken <- names(kept) %in% c(names(result), reading_columns, refusal_columns, "q_value")
  names(kept)[taken] <- paste0(names(kept)[taken], "_own")
  names(kept)[!nzchar(names(kept))] <- "column"
  columns <- c(result, kept)
  in_order(structure(stats::setNames(columns, make.unique(names(columns))), rows = nrow(result)), first = character())
}
