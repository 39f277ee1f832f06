#' @rdname pbf
#' @export
pbf.character <- function(x, ...) { # nolint: object_name_linter.
  if (has_numbers(...)) {
    return(pbf.default(x, ...))
  }
  term <- if (is.null(names(x))) NA_character_ else names(x)
  read_results(as_text(x, "x"), pbf_options(...), term)
}

#' @export
pbf.factor <- function(x, ...) { # nolint: object_name_linter.
  if (has_numbers(...)) pbf.default(x, ...) else pbf(as_text(x, "x"), ...)
}

#' @export
pbf.logical <- pbf.factor # nolint: object_name_linter.

# Beside numbers, text is a number typed as text, which the default method refuses.
has_numbers <- function(...) {
  ...length() > length(setdiff(...names(), c("", NA, "F", unlist(number_sets))))
}

#' @export
pbf.statcheck <- function(x, ...) { # nolint: object_name_linter.
  # statcheck's own numbers can be wrong: it reads "t(17) = 2,76" as 276.
  columns <- stats::setNames(as.list(x), tolower(names(x)))
  result <- read_results(as_text(columns[["raw"]], "x$raw"), pbf_options(...), NA_character_)
  if (!is.null(columns[["source"]])) {
    result$document <- rep_len(as.character(columns[["source"]]), nrow(result))
  }
  result
}

#' Find every result in running text
#'
#' Finds each t, F and r result, also across line breaks and inside HTML, LaTeX
#' or Markdown. What looks like one and cannot be read is a row with the cause
#' in `note`. Other tests, such as chi-squared and z, are passed over.
#'
#' @param text Documents, one a string, of up to 10,000,000 characters each.
#'   Join lines or pages with `paste(text, collapse = "\n")`. Text that is not
#'   UTF-8 is taken as Windows-1252 or Latin-1.
#' @param alpha The shape of the prior, above -1.
#' @inheritParams pbf
#' @return A result like that of [pbf()] on text, with three more columns:
#'   `document` (its name, or else its number), and the `start` and `end` of
#'   the result in characters, as for [substr()].
#' @examples
#' pbf_scan("Recall differed, F(2, 15) = 7.16, p = .007, but speed did not, t(16) = 0.42.")
#' @export
pbf_scan <- function(text, alpha = -0.5, prior_h1 = 0.5, scale = "jeffreys") {
  documents <- names(text)
  text <- as_text(text, "text")
  options <- pbf_options(
    alpha = as_one_number(alpha, "alpha"), prior_h1 = as_one_number(prior_h1, "prior_h1"), scale = scale
  )
  columns <- c(list(text = text, document = seq_along(text)), options)
  result <- new_pbf(call_pieces("scan", columns, text_pieces(text)), c(options, list(term = NA_character_)))
  result[c("document", "start", "end")] <- lapply(result[c("document", "start", "end")], as.integer)
  if (!is.null(documents)) {
    result$document <- documents[result$document]
  }
  result
}

read_results <- function(text, options, term) {
  columns <- c(list(text = text), options)
  table <- call_pieces("read", columns, text_pieces(rep_len(text, common_length(columns))))
  new_pbf(table, c(options, list(text = mark_utf8(utf8_bytes(text)), term = term)))
}

text_pieces <- function(text) {
  piece <- cumsum(nchar(text, "bytes", keepNA = FALSE) + 50) %/% 1e6
  if (all(piece == piece[1])) list(seq_along(text)) else unname(split(seq_along(text), piece))
}

as_text <- function(text, name) {
  if (!is.character(text) && !is.factor(text) && !(is.logical(text) && all(is.na(text)))) {
    fail("`", name, "` must be text, not ", describe(text), ".")
  }
  text <- as.character(text)
  start_jvm()
  limit <- rJava::.jfield("org/pbfj/text/Reports", "I", "MAX_LENGTH")
  long <- which(nchar(text, "bytes") > limit)
  long <- long[nchar(mark_utf8(utf8_bytes(text[long]))) > limit]
  if (length(long) > 0) {
    fail("Text ", long[1], " is longer than the limit of ", format(limit, big.mark = ","), " characters. Split it.")
  }
  text
}
