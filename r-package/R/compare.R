#' One result under every method
#'
#' Gives the Pearson, JZS, Gonen, Garcia-Donato-Sun, hyper-g, Zellner and BIC
#' Bayes factors and the Sellke bound, where each applies, at its default prior.
#' A one-sided result has only the methods with a direction.
#'
#' Some methods need the design. Unless told otherwise, they take an F as a
#' balanced one-way ANOVA and a t as two equal groups, and say so in `note`.
#'
#' @param x A result of [pbf()], or anything that it takes.
#' @param n1,n2 The group sizes of a t test. `n1` alone is one sample, or pairs.
#' @param type `"one.sample"` or `"paired"` for such a t test, or `"regression"`
#'   for the F of a whole regression. A `t.test()` given as `x` brings its own.
#' @inheritParams pbf
#' @return A data frame of class `pbf_comparison` with a row for each result and
#'   method: `row` (in `x`), `term`, `method`, `prior`, `log_bf10`, `bf10`,
#'   `bf01`, `evidence` and `note`.
#' @examples
#' pbf_compare(pbf("F(2, 15) = 7.16"))
#' pbf_compare(pbf(t = 2.5, df = 43), n1 = 20, n2 = 25)
#' @export
pbf_compare <- function(x, n1 = NULL, n2 = NULL, type = NULL, scale = "jeffreys") {
  if (is.null(type) && inherits(x, "htest") && grepl("One Sample|Paired", x$method)) {
    type <- "one.sample"
  }
  x <- as_pbf(x)
  design <- comparison_design(x, n1, n2, type)
  row <- seq_len(nrow(x))
  common_length(c(list(x = row), design))
  table <- call_rows("compare", c(stored_columns(x), design, list(row = row, scale = as_scale(scale))), size = 2000)
  warn_causes(table$cause[!duplicated(table$row)])
  table$row <- as.integer(table$row)
  table$term <- x$term[table$row]
  unweighed <- is.na(x$log_bf10[table$row])
  table$note[unweighed] <- x$note[table$row][unweighed]
  columns <- c("row", "term", "method", "prior", "log_bf10", "bf10", "bf01", "evidence", "note")
  structure(table[columns], class = c("pbf_comparison", "data.frame"))
}

comparison_design <- function(x, n1, n2, type) {
  design <- as_numbers(Filter(Negate(is.null), list(n1 = n1, n2 = n2)))
  if (!is.null(n2) && (is.null(n1) || !is.null(type))) {
    fail("`n2` is the second of two groups: give it with `n1` and without `type`.")
  }
  if (length(design) > 0 && !any(x$test %in% "t")) {
    fail("`n1` and `n2` are the group sizes of a t test, and `x` holds none.")
  }
  design$type <- if (!is.null(type)) as_choices(type, "type", c("one.sample", "paired", "regression"))
  design
}

#' @export
print.pbf_comparison <- function(x, ...) {
  shown <- x
  if (all(c("log_bf10", "bf10", "evidence") %in% names(x))) {
    shown$bf10 <- format_log_bf(x$log_bf10)
    shown$evidence <- sub(" evidence", "", x$evidence)
  }
  several <- length(unique(x[["row"]])) > 1
  hidden <- if ("bf10" %in% names(x)) c("log_bf10", "bf01", if (!several) c("row", "term"))
  print_table(shown, "Bayes factors by method", hidden)
  invisible(x)
}
