# Making the data frame of class pbf, and keeping it one.

first_shape <- c(
  text_columns("term", "test"), number_columns("statistic", "df1", "df2", "p_value", "alpha"),
  text_columns("alternative"), number_columns("log_bf10", "bf10", "bf01", "post_h1"), text_columns("evidence", "note")
)
reading_shape <- c(
  text_columns("text", "relation"), number_columns("bf10_low", "bf10_high", "p_reported"), list(p_consistent = NA)
)
later_shape <- c(
  text_columns("prior", "type"), number_columns("n1", "n2", "null_low", "null_high"), text_columns("caveats"),
  number_columns("prior_h1"), text_columns("scale")
)
place_columns <- c("document", "start", "end")
own_columns <- c(names(first_shape), names(reading_shape), place_columns, names(later_shape), "se")

# A caveat is a code of org.pbfj.model.Wording and its values. NA is none, and `when` chooses the rows.
caveat <- function(code, ..., when = TRUE) {
  values <- lapply(list(...), function(value) {
    gsub("|", "%7C", gsub(";", "%3B", gsub("%", "%25", value, fixed = TRUE), fixed = TRUE), fixed = TRUE)
  })
  written <- if (length(values) == 0) code else paste0(code, "=", do.call(paste, c(values, sep = "|")))
  ifelse(rep_len(when, max(length(when), length(written))) %in% TRUE, written, NA_character_)
}

join_caveats <- function(first, second) {
  ifelse(is.na(first), second, ifelse(is.na(second), first, paste(first, second, sep = ";")))
}

# The one way from a source's tests to a result, which still has the `cause` of each refusal.
weigh <- function(tests, given, as_given = tests) {
  common_length(c(as_given, given))
  input <- with_options(tests, given)
  sent <- input[names(input) != "term"]
  table <- if (is.null(input[["text"]])) {
    call_rows("weigh", sent, if (is.null(input[["prior"]]) && is.null(input[["null_low"]])) 2^15 else 2^11)
  } else {
    call_pieces("weigh", sent, text_pieces(rep_len(input[["text"]], common_length(input))))
  }
  if (!is.null(given[["total"]]) && !any(table[["test"]] %in% c("chisq", "z"))) {
    fail("`n` is the sample size of a chi-square or z, and there is none. For a t test, give `n1` and `n2`.")
  }
  new_pbf(table, input)
}

# The core's table, completed from the input: what it could not use, and what it never saw.
new_pbf <- function(table, input) {
  rows <- table_rows(table)
  table[c("term", "prior_h1", "scale")] <- input[c("term", "prior_h1", "scale")]
  if (!is.null(table[["cause"]]) || !is.null(table[["missing"]])) {
    lacks <- function(name) rep_len(is.na(table[[name]] %|% NA), rows)
    unread <- lacks("statistic")
    unweighed <- lacks("prior")
    for (name in intersect(c("test", "statistic", "df1", "df2", design_columns, "caveats", "se"), names(input))) {
      table[[name]] <- fill(table[[name]], input[[name]], unread)
    }
    for (name in intersect(c("alpha", "alternative", "null_low", "null_high"), names(input))) {
      table[[name]] <- fill(table[[name]], input[[name]], unweighed)
    }
    table$note <- fill(table[["note"]], table[["cause"]] %|% NA, rep(TRUE, rows))
  }
  has_text <- !is.null(input[["text"]]) || !is.null(table[["bf10_high"]])
  shape <- c(
    first_shape, if (has_text) reading_shape, later_shape, if (!is.null(input[["se"]])) list(se = NA_real_),
    if (!is.null(table[["cause"]])) list(cause = NA_character_)
  )
  shaped(table, shape, "pbf")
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
finish <- function(result) {
  cause <- .subset2(result, "cause")
  if (!is.null(cause)) {
    read <- !is.na(result$test)
    undirected <- all(result$test[read] %in% c("F", "chisq")) && any(result$alternative[read] != "two.sided")
    unscaled <- all(result$test[read] == "estimate") && !anyNA(result$alpha)
    if (any(read) && (undirected || unscaled) && !all(is.na(cause[read]))) {
      fail(stats::na.omit(cause[read])[1], ".")
    }
    warn_causes(cause)
    result$cause <- NULL
  }
  result
}

# New columns go after those of 0.1.0, and the user's after both.
in_order <- function(columns, class = "pbf", first = own_columns) {
  rows <- table_rows(columns)
  columns <- as.list(columns)[order(match(names(columns), first))]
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
  columns <- columns[order(match(columns, own_columns))]
  parts[tables] <- lapply(parts[tables], function(part) {
    for (name in setdiff(columns, names(part))) {
      part[[name]] <- rep(NA, nrow(part))
    }
    part[columns]
  })
  do.call(rbind.data.frame, parts)
}
