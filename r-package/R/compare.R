#' One result under every method
#'
#' Gives the Pearson, JZS, Gonen, Garcia-Donato-Sun, hyper-g, Zellner and BIC
#' Bayes factors and the Sellke bound, where each applies, at its default prior,
#' and the result's own. A one-sided result is compared with Pearson and JZS.
#'
#' Some methods need the design. Where the result does not carry it, they take an
#' F as a balanced one-way ANOVA and a t as two equal groups, and say so in `note`.
#'
#' @param x A result of [pbf()], or anything that it takes. For `plot()`, a
#'   result of `pbf_compare()`.
#' @param n1,n2 The group sizes of a t test. `n1` alone is one sample, or pairs.
#' @param type `"one.sample"` or `"paired"` for such a t test, or `"regression"`
#'   for the F of a whole regression.
#' @param scale The words for the evidence, by default the result's own.
#' @param ... Must be empty.
#' @return A data frame of class `pbf_comparison` with a row for each result and
#'   method: `row` (in `x`), `term`, `method`, `prior`, `log_bf10`, `bf10`,
#'   `bf01`, `evidence` and `note`. `plot()` gives a ggplot of them side by side.
#' @seealso [pbf_robustness()] for one prior across its width.
#' @examples
#' pbf_compare(pbf("F(2, 15) = 7.16"))
#' pbf_compare(pbf(t = 2.5, n1 = 20, n2 = 25))
#' @export
pbf_compare <- function(x, n1 = NULL, n2 = NULL, type = NULL, scale = "jeffreys") {
  x <- with_compared_design(as_pbf(x), n1, n2, type)
  if (!missing(scale)) {
    x$scale <- rep_len(as_scale(scale), nrow(x))
  }
  use_rows("compare", x, c(text_columns("method", "prior"), factor_shape), "pbf_comparison")
}

factor_shape <- c(number_columns("log_bf10", "bf10", "bf01"), text_columns("evidence"))

# An analysis of each result, with `row`, `term`, the columns of `shape` and `note`.
use_rows <- function(analysis, x, shape, class = NULL, more = list(), size = 500) {
  table <- call_rows(analysis, c(stored_columns(x), more), size)
  shape <- c(list(row = NA_integer_, term = NA_character_), shape, text_columns("note", "cause"))
  table <- typed_frame(table, shape, class)
  warn_causes(table$cause[!duplicated(table$row)])
  table$term <- x$term[table$row]
  table$note <- fill(fill(table$note, table$cause), x$note[table$row], is.na(x$log_bf10[table$row]))
  table$cause <- NULL
  table
}

with_compared_design <- function(x, n1, n2, type) {
  design <- design_options(type, n1, n2, NULL)
  if (length(design) == 0) {
    return(x)
  }
  common_length(c(list(x = seq_len(nrow(x))), design))
  if (!is.null(n2) && (is.null(n1) || !all(design$type %in% c("two.sample", "contrast")))) {
    fail("`n2` is the second of two groups: give it with `n1` and without `type`.")
  }
  if (!is.null(n1) && !any(x$test %in% "t")) {
    fail("`n1` and `n2` are the group sizes of a t test, and `x` holds none.")
  }
  given <- typed_frame(structure(design, rows = nrow(x)), shape_of(design_columns))
  given[!x$test %in% "t", c("n1", "n2")] <- NA_real_
  named <- rowSums(!is.na(given)) > 0
  x[named, design_columns] <- given[named, ]
  x$n_effective <- if (has_columns(x, "n_effective")) replace(x$n_effective, named, NA)
  x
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
