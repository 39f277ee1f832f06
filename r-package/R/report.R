#' A sentence for a manuscript
#'
#' Writes each row as a sentence that names the test, the Bayes factor, its
#' prior and any caveat. Term names are escaped, so they stay text.
#'
#' @param x A result of [pbf()], or anything that it takes.
#' @param format `"text"`, `"markdown"` or `"latex"`.
#' @return A character vector, one sentence a row. It is `NA` for numbers that
#'   have no Bayes factor.
#' @examples
#' pbf_report(pbf("F(2, 15) = 7.16"))
#' cat(pbf_report(pbf(weight ~ group, PlantGrowth), format = "latex"))
#' @export
pbf_report <- function(x, format = "text") {
  x <- as_pbf(x)
  columns <- c(
    stored_columns(x), as.list(x)[intersect(c("term", "text", "evidence"), names(x))],
    list(format = as_choice(format, "format", c("text", "markdown", "latex")))
  )
  table <- call_rows("report", lapply(columns, as.vector))
  warn_causes(table$cause)
  table$sentence
}

#' @importFrom generics tidy
#' @export
generics::tidy

#' A result under broom's names
#'
#' @param x A result of [pbf()].
#' @param ... Ignored, as broom's callers expect.
#' @return A tibble with the columns of `x`, named with dots (`p.value`,
#'   `log.bf10`), with `num.df` and `den.df` for the degrees of freedom, and
#'   with `method`.
#' @examples
#' tidy(pbf(weight ~ group, PlantGrowth))
#' @method tidy pbf
#' @export
tidy.pbf <- function(x, ...) {
  columns <- as.list(x)
  own <- names(columns) %in% c(result_columns, text_columns)
  names(columns)[own] <- chartr("_", ".", names(columns)[own])
  names(columns)[names(columns) == "df1"] <- "num.df"
  names(columns)[names(columns) == "df2"] <- "den.df"
  columns$method <- rep("Pearson Bayes factor", nrow(x))
  structure(list2DF(columns), class = c("tbl_df", "tbl", "data.frame"))
}
