# Making the data frame of class pbf, and keeping it one.

result_columns <- c(
  "term", "test", "statistic", "df1", "df2", "p_value", "alpha", "alternative",
  "log_bf10", "bf10", "bf01", "post_h1", "evidence", "note"
)
text_columns <- c("text", "relation", "bf10_low", "bf10_high", "p_reported", "p_consistent")

pbf_options <- function(..., alpha = -0.5, prior_h1 = 0.5, alternative = "two.sided", scale = "jeffreys") {
  check_no_dots(...)
  list(
    alpha = as_number(alpha, "alpha"),
    prior_h1 = as_number(prior_h1, "prior_h1"),
    alternative = as_choices(alternative, "alternative", alternatives),
    scale = as_scale(scale)
  )
}

# `tests` may hold a `caveat` that the core knows, a `remark` for the note, and a `cause` of no test.
analyse <- function(tests, options, term, as_given) {
  common_length(c(as_given, options))
  new_pbf(call_rows("analyse", c(tests, options)), c(tests, options, list(term = term)))
}

# The core's table, completed from the input: what it could not use, and what it never saw.
new_pbf <- function(table, input) {
  rows <- nrow(table)
  if (!is.null(input$remark)) {
    table$note <- join_notes(table$note, rep_len(input$remark, rows))
  }
  for (name in intersect(c("term", "test", "statistic", "df1", "df2", "alpha", "alternative", "text", "cause"),
                         names(input))) {
    given <- rep_len(input[[name]], rows)
    known <- !is.na(table[[name]])
    given[known] <- table[[name]][known]
    table[[name]] <- given
  }
  warn_causes(table$cause)
  kept <- intersect(c(result_columns, text_columns, "document", "start", "end"), names(table))
  structure(table[kept], class = c("pbf", "data.frame"))
}

join_notes <- function(first, second) {
  both <- !is.na(first) & !is.na(second)
  first[both] <- paste(first[both], second[both], sep = "; ")
  first[is.na(first)] <- second[is.na(first)]
  first
}

is_whole_pbf <- function(x) {
  is.data.frame(x) && all(result_columns %in% names(x))
}

as_pbf <- function(x) {
  if (is_whole_pbf(x)) {
    return(x)
  }
  if (inherits(x, "pbf")) {
    fail("`x` has lost the columns ", toString(setdiff(result_columns, names(x))), ". Use the whole result of pbf().")
  }
  pbf(x)
}

# The columns from which the core can make each row's result again.
stored_columns <- function(x) {
  wanted <- c("test", "statistic", "df1", "df2", "alpha", "alternative", "log_bf10", "note", "relation")
  lapply(as.list(x)[intersect(wanted, names(x))], as.vector)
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
  columns <- unique(unlist(lapply(parts[tables], names)))
  parts[tables] <- lapply(parts[tables], function(part) {
    for (name in setdiff(columns, names(part))) {
      part[[name]] <- rep(NA, nrow(part))
    }
    part[columns]
  })
  do.call(rbind.data.frame, parts)
}
