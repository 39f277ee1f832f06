#' A sentence for a manuscript
#'
#' Writes each row as a sentence that names the test, the Bayes factor, its
#' prior and any caveat. Term names are escaped, so they stay text.
#'
#' @param x A result of [pbf()], or anything that it takes; or one of
#'   [pbf_effect()] or [pbf_combine()].
#' @param format `"text"`, `"markdown"` or `"latex"`.
#' @param ... Must be empty.
#' @param effect Whether to add the estimate of the effect, where there is one.
#' @param level The mass of its interval.
#' @return A character vector, one sentence a row, or one for combined studies.
#'   It is `NA` for numbers that have no Bayes factor.
#' @seealso [pbf_effect()], [plot.pbf()], and [pbf_html()] for a whole page.
#' @examples
#' pbf_report(pbf("F(2, 15) = 7.16"))
#' pbf_report(pbf(t = 2.3, n1 = 20, n2 = 22, prior = "jzs"), effect = TRUE)
#' cat(pbf_report(pbf(weight ~ group, PlantGrowth), format = "latex"))
#' @export
pbf_report <- function(x, format = "text", ..., effect = inherits(x, "pbf_effect"), level = 0.95) {
  check_no_dots(...)
  more <- list(format = as_choice(format, "format", c("text", "markdown", "latex")))
  x <- attr(x, "combination") %|% x
  if (inherits(x, "pbf_combination")) {
    return(c(stats::na.omit(recombined(x, more$format)$sentence)))
  }
  if (as_flag(effect, "effect")) {
    more$level <- if (missing(level) && inherits(x, "pbf_effect")) x$level else as_one_number(level, "level")
  }
  x <- as_pbf(x)
  more <- c(more, as.list(x)[intersect(c("term", "text", "q_value"), names(x))])
  use_rows("report", x, text_columns("sentence"), more = more)$sentence
}

#' @importFrom generics tidy
#' @export
generics::tidy

#' A result under broom's names
#'
#' @param x A result of [pbf()], or of any other `pbf_` function that gives a table. A
#'   simulation gives its `accuracy`.
#' @param ... Ignored, as broom's callers expect.
#' @return A tibble with the columns of `x`, named with dots (`p.value`,
#'   `log.bf10`), with `num.df` and `den.df` for the degrees of freedom, and
#'   with `method`.
#' @examples
#' tidy(pbf(weight ~ group, PlantGrowth))
#' @method tidy pbf
#' @export
tidy.pbf <- function(x, ...) {
  x <- current(x)
  method <- paste(fill(result_words(x)$method, "Pearson"), rep("Bayes factor", nrow(x)))
  later <- names(x) %in% c(later_columns, "se", own_optional_columns(x))
  columns <- c(as.list(x)[!later], list(method = method), as.list(x)[later])
  tidy_columns(columns, names(columns) %in% c(own_columns, own_optional_columns(x), "q_value"))
}

tidy_table <- function(x, ...) {
  tidy_columns(as.list(if (is.data.frame(x)) x else x$accuracy), TRUE)
}

#' @method tidy pbf_combination
#' @export
tidy.pbf_combination <- tidy_table

#' @method tidy pbf_comparison
#' @export
tidy.pbf_comparison <- tidy_table

#' @method tidy pbf_effect
#' @export
tidy.pbf_effect <- tidy_table

#' @method tidy pbf_posterior
#' @export
tidy.pbf_posterior <- tidy_table

#' @method tidy pbf_power
#' @export
tidy.pbf_power <- tidy_table

#' @method tidy pbf_robustness
#' @export
tidy.pbf_robustness <- tidy_table

#' @method tidy pbf_simulation
#' @export
tidy.pbf_simulation <- tidy_table

#' @method tidy pbf_summary
#' @export
tidy.pbf_summary <- tidy_table

# Only the columns that are `own` are renamed, since the others are the user's.
tidy_columns <- function(columns, own) {
  names(columns)[own] <- chartr("_", ".", names(columns)[own])
  names(columns)[names(columns) == "df1"] <- "num.df"
  names(columns)[names(columns) == "df2"] <- "den.df"
  names(columns) <- rev(make.unique(rev(names(columns))))
  as_frame(columns, NROW(columns[[1]]), c("tbl_df", "tbl"))
}
