#' Write results as a page to send to someone
#'
#' The page says what was found and shows each result in its sentence, with its
#' evidence, its value under the JZS prior and its notes. A reader can filter
#' for results that are significant but weak, that support no effect, whose p
#' does not fit or that could not be read. It is one HTML file that needs no
#' network and no scripts, and it leaves out the folder that its files share.
#'
#' @param x A result of [pbf()], [pbf_scan()] or [pbf_read()], also one that was saved.
#' @param file The name of the file to write. One that exists is replaced.
#' @return `file`, invisibly.
#' @seealso [summary.pbf()] for the same counts as a data frame.
#' @examples
#' found <- pbf_scan("Recall differed, F(2, 15) = 7.16, p = .007, as did speed, t(28) = 2.20.")
#' page <- pbf_html(found, tempfile(fileext = ".html"))
#' if (interactive()) browseURL(page)
#' @export
pbf_html <- function(x, file) {
  if (missing(file) || !is.character(file) || !isTRUE(nzchar(file, keepNA = TRUE))) {
    given <- if (!missing(file)) paste(", not", describe(file))
    fail("`file` must be one file name, such as \"report.html\"", given, ".")
  }
  x <- current(x)
  html <- call_table("page", page_columns(x), nrow(x))$html
  tryCatch(
    writeBin(charToRaw(html), file),
    condition = function(failure) fail("`file` cannot be written: ", conditionMessage(failure), ".")
  )
  invisible(file)
}

page_columns <- function(x) {
  words <- intersect(c("term", "text", "note", "worksheet", intersect("context", own_optional_columns(x))), names(x))
  columns <- c(stored_columns(x), tally_columns(x), lapply(as.list(x)[words], as.character))
  columns$page <- if (is.numeric(x[["page"]])) x[["page"]]
  columns$source <- source_names(x)
  columns[!duplicated(names(columns))]
}

# pbf_scan() numbers the documents that have no names, and a lone one needs no name.
source_names <- function(x) {
  source <- source_column(x)
  if (is.na(source)) {
    return(NULL)
  }
  names <- x[[source]]
  if (!is.numeric(names)) as.character(names) else if (!all(names %in% 1)) paste("document", names)
}
