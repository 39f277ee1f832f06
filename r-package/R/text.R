#' @rdname pbf
#' @export
pbf.character <- function(x, ...) { # nolint: object_name_linter.
  if (has_numbers(...)) {
    return(pbf.default(x, ...))
  }
  tests <- list(text = as_text(x, "x"), term = names(x) %|% NA_character_)
  report_refusals(requiring_prior(weigh(tests, pbf_options(...))))
}

#' @export
pbf.factor <- function(x, ...) { # nolint: object_name_linter.
  if (has_numbers(...)) pbf.default(x, ...) else pbf(as_text(x, "x"), ...)
}

#' @export
pbf.logical <- pbf.factor # nolint: object_name_linter.

# Beside numbers, text is a number typed as text, which the default method refuses.
has_numbers <- function(...) {
  ...length() > length(setdiff(...names(), c("", NA, "F", setdiff(unlist(number_sets), "n"))))
}

#' @export
pbf.statcheck <- function(x, ...) { # nolint: object_name_linter.
  # statcheck's own numbers can be wrong: it reads "t(17) = 2,76" as 276.
  columns <- stats::setNames(as.list(x), tolower(names(x)))
  result <- weigh(list(text = as_text(columns[["raw"]], "x$raw")), pbf_options(...))
  if (!is.null(columns[["source"]])) {
    result$document <- rep_len(as.character(columns[["source"]]), nrow(result))
  }
  report_refusals(in_order(result))
}

#' Find every result in running text
#'
#' Finds each t, F and r result, also across line breaks and inside HTML, LaTeX
#' or Markdown. What looks like one and cannot be read is a row with the cause
#' in `note`. For files, use [pbf_read()].
#'
#' @param text Documents, one a string, of up to 10,000,000 characters each.
#'   Join lines or pages with `paste(text, collapse = "\n")`. A byte that is
#'   not UTF-8 is taken as Windows-1252 or Latin-1.
#' @param alpha The shape of the prior, above -1.
#' @param ... Must be empty.
#' @param prior A [prior][prior_pearson]. A number is `prior_h1`.
#' @param tests `"all"`, or any of `"t"`, `"F"`, `"r"`, `"chisq"`, `"z"` and
#'   `"estimate"`, which finds odds, risk and hazard ratios.
#' @inheritParams pbf
#' @return A result like that of [pbf()] on text, with four more columns:
#'   `document` (its name, or else its number), the `start` and `end` of the result
#'   in characters, as for [substr()], and `context`, its sentence.
#' @seealso [pbf_read()] and [summary.pbf()].
#' @examples
#' pbf_scan("Recall differed, F(2, 15) = 7.16, p = .007, but speed did not, t(16) = 0.42.")
#' @export
pbf_scan <- function(text, alpha = -0.5, prior_h1 = 0.5, scale = "jeffreys", ..., prior = NULL,
                     tests = c("t", "F", "r")) {
  check_no_dots(...)
  if (is.numeric(prior) && missing(prior_h1)) { # R matched this to `prior_h1` in 0.1.0
    prior_h1 <- prior
    prior <- NULL
  }
  given <- list(prior_h1 = as_one_number(prior_h1, "prior_h1"), scale = scale, prior = prior)
  given$alpha <- if (!missing(alpha)) as_one_number(alpha, "alpha")
  given <- one_each(do.call(pbf_options, given))
  result <- scan_documents(as_text(text, "text"), given, as_tests(tests))
  if (!is.null(names(text))) {
    result$document <- names(text)[result$document]
  }
  report_refusals(result)
}

scan_documents <- function(text, given, tests) {
  table <- call_pieces("scan", c(list(text = text, tests = tests), given_columns(given)), text_pieces(text))
  table$document <- table[["row"]]
  new_pbf(table, c("text", place_columns))
}

as_tests <- function(tests) {
  tests <- as_choices(tests, "tests", c("all", "t", "F", "r", "chisq", "z", "estimate"))
  if (length(tests) == 0) {
    fail("`tests` is empty: name at least one.")
  }
  if ("all" %in% tests) "all" else paste(tests, collapse = ",")
}

# The number of results is not known in advance, so nothing can recycle over them.
one_each <- function(given) {
  several <- names(given)[lengths(given) != 1 | vapply(given, anyNA, NA)]
  if (length(several) > 0) {
    fail("`", several[1], "` must be one value here. For several, call pbf() on the result.")
  }
  if (!is.null(given[["alpha"]])) {
    prior_pearson(given[["alpha"]]) # refuses what would spoil every row
  }
  given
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
  limit <- jvm$longest_text <- jvm$longest_text %|% rJava::.jfield("org/pbfj/text/Reports", "I", "MAX_LENGTH")
  long <- which(nchar(text, "bytes") > limit)
  long <- long[!(nchar(mark_utf8(text[long]), allowNA = TRUE) <= limit) %in% TRUE]
  if (length(long) > 0) {
    fail("Text ", long[1], " is longer than the limit of ", format(limit, big.mark = ","), " characters. Split it.")
  }
  text
}
