#' Read articles and sheets from files
#'
#' PDF, DOCX, ODT, HTML, JATS and TEI XML, Markdown, LaTeX and plain text are
#' scanned as by [pbf_scan()]. CSV, TSV and XLSX are read as the sheets of
#' [pbf()], with their other columns kept. What a file is follows from its bytes.
#' One that is damaged, locked, only images, unsupported, beyond 100 MB or beyond
#' 200 MB unzipped gives one row with the cause.
#'
#' @param paths Files and folders. A folder gives every file below it that is not hidden.
#' @param ... Options of [pbf()], such as `prior`, each with one value.
#' @param tests The tests to scan for: `"all"`, or any of `"t"`, `"F"`, `"r"`,
#'   `"chisq"`, `"z"` and `"estimate"`, which finds odds, risk and hazard ratios.
#' @param progress Whether a run that passes two seconds shows a progress bar.
#' @return A result like that of [pbf()] on text, with `file` and, for a PDF,
#'   `page`. Workbooks add `worksheet`. `context` has each row's sentence, or its worksheet.
#' @seealso [summary.pbf()] and [plot.pbf()] for many results at a glance.
#' @examples
#' path <- tempfile(fileext = ".txt")
#' writeLines("Recall differed, F(2, 15) = 7.16, as did choice, X2(2, N = 170) = 9.1.", path)
#' pbf_read(path)
#' @export
pbf_read <- function(paths, ..., tests = "all", progress = TRUE) {
  given <- one_each(pbf_options(...))
  tests <- as_tests(tests)
  if (!is.character(paths) || anyNA(paths)) {
    fail("`paths` must be the names of files or folders, not ", describe(paths), ".")
  }
  files <- as.character(unlist(lapply(paths, files_below)))
  bar <- progress_bar(length(files), as_flag(progress, "progress"))
  on.exit(bar$close())
  parts <- lapply(file_batches(files), function(batch) {
    on.exit(bar$advance(length(batch)))
    read_batch(batch, given, tests)
  })
  empty <- shape_of(c(first_columns, reading_columns, later_columns, "file", "page", "context"))
  result <- in_order(stack_tables(c(list(structure(lapply(empty, `[`, 0), rows = 0)), unlist(parts, FALSE))))
  warn_causes(result[["cause"]])
  result[refusal_columns] <- NULL
  result
}

files_below <- function(path) {
  if (!dir.exists(path)) {
    return(path)
  }
  files <- sort(list.files(sub("(.)/+$", "\\1", path), recursive = TRUE, full.names = TRUE), method = "radix")
  files[!startsWith(basename(files), "~$")]
}

# The core reads a batch on all cores. Its size bounds the memory, and the wait for Ctrl-C.
file_batches <- function(files) {
  unname(split(files, cumsum(fill(file.size(files), 0) + 2^17) %/% 2^24))
}

# A list of results, each for a stretch of articles or for one worksheet.
read_batch <- function(files, given, tests) {
  size <- file.size(files)
  contents <- Map(file_bytes, files, size)
  cause <- vapply(contents, function(bytes) if (is.raw(bytes)) NA_character_ else bytes, "")
  contents[!is.na(cause)] <- list(raw())
  ends <- cumsum(lengths(contents))
  request <- list(
    name = basename(files), size = size, from = ends - lengths(contents), to = ends, cause = cause, tests = tests
  )
  table <- call_table("read", c(request, given_columns(given)), length(files), unlist(contents, use.names = FALSE))
  result <- new_pbf(table, "text")
  places <- typed_frame(table, c(shape_of(c("page", "worksheet")), number_columns("row", "width")))
  result[c("file", "page")] <- list(files[places$row], places$page)
  parts <- rle(ifelse(is.na(places$width), "", paste(places$row, places$worksheet)))$lengths
  lapply(unname(split(seq_len(nrow(result)), rep(seq_along(parts), parts))), function(rows) {
    part <- as.data.frame(result)[rows, ]
    if (is.na(places$width[rows[1]])) part else with_sheet(part, rows_of(table, rows, nrow(result)), given)
  })
}

# The bytes, or else the cause why there are none. The core refuses a file that is too large, by its size.
file_bytes <- function(file, size) {
  if (!utils::file_test("-f", file)) {
    return("there is no such file")
  }
  tryCatch(
    {
      # R cannot take an absolute path for a URL or for its standard input.
      input <- file(normalizePath(file), "rb", raw = TRUE)
      on.exit(close(input))
      readBin(input, "raw", if (size > 2^27) 0 else size)
    },
    condition = function(failure) paste("the file cannot be opened:", conditionMessage(failure))
  )
}

# The results of one worksheet, with its name and the columns that it had.
with_sheet <- function(result, table, given) {
  result$worksheet <- if (!is.na(c(table[["worksheet"]], NA)[1])) table[["worksheet"]][1]
  columns <- seq_len(table$width[1])
  sheet <- lapply(columns, function(i) {
    text <- table[[paste("text", i)]] %|% NA
    number <- rep_len(table[[paste("number", i)]] %|% NA_real_, nrow(result))
    if (all(is.na(text))) number else as_typed(fill(text, number, !logical(nrow(result))))
  })
  names(sheet) <- fill(vapply(columns, function(i) c(table[[paste("header", i)]], NA_character_)[1], ""), "")
  warn_of_alpha(result, sheet, given)
  if ("context" %in% names(sheet)) { # The sheet's own says more than its name does.
    result$context <- NULL
    sheet$context <- as.character(sheet$context)
  }
  with_kept(result, sheet)
}

# Numbers where nothing is lost by it, which an id such as "007" would be.
as_typed <- function(column) {
  if (!is.character(column)) {
    return(column)
  }
  column[column %in% "NA"] <- NA
  is_number <- grepl("^-?(0|[1-9][0-9]{0,14}|[0-9]*[.][0-9]+)(e-?[0-9]+)?$", column)
  if (all(is_number | is.na(column))) as.double(column) else column
}
